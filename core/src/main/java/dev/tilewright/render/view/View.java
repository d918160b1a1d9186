package dev.tilewright.render.view;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.world.Scene;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.view.CameraInterpolator;
import dev.tilewright.world.internal.view.ShownMap;
import dev.tilewright.world.internal.view.ShownMaps;
import dev.tilewright.world.view.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What one camera sees in this frame: a rectangle of the frame buffer, and the maps that show in it. */
public final class View {
    private final Camera camera;
    private final boolean pixelArt;
    private final Function<MapInstance, Scene> newScene;

    /** One for each of the maps. A scene keeps meshes of what is in sight, so views do not share them. */
    private final List<Scene> scenes = new ArrayList<>();

    /** Those of the last frame stay until this one ends, so that pictures which new ones share are not loaded again. */
    private final List<Scene> unseen = new ArrayList<>();

    private final ShownMaps shown = new ShownMaps();
    private List<ShownMap> maps = List.of();
    private Viewport viewport = new Viewport(0, 0, 1, 1);
    private double left;
    private double top;
    private double scale = 1;
    private double share = 1;
    private double fade;

    public View(Camera camera, boolean pixelArt, Function<MapInstance, Scene> newScene) {
        this.camera = camera;
        this.pixelArt = pixelArt;
        this.newScene = newScene;
    }

    /** Has a scene ready for the map that the camera is on, and for each that shows beside it. */
    public void findMaps(MapInstance own) {
        maps = shown.around(own);
        while (!scenes.isEmpty()) {
            unseen.add(scenes.remove(scenes.size() - 1));
        }
        for (int i = 0; i < maps.size(); i++) {
            scenes.add(sceneOf(maps.get(i).map()));
        }
    }

    /** Places the view, a share of the way from the tick before the last to the last. */
    public void aim(Letterbox screen, double partOfTick) {
        CameraInterpolator frame = camera.frame(partOfTick);
        viewport = screen.view();
        scale = screen.scale() * frame.zoom;
        share = frame.moving ? partOfTick : 1;
        fade = frame.fade;
        double x = pixelArt ? QuadBatch.snap(frame.x, scale) : frame.x;
        double y = pixelArt ? QuadBatch.snap(frame.y, scale) : frame.y;
        left = x - (viewport.width() >> 1) / scale;
        top = y - (viewport.height() >> 1) / scale;
    }

    /** Has the painter draw into this view, in the pixels of one of its maps. */
    public void look(QuadBatch painter, int map) {
        painter.setViewport(viewport);
        painter.look(left - offsetX(map), top - offsetY(map), scale);
    }

    public Camera camera() {
        return camera;
    }

    /** How many maps it shows. The first is the camera's own. */
    public int size() {
        return scenes.size();
    }

    public Scene scene(int map) {
        return scenes.get(map);
    }

    /** Where a map's origin is in the camera's plane. */
    public double offsetX(int map) {
        return map < maps.size() ? maps.get(map).x() : 0;
    }

    public double offsetY(int map) {
        return map < maps.size() ? maps.get(map).y() : 0;
    }

    public Viewport viewport() {
        return viewport;
    }

    /** The point of the camera's plane that is at the top left. */
    public double left() {
        return left;
    }

    public double top() {
        return top;
    }

    /** The frame buffer's pixels to one of a map's. */
    public double scale() {
        return scale;
    }

    /** How far entities have come from the tick before the last to the last. */
    public double share() {
        return share;
    }

    public double fade() {
        return fade;
    }

    /** Frees the scenes of maps that it no longer shows. */
    public void dropUnseen() {
        while (!unseen.isEmpty()) {
            unseen.remove(unseen.size() - 1).dispose();
        }
    }

    public void dispose() {
        unseen.addAll(scenes);
        scenes.clear();
        dropUnseen();
    }

    private Scene sceneOf(MapInstance map) {
        for (int i = unseen.size() - 1; i >= 0; i--) {
            if (unseen.get(i).shows(map)) {
                return unseen.remove(i);
            }
        }
        return newScene.apply(map);
    }
}

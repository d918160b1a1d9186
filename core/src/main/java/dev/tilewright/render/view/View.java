package dev.tilewright.render.view;

import dev.tilewright.render.gl.LightMap;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.RenderTarget;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.world.Scene;
import dev.tilewright.render.world.SceneTools;
import dev.tilewright.render.world.ViewAnchor;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.view.CameraInterpolator;
import dev.tilewright.world.view.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one camera sees in this frame: a rectangle of the frame buffer, and the maps that show in it. */
public final class View {
    /** Null while nothing in it is dark. */
    @Nullable
    LightMap light;

    /** That of its darkest map. */
    int ambient;

    /** Where its world is drawn if effects are to follow; null to draw straight into the frame buffer. */
    @Nullable
    RenderTarget target;

    private final Camera camera;
    private final SceneTools tools;
    private final ViewAnchor anchor = new ViewAnchor();
    private final PixelSnap snapX = new PixelSnap();
    private final PixelSnap snapY = new PixelSnap();

    /** From the top of the world down. A scene keeps meshes of what is in sight, so views do not share them. */
    private final List<Scene> scenes = new ArrayList<>();

    /** Those of the last frame stay until this one ends, so that pictures which new ones share are not loaded again. */
    private final List<Scene> unseen = new ArrayList<>();

    private @Nullable Scene own;
    private Viewport viewport = new Viewport(0, 0, 1, 1);
    private double left;
    private double top;
    private double scale = 1;
    private double fade;

    public View(Camera camera, SceneTools tools) {
        this.camera = camera;
        this.tools = tools;
    }

    /** Has a scene ready for the map that the camera is on, and for each that lies beside it in a seamless world. */
    public void findMaps() {
        MapInstance home = camera.map();
        List<MapInstance> maps = home.plane.maps();
        while (!scenes.isEmpty()) {
            unseen.add(scenes.remove(scenes.size() - 1));
        }
        for (int i = 0; i < maps.size(); i++) {
            Scene scene = sceneOf(maps.get(i));
            own = maps.get(i) == home ? scene : own;
            int place = scenes.size();
            while (place > 0 && scenes.get(place - 1).top() > scene.top()) {
                place--;
            }
            scenes.add(place, scene);
        }
    }

    /** Places the view and readies its scenes, a share of the way from the tick before the last to the last. */
    public void prepare(Letterbox screen, double partOfTick) {
        CameraInterpolator frame = camera.frame(partOfTick);
        viewport = screen.part(camera.left(), camera.top(), camera.width(), camera.height(), viewport);
        scale = screen.scale() * frame.zoom;
        double share = frame.moving ? partOfTick : 1;
        fade = frame.fade;
        Entity followed = camera.target();
        if (followed != null && camera.map().plane.holds(EntityState.of(followed))) {
            anchor.follow(EntityState.of(followed), own().map().geometry(), share);
        } else {
            anchor.follow(frame);
        }
        double x = tools.pixelArt() ? snapX.snap(frame.x, frame.stepX != 0, anchor.x, scale) : frame.x;
        double y = tools.pixelArt() ? snapY.snap(frame.y, frame.stepY != 0, anchor.y, scale) : frame.y;
        left = x - (viewport.width() >> 1) / scale;
        top = y - (viewport.height() >> 1) / scale;
        applyTo(tools.context().batch());
        for (int i = 0; i < scenes.size(); i++) {
            scenes.get(i).prepare(share, anchor);
        }
    }

    /** Has the batch draw into this view, in the pixels of its maps. */
    public void applyTo(QuadBatch batch) {
        batch.setTarget(target, target == null ? viewport : target.whole());
        batch.setView(left, top, scale);
        batch.setSnapping(tools.pixelArt());
    }

    public Camera camera() {
        return camera;
    }

    /** Whether it has found its maps yet. */
    public boolean hasMaps() {
        return own != null;
    }

    /** That of the map which the camera is on. */
    public Scene own() {
        return Objects.requireNonNull(own);
    }

    public List<Scene> scenes() {
        return scenes;
    }

    public Viewport viewport() {
        return viewport;
    }

    /** The point of the map's picture that is at the top left. */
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
        return new Scene(tools, map);
    }
}

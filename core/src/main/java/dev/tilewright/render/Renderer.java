package dev.tilewright.render;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.render.view.FadePass;
import dev.tilewright.render.view.Letterbox;
import dev.tilewright.render.view.Pass;
import dev.tilewright.render.view.View;
import dev.tilewright.render.view.WorldPass;
import dev.tilewright.render.world.BatchCanvas;
import dev.tilewright.render.world.PictureCache;
import dev.tilewright.render.world.Scene;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Canvas;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a world into the current frame buffer. A frame is {@link #begin}, then {@link #drawWorld}, {@link #drawHud} and
 * whatever the caller draws on a canvas, and then {@link #end}. There is one canvas, whose coordinates are those that
 * were asked for last.
 */
public final class Renderer implements Disposable {
    private static final int BLACK = Color.BLACK.argb();

    private final World world;
    private final RenderSettings look;
    private final RenderContext context;
    private final QuadBatch painter;
    private final BatchCanvas brush;
    private final List<Pass> passes;

    /** One for each camera that is shown, the main one first. */
    private final List<View> views = new ArrayList<>();

    private final View main;

    /** Holds what is drawn while no map is in play, as on a title screen. */
    private final Pictures.Lease mapless;

    private boolean hadMap;
    private Letterbox framing;

    /** Needs a current OpenGL context. */
    public Renderer(World world, RenderSettings look) {
        this.world = world;
        this.look = look;
        context = new RenderContext(Simulation.of(world).problems, !look.pixelArt(), font(world, look));
        painter = context.painter();
        mapless = context.pictures().lease();
        brush = new BatchCanvas(context, new PictureCache(world, mapless), look.fontSize());
        framing = frame(world.camera().width(), world.camera().height());
        main = new View(world.camera(), look.pixelArt(), map -> new Scene(context, map, brush, look.pixelArt()));
        views.add(main);
        passes = List.of(new WorldPass(painter), new FadePass(painter));
    }

    /** Starts a frame in a buffer of so many pixels. For a minimised window it returns false, and nothing may follow. */
    public boolean begin(int width, int height) {
        if (width <= 0 || height <= 0) {
            return false;
        }
        if (width != framing.window().width() || height != framing.window().height()) {
            framing = frame(width, height);
        }
        painter.begin(framing.window());
        if (Simulation.of(world).hasMap()) {
            for (int i = 0; i < views.size(); i++) {
                views.get(i).findMaps(Simulation.of(world).map());
            }
            main.scene(0).lendToCanvas();
            if (!hadMap) {
                mapless.close();
            }
            hadMap = true;
        }
        painter.clear(BLACK);
        return true;
    }

    /** Draws the map in play, if any, as it is a share of the way from the tick before the last to the last. */
    public void drawWorld(double share) {
        if (!hadMap) {
            return;
        }
        Simulation.of(world).costs.frame();
        for (int i = 0; i < views.size(); i++) {
            View view = views.get(i);
            view.aim(framing, share);
            for (int j = 0; j < passes.size(); j++) {
                passes.get(j).draw(view);
            }
        }
        main.scene(0).lendToCanvas();
    }

    /** Makes the entities' {@code hud} callbacks, after {@link #drawWorld}. */
    public void drawHud() {
        for (int i = 0; i < main.size(); i++) {
            main.scene(i).drawHud(inView());
        }
    }

    /** The canvas in the view's pixels. */
    public Canvas inView() {
        painter.setViewport(framing.view());
        painter.look(0, 0, framing.scale());
        return brush.onScreen(world.camera().width(), world.camera().height());
    }

    /** The canvas in the world's coordinates, as the world was last drawn. */
    public Canvas inWorld() {
        main.look(painter, 0);
        return brush.onGround(world.camera().width(), world.camera().height());
    }

    /** The canvas over all of the window, with so many of the buffer's pixels to a unit. */
    public Canvas inWindow(double density) {
        painter.setViewport(framing.window());
        painter.look(0, 0, density);
        return brush.onScreen(
                framing.window().width() / density, framing.window().height() / density);
    }

    /** Ends the frame, and leaves OpenGL as libGDX's own classes expect it. */
    public void end() {
        painter.setViewport(framing.window());
        painter.end();
        context.targets().endFrame();
        for (int i = 0; i < views.size(); i++) {
            views.get(i).dropUnseen();
        }
    }

    /** The x in the view of a pixel of the frame buffer. */
    public double viewX(double bufferX) {
        return framing.viewX(bufferX);
    }

    /** The y in the view of a pixel of the frame buffer, counted from its top. */
    public double viewY(double bufferY) {
        return framing.viewY(bufferY);
    }

    /** The pixel of the frame buffer at which a point of the world was last drawn. */
    public Point toBuffer(double x, double y) {
        MapGeometry map = world.tileMap().geometry();
        Viewport area = main.viewport();
        return new Point(
                area.x() + (map.screenX(x, y) - main.left()) * main.scale(),
                topOf(area) + (map.screenY(x, y) - main.top()) * main.scale());
    }

    /** The point of the world that was last drawn at a pixel of the frame buffer. */
    public Point toWorld(double bufferX, double bufferY) {
        MapGeometry map = world.tileMap().geometry();
        double x = main.left() + (bufferX - main.viewport().x()) / main.scale();
        double y = main.top() + (bufferY - topOf(main.viewport())) / main.scale();
        return new Point(map.groundX(x, y), map.groundY(x, y));
    }

    /** The frame buffer's pixels to one of the map's, as the world was last drawn. */
    public double worldScale() {
        return main.scale();
    }

    /** The files of the font and of the pictures that are loaded. */
    public List<GameFile> files() {
        return context.files();
    }

    /** Reads a picture or the font again, between frames. Any other file is ignored. */
    public void reload(GameFile file) {
        context.reload(file);
    }

    /** How many textures hold pictures. */
    public int textures() {
        return context.textures();
    }

    /** How many pictures are loaded. */
    public int pictures() {
        return context.pictures().size();
    }

    @Override
    public void dispose() {
        views.forEach(View::dispose);
        context.dispose();
    }

    private Letterbox frame(int width, int height) {
        Camera camera = world.camera();
        return Letterbox.of(width, height, camera.width(), camera.height(), look.pixelArt());
    }

    private int topOf(Viewport area) {
        return framing.window().height() - area.y() - area.height();
    }

    private static @Nullable GameFile font(World world, RenderSettings look) {
        if (look.font().isEmpty()) {
            return null;
        }
        GameFile file = Simulation.of(world).files.find(look.font()).orElse(null);
        if (file == null) {
            String message = "the font " + Wording.quote(look.font()) + " is not in the game's folder";
            Simulation.of(world).problems.error("missing-file", look.fontLocation(), message);
        }
        return file;
    }
}

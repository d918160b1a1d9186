package dev.tilewright.render;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.render.world.BatchCanvas;
import dev.tilewright.render.world.PictureCache;
import dev.tilewright.render.world.Scene;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.CameraInterpolator;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Canvas;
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

    /** Holds what is drawn while no map is in play, as on a title screen. */
    private final Pictures.Lease mapless;

    private Letterbox framing;
    private @Nullable Scene scene;

    /** The last map's scene stays for a frame, so that the pictures which the new one shares are not loaded again. */
    private @Nullable Scene outgoing;

    private double worldLeft;
    private double worldTop;
    private double worldScale = 1;

    /** Needs a current OpenGL context. */
    public Renderer(World world, RenderSettings look) {
        this.world = world;
        this.look = look;
        context = new RenderContext(Simulation.of(world).problems, !look.pixelArt(), font(world, look));
        painter = context.painter();
        mapless = context.pictures().lease();
        brush = new BatchCanvas(context, new PictureCache(world, mapless), look.fontSize());
        framing = frame(world.camera().width(), world.camera().height());
    }

    /** Starts a frame in a buffer of so many pixels. For a minimised window it returns false, and nothing may follow. */
    public boolean begin(int width, int height) {
        if (width <= 0 || height <= 0) {
            return false;
        }
        if (width != framing.window().width() || height != framing.window().height()) {
            framing = frame(width, height);
        }
        followStage();
        painter.begin(framing.window());
        painter.clear(BLACK);
        return true;
    }

    /** Draws the map in play, if any, as it is a share of the way from the tick before the last to the last. */
    public void drawWorld(double share) {
        if (scene == null) {
            return;
        }
        Simulation.of(world).costs.frame();
        CameraInterpolator camera = world.camera().frame(share);
        aim(camera);
        Color background = scene.map().background();
        if (background.isSet()) {
            cover(background.argb());
        }
        inWorld();
        scene.draw(camera.moving ? share : 1);
        if (camera.fade > 0) {
            cover(Colors.fade(world.camera().fadeColor.argb(), camera.fade));
        }
    }

    /** Makes the entities' {@code hud} callbacks, after {@link #drawWorld}. */
    public void drawHud() {
        if (scene != null) {
            scene.drawHud(inView());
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
        painter.setViewport(framing.view());
        painter.look(worldLeft, worldTop, worldScale);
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
        dropOutgoing();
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
        return new Point(
                ((map.screenX(x, y) - worldLeft) * worldScale / framing.scale() - viewX(0)) * framing.scale(),
                ((map.screenY(x, y) - worldTop) * worldScale / framing.scale() - viewY(0)) * framing.scale());
    }

    /** The point of the world that was last drawn at a pixel of the frame buffer. */
    public Point toWorld(double bufferX, double bufferY) {
        MapGeometry map = world.tileMap().geometry();
        double x = worldLeft + viewX(bufferX) * framing.scale() / worldScale;
        double y = worldTop + viewY(bufferY) * framing.scale() / worldScale;
        return new Point(map.groundX(x, y), map.groundY(x, y));
    }

    /** The frame buffer's pixels to one of the map's, as the world was last drawn. */
    public double worldScale() {
        return worldScale;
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
        dropOutgoing();
        if (scene != null) {
            scene.dispose();
        }
        context.dispose();
    }

    private Letterbox frame(int width, int height) {
        Camera camera = world.camera();
        return Letterbox.of(width, height, camera.width(), camera.height(), look.pixelArt());
    }

    private void followStage() {
        MapInstance instance =
                Simulation.of(world).hasMap() ? Simulation.of(world).map() : null;
        if (instance != null && (scene == null || !scene.shows(instance))) {
            dropOutgoing();
            outgoing = scene;
            scene = new Scene(context, world, brush, look.pixelArt());
            mapless.close();
        }
    }

    private void aim(CameraInterpolator camera) {
        worldScale = framing.scale() * camera.zoom;
        double x = look.pixelArt() ? QuadBatch.snap(camera.x, worldScale) : camera.x;
        double y = look.pixelArt() ? QuadBatch.snap(camera.y, worldScale) : camera.y;
        worldLeft = x - (framing.view().width() >> 1) / worldScale;
        worldTop = y - (framing.view().height() >> 1) / worldScale;
    }

    private void cover(int argb) {
        painter.setViewport(framing.view());
        painter.cover(argb);
    }

    private void dropOutgoing() {
        if (outgoing != null) {
            outgoing.dispose();
            outgoing = null;
        }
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

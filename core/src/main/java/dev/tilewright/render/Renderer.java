package dev.tilewright.render;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.Difference;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.effect.EffectPainter;
import dev.tilewright.render.effect.ShaderLibrary;
import dev.tilewright.render.effect.Uniforms;
import dev.tilewright.render.effect.ViewEffects;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.render.text.FontSetup;
import dev.tilewright.render.view.EffectPass;
import dev.tilewright.render.view.FadePass;
import dev.tilewright.render.view.Letterbox;
import dev.tilewright.render.view.LightPass;
import dev.tilewright.render.view.Pass;
import dev.tilewright.render.view.View;
import dev.tilewright.render.view.WorldPass;
import dev.tilewright.render.world.BatchCanvas;
import dev.tilewright.render.world.PictureCache;
import dev.tilewright.render.world.SceneTools;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.internal.view.ScreenLayout;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Canvas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a world into the current frame buffer. A frame is {@link #begin}, then {@link #drawWorld}, {@link #drawHud} and
 * whatever the caller draws on a canvas, and then {@link #end}. There is one canvas, whose coordinates are those that
 * were asked for last.
 */
public final class Renderer implements Disposable {
    private static final int BLACK = Color.BLACK.argb();

    private final World world;
    private final ScreenLayout screen;
    private final RenderSettings rendering;
    private final RenderContext context;
    private final QuadBatch batch;
    private final BatchCanvas canvas;
    private final ShaderLibrary shaders;
    private final SceneTools tools;
    private final List<Pass> passes;

    /** One for each camera that is shown, the main one first. */
    private final List<View> views = new ArrayList<>();

    private final View main;

    /** Holds what is drawn while no map is in play, as on a title screen. */
    private final Pictures.Lease mapless;

    private Letterbox letterbox;

    /** Needs a current OpenGL context. */
    public Renderer(World world, RenderSettings rendering) {
        this(world, rendering, Map.of());
    }

    /** With what a host application draws after the layers of some names. */
    public Renderer(World world, RenderSettings rendering, Map<String, Consumer<Canvas>> afterLayers) {
        this.world = world;
        this.rendering = rendering;
        Simulation simulation = Simulation.of(world);
        screen = simulation.screen;
        context = new RenderContext(simulation.problems, !rendering.pixelArt(), fonts(simulation, rendering));
        if (simulation.release.has(Difference.PICTURE_PROPERTIES)) {
            context.pictures().findNormalMapsIn(simulation.files);
        }
        batch = context.batch();
        mapless = context.pictures().lease();
        canvas = new BatchCanvas(context, new PictureCache(world, mapless), rendering.fontSize());
        letterbox = frame(screen.width(), screen.height());
        shaders = new ShaderLibrary(simulation, rendering.modShaders());
        Uniforms uniforms = new Uniforms();
        tools = new SceneTools(
                simulation, context, canvas, new EffectPainter(context, shaders, uniforms), uniforms, afterLayers);
        main = new View(world.camera(), tools);
        views.add(main);
        passes = List.of(
                new LightPass(context, simulation.problems),
                new EffectPass(
                        context,
                        new ViewEffects(context, shaders, uniforms, simulation.problems),
                        new WorldPass(tools)),
                new FadePass(batch));
    }

    /** Starts a frame in a buffer of so many pixels. For a minimised window it returns false, and nothing may follow. */
    public boolean begin(int width, int height) {
        if (width <= 0 || height <= 0) {
            return false;
        }
        if (width != letterbox.window().width() || height != letterbox.window().height()) {
            letterbox = frame(width, height);
        }
        batch.begin(letterbox.window());
        if (Simulation.of(world).hasMap()) {
            boolean first = !main.hasMaps();
            followCameras();
            main.own().lendToCanvas();
            if (first) {
                mapless.close();
            }
        }
        batch.clear(BLACK);
        return true;
    }

    /** Draws each view of the world, as it is a share of the way from the tick before the last to the last. */
    public void drawWorld(double share) {
        if (!main.hasMaps()) {
            return;
        }
        Simulation.of(world).costs.frame();
        for (int i = 0; i < views.size(); i++) {
            View view = views.get(i);
            view.prepare(letterbox, share);
            for (int j = 0; j < passes.size(); j++) {
                passes.get(j).draw(view);
            }
        }
        main.own().lendToCanvas();
    }

    /**
     * Makes the {@code hud} callbacks, after {@link #drawWorld}. An entity that a camera follows draws in that camera's
     * view. The others of the map in play, and then the systems, draw on the whole screen.
     */
    public void drawHud() {
        for (int i = 0; i < main.scenes().size(); i++) {
            List<EntityState> withHud = main.scenes().get(i).withHud();
            for (int j = 0; j < withHud.size(); j++) {
                View view = viewOf(withHud.get(j));
                tools.call(withHud.get(j), Hook.HUD, view == null ? inView() : inPart(view));
            }
        }
        for (int i = 1; i < views.size(); i++) {
            Entity target = views.get(i).camera().target();
            EntityState away = target == null ? null : EntityState.of(target);
            if (away != null
                    && viewOf(away) == views.get(i)
                    && !world.camera().map().plane.holds(away)) {
                views.get(i).own().lendToCanvas();
                tools.call(away, Hook.HUD, inPart(views.get(i)));
                main.own().lendToCanvas();
            }
        }
        tools.callSystems(Hook.HUD, inView());
    }

    /** The canvas in the screen's pixels, over all views. */
    public Canvas inView() {
        lookAtScreen(letterbox.view(), letterbox.scale());
        return canvas.onScreen(screen.width(), screen.height());
    }

    /** The canvas in the world's coordinates, as the main camera last showed it. */
    public Canvas inWorld() {
        main.applyTo(batch);
        return canvas.onGround(world.camera().width(), world.camera().height());
    }

    /** The canvas over all of the window, with so many of the buffer's pixels to a unit. */
    public Canvas inWindow(double density) {
        lookAtScreen(letterbox.window(), density);
        return canvas.onWindow(
                letterbox.window().width() / density, letterbox.window().height() / density);
    }

    /** Ends the frame, and leaves OpenGL as libGDX's own classes expect it. */
    public void end() {
        batch.setViewport(letterbox.window());
        batch.end();
        context.targets().endFrame();
        for (int i = 0; i < views.size(); i++) {
            views.get(i).dropUnseen();
        }
    }

    /** The x in the view of a pixel of the frame buffer. */
    public double viewX(double bufferX) {
        return letterbox.viewX(bufferX);
    }

    /** The y in the view of a pixel of the frame buffer, counted from its top. */
    public double viewY(double bufferY) {
        return letterbox.viewY(bufferY);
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

    /** The files of the font, the pictures and the shaders that are loaded. */
    public List<GameFile> files() {
        return Stream.concat(context.files().stream(), shaders.files().stream()).toList();
    }

    /** Reads a picture, a shader or the font again, between frames. Any other file is ignored. */
    public void reload(GameFile file) {
        context.reload(file);
        shaders.reload(file);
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
        passes.forEach(Pass::dispose);
        canvas.dispose();
        shaders.dispose();
        context.dispose();
    }

    private Letterbox frame(int width, int height) {
        return Letterbox.of(width, height, screen.width(), screen.height(), rendering.pixelArt());
    }

    /** Has a view for each camera, in their order. */
    private void followCameras() {
        List<Camera> others = screen.others();
        for (int i = 1; i <= others.size(); i++) {
            if (i == views.size() || views.get(i).camera() != others.get(i - 1)) {
                views.add(i, new View(others.get(i - 1), tools));
            }
        }
        for (int i = 0; i <= others.size(); i++) {
            views.get(i).findMaps();
        }
        while (views.size() > others.size() + 1) {
            views.remove(views.size() - 1).dispose();
        }
    }

    /** The first view that follows an entity. */
    private @Nullable View viewOf(EntityState entity) {
        for (int i = 0; i < views.size(); i++) {
            if (views.get(i).camera().target() == entity.api) {
                return views.get(i);
            }
        }
        return null;
    }

    private Canvas inPart(View view) {
        lookAtScreen(view.viewport(), letterbox.scale());
        return canvas.onScreen(view.camera().width(), view.camera().height());
    }

    private void lookAtScreen(Viewport area, double scale) {
        batch.setViewport(area);
        batch.setView(0, 0, scale);
        batch.setSnapping(true);
    }

    private int topOf(Viewport area) {
        return letterbox.window().height() - area.y() - area.height();
    }

    private static FontSetup fonts(Simulation simulation, RenderSettings rendering) {
        for (String path : rendering.allFonts()) {
            if (simulation.files.find(path).isEmpty() && !rendering.fonts().containsValue(path)) {
                String message = "the font " + Wording.quote(path) + " is not in the game's folder";
                simulation.problems.error("missing-file", rendering.fontLocation(), message);
            }
        }
        return new FontSetup(simulation.files, rendering);
    }
}

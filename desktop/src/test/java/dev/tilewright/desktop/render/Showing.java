package dev.tilewright.desktop.render;

import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.render.Renderer;
import dev.tilewright.render.gl.Offscreen;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Canvas;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/** A game on an easel's map, with a view as large as the easel, and its renderer. */
final class Showing {
    static final String TILES = Easel.TILESET.formatted("");

    /** A map that just fills the view. */
    static final String FIELD = Easel.orthogonal(20, 15);

    final Game game;
    final World world;
    final Renderer renderer;

    /** The type "actor", which does what a test gives it to do. */
    static final class Actor extends Entity {
        Runnable onUpdate = () -> {};
        Consumer<Canvas> onDraw = canvas -> {};
        Consumer<Canvas> onHud = canvas -> {};

        @Override
        protected void update(double dt) {
            onUpdate.run();
        }

        @Override
        protected void draw(Canvas canvas) {
            onDraw.accept(canvas);
        }

        @Override
        protected void hud(Canvas canvas) {
            onHud.accept(canvas);
        }
    }

    Showing(Easel easel, String attributes, String... parts) {
        this(easel, new RenderSettings(true, "", Location.of("game.lua"), 12), attributes, parts);
    }

    Showing(Easel easel, RenderSettings look, String attributes, String... parts) {
        easel.map(attributes, parts);
        game = Game.in(easel.folder)
                .map(easel.folder.resolve("map.tmx"))
                .types(registry -> registry.register("actor", Actor::new))
                .prepare();
        world = game.world();
        world.camera().resize(Easel.WIDTH, Easel.HEIGHT);
        game.begin();
        renderer = new Renderer(world, look);
    }

    /** Runs a test on a field with these objects. */
    static void of(Path folder, String objects, Consumer<Showing> test) {
        Easel.in(folder, easel -> test.accept(new Showing(easel, FIELD, TILES, objects(objects))));
    }

    /** A game of 0.2 whose type "scripted" has these lines of Lua, in which it is called E. */
    static Showing scripted(Easel easel, String lua, String attributes, String... parts) {
        easel.write("scripts/game.lua", "return { engine = '0.2', width = 320, height = 240 }");
        easel.write("scripts/entities/scripted.lua", "local E = entity {}\n" + lua + "\nreturn E");
        return new Showing(easel, attributes, parts);
    }

    /** Tiled's properties, from pairs such as {@code radius=40}, as text. */
    static String properties(String pairs) {
        return "<properties>" + pairs.replaceAll("(\\w+)=(\\S+)", "<property name='$1' value='$2'/>") + "</properties>";
    }

    static String objects(String objects) {
        return "<objectgroup name='things'>" + objects + "</objectgroup>";
    }

    /** An object of 16 pixels with its top left at a point, named after its id. */
    static String tile(int id, String type, int gid, double x, double y) {
        return "<object id='%d' name='%d' type='%s' gid='%d' x='%s' y='%s' width='16' height='16'/>"
                .formatted(id, id, type, gid, x, y + 16);
    }

    Entity entity(int id) {
        return Objects.requireNonNull(world.find(Integer.toString(id)));
    }

    Actor actor(int id) {
        return (Actor) entity(id);
    }

    Showing tick(int ticks) {
        for (int i = 0; i < ticks; i++) {
            game.tick();
        }
        return this;
    }

    Shot shot() {
        return shot(Easel.WIDTH, Easel.HEIGHT, 1);
    }

    Shot shot(int width, int height, double share) {
        try (Offscreen buffer = new Offscreen(width, height)) {
            draw(width, height, share);
            return Shot.of(width, height, buffer.read(new Viewport(0, 0, width, height))::at);
        }
    }

    void draw(int width, int height, double share) {
        if (renderer.begin(width, height)) {
            renderer.drawWorld(share);
            renderer.drawHud();
            renderer.end();
        }
    }
}

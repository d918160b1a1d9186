package dev.tilewright.desktop.render;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.render.Renderer;
import dev.tilewright.render.gl.Offscreen;
import dev.tilewright.render.gl.Viewport;
import java.util.function.Consumer;

/** A game of 0.2 whose one entity, of 16 pixels at (100, 100), has a test's script, and its renderer. */
final class LuaShowing {
    final Game game;
    final Renderer renderer;

    LuaShowing(Game game) {
        this.game = game;
        renderer = new Renderer(game.world(), game.settings().rendering());
    }

    /** Writes such a game, with further settings and with the methods of the type {@code T}. */
    static TestGame write(TestGame files, String settings, String methods) {
        return files.file("scripts/game.lua", "return { engine = '0.2', width = 320, height = 240, " + settings + " }")
                .script("thing", "local T = entity {}\n" + methods + "\nreturn T")
                .objects("<object id='1' name='it' type='thing' x='100' y='100' width='16' height='16'/>");
    }

    static void of(TestGame files, Consumer<LuaShowing> test) {
        Easel.in(files.folder, easel -> {
            LuaShowing showing = new LuaShowing(files.start());
            test.accept(showing);
            showing.renderer.dispose();
        });
    }

    LuaShowing tick(int ticks) {
        TestGame.run(game, ticks);
        return this;
    }

    /** Calls a method of the entity. */
    LuaShowing call(String method, Object... arguments) {
        game.world().find("it").call(method, arguments);
        return this;
    }

    Shot shot() {
        try (Offscreen buffer = new Offscreen(Easel.WIDTH, Easel.HEIGHT)) {
            if (renderer.begin(Easel.WIDTH, Easel.HEIGHT)) {
                renderer.drawWorld(1);
                renderer.drawHud();
                renderer.end();
            }
            return Shot.of(Easel.WIDTH, Easel.HEIGHT, buffer.read(new Viewport(0, 0, Easel.WIDTH, Easel.HEIGHT))::at);
        }
    }
}

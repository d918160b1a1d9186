package dev.tilewright.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.save.read.SaveLoader;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.world.internal.input.InputScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** One of the games that come with the engine. */
record Sample(Path folder) {
    private static final String DEMO = "scripts/tests/demo.input";

    Game start() {
        return Game.in(folder).seed(0).start();
    }

    /** Lets the bot play to the given ending, with no problem on the way. */
    static Game playTo(String ending, Bot bot) {
        Game game = bot.play();
        assertEquals(ending, game.ui().ending());
        assertEquals(List.of(), TestGame.problems(game));
        return game;
    }

    /**
     * Every tick of a playthrough saves with nothing left out, and a playthrough that is loaded again and again is won.
     * With {@code -Dtilewright.saveEvery=N}, the game is also played to its end from the save of every Nth tick.
     */
    void assertSurvivesSaving(Function<Game, Bot> bots) {
        long length = playTo("won", bots.apply(start()).afterEachTick(game -> {
                    assertTrue(SaveWriter.save(game, "").length > 0);
                    return game;
                }))
                .world()
                .tick();
        playTo(
                "won",
                bots.apply(start()).afterEachTick(game -> game.world().tick() % 499 == 0 ? reloaded(game) : game));
        int step = Integer.getInteger("tilewright.saveEvery", 0);
        for (long tick = 1; step > 0 && tick < length; tick += step) {
            long at = tick;
            playTo("won", bots.apply(start()).afterEachTick(game -> game.world().tick() == at ? reloaded(game) : game));
        }
    }

    /** Plays the demo. With TILEWRIGHT_RECORD_DEMO set, the bot records a new one first. */
    void assertDemoWins(Bot bot) throws IOException {
        if (System.getenv("TILEWRIGHT_RECORD_DEMO") != null) {
            playTo("won", bot);
            Files.createDirectories(folder.resolve(DEMO).getParent());
            Files.writeString(folder.resolve(DEMO), "# The whole game, with the seed 0.\n" + bot.input());
        }
        Game game = start();
        Play play = new Play(game);
        play.feed(InputScript.read(
                game.files().find(DEMO).orElseThrow(), DEMO, game.input().bindings(), game.problems()));
        while (game.ui().ending() == null && play.ticks() < Bot.PATIENCE) {
            play.tick();
        }
        assertEquals(
                "won",
                game.ui().ending(),
                "if the game was meant to change, run this test with TILEWRIGHT_RECORD_DEMO=1 to record a new demo");
        assertEquals(List.of(), TestGame.problems(game));
    }

    static Game reloaded(Game game) {
        Game loaded = SaveLoader.load(game.setup()::prepare, SaveWriter.save(game, ""), "the save");
        assertEquals(List.of(), TestGame.problems(game));
        assertEquals(
                game.hash(), loaded.hash(), "as loaded at tick " + game.world().tick());
        return loaded;
    }
}

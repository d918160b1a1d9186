package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.replay.Recording;
import dev.tilewright.game.internal.replay.Replay;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files that a release wrote open in every later one. Neither they nor their game are ever changed: where this fails,
 * the engine has broken players' saves or replays.
 */
class FixturesTest {
    private static final Path FIXTURES = Path.of("src/test/resources/saves");
    private static final Path GAME = FIXTURES.resolve("chaos");

    @Test
    void eachVersionOfTheSaveHasAFixture() {
        for (int version = 1; version <= SaveText.VERSION; version++) {
            assertThat(FIXTURES.resolve("version-" + version + ".save"))
                    .content()
                    .contains("\"version\":" + version + ",");
        }
    }

    @Test
    void theSaveOfVersion1IsTheGameThatTheReplayOfVersion1EndsIn() {
        Recording recording =
                Recording.read(GameFiles.in(FIXTURES).find("version-1.replay").orElseThrow(), "fixture");
        Play play = new Replay(recording, Game.in(GAME), false).start();
        play.run(Long.MAX_VALUE);

        Game loaded = Game.in(GAME).load(FIXTURES.resolve("version-1.save"));

        assertThat(TestGame.problems(play.game())).isEmpty();
        assertThat(TestGame.problems(loaded)).isEmpty();
        assertThat(loaded.world().tick()).isEqualTo(90);
        assertThat(loaded.hash()).isEqualTo(play.game().hash());
        assertThat(loaded.ui().dialogue().text().text()).isEqualTo("Which {n}?");
        Entity scribe = loaded.world().first("scribe");
        assertThat(TestGame.problems(TestGame.run(loaded, 1))).isEmpty();
        assertThat(scribe.get("pages")).isEqualTo(6.0);
    }

    @Test
    void theSaveOfVersion2GoesOnInTheMidstOfItsTask() {
        List<String> printed = new ArrayList<>();
        Game loaded = Game.in(FIXTURES.resolve("tales")).output(printed::add).load(FIXTURES.resolve("version-2.save"));

        assertThat(TestGame.problems(TestGame.run(loaded, 40))).isEmpty();
        assertThat(printed)
                .containsExactly(
                        "head once 1,2,head upon 2,head a 3,3,head time 4,tail once 5,4,tail upon 6,tail a 7,5,"
                                + "tail time 8\t3\t8\t300\t24\t28");
    }

    @Test
    void theReplayOfVersion2PlaysToItsEnd() {
        Recording recording =
                Recording.read(GameFiles.in(FIXTURES).find("version-2.replay").orElseThrow(), "fixture");
        Play play = new Replay(recording, Game.in(FIXTURES.resolve("tales")).output(line -> {}), false).start();
        play.run(Long.MAX_VALUE);

        assertThat(TestGame.problems(play.game())).isEmpty();
        assertThat(play.ticks()).isEqualTo(90);
    }

    @Test
    void theSaveThatTheManualShowsLoads(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of("../docs/formats.md"));
        TestGame files = new TestGame(folder)
                .file(
                        "shown.save",
                        page.substring(page.indexOf("{\"format\""), page.indexOf("```", page.indexOf("{\"format\""))))
                .script("slime", "return entity { version = 2 }")
                .objects("assets/town.tmx", SavingTest.object(3, "") + SavingTest.object(7, "slime"));

        Game game = files.setup().load(folder.resolve("shown.save"));

        assertThat(game.world().first("slime").get("foe")).isSameAs(game.world().find("3"));
        assertThat(game.world().state().get("bag")).asList().containsExactly("rope", "bread");
        assertThat(TestGame.problems(game)).isEmpty();
    }
}

package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.snapshot.Rollback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A system uses the engine's features at random and prints what it sees, so that state which they hide comes to light. */
@Tag("slow")
class RandomCallsTest extends SavingTest {
    private static final Path RESOURCES = Path.of("src/test/resources/saves");
    private static final int TICKS = 120;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("tilewright.seeds", 3));
    }

    @BeforeEach
    void writeTheGame() throws IOException {
        useLatestRelease();
        files.file("assets/beep.wav", TestSounds.wave())
                .file("assets/tiles.png", Files.readAllBytes(RESOURCES.resolve("chaos/assets/tiles.png")))
                .file("scripts/systems/meddler.lua", Files.readString(RESOURCES.resolve("meddler.lua")))
                .file(
                        "assets/talk.yarn",
                        "title: Start\n---\n<<once>>\n<<wait 0.05>>\n<<endonce>>\n<<wait 0.1>>\n===\n");
        type("thing", "", """
                function T:init() self.sprite:sheet("assets/tiles.png", 4, 4) self.sprite:animation("walk", { 0, 1, 2 }, 20) end
                function T:touch(other, own, theirs) print("touch", self.id, other.id, own, theirs) end
                function T:leave(other) print("leave", self.id, other.id) end
                function T:note(...) print("note", self.id, ...) end""");
        for (String map : List.of("start", "cave")) {
            files.map("assets/" + map + ".tmx", """
                    <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="2" columns="2">
                    <image source="tiles.png" width="32" height="16"/>
                    <tile id="1"><properties><property name="solid" type="bool" value="true"/></properties></tile></tileset>
                    <layer id="2" name="ground" width="20" height="15"><data encoding="csv">%s1</data></layer>
                    <objectgroup id="1" name="things">%s</objectgroup>""".formatted(
                            "1,".repeat(299), object(1, "thing") + object(2, "thing") + object(3, "")));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rollbacksAndSavesChangeNothing(int seed) {
        Game unbroken = TestGame.run(setup().seed(seed).start(), TICKS);
        assertThat(TestGame.problems(unbroken)).isEmpty();
        List<String> expected = List.copyOf(files.printed);

        files.printed.clear();
        Play play = new Play(setup().seed(seed).start());
        Rollback.follow(play, 3);
        play.run(TICKS);
        assertThat(TestGame.problems(play.game())).isEmpty();
        assertPrinted(expected);

        files.printed.clear();
        Game game = setup().seed(seed).start();
        while (game.world().tick() < TICKS) {
            TestGame.run(game, 6).save(file);
            Game loaded = setup().load(file);
            assertThat(TestGame.problems(game)).isEmpty();
            assertThat(loaded.hash())
                    .as("loaded after %s", files.printed.subList(files.printed.size() - 6, files.printed.size()))
                    .isEqualTo(game.hash());
            game = loaded;
        }
        assertPrinted(expected);
        assertThat(game.hash()).isEqualTo(unbroken.hash());
    }

    private void assertPrinted(List<String> expected) {
        for (int i = 0; i < Math.min(expected.size(), files.printed.size()); i++) {
            assertThat(files.printed.get(i))
                    .as("after %s", expected.subList(Math.max(0, i - 5), i))
                    .isEqualTo(expected.get(i));
        }
        assertThat(files.printed).hasSameSizeAs(expected);
    }
}

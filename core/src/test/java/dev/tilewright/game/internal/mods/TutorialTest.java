package dev.tilewright.game.internal.mods;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.check.Checker;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/modding.md. */
class TutorialTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Path EXAMPLES = ROOT.resolve("examples/mods");

    @Test
    void eachStepWorksAndTheLastGivesTheExample(@TempDir Path mods) throws IOException {
        String[] steps = Files.readString(ROOT.resolve("docs/modding.md")).split("\\R## \\d\\. ");
        assertThat(steps).hasSizeGreaterThan(5);
        for (String step : List.of(steps).subList(1, steps.length)) {
            Matcher code =
                    Pattern.compile("(?s)```lua\\R-- mods/(\\S+)\\R(.*?)```").matcher(step);
            while (code.find()) {
                Files.writeString(withFolder(mods.resolve(code.group(1))), code.group(2));
            }
            Matcher asset = Pattern.compile("`mods/(\\w+/assets/\\S+)`").matcher(step);
            while (asset.find()) {
                Files.copy(EXAMPLES.resolve(asset.group(1)), withFolder(mods.resolve(asset.group(1))));
            }
            Game game = run(Game.in(ROOT).modsFolder(mods).start(), 5);
            assertThat(ModdedGame.active(game)).containsExactly("henhouse");
            assertThat(problems(game)).as(step).isEmpty();
        }
        try (Stream<Path> files = Files.walk(EXAMPLES.resolve("henhouse"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file ->
                            assertThat(mods.resolve(EXAMPLES.relativize(file))).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void theExampleDoesWhatItSays() {
        Game game = Game.in(ROOT).mod(EXAMPLES.resolve("henhouse")).start();
        Entity hero = game.world().first("hero");
        for (int i = 0; i < 3; i++) {
            game.world().first("hen").call("struck", hero);
        }
        assertThat(game.world().all("egg")).hasSize(2);
        Entity egg = game.world().first("egg");
        hero.set("health", 1);
        hero.teleport(egg.x(), egg.y());
        run(game, 2);
        assertThat(hero.get("health")).isEqualTo(3.0);
        assertThat(game.files().find("assets/sounds/coin.wav").orElseThrow().name())
                .contains("henhouse");

        hero.teleport(104, 130);
        walk(game, "up");
        assertThat(game.world().map()).isEqualTo("assets/maps/henhouse.tmx");
        walk(game, "down");
        assertThat(game.world().map()).isEqualTo("assets/maps/village.tmx");
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void theExampleHasNoMistakes() {
        assertThat(Checker.check(Game.in(ROOT).mod(EXAMPLES.resolve("henhouse"))))
                .isEmpty();
    }

    private static void walk(Game game, String way) {
        String from = game.world().map();
        game.controls().press(way);
        for (int i = 0; i < 200 && game.world().map().equals(from); i++) {
            game.tick();
        }
        game.controls().release(way);
        run(game, 30);
    }

    private static Path withFolder(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }
}

package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of saves share: a game in a folder, and a file to save it to. */
abstract class SavingTest {
    TestGame files;
    Path file;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        files = new TestGame(folder);
        file = folder.resolve("game.save");
    }

    GameSetup setup() {
        return files.setup().savesFolder(Path.of("slots"));
    }

    /** Writes a type {@code T} from the options of its {@code entity} call and its methods. */
    void type(String name, String options, String methods) {
        files.script(name, "local T = entity { " + options + " }\n" + methods + "\nreturn T\n");
    }

    void useLatestRelease() {
        files.file("scripts/game.lua", "return { engine = '0.2' }");
    }

    void module(String name, String source) {
        files.file("scripts/lib/" + name + ".lua", source);
    }

    static String object(int id, String type) {
        return "<object id=\"%d\" type=\"%s\" name=\"%2$s%1$d\" x=\"%d\" y=\"16\" width=\"8\" height=\"8\"/>\n"
                .formatted(id, type, 16 * id);
    }

    /** Starts a game whose one entity has these methods. */
    Game startWith(String methods) {
        type("thing", "", methods);
        files.objects(object(1, "thing"));
        return setup().start();
    }

    Game reload(Game game) {
        game.save(file);
        return load();
    }

    Game load() {
        files.printed.clear();
        return setup().load(file);
    }

    /** The game saved and loaded, once it is seen to go on for some ticks as the unbroken one does. */
    Game reloadExactly(Game game, int ticks) {
        Game loaded = reload(game);
        for (int tick = 0; tick <= ticks; tick++) {
            assertThat(TestGame.problems(loaded)).isEmpty();
            assertThat(loaded.hash()).as("%d ticks after the load", tick).isEqualTo(game.hash());
            if (tick < ticks) {
                game.tick();
                loaded.tick();
            }
        }
        assertThat(TestGame.problems(game)).isEmpty();
        return loaded;
    }

    static List<String> codes(Game game) {
        return game.problems().all().stream().map(problem -> problem.code()).toList();
    }

    static List<String> names(Game game) {
        return game.world().all().stream().map(entity -> entity.name()).toList();
    }
}

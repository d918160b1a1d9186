package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs scripts in a game that a test writes. */
abstract class ScriptTest {
    TestGame files;

    @BeforeEach
    void makeGame(@TempDir Path folder) {
        files = new TestGame(folder);
    }

    /** Writes a type whose table is {@code T}, and whose body begins on line 2. */
    void type(String name, String header, String body) {
        files.script(name, "local T = entity { " + header + " }\n" + body + "\nreturn T\n");
    }

    /** Puts one object of each type on the map, named as its type, with ids from 1. */
    void place(String... types) {
        StringBuilder objects = new StringBuilder();
        for (int i = 0; i < types.length; i++) {
            objects.append("<object id=\"%d\" type=\"%s\" name=\"%<s\" x=\"%d\" y=\"0\" width=\"16\" height=\"16\"/>\n"
                    .formatted(i + 1, types[i], 32 * i));
        }
        files.objects(objects.toString());
    }

    /** Starts the game and runs it, which must give no problem. */
    Game play(int ticks) {
        Game game = TestGame.run(files.start(), ticks);
        assertEquals(List.of(), TestGame.problems(game));
        return game;
    }

    List<String> problemsAfter(int ticks) {
        return TestGame.problems(TestGame.run(files.start(), ticks));
    }

    void assertPrinted(String... lines) {
        assertEquals(
                List.of(lines),
                files.printed.stream().map(line -> line.replace('\t', ' ')).toList());
    }
}

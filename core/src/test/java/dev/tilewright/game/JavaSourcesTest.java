package dev.tilewright.game;

import static dev.tilewright.TestGame.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.world.Entity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The types in a game's {@code scripts/java}. */
class JavaSourcesTest {
    private static final String CHEST = """
            import dev.tilewright.world.*;

            @EntityType
            public class Chest extends Entity {
                @Property int gold = 5;
                @Exposed public String label() { return "Kiste 💰"; }
            }
            """;

    @TempDir
    Path folder;

    private TestGame files;

    @BeforeEach
    void write() {
        files = new TestGame(folder)
                .objects("<object id='1' name='box' type='chest'/>")
                .file("scripts/java/Chest.java", CHEST);
    }

    @Test
    void aClassIsFoundCompiledWhenChangedAndLoadedForOneGameAlone() {
        Entity first = files.start().world().find("box");
        Entity cached = files.start().world().find("box");
        Entity changed = files.file(
                        "scripts/java/Chest.java",
                        "\uFEFF" + CHEST.replace("5", "7").replace("\n", "\r\n"))
                .start()
                .world()
                .find("box");
        assertThat(List.of(first, cached, changed))
                .extracting(chest -> chest.get("gold"))
                .containsExactly(5, 5, 7);
        assertThat(changed.call("label")).isEqualTo("Kiste 💰");
        assertThat(first.getClass()).isNotSameAs(cached.getClass());
    }

    @Test
    void aMistakeIsOneProblemAtItsLineAndSparesTheOtherTypes() {
        Game game = files.objects("<object id='1' name='box' type='chest'/><object id='2' type='trap'/>")
                .file(
                        "scripts/java/Trap.java",
                        "@dev.tilewright.world.EntityType\nclass Trap extends dev.tilewright.world.Entity {\n int a = \"\"; }")
                .start();
        assertThat(problems(game)).singleElement().asString().startsWith("scripts/java/Trap.java:3: error");
        assertThat(game.world().find("box").get("gold")).isEqualTo(5);
    }

    @Test
    void anExceptionIsReportedAtTheGamesOwnLine() {
        String faulty = CHEST.replace("= 5;", "= 5;\n protected void init() { java.util.List.of().get(gold); }");
        assertThat(problems(files.file("scripts/java/Chest.java", faulty).start()))
                .singleElement()
                .asString()
                .startsWith("scripts/java/Chest.java:6: error: chest 1 \"box\": ArrayIndexOutOfBounds");
    }

    @Test
    void aDamagedCacheIsMadeAnew() throws Exception {
        files.start();
        try (var cached = Files.walk(folder.resolve(".tilewright"))) {
            for (Path file : cached.filter(Files::isRegularFile).toList()) {
                Files.write(file, java.util.Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
            }
        }
        assertThat(files.start().world().find("box").get("gold")).isEqualTo(5);
    }

    @Test
    void aGamesOwnServiceIsHandedToConstructors() {
        Game game = files.objects("<object id='1' type='giver'/><object id='2' name='last' type='giver'/>")
                .file("scripts/java/Quests.java", "@dev.tilewright.world.Service class Quests { int given; }")
                .file("scripts/java/Giver.java", """
                        import dev.tilewright.world.*;
                        @EntityType class Giver extends Entity {
                            final Quests quests;
                            @Exposed public int turn;
                            Giver(Quests quests) { this.quests = quests; }
                            @Override protected void init() { turn = ++quests.given; }
                        }
                        """)
                .start();
        assertThat(problems(game)).isEmpty();
        assertThat(game.world().find("last").get("turn")).isEqualTo(2);
    }

    @Test
    void twoClassesOfOneNameAreAnErrorThatNamesBoth() {
        Game game = files.file(
                        "scripts/java/Crate.java",
                        CHEST.replace("@EntityType", "@EntityType(\"CHEST\")").replace("class Chest", "class Crate"))
                .start();
        assertThat(problems(game))
                .singleElement()
                .asString()
                .contains("scripts/java/Chest.java", "scripts/java/Crate.java", "[duplicate-type]");
    }
}

package dev.tilewright;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples work, its links lead somewhere, and it has the words that readers search for. */
class ManualTest {
    private static final Path README = Path.of("../README.md");
    private static final Path DOCS = Path.of("../docs");
    private static final String SEARCHED = "hitbox, bounding box, gamepad, hot reload, pathfinding, y-sort, z-index, "
            + "fixed timestep, localization, headless, raycast, sprite sheet, coroutine, autosave, counterpart";

    @Test
    void theWandererTurnsAtAWall(@TempDir Path folder) throws IOException {
        Game game = withFilesOf(README, folder).objects("""
                        <object id="1" type="wanderer" x="16" y="16" width="16" height="16"/>
                        <object id="2" x="48" y="0" width="16" height="64">
                          <properties><property name="solid" type="bool" value="true"/></properties>
                        </object>
                        """).start();
        Entity wanderer = game.world().first("wanderer");
        assertThat(wanderer.get("speed")).isEqualTo(30.0);
        run(game, 60);
        assertThat(wanderer.get("speed")).isEqualTo(-30.0);
        assertThat(wanderer.x()).isBetween(16.0, 20.0);
        assertThat(problems(game)).isEmpty();
    }

    /** Each names its file in its first line, and says what it prints after an arrow. */
    @Test
    void eachExampleOfScriptingPrintsWhatItsCommentsSay(@TempDir Path folder) throws IOException {
        Path page = DOCS.resolve("scripting.md");
        String text = Files.readString(page);
        assertThat(text).as("an example must name its file").doesNotContainPattern("```lua\\R(?!\\n|-- scripts/)");
        TestGame files = withFilesOf(page, folder);
        assertThat(matches("(?s)```lua\\R-- scripts/entities/(\\w+)\\.lua(.*?)```", text))
                .isNotEmpty()
                .allSatisfy(example -> {
                    files.printed.clear();
                    files.objects(
                            "<object id='1' type='%s' name='%<s' width='16' height='16'/>".formatted(example.group(1)));
                    assertThat(problems(run(files.start(), 120))).isEmpty();
                    assertThat(files.printed)
                            .map(line -> line.replace('\t', ' '))
                            .isEqualTo(matches("--> (.*)", example.group(2)).stream()
                                    .map(promise -> promise.group(1))
                                    .toList());
                });
    }

    @Test
    void theJavaTypesWorkWithEachOtherAndWithLua(@TempDir Path folder) throws IOException {
        TestGame files =
                withFilesOf(DOCS.resolve("java.md"), folder).script("hero", """
                        local Hero = entity {}
                        function Hero:count() print(purse.gold, self.robbed) end
                        return Hero
                        """).objects("""
                        <object id="1" type="hero" x="16" y="16" width="16" height="16"/>
                        <object id="2" type="Treasure Chest" x="20" y="16" width="16" height="16"/>
                        <object id="3" type="treasure_chest" x="200" y="16" width="16" height="16">
                          <properties><property name="gold" type="int" value="20"/></properties>
                        </object>
                        <object id="4" type="thief" x="100" y="100"/>
                        """);
        Game game = files.start();
        run(game, 5).world().first("hero").call("count");
        run(game, 40).world().first("hero").call("count");
        assertThat(problems(game)).isEmpty();
        assertThat(files.printed).containsExactly("5\tnil", "25\ttrue");
    }

    @Test
    void theProgramThatStartsAGameRuns(@TempDir Path folder) throws IOException {
        Path game = new TestGame(folder.resolve("game")).objects("<object id=\"1\" type=\"marker\"/>").folder;
        String statements = matches("(?s)```java\\R(Game game = .*?)```", Files.readString(DOCS.resolve("java.md")))
                .get(0)
                .group(1);
        Path program = Files.writeString(folder.resolve("Program.java"), """
                import dev.tilewright.game.Game;
                import dev.tilewright.world.Entity;
                class Program {
                    public static void main(String[] arguments) {
                        java.nio.file.Path folder = java.nio.file.Path.of(arguments[0]);
                        %s
                        System.out.println(game.world().all("marker").size());
                    }
                }
                """.formatted(statements));
        assertThat(Jvm.own().run(program, game)).isEqualTo("1");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : matches("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)", proseOf(page))) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as("headings of %s", target).contains(link.group(2));
            }
        }
    }

    @Test
    void itHasTheWordsThatReadersSearchFor() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (Path page : pages()) {
            manual.append(proseOf(page).toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
        }
        assertThat(Stream.of(SEARCHED.split(", ")).filter(word -> manual.indexOf(word) < 0))
                .isEmpty();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(Stream.of(README), files.filter(file -> file.toString()
                            .endsWith(".md")))
                    .toList();
        }
    }

    /** A game with each code block of the page whose first line names a file. */
    private static TestGame withFilesOf(Path page, Path folder) throws IOException {
        TestGame game = new TestGame(folder);
        for (MatchResult code : matches("(?s)```\\w+\\R(?:--|//) (scripts/\\S+)\\R(.*?)```", Files.readString(page))) {
            game.file(code.group(1), code.group(2));
        }
        return game;
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return matches("(?m)^#+ (.*)", proseOf(page)).stream()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    private static String proseOf(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }
}

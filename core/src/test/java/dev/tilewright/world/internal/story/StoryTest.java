package dev.tilewright.world.internal.story;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.check.Checker;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.reload.HotReloader;
import dev.tilewright.problem.Problem;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoryTest {
    private static final String FILE = "assets/mara.yarn";

    private TestGame files;
    private Game game;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', ui = { speed = 0 } }")
                .objects("<object id='1' type='mara' name='mara'/>");
        script("");
    }

    @Test
    void theManualsExampleSellsAPie() throws IOException {
        Pattern.compile("(?s)```\\w+\\R((?:--|//) (\\S+)\\R.*?)```")
                .matcher(Files.readString(Path.of("../docs/stories.md")))
                .results()
                .forEach(code -> files.file(code.group(2), code.group(1)));
        assertThat(Checker.check(files.setup())).isEmpty();
        game = files.start();
        game.world().find("mara").start("talk");
        assertThat(read(1))
                .containsExactly(
                        "Mara: A new face! Welcome.",
                        "Mara: A pie is 4 gold. [Buy one, Not today]",
                        "Mara: That leaves you 6 coins.");
        assertThat(game.world().state()).containsEntry("gold", 6.0).containsEntry("pie", 1.0);
        game.world().state().put("gold", 3);
        game.world().find("mara").start("talk");
        assertThat(read(1)).containsExactly("Mara: Back again?", "Mara: A pie is 4 gold. [Not today]");
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void valuesStayTextAndOneArgument() {
        script("function T:init() world.state.name = '[b]Al[/b] {$name} \"x\" 5' self:start('talk') end\n"
                + "function T:note(...) print(select('#', ...), type(select(2, ...)), type(select(3, ...)), ...) end");
        story("[b]Hi[/b] {$name}\n<<note {$name} 007 -2.5 \"a b\">>");
        assertThat(read()).containsExactly("Hi [b]Al[/b] {$name} \"x\" 5");
        assertThat(files.printed).startsWith("4\tstring\tnumber\t[b]Al[/b] {$name} \"x\" 5\t007\t-2.5\ta b");
    }

    @Test
    void commandsComeFromSystemsAndNamedEntitiesAndMayTellStories() {
        files.file("scripts/systems/quests.lua", """
                        local Quests = entity {}
                        function Quests:aside(node) wait(ui:story("assets/more.yarn", node)) end
                        function Quests:level() return 3 end
                        return Quests
                        """)
                .file(
                        "assets/more.yarn",
                        "title: Start\n---\nWrong.\n===\ntitle: Far\n---\n<<declare $far = 7>>\nFar away.\n===");
        story("Level {level()}, {$far}.\n<<aside Far>>\n<<mara.teleport 5 6>>\n<<wait 0.5>>\n-> Go\n    <<jump Far>>");
        assertThat(read(1)).containsExactly("Level 3, 7.", "Far away.", "Level 3, 7. [Go]", "Far away.");
        assertThat(game.world().find("mara").x()).isEqualTo(5);
        assertThat(files.printed).containsExactly("ended with\tGo");
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void aSaveAtAnyTickGoesOnFromThere() {
        script(
                "function T:init() self:start('talk') end\nfunction T:nap() wait(0.1) world.state.naps = (world.state.naps or 0) + 1 end");
        String body =
                "<<set $n += 1>>\nOne {dice(100)}.\n<<nap>>\n<<detour Inner>>\nEnd {$n} {$naps}.\n===\ntitle: Inner\n---\nTwo.\n-> A\n-> B\n    Three.";
        story(body);
        List<String> whole = read(2);
        assertThat(whole).endsWith("Two. [A, B]", "Three.", "End 1 1.");
        story(body);
        List<String> lines = new ArrayList<>();
        for (int i = 0; game.ui().talking() && i < 200; i++) {
            Path save = files.folder.resolve("a.save");
            String hash = game.hash();
            game.save(save);
            game = files.setup().load(save);
            assertThat(game.hash()).isEqualTo(hash);
            press(lines, 2);
        }
        assertThat(lines).isEqualTo(whole);
        assertThat(run(game, 5).ui().talking()).isFalse();
        assertThat(problems(game)).isEmpty();
        assertThat(files.printed).containsExactly("ended with\tB", "ended with\tB");
    }

    @Test
    void anEditReplacesTheLineThatShowsAndRepeatsNothing() {
        story("<<set $n += 1>>\nHelo.\nBye {$n}.");
        HotReloader reloader = new HotReloader(new Play(game));
        for (String body : List.of("New first.\n<<set $n += 1>>\nHello.\nBye {$n}.", "<<if>>")) {
            files.file(FILE, node(body));
            reloader.apply(Set.of(files.folder.resolve(FILE)));
        }
        assertThat(problems(game)).singleElement().asString().startsWith(FILE + ":3: error");
        assertThat(read()).containsExactly("Hello.", "Bye 1.");
    }

    @Test
    void aMistakeCostsTheStoryAndNotItsTeller() {
        story("<<tlak>>\nStill here.\n<<jump Nowhere>>\nNever.");
        assertThat(read()).containsExactly("Still here.");
        assertThat(problems(game))
                .satisfiesExactly(
                        one -> assertThat(one).contains(FILE + ":3", "no command \"tlak\"", "did you mean \"talk\""),
                        one -> assertThat(one).contains(FILE + ":5", "no node \"Nowhere\""));
        assertThat(files.printed).containsExactly("ended with\tnil");
    }

    @Test
    void aCommandThatLeavesItsMapDoesNotHoldTheStory() {
        script(
                "function T:init() self:start('talk') end\nfunction T:leave_map() world:go('assets/other.tmx') wait(5) end");
        files.objects("assets/other.tmx", "");
        story("<<leave_map>>\nHere we are.");
        assertThat(read()).containsExactly("Here we are.");
    }

    @Test
    void aCommandThatEndsTheGameDoesNotHoldTheStory() {
        script("function T:init() self:start('talk') end\nfunction T:crown() ui:win() wait(1) end");
        story("<<crown>>\nThe end.");
        assertThat(read()).containsExactly("The end.");
        assertThat(game.ui().talking()).isFalse();
    }

    @Test
    void aJavaTaskThatStartsAgainAfterALoadFindsItsStory() {
        files.file("scripts/java/Bard.java", """
                        import dev.tilewright.world.*;
                        import dev.tilewright.world.time.*;
                        import dev.tilewright.world.ui.Ui;
                        @EntityType public class Bard extends Entity {
                            final Ui ui;
                            public Bard(Ui ui) { this.ui = ui; }
                            @Override protected void init() { start("sing"); }
                            @Exposed public Task sing() {
                                return new Steps().waitFor(() -> ui.story("assets/mara.yarn")).then(() -> setName("done"));
                            }
                            @Exposed public int twice(int n) { return 2 * n; }
                        }
                        """).objects("<object id='1' type='Bard'/>");
        story("One.\nTwo is {twice(1)}.");
        game.tick();
        press(new ArrayList<>(), 1);
        game.save(files.folder.resolve("a.save"));
        game = files.setup().load(files.folder.resolve("a.save"));
        assertThat(read()).containsExactly("Two is 2.");
        assertThat(run(game, 2).world().find("done")).isNotNull();
        assertThat(game.ui().talking()).isFalse();
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void anotherFileIsCompiledOnlyForWhatItDefines() {
        files.file("assets/draft.yarn", node("<<if>>")).file("assets/shared.yarn", node("<<declare $gold=7>>"));
        story("<<set $met = true>>\n{$gold}");
        assertThat(read()).containsExactly("7");
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void aGameOfTheFirstReleaseIsToldWhatToAdd() {
        files.file("scripts/game.lua", "return {}");
        story("Hi");
        assertThat(problems(game)).singleElement().asString().contains("add engine");
        assertThat(Checker.check(files.setup())).singleElement().asString().contains("mara.lua:2", "add engine");
    }

    @Test
    void eachLanguageHasItsOwnPlurals() {
        files.file(
                "assets/lang/pl.json",
                "{ \"{$n} pies\": \"{$n} [plural value={$n} one=placek few=placki many=placków/]\" }");
        story("<<set $n = 22>>\n{$n} pies");
        game.ui().translations().choose("pl");
        assertThat(game.ui().translations().shown(new Phrase("{$n} pies", Map.of("$n", "22"), true)))
                .isEqualTo("22 placki");
        assertThat(game.ui().translations().shown(new Phrase("{$n} pies", Map.of("$n", "12"), true)))
                .isEqualTo("12 placków");
        assertThat(read()).containsExactly("22 pies");
    }

    @Test
    void checkFindsWhatIsMissingWithItsLine() {
        script("function T:init() ui:story('assets/mara.yarn', 'Strat') end");
        files.file(
                FILE,
                node(
                        "<<declare $gold = 1>>\n<<jump Shop>>\n<<tlak>>\n{prise()}\n<<set $gold = \"x\">>\n{$glod} {dice()}\n<<talk>>"));
        assertThat(Checker.check(files.setup()))
                .map(Problem::toString)
                .satisfiesExactly(
                        one -> assertThat(one).startsWith(FILE + ":4: error: there is no node \"Shop\""),
                        one -> assertThat(one).startsWith(FILE + ":5: error: there is no command \"tlak\""),
                        one -> assertThat(one).startsWith(FILE + ":6: error: there is no function \"prise\""),
                        one -> assertThat(one).startsWith(FILE + ":7: warning: a value is of the type string"),
                        one -> assertThat(one)
                                .startsWith(FILE + ":8: warning: nothing sets $glod; did you mean $gold?"),
                        one -> assertThat(one).startsWith(FILE + ":8: error: dice takes 1 value"),
                        one -> assertThat(one).contains("mara.lua:3: error", "did you mean \"Start\""));
    }

    @Test
    void checkWarnsOfWhatYarnSpinnersCompilerRefuses() {
        script("");
        files.file(FILE, node("""
                Mara: Hello. #line:a
                Mara: Hello. #shadow:a
                -> Goodbye. #shadow:a
                Who? #shadow:b
                {1} #line:c
                {1} #shadow:c
                <<set $sum = true + false>>"""));
        assertThat(Checker.check(files.setup()))
                .map(problem -> problem.location().line() + " " + problem.message())
                .containsExactly(
                        "5 this shadows #line:a, whose text is different",
                        "6 this shadows #line:b, but no line has that tag",
                        "8 this shadows #line:c, and so may have no value in braces",
                        "9 + takes numbers or text, but here a value is of the type bool");
    }

    private void script(String methods) {
        files.script(
                "mara",
                "local T = entity {}\nfunction T:talk() print('ended with', wait(ui:story('assets/mara.yarn'))) end\n"
                        + (methods.isEmpty() ? "function T:init() self:start('talk') end" : methods) + "\nreturn T");
    }

    private static String node(String body) {
        return "title: Start\n---\n" + body + "\n===\n";
    }

    private void story(String body) {
        game = files.file(FILE, node(body)).start();
    }

    private List<String> read() {
        return read(1);
    }

    private List<String> read(int choice) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; game.ui().talking() && i < 200; i++) {
            press(lines, choice);
        }
        run(game, 1);
        return lines;
    }

    /** One tick, which turns the page if it shows whole. */
    private void press(List<String> lines, int choice) {
        Dialogue open = game.ui().dialogue();
        if (open != null && open.typed() == 1) {
            String speaker = open.speaker.isEmpty() ? "" : open.speaker + ": ";
            List<String> choices = open.choices().stream()
                    .map(one -> game.ui().read(one).words())
                    .toList();
            lines.add(speaker + game.ui().read(open.text()).words() + (choices.isEmpty() ? "" : " " + choices));
            game.controls().choose(choice);
            game.controls().tap("action");
        }
        game.tick();
    }
}

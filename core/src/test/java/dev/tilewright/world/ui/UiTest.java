package dev.tilewright.world.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.time.Activity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UiTest {
    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder);
    }

    @Test
    void aTaskWaitsForPagesAndAChoiceWhileTheWorldStandsStill() {
        Game game = talker("""
                wait(ui:say({ "One", "Two" }))
                print(wait(ui:ask("Buy for {n}?", { "Yes", "No" }, { values = { n = 3 } })))""");
        assertThat(shown(TestGame.run(game, 100))).isEqualTo("One");
        assertThat(game.world().time()).isZero();
        assertThat(shown(tap(game, "action"))).isEqualTo("Two");
        assertThat(tap(game, "action").ui().dialogue().typed()).isEqualTo(1);
        assertThat(shown(tap(game, "action"))).isEqualTo("Buy for 3?");
        tap(game, "action", "up", "2:action");
        assertThat(files.printed).containsExactly("No");
        assertThat(tap(game, "action").ui().talking()).isFalse();
        assertThat(files.printed).containsExactly("No", "action");
    }

    @Test
    void aClickAnswersOnlyOnAChoice() {
        Game game = TestGame.run(talker("print(wait(ui:ask('Well?', { 'a', 'b' })))"), 30);
        assertThat(tap(game, "click").ui().talking()).isTrue();
        game.controls().choose(2);
        tap(game, "click");
        assertThat(files.printed).containsExactly("b");
    }

    @Test
    void withoutPauseTheWorldGoesOnAndCancellingShowsTheNext() {
        Game game = files.start();
        Activity first = game.ui().say("First", Map.of("pause", false));
        game.ui().say("Second");
        assertThat(TestGame.run(game, 60).world().time()).isEqualTo(1);
        first.cancel();
        assertThat(shown(game)).isEqualTo("Second");
    }

    @Test
    void wrongCallsSayWhatWasExpected() {
        Ui ui = files.start().ui();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ui.say("x", Map.of("speker", "A")))
                .withMessageContaining("\"speaker\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ui.ask("x", List.of()))
                .withMessageContaining("1 or more choices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ui.say(Map.of("a", 1)))
                .withMessageContaining("must be text");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ui.say("x".repeat(10_001)))
                .withMessageContaining("limit");
        for (int i = 0; i < 1000; i++) {
            ui.say("x");
        }
        assertThatIllegalStateException().isThrownBy(() -> ui.say("x")).withMessageContaining("ui.talking");
    }

    @Test
    void theFirstEndingStandsUntilARestart() {
        Play play = new Play(talker("wait(0.1) ui:lose('Ouch') ui:win()"));
        play.run(60);
        assertThat(play.game().ui().ending()).isEqualTo("lost");
        assertThat(play.game().world().time()).isLessThan(0.2);
        play.game().controls().command(InputFrame.RESTART);
        play.run(2);
        assertThat(play.game().ui().ending()).isNull();
        assertThat(play.game().world().tick()).isEqualTo(2);
        assertThat(play.ticks()).isEqualTo(62);
    }

    @Test
    void scriptsRestartAndQuit() {
        Play restarting = new Play(talker("print('begins') wait(0.1) ui:restart()"));
        restarting.run(13);
        assertThat(files.printed).containsExactly("begins", "begins", "begins");
        Play quitting = new Play(talker("wait(0.1) ui:quit()"));
        quitting.run(100);
        assertThat(quitting.ticks()).isEqualTo(6);
    }

    @Test
    void theLanguageChangesWhatIsShownAndNothingElse() {
        files.file(
                        "assets/lang/de.json",
                        "\uFEFF{ \"Hi {who}\": \"Grüß dich, liebe {who}\", \"Yes\": \"Ja\", \"No\": \"\", }")
                .file("assets/lang/de_CH.json", "{ \"Yes\": \"Jo\" }");
        Game english = talker("ui:say('Hi {who}', { values = { who = '{who}' } })");
        Game swiss = english.setup().start();
        Translations words = swiss.ui().translations();
        words.choose("de-CH");
        assertThat(words.languages()).containsExactly("en", "de", "de-ch");
        assertThat(shown(swiss)).isEqualTo("Grüß dich, liebe {who}");
        assertThat(List.of(words.shown("Yes"), words.shown("No"), swiss.ui().text("Yes")))
                .containsExactly("Jo", "No", "Yes");
        assertThat(TestGame.run(swiss, 4).ui().dialogue().typed())
                .isEqualTo(TestGame.run(english, 4).ui().dialogue().typed());
        words.choose("de-AT");
        assertThat(words.chosen()).isEqualTo("de");
        words.choose("fr");
        assertThat(words.chosen()).isEqualTo("en");
    }

    @Test
    void aModAddsToATranslation() {
        Game game = files.file("assets/lang/de.json", "{ \"Yes\": \"Ja\", \"No\": \"Nein\" }")
                .file("mods/bees/mod.lua", "return {}")
                .file("mods/bees/assets/lang/de.json", "{ \"Bee\": \"Biene\", \"No\": \"Nö\" }")
                .start();
        Translations words = game.ui().translations();
        words.choose("de");
        assertThat(List.of(words.shown("Yes"), words.shown("No"), words.shown("Bee")))
                .containsExactly("Ja", "Nö", "Biene");
    }

    @Test
    void aMistakeInATranslationHasItsLine() {
        Game game = files.file("assets/lang/fr.json", "{\n\"Yes\": \"Oui\"\n\"No\": \"Non\"}")
                .start();
        game.ui().translations().choose("fr");
        assertThat(game.ui().translations().shown("Yes")).isEqualTo("Oui");
        assertThat(TestGame.problems(game)).singleElement().asString().startsWith("assets/lang/fr.json:3: error:");
    }

    private Game talker(String task) {
        return files.objects("<object id=\"1\" type=\"talker\" x=\"0\" y=\"0\"/>\n")
                .script("talker", """
                        local Talker = entity {}
                        function Talker:init() self:start("talk") end
                        function Talker:update() if input:pressed("action") then print("action") end end
                        function Talker:talk() %s end
                        return Talker""".formatted(task))
                .start();
    }

    private static Game tap(Game game, String... actions) {
        for (String action : actions) {
            game.controls().tap(action);
            game.tick();
        }
        return game;
    }

    private static String shown(Game game) {
        return game.ui().translations().shown(game.ui().dialogue().text());
    }
}

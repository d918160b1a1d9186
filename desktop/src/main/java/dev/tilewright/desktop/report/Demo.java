package dev.tilewright.desktop.report;

import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.input.InputScript;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.ui.Translations;
import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Plays a game with scripted input where there can be no window, and tells what happens. */
public final class Demo {
    private static final String FILE = "scripts/tests/demo.input";

    /** For a game with no demo of its own: a walk round a square, trying the action at each corner. */
    private static final String STROLL = """
            1 +right
            60 -right
            61 +action
            62 -action
            70 +down
            130 -down
            131 +action
            132 -action
            140 +left
            170 -left
            171 +action
            172 -action
            180 +up
            210 -up
            """;

    /** After the last event, for what it has set going. */
    private static final int AFTERMATH = 60;

    private final Play play;
    private final PrintStream out;
    private String map = "";
    private String said = "";
    private @Nullable Dialogue dialogue;

    public Demo(Play play, PrintStream out) {
        this.play = play;
        this.out = out;
    }

    /** Plays so many ticks, or else to the end of the input or of the game. */
    public void run(@Nullable Long ticks) {
        Game first = play.game();
        InputScript script = first.files()
                .find(FILE)
                .map(file -> InputScript.read(file, file.name(), first.input().bindings(), first.problems()))
                .orElseGet(() -> new InputScript(STROLL, FILE, first.input().bindings(), first.problems()));
        if (!play.isFed()) {
            play.feed(script);
        }
        out.println(first.settings().title());
        narrate();
        for (long left = ticks != null ? ticks : script.length() + AFTERMATH; left > 0 && !isOver(); left--) {
            play.tick();
            narrate();
        }
        Game game = play.game();
        Entity hero = game.world().camera().target();
        if (game.ui().ending() != null) {
            String lastWords = game.ui().translations().shown(game.ui().lastWords());
            tell(("the game is " + game.ui().ending() + ". " + lastWords).strip());
        } else if (hero != null) {
            tell(hero.type() + " stands at " + Math.round(hero.x()) + ", " + Math.round(hero.y()));
        }
        GameReport.summary(game, out);
    }

    private boolean isOver() {
        return play.isOver()
                || (play.game().ui().ending() != null && !play.game().ui().talking());
    }

    private void narrate() {
        Game game = play.game();
        Translations words = game.ui().translations();
        if (!map.equals(game.world().map())) {
            map = game.world().map();
            tell("enters " + map);
        }
        Dialogue open = game.ui().dialogue();
        if (dialogue != open && dialogue != null && dialogue.result() != null) {
            tell("answers " + words.shown(String.valueOf(dialogue.result())));
        }
        String page = open == null ? "" : words.shown(open.text());
        if (open != null && (open != dialogue || !page.equals(said))) {
            String speaker = words.shown(open.speaker());
            tell((speaker.isEmpty() ? "" : speaker + ": ") + '"' + page.replace('\n', ' ') + '"');
        }
        dialogue = open;
        said = page;
        for (Phrase note = game.ui().nextToast(); note != null; note = game.ui().nextToast()) {
            tell(words.shown(note));
        }
    }

    private void tell(String event) {
        out.printf(
                Locale.ROOT, "%7.1f s  %s%n", play.ticks() * play.game().world().dt(), event);
    }
}

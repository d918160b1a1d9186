package dev.tilewright.world.ui;

import dev.tilewright.Internal;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.property.PropertyType;
import dev.tilewright.world.time.Activity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Talks to the player, and ends the game. Texts are translated when they are shown, and each {@code {name}} in them is
 * filled in from the values given. All of it works without a window.
 */
public final class Ui {
    private static final List<String> OPTIONS = List.of("speaker", "values", "pause");
    private static final int MOST_WAITING = 64;
    private static final int MOST_PAGES = 100;
    private static final int MOST_CHOICES = 12;

    private final World world;
    private final Translations translations;
    private final double lettersPerSecond;
    private final Queue<Phrase> toasts = new ArrayDeque<>();

    @Saved("dialogues")
    private List<Dialogue> dialogues = new ArrayList<>();

    @Saved("ending")
    private @Nullable String ending;

    @Saved("lastWords")
    private String lastWords = "";

    private boolean restarts;
    private boolean quits;

    /** The interface of a world. At a speed of 0, each page of a dialogue shows at once. */
    @Internal
    public Ui(World world, Translations translations, double lettersPerSecond) {
        this.world = world;
        this.translations = translations;
        this.lettersPerSecond = lettersPerSecond;
    }

    /** Shows a text, or a list of pages, in a dialogue box once those before it are closed. A task can wait for it. */
    @Exposed
    public Activity say(Object text) {
        return say(text, Map.of());
    }

    /**
     * Shows a dialogue with any of the options {@code speaker} (a name), {@code values} (for each {@code {name}} in the
     * text) and {@code pause} (false lets the world go on behind it).
     */
    @Exposed
    public Activity say(Object text, Map<String, ?> options) {
        return open(text, List.of(), options);
    }

    /** Shows a dialogue that ends in a choice. Waiting for it gives the choice as it is written here. */
    @Exposed
    public Activity ask(Object text, List<String> choices) {
        return ask(text, choices, Map.of());
    }

    /** Asks with the options of {@code say}. */
    @Exposed
    public Activity ask(Object text, List<String> choices, Map<String, ?> options) {
        return open(text, texts(choices, "choices", MOST_CHOICES), options);
    }

    /** Whether a dialogue is open. Entities see no input meanwhile. */
    @Exposed(field = true)
    public boolean talking() {
        return dialogue() != null;
    }

    /** Shows a short note for a moment, without stopping anything. */
    @Exposed
    public void toast(String text) {
        toast(text, Map.of());
    }

    /** Shows a short note with a value for each {@code {name}} in it. */
    @Exposed
    public void toast(String text, Map<String, ?> values) {
        Simulation.of(world).checkMayChange();
        Phrase phrase = Phrase.of(text, values);
        if (toasts.size() < MOST_WAITING) {
            toasts.add(phrase);
        }
    }

    /**
     * Localization: the text in the player's language, for {@code draw} and {@code hud}. Elsewhere it gives the game's own language,
     * so that play is the same for everyone.
     */
    @Exposed(query = true)
    public String text(String text) {
        return Simulation.of(world).isDrawing() ? translations.shown(text) : text(text, Map.of());
    }

    /** The translated text with a value for each {@code {name}} in it. */
    @Exposed(query = true)
    public String text(String text, Map<String, ?> values) {
        Phrase phrase = Phrase.of(text, values);
        return Simulation.of(world).isDrawing() ? translations.shown(phrase) : translations.original(phrase);
    }

    /** Ends the game as won. The world stands still, and once the dialogues are closed the player can play again. */
    @Exposed
    public void win() {
        win("");
    }

    /** Ends the game as won, with some last words. */
    @Exposed
    public void win(String text) {
        end("won", text);
    }

    /** Ends the game as lost. The world stands still, and once the dialogues are closed the player can try again. */
    @Exposed
    public void lose() {
        lose("");
    }

    /** Ends the game as lost, with some last words. */
    @Exposed
    public void lose(String text) {
        end("lost", text);
    }

    /** "won" or "lost" once the game has ended. The first ending stands. */
    @Exposed(field = true)
    public @Nullable String ending() {
        return ending;
    }

    /** Begins the game afresh when this tick ends. */
    @Exposed
    public void restart() {
        Simulation.of(world).checkMayChange();
        restarts = true;
    }

    /** Closes the game when this tick ends. */
    @Exposed
    public void quit() {
        Simulation.of(world).checkMayChange();
        quits = true;
    }

    /** Whether {@link #restart} was called since this was last asked. */
    @Internal
    public boolean takeRestart() {
        boolean asked = restarts;
        restarts = false;
        return asked;
    }

    /** Whether {@link #quit} was called. */
    @Internal
    public boolean quits() {
        return quits;
    }

    /** What the game ended with. */
    @Internal
    public String lastWords() {
        return lastWords;
    }

    /** The game's texts in each language. */
    @Internal
    public Translations translations() {
        return translations;
    }

    /** Takes the earliest note that has not been shown. */
    @Internal
    public @Nullable Phrase nextToast() {
        return toasts.poll();
    }

    /** The dialogue that is open. */
    @Internal
    public @Nullable Dialogue dialogue() {
        for (int i = 0; i < dialogues.size(); i++) {
            if (!dialogues.get(i).isOver()) {
                return dialogues.get(i);
            }
        }
        return null;
    }

    /** Whether a dialogue or the ending holds the world still. */
    @Internal
    public boolean holdsWorld() {
        Dialogue open = dialogue();
        return ending != null || (open != null && open.pauses);
    }

    /** Gives a tick's input to the open dialogue, and says whether there was one to take it. */
    @Internal
    public boolean take(InputFrame input) {
        Dialogue open = dialogue();
        if (open != null) {
            int letters = Math.max(1, translations.original(open.text()).length());
            open.advance(input, lettersPerSecond == 0 ? 1 : lettersPerSecond * world.dt() / letters);
        }
        if (!dialogues.isEmpty()) {
            dialogues.removeIf(Dialogue::isOver);
        }
        return open != null;
    }

    private Activity open(Object text, List<String> choices, Map<String, ?> options) {
        Simulation.of(world).checkMayChange();
        Options given = new Options(options, OPTIONS);
        Dialogue dialogue = new Dialogue();
        dialogue.pages = texts(text instanceof List<?> pages ? pages : List.of(text), "pages", MOST_PAGES);
        dialogue.choices = choices;
        dialogue.speaker = Phrase.checked(given.get("speaker", String.class, ""));
        dialogue.values =
                Phrase.of("", given.get("values", Map.class, Map.of())).values();
        dialogue.pauses = given.get("pause", Boolean.class, true);
        dialogues.removeIf(Dialogue::isOver);
        if (dialogues.size() >= Simulation.of(world).costs.share(MOST_WAITING)) {
            throw new LimitException(
                    dialogues.size() + " dialogues are waiting already; wait for each, or look at ui.talking first");
        }
        dialogues.add(dialogue);
        return dialogue;
    }

    private void end(String how, String text) {
        Simulation.of(world).checkMayChange();
        if (ending == null) {
            lastWords = Phrase.checked(text);
            ending = how;
        }
    }

    private static List<String> texts(List<?> given, String what, int most) {
        if (given.isEmpty() || given.size() > most) {
            throw new IllegalArgumentException(
                    "a dialogue takes 1 to " + most + " " + what + ", but has " + given.size());
        }
        List<String> texts = new ArrayList<>();
        for (Object item : given) {
            if (!(item instanceof String || item instanceof Number)) {
                throw new IllegalArgumentException(
                        "a dialogue's " + what + " must be text, but one is " + PropertyConverter.describe(item));
            }
            texts.add(Phrase.checked(String.valueOf(PropertyConverter.convert(PropertyType.Plain.STRING, item))));
        }
        return List.copyOf(texts);
    }
}

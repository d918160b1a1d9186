package dev.tilewright.world.ui;

import dev.tilewright.Internal;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.story.Stories;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.DialogueFactory;
import dev.tilewright.world.internal.ui.DialogueQueue;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.internal.widget.OpenScreens;
import dev.tilewright.world.internal.widget.Prompt;
import dev.tilewright.world.internal.widget.ScreenState;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.widget.Screen;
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
    private static final List<String> MENUS = List.of("options", "controls", "save", "load", "mods", "pause");
    private static final int MOST_WAITING = 64;

    private final World world;
    private final Translations translations;
    private final OpenScreens screens;
    private final double lettersPerSecond;
    private final Queue<Phrase> toasts = new ArrayDeque<>();

    @Saved("dialogues")
    private List<Dialogue> dialogues = new ArrayList<>();

    @Saved("stories")
    private final Stories stories;

    @Saved("ending")
    private @Nullable String ending;

    @Saved("lastWords")
    private String lastWords = "";

    private @Nullable String wantedMenu;

    @InSnapshots
    private boolean restarts;

    @InSnapshots
    private boolean quits;

    /** The interface of a world. At a speed of 0, each page of a dialogue shows at once. */
    @Internal
    public Ui(World world, Translations translations, OpenScreens screens, double lettersPerSecond) {
        this.world = world;
        this.translations = translations;
        this.screens = screens;
        this.lettersPerSecond = lettersPerSecond;
        stories = new Stories(Simulation.of(world), line -> dialogues.add(line));
    }

    /** Shows a text, or a list of pages, in a dialogue box once those before it are closed. A task can wait for it. */
    @Exposed
    public Activity say(Object text) {
        return say(text, Map.of());
    }

    /**
     * Shows a dialogue with any of the options {@code speaker} (a name), {@code portrait} (a picture), {@code values} (for each {@code {name}} in the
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
        return open(text, DialogueFactory.choices(choices), options);
    }

    /** Tells the node {@code Start} of a Yarn file. */
    @Exposed
    public Activity story(String file) {
        return story(file, "Start");
    }

    /**
     * Tells a node of a Yarn file, once the stories before it have ended. Its variables are those of {@code world.state}.
     * Waiting for it gives the last option that was chosen.
     */
    @Exposed
    public Activity story(String file, String node) {
        return story(file, node, Map.of());
    }

    /**
     * Tells a story with any of the options {@code entity} (whose methods are its commands and functions),
     * {@code portraits} (a picture for each speaker), {@code pause} and {@code saliency}.
     */
    @Exposed
    public Activity story(String file, String node, Map<String, ?> options) {
        return stories.start(file, node, options);
    }

    /** Whether a dialogue is open or a story is being told. Entities see no input meanwhile. */
    @Exposed(field = true)
    public boolean talking() {
        return dialogue() != null || stories.isTelling();
    }

    /**
     * Opens a screen of widgets, which takes the input until it closes. It is described by a table such as
     * {@code { pause = true, { "button", text = "Buy", onClick = buy } }}, or in Java by a {@code Widget}.
     */
    @Exposed
    public Screen open(Object description) {
        return screens.open(ScreenState.Role.SCREEN, description);
    }

    /** Opens the screen that an entity's method describes. It follows when the script is edited, and any save keeps it. */
    @Exposed
    public Screen open(Entity entity, String method, @Nullable Object... arguments) {
        return screens.open(ScreenState.Role.SCREEN, entity, method, arguments);
    }

    /** Shows widgets over the game, which take no input but clicks on them. They go with the entity that made them. */
    @Exposed
    public Screen hud(Object description) {
        return screens.open(ScreenState.Role.HUD, description);
    }

    /** Shows the HUD that an entity's method describes. */
    @Exposed
    public Screen hud(Entity entity, String method, @Nullable Object... arguments) {
        return screens.open(ScreenState.Role.HUD, entity, method, arguments);
    }

    /** Adds widgets to the engine's Options menu, for as long as the entity that made them is there. */
    @Exposed
    public Screen options(Object description) {
        return screens.open(ScreenState.Role.OPTIONS, description);
    }

    /** Adds the options that an entity's method describes. */
    @Exposed
    public Screen options(Entity entity, String method, @Nullable Object... arguments) {
        return screens.open(ScreenState.Role.OPTIONS, entity, method, arguments);
    }

    /** Asks for a line of text. Waiting for it gives the text once Enter confirms it, or nothing if Escape closes it. */
    @Exposed
    public Screen prompt(String question) {
        return prompt(question, Map.of());
    }

    /**
     * Prompts with any of the options {@code value} (to begin with), {@code placeholder}, {@code maxLength},
     * {@code values}, {@code pause} and {@code closable}.
     */
    @Exposed
    public Screen prompt(String question, Map<String, ?> options) {
        return Prompt.open(screens, question, options);
    }

    /** The screen on top, if any is open. Entities see no input meanwhile. */
    @Exposed(field = true)
    public @Nullable Screen screen() {
        return screens.top();
    }

    /** Opens one of the engine's menus, if there is a window: options, controls, save, load, mods or pause. */
    @Exposed
    public void menu(String name) {
        Simulation.of(world).checkMayChange();
        if (!MENUS.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no menu " + Wording.quote(name) + "; there are " + String.join(", ", MENUS));
        }
        wantedMenu = Simulation.of(world).repeating ? wantedMenu : name;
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
        if (toasts.size() < MOST_WAITING && !Simulation.of(world).repeating) {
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
        return markupOf(Phrase.of(text, values));
    }

    /** The text with its brackets escaped, so that it shows as it is where markup is read. Values need none of this. */
    @Exposed(query = true)
    public String escape(String text) {
        return Simulation.of(world).richTexts.escape(text);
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

    /** The menu that was asked for since this was last called. */
    @Internal
    public @Nullable String takeMenu() {
        String asked = wantedMenu;
        wantedMenu = null;
        return asked;
    }

    /** Its screens, HUDs and options. */
    @Internal
    public OpenScreens screens() {
        return screens;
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

    /** A phrase with its markup read: in the player's language while drawing, and otherwise in the game's own. */
    @Internal
    public RichText read(Phrase phrase) {
        return Simulation.of(world).richTexts.of(markupOf(phrase));
    }

    /** The speed of a dialogue's typewriter. */
    @Internal
    public double lettersPerSecond() {
        return lettersPerSecond;
    }

    /** The stories that are being told, and the files that they come from. */
    @Internal
    public Stories stories() {
        return stories;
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

    /** Whether a dialogue, a screen or the ending holds the world still. */
    @Internal
    public boolean holdsWorld() {
        Dialogue open = dialogue();
        return ending != null || (open != null && open.pauses) || screens.holdsWorld();
    }

    /** Gives a tick's input to the open dialogue or the screens, and says whether the entities are to go without. */
    @Internal
    public boolean take(InputFrame input) {
        // A story may be waiting for a screen, so only a dialogue that shows comes before one.
        boolean reading = dialogue() != null;
        boolean talking = !input.paused() && advanceDialogue(input);
        return screens.take(input, reading) || talking;
    }

    private boolean advanceDialogue(InputFrame input) {
        Dialogue open = dialogue();
        if (open != null) {
            double letters = read(open.text()).duration(lettersPerSecond);
            open.advance(input, lettersPerSecond == 0 ? 1 : lettersPerSecond * world.dt() / letters);
            for (UiEvent event : input.events()) {
                if (event.type() == UiEvent.Type.PICK) {
                    open.pick(choice -> read(choice).words().equals(event.text()));
                }
            }
        }
        stories.tick(ending != null);
        if (!dialogues.isEmpty()) {
            dialogues.removeIf(Dialogue::isOver);
        }
        return open != null || talking();
    }

    private String markupOf(Phrase phrase) {
        Phrase escaping = phrase.forReader(Simulation.of(world).richTexts);
        return Simulation.of(world).isDrawing() ? translations.shown(escaping) : translations.original(escaping);
    }

    private Activity open(Object text, List<String> choices, Map<String, ?> options) {
        Simulation.of(world).checkMayChange();
        Dialogue dialogue = DialogueFactory.create(Simulation.of(world), text, choices, options);
        dialogues.removeIf(Dialogue::isOver);
        DialogueQueue.checkRoom(dialogues, Simulation.of(world));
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
}

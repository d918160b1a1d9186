package dev.tilewright.world.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** Reads one game's markup, and remembers it, so that a text which is shown in every frame is read once. */
public final class RichTexts {
    private static final int MOST_CHARACTERS = 200_000;

    private final boolean hasMarkup;
    private final BooleanSupplier drawing;

    /** The player's own buttons are for drawing alone, so what play has read is kept apart. */
    private final Map<String, RichText> drawn = new HashMap<>();

    private final Map<String, RichText> played = new HashMap<>();
    private UnaryOperator<String> buttonLabels = UnaryOperator.identity();
    private long characters;

    public RichTexts(boolean hasMarkup, BooleanSupplier drawing) {
        this.hasMarkup = hasMarkup;
        this.drawing = drawing;
    }

    /** False in a game for which brackets are text. */
    public boolean hasMarkup() {
        return hasMarkup;
    }

    public RichText of(String markup) {
        Map<String, RichText> known = drawing.getAsBoolean() ? drawn : played;
        RichText text = known.get(markup);
        if (text == null) {
            characters += markup.length() + 50;
            if (characters > MOST_CHARACTERS) {
                forget();
            }
            text = hasMarkup ? Markup.parse(markup, buttonLabels) : RichText.plain(markup);
            known.put(markup, text);
        }
        return text;
    }

    /** Markup that shows just this text. */
    public String escape(String text) {
        return hasMarkup ? Markup.escape(text) : text;
    }

    /** Says how to name the button of an action, or that the names have changed. */
    public void labelButtons(UnaryOperator<String> labels) {
        buttonLabels = labels;
        forget();
    }

    private void forget() {
        drawn.clear();
        played.clear();
        characters = 0;
    }
}

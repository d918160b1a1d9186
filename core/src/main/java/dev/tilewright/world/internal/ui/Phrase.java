package dev.tilewright.world.internal.ui;

import dev.tilewright.world.internal.text.Markup;
import dev.tilewright.world.internal.text.RichTexts;
import dev.tilewright.world.internal.types.PropertyConverter;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Text that is translated only when it is shown, so that the game's state is the same in every language.
 *
 * @param markup whether it will be read as markup once it is filled in, so that its values need escaping
 */
public record Phrase(String text, Map<String, String> values, boolean markup) {
    private static final int LONGEST = 10_000;

    public Phrase(String text, Map<String, String> values) {
        this(text, values, false);
    }

    /** The text, with what is to stand for each {@code {name}} in it. */
    public static Phrase of(String text, Map<?, ?> values) {
        Map<String, String> words = new TreeMap<>();
        values.forEach((name, value) -> words.put(
                String.valueOf(name),
                value instanceof String word ? checked(word) : PropertyConverter.describe(value)));
        return new Phrase(checked(text), Collections.unmodifiableMap(words));
    }

    /** This phrase for a reader of the game's markup, if the game has any. */
    public Phrase forReader(RichTexts reader) {
        return reader.hasMarkup() ? new Phrase(text, values, true) : this;
    }

    /** A translation of the text with the values put in. Braces in a value stay as they are. */
    String filling(String translation) {
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (int open = translation.indexOf('{'); open >= 0; open = translation.indexOf('{', open + 1)) {
            int close = translation.indexOf('}', open);
            String value = close < 0 || open < from ? null : values.get(translation.substring(open + 1, close));
            if (value != null && filled.length() < LONGEST) {
                filled.append(translation, from, open);
                if (markup) {
                    Markup.appendValue(filled, value);
                } else {
                    filled.append(value);
                }
                from = close + 1;
            }
        }
        return filled.append(translation, from, translation.length()).toString();
    }

    public static String checked(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("the text is longer than the limit of " + LONGEST + " characters");
        }
        return text;
    }
}

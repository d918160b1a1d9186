package dev.tilewright.world.internal.ui;

import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.property.PropertyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks what a script gives to {@code say} and {@code ask}, and makes a dialogue of it. */
public final class DialogueFactory {
    private static final List<String> OPTIONS = List.of("speaker", "portrait", "values", "pause");

    /** Of all of a dialogue's pages together, and of all of its choices. */
    private static final int MOST_CHARACTERS = 1_000_000;

    private DialogueFactory() {}

    /** The text is one page or a list of them. The choices are none, or have been through {@link #choices}. */
    public static Dialogue create(Simulation simulation, Object text, List<String> choices, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        Dialogue dialogue = new Dialogue();
        dialogue.belongTo(simulation);
        dialogue.pages = texts(text instanceof List<?> pages ? pages : List.of(text), "pages");
        dialogue.choices = choices;
        dialogue.speaker = Phrase.checked(given.get("speaker", String.class, ""));
        dialogue.portrait = Phrase.checked(given.get("portrait", String.class, ""));
        dialogue.values =
                Phrase.of("", given.get("values", Map.class, Map.of())).values();
        dialogue.pauses = given.get("pause", Boolean.class, true);
        return dialogue;
    }

    public static List<String> choices(List<?> given) {
        return texts(given, "choices");
    }

    private static List<String> texts(List<?> given, String what) {
        if (given.isEmpty()) {
            throw new IllegalArgumentException("a dialogue takes 1 or more " + what + ", but has 0");
        }
        List<String> texts = new ArrayList<>();
        for (Object item : given) {
            if (!(item instanceof String || item instanceof Number)) {
                throw new IllegalArgumentException(
                        "a dialogue's " + what + " must be text, but one is " + PropertyConverter.describe(item));
            }
            texts.add(Phrase.checked(String.valueOf(PropertyConverter.convert(PropertyType.Plain.STRING, item))));
        }
        if (texts.stream().mapToLong(String::length).sum() > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    "a dialogue's " + what + " are longer than the limit of " + MOST_CHARACTERS + " characters in all");
        }
        return List.copyOf(texts);
    }
}

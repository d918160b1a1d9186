package dev.tilewright.world.internal.widget;

import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.widget.Widget;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The screen that asks for a line of text. */
public final class Prompt {
    private static final List<String> OPTIONS =
            List.of("value", "placeholder", "maxLength", "values", "pause", "closable");

    private Prompt() {}

    public static ScreenState open(OpenScreens screens, String question, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        Widget field = Widget.of("field").with("id", "answer").with("close", true);
        for (String name : List.of("value", "placeholder", "maxLength")) {
            Optional.ofNullable(options.get(name)).ifPresent(value -> field.with(name, value));
        }
        ScreenState screen = screens.open(
                ScreenState.Role.SCREEN,
                Widget.column(
                                Widget.label(question),
                                field,
                                Widget.of("button").with("text", "OK").with("submit", "answer"))
                        .with("style", "prompt")
                        .with("pause", given.get("pause", Boolean.class, true))
                        .with("closable", given.get("closable", Boolean.class, true)));
        screen.root.putCopy(
                WidgetProperty.VALUES,
                Phrase.of("", given.get("values", Map.class, Map.of())).values());
        return screen;
    }
}

package dev.tilewright.gdx.internal.menu;

import dev.tilewright.gdx.internal.widget.FieldView;
import dev.tilewright.gdx.internal.widget.ScreenView;
import dev.tilewright.gdx.internal.widget.WidgetHost;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.ui.MenuTexts;
import dev.tilewright.world.widget.Widget;
import java.util.List;
import java.util.Locale;

/** Keys for a player who has only a pad. They type into a field as real ones would. */
final class OnScreenKeyboard {

    private static final int COLUMNS = 10;

    private final FieldView field;
    private boolean capitals;

    private OnScreenKeyboard(FieldView field) {
        this.field = field;
        capitals = field.text().isEmpty();
    }

    static ScreenView over(WidgetHost host, FieldView field) {
        Widget keys = new OnScreenKeyboard(field)
                .describe(host.game.ui().translations().shown(MenuTexts.KEYS));
        return new ScreenView(host, host.game.ui().screens().detached(keys), ScreenView.Mode.SCREEN);
    }

    private Widget describe(String letters) {
        List<String> keys = letters.codePoints().mapToObj(Character::toString).toList();
        return Widget.column(
                        Widget.of("label").showing("text", () -> RichText.plain(field.text() + "_")),
                        Widget.of("grid")
                                .with("items", keys)
                                .with("columns", COLUMNS)
                                .showing("text", String.class, key -> RichText.plain(cased(key)))
                                .on("onClick", String.class, this::type)
                                .on("onAltClick", () -> field.erase(-1, false)),
                        Widget.row(
                                Widget.button("Shift", () -> capitals = !capitals)
                                        .with("grow", true),
                                Widget.button("Space", () -> field.insert(" ")).with("grow", true),
                                Widget.button("Backspace", () -> field.erase(-1, false))
                                        .with("grow", true),
                                Widget.button("OK", field::submit)
                                        .with("close", true)
                                        .with("grow", true)))
                .with("anchor", "bottom");
    }

    private void type(String key) {
        field.insert(cased(key));
        capitals = false;
    }

    private String cased(String key) {
        return capitals ? key.toUpperCase(Locale.ROOT) : key;
    }
}

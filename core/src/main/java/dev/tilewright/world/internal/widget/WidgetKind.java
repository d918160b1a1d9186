package dev.tilewright.world.internal.widget;

import dev.tilewright.problem.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The widgets that there are, each with the properties that it has beside those of all. Saves hold their names. */
public enum WidgetKind {
    COLUMN(true, ""),
    ROW(true, ""),
    PANEL(true, ""),
    SCROLL(true, ""),
    TABS(true, "value bind onChange"),
    LABEL(false, "text"),
    PICTURE(false, "image tile frame frameWidth frameHeight"),
    BUTTON(true, "text detail image tile frame frameWidth frameHeight close submit onClick onAltClick"),
    TOGGLE(false, "text value bind onChange"),
    SLIDER(false, "text value bind min max step onChange"),
    CHOICE(false, "text value bind options onChange"),
    PROGRESS(false, "text value bind min max"),
    FIELD(false, "text value bind placeholder maxLength close onChange onSubmit"),
    LIST(
            true,
            "items first slots rows cell drag value bind close text detail count image tile frame frameWidth frameHeight"
                    + " onClick onAltClick onChange onDrop"),
    GRID(true, LIST.own + " columns"),
    CANVAS(false, "draw onClick onAltClick"),
    SPACE(false, ""),

    /** The button that shows a page of {@link #TABS}, which the engine adds. */
    TAB(false, "text first");

    /** Its name in a description. */
    public final String key = name().toLowerCase(Locale.ROOT);

    final boolean holdsWidgets;
    private final String own;

    WidgetKind(boolean holdsWidgets, String own) {
        this.holdsWidgets = holdsWidgets;
        this.own = own;
    }

    /** Those that a description may name. */
    public static List<String> names() {
        return Stream.of(values())
                .filter(kind -> kind != TAB)
                .map(kind -> kind.key)
                .toList();
    }

    public static @Nullable WidgetKind named(String name) {
        return Stream.of(values())
                .filter(kind -> kind != TAB && kind.key.equals(name))
                .findFirst()
                .orElse(null);
    }

    /** What to say of a name that is no kind's. */
    public static String unknown(String name) {
        String hint = Wording.didYouMean(name, names());
        return "there is no widget " + Wording.quote(name)
                + (hint.isEmpty() ? "; there are " + String.join(", ", names()) : hint);
    }

    public boolean hasItems() {
        return this == LIST || this == GRID;
    }

    /** Whether it does no more than lay out what is inside it. */
    public boolean isGroup() {
        return holdsWidgets && this != BUTTON && !hasItems();
    }

    /** Its properties by their keys; the outermost widget has those of the screen too. */
    public Map<String, WidgetProperty> properties(boolean outermost) {
        List<String> keys = List.of(own.split(" "));
        Map<String, WidgetProperty> all = new LinkedHashMap<>();
        for (WidgetProperty property : WidgetProperty.ALL) {
            if (property.compareTo(WidgetProperty.SOUND) <= 0
                    || keys.contains(property.key)
                    || (outermost && property.compareTo(WidgetProperty.PAUSE) >= 0)) {
                all.put(property.key, property);
            }
        }
        return all;
    }
}

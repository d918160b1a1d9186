package dev.tilewright.world.internal.widget;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.ui.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be said of a widget. Each but a handler may be a function that gives it. Saves hold their keys. */
public enum WidgetProperty {
    // Of every widget.
    ID(ValueType.NAME),
    VISIBLE(ValueType.FLAG),
    ENABLED(ValueType.FLAG),
    VALUES(ValueType.TABLE),
    TOOLTIP(ValueType.TEXT),
    MARKUP(ValueType.FLAG),
    TITLE(ValueType.TEXT),
    FOCUS(ValueType.FLAG),
    ON_FOCUS(ValueType.HANDLER),
    WIDTH(ValueType.SIZE),
    HEIGHT(ValueType.SIZE),
    GROW(ValueType.FLAG),
    ANCHOR(ValueType.ANCHOR),
    X(ValueType.NUMBER),
    Y(ValueType.NUMBER),
    STYLE(ValueType.STRING),

    // Of every widget, and of the theme's styles.
    COLOR(ValueType.COLOR),
    ACCENT(ValueType.COLOR),
    BACKGROUND(ValueType.STRING),
    SLICE(ValueType.SIZE),
    BORDER(ValueType.COLOR),
    SHADOW(ValueType.COLOR),
    FONT(ValueType.STRING),
    SIZE(ValueType.SIZE),
    BOLD(ValueType.FLAG),
    ALIGN(ValueType.ALIGN),
    PADDING(ValueType.SIZE),
    GAP(ValueType.SIZE),
    SOUND(ValueType.STRING),

    // Of some kinds.
    TEXT(ValueType.TEXT),
    DETAIL(ValueType.TEXT),
    IMAGE(ValueType.STRING),
    TILE(ValueType.STRING),
    FRAME(ValueType.SIZE),
    FRAME_WIDTH(ValueType.SIZE),
    FRAME_HEIGHT(ValueType.SIZE),
    VALUE(ValueType.SCALAR),
    BIND(ValueType.BINDING),
    MIN(ValueType.NUMBER),
    MAX(ValueType.NUMBER),
    STEP(ValueType.SIZE),
    OPTIONS(ValueType.LIST),
    PLACEHOLDER(ValueType.TEXT),
    MAX_LENGTH(ValueType.SIZE),
    ITEMS(ValueType.LIST),
    FIRST(ValueType.SIZE),
    SLOTS(ValueType.SIZE),
    COLUMNS(ValueType.SIZE),
    ROWS(ValueType.SIZE),
    CELL(ValueType.SIZE),
    COUNT(ValueType.TEXT),
    DRAG(ValueType.FLAG),
    CLOSE(ValueType.SCALAR),
    SUBMIT(ValueType.NAME),
    ON_CLICK(ValueType.HANDLER),
    ON_ALT_CLICK(ValueType.HANDLER),
    ON_CHANGE(ValueType.HANDLER),
    ON_SUBMIT(ValueType.HANDLER),
    ON_DROP(ValueType.HANDLER),
    DRAW(ValueType.HANDLER),

    // Of a whole screen.
    PAUSE(ValueType.SWITCH),
    ANIMATED(ValueType.SWITCH),
    CLOSABLE(ValueType.SWITCH),
    CLOSE_ON(ValueType.NAME),
    BACKDROP(ValueType.STRING),
    ON_ACTION(ValueType.HANDLER),
    ON_CLOSE(ValueType.HANDLER);

    public static final List<WidgetProperty> ALL = List.of(values());

    /** Its name in a description, such as {@code onClick}. */
    public final String key;

    final ValueType type;

    /** The values that a property takes. */
    enum ValueType {
        TEXT("text"),
        STRING("text"),
        NAME("text"),
        FLAG("true or false"),
        SWITCH("true or false"),
        NUMBER("a number"),
        SIZE("a number from 0 to 10,000,000"),
        SCALAR("text, a number, true or false"),
        COLOR("a colour such as \"#ff8800\""),
        ALIGN("left, center or right"),
        ANCHOR("center, top, bottom, left, right, a corner such as top-left, or fill"),
        LIST("a list"),
        TABLE("a table"),
        BINDING("a table and the name of one of its fields, as in { world.state, \"name\" }"),
        HANDLER("a function");

        final String words;

        ValueType(String words) {
            this.words = words;
        }

        /** Whether a function may stand for the value. */
        boolean mayChange() {
            return this != NAME && this != SWITCH && this != BINDING && this != HANDLER;
        }
    }

    WidgetProperty(ValueType type) {
        this.type = type;
        key = Pattern.compile("_(.)").matcher(name().toLowerCase(Locale.ROOT)).replaceAll(part -> part.group(1)
                .toUpperCase(Locale.ROOT));
    }

    /** Those from one to another, as they stand here. */
    public static List<WidgetProperty> range(WidgetProperty first, WidgetProperty last) {
        return ALL.subList(first.ordinal(), last.ordinal() + 1);
    }

    /** Whether a list or a grid has it for each item, and not for itself. */
    boolean isOfItem() {
        return switch (this) {
            case ENABLED, VALUES, TOOLTIP, STYLE, COLOR, TEXT, DETAIL, IMAGE, TILE, FRAME, COUNT -> true;
            default -> false;
        };
    }

    /** The value in the one form that widgets keep it in; a misfit is thrown. */
    public Object checked(Object value, WidgetValues data) {
        Object fitting =
                switch (type) {
                    case TEXT ->
                        value instanceof String text
                                ? Phrase.checked(text)
                                : value instanceof RichText
                                        ? value
                                        : number(value, -Double.MAX_VALUE, Double.MAX_VALUE);
                    case STRING, NAME ->
                        value instanceof String text
                                ? Phrase.checked(text)
                                : value instanceof Color color ? color.toString() : null;
                    case FLAG, SWITCH -> value instanceof Boolean ? value : null;
                    case NUMBER -> number(value, -1e15, 1e15);
                    case SIZE -> number(value, 0, 1e7);
                    case SCALAR ->
                        value instanceof String text
                                ? Phrase.checked(text)
                                : value instanceof Boolean ? value : number(value, -1e15, 1e15);
                    case COLOR ->
                        value instanceof String text
                                ? Color.parse(text).orElse(null)
                                : value instanceof Color ? value : null;
                    case ALIGN -> value instanceof String text && text.matches("left|center|right") ? value : null;
                    case ANCHOR ->
                        value instanceof String text
                                        && text.matches("center|fill|top|bottom|((top|bottom)-)?(left|right)")
                                ? value
                                : null;
                    case LIST -> data.isList(value) ? value : null;
                    case TABLE -> data.hasFields(value) ? value : null;
                    case BINDING ->
                        data.isList(value)
                                        && data.hasFields(data.item(value, 1))
                                        && data.item(value, 2) instanceof String
                                ? value
                                : null;
                    case HANDLER -> data.isFunction(value) ? value : null;
                };
        if (fitting == null) {
            throw new IllegalArgumentException(key + " must be " + type.words + ", but is " + data.describe(value));
        }
        return fitting;
    }

    private static @Nullable Object number(Object value, double least, double most) {
        if (value instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most) {
            return value instanceof Double ? value : (Object) number.doubleValue();
        }
        return null;
    }
}

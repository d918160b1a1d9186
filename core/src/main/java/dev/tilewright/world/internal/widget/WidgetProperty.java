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
    ID(Type.NAME),
    VISIBLE(Type.FLAG),
    ENABLED(Type.FLAG),
    VALUES(Type.TABLE),
    TOOLTIP(Type.TEXT),
    MARKUP(Type.FLAG),
    TITLE(Type.TEXT),
    FOCUS(Type.FLAG),
    ON_FOCUS(Type.HANDLER),
    WIDTH(Type.SIZE),
    HEIGHT(Type.SIZE),
    GROW(Type.FLAG),
    ANCHOR(Type.ANCHOR),
    X(Type.NUMBER),
    Y(Type.NUMBER),
    STYLE(Type.STRING),

    // Of every widget, and of the theme's styles.
    COLOR(Type.COLOR),
    ACCENT(Type.COLOR),
    BACKGROUND(Type.STRING),
    SLICE(Type.SIZE),
    BORDER(Type.COLOR),
    SHADOW(Type.COLOR),
    FONT(Type.STRING),
    SIZE(Type.SIZE),
    BOLD(Type.FLAG),
    ALIGN(Type.ALIGN),
    PADDING(Type.SIZE),
    GAP(Type.SIZE),
    SOUND(Type.STRING),

    // Of some kinds.
    TEXT(Type.TEXT),
    DETAIL(Type.TEXT),
    IMAGE(Type.STRING),
    TILE(Type.STRING),
    FRAME(Type.SIZE),
    FRAME_WIDTH(Type.SIZE),
    FRAME_HEIGHT(Type.SIZE),
    VALUE(Type.SCALAR),
    BIND(Type.BINDING),
    MIN(Type.NUMBER),
    MAX(Type.NUMBER),
    STEP(Type.SIZE),
    OPTIONS(Type.LIST),
    PLACEHOLDER(Type.TEXT),
    MAX_LENGTH(Type.SIZE),
    ITEMS(Type.LIST),
    FIRST(Type.SIZE),
    SLOTS(Type.SIZE),
    COLUMNS(Type.SIZE),
    ROWS(Type.SIZE),
    CELL(Type.SIZE),
    COUNT(Type.TEXT),
    DRAG(Type.FLAG),
    CLOSE(Type.SCALAR),
    SUBMIT(Type.NAME),
    ON_CLICK(Type.HANDLER),
    ON_ALT_CLICK(Type.HANDLER),
    ON_CHANGE(Type.HANDLER),
    ON_SUBMIT(Type.HANDLER),
    ON_DROP(Type.HANDLER),
    DRAW(Type.HANDLER),

    // Of a whole screen.
    PAUSE(Type.SWITCH),
    ANIMATED(Type.SWITCH),
    CLOSABLE(Type.SWITCH),
    CLOSE_ON(Type.NAME),
    BACKDROP(Type.STRING),
    ON_ACTION(Type.HANDLER),
    ON_CLOSE(Type.HANDLER);

    public static final List<WidgetProperty> ALL = List.of(values());

    /** Its name in a description, such as {@code onClick}. */
    public final String key;

    final Type type;

    /** The values that a property takes. */
    enum Type {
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

        Type(String words) {
            this.words = words;
        }

        /** Whether a function may stand for the value. */
        boolean mayChange() {
            return this != NAME && this != SWITCH && this != BINDING && this != HANDLER;
        }
    }

    WidgetProperty(Type type) {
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

package dev.tilewright.world.widget;

import dev.tilewright.Internal;
import dev.tilewright.world.view.Canvas;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Describes a widget in Java, as a table does in Lua. Every property of the manual is set by {@link #with}, and those
 * that take a function by the other methods.
 *
 * <pre>{@code
 * ui.open(Widget.column(Widget.label(() -> "Seeds: " + seeds), Widget.button("Buy", () -> seeds++)).with("pause", true));
 * }</pre>
 */
public final class Widget {
    private final String kind;
    private final List<Widget> children;
    private final Map<String, Object> properties = new LinkedHashMap<>();

    /** What a {@code canvas} widget is drawn by. */
    @FunctionalInterface
    public interface Painter {
        /** Draws the widget, which has this box in the view. */
        void draw(Canvas canvas, double x, double y, double width, double height);
    }

    /** What hears that an item was dragged from one slot to another. */
    @FunctionalInterface
    public interface DropHandler {
        /** Returns true if it has dealt with the drop, and false to have the two swapped. Indexes count from 0. */
        boolean drop(List<?> from, int fromIndex, List<?> to, int toIndex);
    }

    /** A function of Java's, which takes what one of Lua's would. */
    @Internal
    @FunctionalInterface
    public interface Callback {
        /** Calls it. */
        @Nullable
        Object call(@Nullable Object[] arguments);
    }

    private Widget(String kind, List<Widget> children) {
        this.kind = kind;
        this.children = children;
    }

    /** A widget of any kind, such as {@code "slider"}, with the widgets inside it. */
    public static Widget of(String kind, Widget... children) {
        return new Widget(kind, List.of(children));
    }

    /** Widgets one below another. */
    public static Widget column(Widget... children) {
        return of("column", children);
    }

    /** Widgets side by side. */
    public static Widget row(Widget... children) {
        return of("row", children);
    }

    /** A text, which is translated and may have markup. */
    public static Widget label(String text) {
        return of("label").with("text", text);
    }

    /** A text that changes. */
    public static Widget label(Supplier<String> text) {
        return of("label").showing("text", text);
    }

    /** A button that does something. */
    public static Widget button(String text, Runnable action) {
        return of("button").with("text", text).on("onClick", action);
    }

    /** Sets a property to a text, a number, true or false, a colour, a list, a map or an entity. */
    public Widget with(String property, Object value) {
        properties.put(property, value);
        return this;
    }

    /** Makes a property show what a function gives, which must change nothing. */
    public Widget showing(String property, Supplier<? extends @Nullable Object> value) {
        return with(property, (Callback) arguments -> value.get());
    }

    /** Makes a property of a list, a grid or a widget inside one show what a function gives for each item. */
    public <T> Widget showing(String property, Class<T> itemType, Function<T, ? extends @Nullable Object> value) {
        return with(property, (Callback) arguments -> value.apply(itemType.cast(arguments[0])));
    }

    /** Sets a handler, such as {@code onClick}, that needs no argument. */
    public Widget on(String handler, Runnable action) {
        return with(handler, (Callback) arguments -> {
            action.run();
            return null;
        });
    }

    /** Sets a handler that takes its first argument: an item, a new value or a result. Numbers are Doubles. */
    public <T> Widget on(String handler, Class<T> type, Consumer<T> action) {
        return with(handler, (Callback) arguments -> {
            action.accept(type.cast(arguments[0]));
            return null;
        });
    }

    /** Sets the {@code onDrop} of a list or a grid. */
    public Widget onDrop(DropHandler handler) {
        return with("onDrop", (Callback) arguments -> handler.drop(
                (List<?>) Objects.requireNonNull(arguments[0]), (int) number(arguments[1]) - 1,
                (List<?>) Objects.requireNonNull(arguments[2]), (int) number(arguments[3]) - 1));
    }

    /** Sets the {@code draw} of a {@code canvas} widget. */
    public Widget drawnBy(Painter painter) {
        return with("draw", (Callback) arguments -> {
            painter.draw(
                    (Canvas) Objects.requireNonNull(arguments[0]),
                    number(arguments[1]),
                    number(arguments[2]),
                    number(arguments[3]),
                    number(arguments[4]));
            return null;
        });
    }

    /** What sort of widget it is. */
    @Internal
    public String kind() {
        return kind;
    }

    /** The widgets inside it. */
    @Internal
    public List<Widget> children() {
        return children;
    }

    /** What has been set. */
    @Internal
    public Map<String, Object> properties() {
        return Collections.unmodifiableMap(properties);
    }

    private static double number(@Nullable Object argument) {
        return ((Number) Objects.requireNonNull(argument)).doubleValue();
    }
}

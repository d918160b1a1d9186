package dev.tilewright.world.internal.widget;

import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.text.RichText;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries out what the player has done to a widget. An event for one that is gone, hidden or disabled does nothing. */
public final class WidgetEvents {
    private static final int USUAL_LENGTH = 200;
    private static final int LONGEST = 10_000;

    private WidgetEvents() {}

    public static void receive(ScreenState screen, UiEvent event) {
        if (event.type() == UiEvent.Type.CLOSE) {
            if (screen.isClosable()) {
                screen.close();
            }
            return;
        }
        WidgetInstance widget = WidgetInstance.find(screen, event.widget(), event.item());
        if (widget == null || (event.type() != UiEvent.Type.FOCUS && !widget.isUsable())) {
            return;
        }
        switch (event.type()) {
            case CLICK -> click(widget);
            case ALT_CLICK -> handle(widget, WidgetProperty.ON_ALT_CLICK);
            case FOCUS -> handle(widget, WidgetProperty.ON_FOCUS);
            case CHANGE -> enter(widget, event.text());
            case SUBMIT -> submit(widget);
            case DROP -> drop(widget, event.text());
            default -> {}
        }
    }

    /** The event of this type for a widget. */
    public static UiEvent event(UiEvent.Type type, WidgetInstance widget, String text) {
        return new UiEvent(type, widget.screen.number, widget.node.number, widget.index(), text);
    }

    /** The event of dragging one cell's item to another cell. */
    public static UiEvent drop(WidgetInstance from, WidgetInstance to) {
        return event(UiEvent.Type.DROP, to, from.node.number + "." + from.index());
    }

    /** How far a slider moves at a press. */
    public static double stepOf(WidgetInstance slider) {
        double step = slider.number(WidgetProperty.STEP, 0);
        return step > 0
                ? step
                : Math.abs(slider.number(WidgetProperty.MAX, 1) - slider.number(WidgetProperty.MIN, 0)) / 10;
    }

    /** The nearest value that a slider can have. */
    public static double snapped(WidgetInstance slider, double wanted) {
        double least = slider.number(WidgetProperty.MIN, 0);
        double step = stepOf(slider);
        double stepped = step > 0 ? least + Math.rint((wanted - least) / step) * step : least;
        // Three tenths should be 0.3, and not 0.30000000000000004.
        return Math.max(least, Math.min(slider.number(WidgetProperty.MAX, 1), Math.rint(stepped * 1e9) / 1e9));
    }

    /** As much of a text as a field takes: one line, up to its length. */
    public static String fitted(WidgetInstance field, String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .filter(sign ->
                        !Character.isISOControl(sign) && sign != RichText.ICON && sign != 0x2028 && sign != 0x2029)
                .limit((long) Math.min(LONGEST / 2, field.number(WidgetProperty.MAX_LENGTH, USUAL_LENGTH)))
                .forEach(line::appendCodePoint);
        return line.toString();
    }

    /** Steps a slider or a choice, and says whether it is one. */
    static boolean step(WidgetInstance widget, int way) {
        if (widget.node.kind == WidgetKind.SLIDER && widget.value() instanceof Double now) {
            change(widget, snapped(widget, now + way * stepOf(widget)));
        } else if (widget.node.kind == WidgetKind.CHOICE && widget.options() > 0) {
            enter(widget, String.valueOf(Math.floorMod(widget.chosen() - 1 + way, widget.options()) + 1));
        } else {
            return false;
        }
        return true;
    }

    static void click(WidgetInstance widget) {
        switch (widget.node.kind) {
            case TOGGLE -> change(widget, !widget.flag(WidgetProperty.VALUE));
            case CHOICE -> step(widget, 1);
            case TAB -> change(widget.tabs(), (double) widget.firstIndex());
            case FIELD, SLIDER -> {}
            default -> press(widget);
        }
    }

    static void enter(WidgetInstance widget, String text) {
        double number = text.matches("-?\\d{1,16}(\\.\\d+)?(E-?\\d{1,2})?") ? Double.parseDouble(text) : 0;
        switch (widget.node.kind) {
            case FIELD -> change(widget, fitted(widget, text));
            case SLIDER -> change(widget, snapped(widget, number));
            case CHOICE -> Optional.ofNullable(widget.option((int) number)).ifPresent(option -> change(widget, option));
            default -> {}
        }
    }

    static void submit(WidgetInstance field) {
        if (field.node.kind == WidgetKind.FIELD) {
            field.screen.screens.handle(
                    field.screen,
                    field.node.given(WidgetProperty.ON_SUBMIT),
                    field.value(),
                    field.item(),
                    indexOf(field));
            closeIfAsked(field, field.value());
        }
    }

    private static void press(WidgetInstance widget) {
        if (widget.isCell()
                && (widget.node.has(WidgetProperty.VALUE)
                        || widget.node.has(WidgetProperty.BIND)
                        || widget.node.has(WidgetProperty.ON_CHANGE))) {
            change(widget, (double) widget.index());
        }
        handle(widget, WidgetProperty.ON_CLICK);
        if (widget.node.given(WidgetProperty.SUBMIT) instanceof String id && !widget.screen.done()) {
            Optional.ofNullable(WidgetInstance.find(widget.screen, widget.screen.named(id).number, widget.index()))
                    .ifPresent(WidgetEvents::submit);
        }
        if (!widget.isCell() || widget.item() != null) {
            closeIfAsked(widget, widget.isCell() ? widget.item() : widget.get(WidgetProperty.TEXT));
        }
    }

    private static void closeIfAsked(WidgetInstance widget, @Nullable Object own) {
        Object result = widget.get(WidgetProperty.CLOSE);
        if (result != null && !result.equals(false)) {
            widget.screen.close(result.equals(true) ? own : result);
        }
    }

    /** An empty slot has nothing to handle, but the focus has left whatever had it. */
    private static void handle(WidgetInstance widget, WidgetProperty handler) {
        if (!widget.isCell() || widget.item() != null || handler == WidgetProperty.ON_FOCUS) {
            widget.screen.screens.handle(widget.screen, widget.node.given(handler), widget.item(), indexOf(widget));
        }
    }

    private static void change(WidgetInstance widget, Object value) {
        if (value.equals(widget.value())) {
            return;
        }
        OpenScreens screens = widget.screen.screens;
        Object binding = widget.node.given(WidgetProperty.BIND);
        Object holder = screens.data.item(binding, 1);
        if (holder != null) {
            screens.run(
                    widget.screen,
                    null,
                    () -> screens.data.setField(holder, WidgetValues.textOf(screens.data.item(binding, 2)), value));
        } else if (widget.isCell() || widget.index() == 0) {
            widget.node.entered = value;
        }
        screens.handle(
                widget.screen, widget.node.given(WidgetProperty.ON_CHANGE), value, widget.item(), indexOf(widget));
    }

    private static void drop(WidgetInstance to, String source) {
        Matcher parts = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})").matcher(source);
        WidgetInstance from = parts.matches()
                ? WidgetInstance.find(to.screen, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : null;
        if (from == null || from.item() == null || !from.isUsable() || !takesDrags(from) || !takesDrags(to)) {
            return;
        }
        Object fromList = Objects.requireNonNull(from.get(WidgetProperty.ITEMS));
        Object toList = Objects.requireNonNull(to.get(WidgetProperty.ITEMS));
        OpenScreens screens = to.screen.screens;
        Object handler = to.node.given(WidgetProperty.ON_DROP);
        if (fromList != toList || from.index() != to.index()) {
            screens.run(to.screen, handler, () -> {
                Object answer = handler == null
                        ? null
                        : screens.data.call(handler, false, fromList, from.index(), toList, to.index());
                if (answer == null || answer.equals(false)) {
                    Object displaced = screens.data.item(toList, to.index());
                    screens.data.setItem(toList, to.index(), screens.data.item(fromList, from.index()));
                    screens.data.setItem(fromList, from.index(), displaced);
                }
            });
        }
    }

    /** Whether it is a cell to and from which items can be dragged. */
    public static boolean takesDrags(WidgetInstance widget) {
        return widget.isCell() && widget.flag(WidgetProperty.DRAG) && widget.get(WidgetProperty.ITEMS) != null;
    }

    private static @Nullable Object indexOf(WidgetInstance widget) {
        return widget.index() > 0 ? widget.index() : null;
    }
}

package dev.tilewright.gdx.internal.menu;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row of a menu. Its label and value are translated when they are drawn. */
public final class MenuItem {
    private static final double SLIDER_STEPS = 10;

    final String label;

    @Nullable
    Runnable action;

    @Nullable
    Supplier<String> value;

    /** Takes -1 for left and 1 for right. */
    @Nullable
    IntConsumer step;

    @Nullable
    DoubleSupplier level;

    @Nullable
    DoubleConsumer slide;

    private MenuItem(String label) {
        this.label = label;
    }

    /** Text that wraps, and cannot be selected. */
    public static MenuItem note(String text) {
        return new MenuItem(text);
    }

    public static MenuItem button(String label, Runnable action) {
        MenuItem entry = new MenuItem(label);
        entry.action = action;
        return entry;
    }

    /** A button with a value at its right. */
    public static MenuItem button(String label, Supplier<String> value, Runnable action) {
        MenuItem entry = button(label, action);
        entry.value = value;
        return entry;
    }

    /** One of several values, which left and right step through. */
    public static MenuItem choice(String label, Supplier<String> value, IntConsumer step) {
        MenuItem entry = button(label, value, () -> step.accept(1));
        entry.step = step;
        return entry;
    }

    public static MenuItem toggle(String label, BooleanSupplier on, Consumer<Boolean> set) {
        return choice(label, () -> on.getAsBoolean() ? "On" : "Off", way -> set.accept(!on.getAsBoolean()));
    }

    /** A level from 0 to 1. */
    public static MenuItem slider(String label, DoubleSupplier level, DoubleConsumer set) {
        MenuItem entry = new MenuItem(label);
        DoubleConsumer slide = to -> set.accept(Math.max(0, Math.min(1, Math.rint(to * SLIDER_STEPS) / SLIDER_STEPS)));
        entry.level = level;
        entry.slide = slide;
        entry.step = way -> slide.accept(level.getAsDouble() + way / SLIDER_STEPS);
        return entry;
    }

    public String label() {
        return label;
    }

    boolean isSelectable() {
        return action != null || step != null;
    }

    boolean hasValue() {
        return value != null || level != null;
    }
}

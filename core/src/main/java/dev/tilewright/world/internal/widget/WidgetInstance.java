package dev.tilewright.world.internal.widget;

import dev.tilewright.world.internal.text.RichText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A widget with its functions called and its {@code {name}}s looked up: what it shows just now. A list has one of these
 * for itself and one more, a cell, for each item that is looked at. The window keeps them, and a tick makes them anew.
 */
public final class WidgetInstance {

    public final ScreenState screen;
    public final WidgetNode node;
    public final @Nullable WidgetInstance parent;
    private final boolean isCell;
    private final WidgetValues data;

    /** The functions that have failed, and are not called again. */
    private final List<Object> broken = new ArrayList<>(0);

    private final PropertyCache properties;
    private final Placeholders placeholders = new Placeholders();
    private @Nullable Object item;
    private int index;

    private WidgetInstance(ScreenState screen, WidgetNode node, @Nullable WidgetInstance parent, boolean isCell) {
        this.screen = screen;
        this.node = node;
        this.parent = parent;
        this.isCell = isCell;
        data = screen.screens.data;
        properties = new PropertyCache(this, data, placeholders);
    }

    public static WidgetInstance rootOf(ScreenState screen) {
        return new WidgetInstance(screen, screen.root, null, false);
    }

    /** The widget of that number, brought up to date. With an item's index, a list stands for that item's cell. */
    static @Nullable WidgetInstance find(ScreenState screen, int number, int item) {
        WidgetInstance found = rootOf(screen).updated();
        while (true) {
            if (found.hasItems() && item > 0) {
                if (item < found.firstIndex() || item - found.firstIndex() >= found.cells()) {
                    return null;
                }
                found = found.cell(item).updated();
            }
            WidgetNode next = null;
            for (WidgetNode child : found.node.children) {
                next = child.number <= number ? child : next;
            }
            if (found.node.number == number || next == null) {
                return found.node.number == number ? found : null;
            }
            found = found.child(next).updated();
        }
    }

    public WidgetInstance child(WidgetNode child) {
        return new WidgetInstance(screen, child, this, false);
    }

    /** The cell of this list for the item of an index. */
    public WidgetInstance cell(int itemIndex) {
        WidgetInstance cell = new WidgetInstance(screen, node, this, true);
        cell.index = itemIndex;
        return cell;
    }

    /** Makes a cell stand for another item from its next update. */
    public void moveTo(int itemIndex) {
        index = itemIndex;
    }

    WidgetInstance updated() {
        update();
        return this;
    }

    /** Reads all again, after its parent has, and says whether anything has changed. A hidden widget calls nothing more. */
    public boolean update() {
        if (parent != null) {
            item = isCell ? data.item(parent.get(WidgetProperty.ITEMS), index) : parent.item;
            index = isCell ? index : parent.index;
        }
        return properties.update();
    }

    public boolean isCell() {
        return isCell;
    }

    /** Whether it is a list or a grid as a whole. */
    public boolean hasItems() {
        return node.kind.hasItems() && !isCell;
    }

    public @Nullable Object item() {
        return item;
    }

    /** The index of the item that it belongs to, from 1, or 0. */
    public int index() {
        return index;
    }

    public int firstIndex() {
        return (int) Math.max(1, number(WidgetProperty.FIRST, 1));
    }

    /** How many cells a list or a grid has. */
    public int cells() {
        return (int)
                number(WidgetProperty.SLOTS, Math.max(0, data.length(get(WidgetProperty.ITEMS)) - firstIndex() + 1));
    }

    public @Nullable Object get(WidgetProperty property) {
        return properties.get(property);
    }

    public double number(WidgetProperty property, double otherwise) {
        return get(property) instanceof Double number ? number : otherwise;
    }

    public boolean flag(WidgetProperty property) {
        return get(property) instanceof Boolean flag && flag;
    }

    public String string(WidgetProperty property) {
        return get(property) instanceof String text ? text : "";
    }

    /** Whether it is left out altogether, which a page of tabs that is merely not the open one is not. */
    public boolean isHidden() {
        return Objects.equals(get(WidgetProperty.VISIBLE), false)
                || (parent != null && parent.isCell && parent.item == null);
    }

    public boolean isVisible() {
        if (isHidden()) {
            return false;
        }
        if (parent == null || parent.node.kind != WidgetKind.TABS) {
            return true;
        }
        int place = parent.node.children.indexOf(node);
        return place == 0 || place == parent.page();
    }

    public boolean isEnabled() {
        return !Objects.equals(get(WidgetProperty.ENABLED), false) && (parent == null || parent.isEnabled());
    }

    /** Whether it and all that it is inside are visible and enabled. */
    boolean isUsable() {
        return isVisible() && isEnabled() && (parent == null || parent.isUsable());
    }

    /** Whether the player can do anything with it. */
    public boolean isTarget() {
        return switch (node.kind) {
            case BUTTON, TOGGLE, SLIDER, CHOICE, FIELD, TAB -> true;
            case LIST, GRID -> isCell;
            default ->
                node.has(WidgetProperty.ON_CLICK)
                        || node.has(WidgetProperty.ON_ALT_CLICK)
                        || node.has(WidgetProperty.ON_FOCUS);
        };
    }

    /** Whether it is the tab of the page that shows, or the cell whose index is its list's value. */
    public boolean isSelected() {
        if (node.kind == WidgetKind.TAB) {
            return tabs().page() == firstIndex();
        }
        return isCell && get(WidgetProperty.VALUE) instanceof Double chosen && chosen == index;
    }

    /** The tabs that a tab belongs to. */
    public WidgetInstance tabs() {
        return Objects.requireNonNull(Objects.requireNonNull(parent).parent);
    }

    /** The page of tabs that shows, from 1. */
    public int page() {
        return (int) Math.max(1, Math.min(node.children.size() - 1, number(WidgetProperty.VALUE, 1)));
    }

    /** Its value, or the one that its kind begins with. */
    public @Nullable Object value() {
        return switch (node.kind) {
            case TOGGLE -> (Object) flag(WidgetProperty.VALUE);
            case SLIDER, PROGRESS -> (Object) number(WidgetProperty.VALUE, number(WidgetProperty.MIN, 0));
            case CHOICE -> option(chosen());
            case FIELD -> WidgetValues.textOf(get(WidgetProperty.VALUE));
            case TABS -> (Object) (double) page();
            default -> get(WidgetProperty.VALUE);
        };
    }

    public int options() {
        return data.length(get(WidgetProperty.OPTIONS));
    }

    public @Nullable Object option(int number) {
        return data.item(get(WidgetProperty.OPTIONS), number);
    }

    /** Which option of a choice is its value, from 1. */
    public int chosen() {
        for (int i = 1; i <= options(); i++) {
            Object option = option(i);
            if (option instanceof Number number
                    ? number.doubleValue() == number(WidgetProperty.VALUE, Double.NaN)
                    : Objects.equals(option, get(WidgetProperty.VALUE))) {
                return i;
            }
        }
        return 1;
    }

    /** A property as text: in the player's language while drawing, and otherwise in the game's own. */
    public RichText text(WidgetProperty property) {
        return text(get(property), isTemplate(property));
    }

    /** Any value as text. Only a template has markup and {@code {name}}s. */
    public RichText text(@Nullable Object value, boolean template) {
        if (value instanceof RichText ready) {
            return ready;
        }
        String text = WidgetValues.textOf(value);
        return text.isEmpty() ? RichText.EMPTY : screen.screens.read(text, template ? placeholders.values() : null);
    }

    /** What a function or an item gives may be what a player typed, and so is no template unless the widget says so. */
    boolean isTemplate(WidgetProperty property) {
        return get(WidgetProperty.MARKUP) instanceof Boolean markup ? markup : !properties.isComputed(property);
    }

    /** What stands for a {@code {name}}: from its own values, its item, or those of what it is inside. */
    @Nullable
    Object lookUp(String name) {
        Object value = data.field(get(WidgetProperty.VALUES), name);
        value = value == null && isCell ? data.field(item, name) : value;
        return value == null && parent != null ? parent.lookUp(name) : value;
    }

    /** Calls a function that only looks, such as {@code draw}. In a tick it is charged to the tick, which every replay has.
     * One that fails is reported, and gives null ever after. */
    public @Nullable Object callReadOnly(Object function, @Nullable Object... arguments) {
        try {
            return broken.contains(function)
                    ? null
                    : data.call(function, screen.screens.simulation.isDrawing(), arguments);
        } catch (RuntimeException fault) {
            broken.add(function);
            screen.screens.report(screen, function, fault);
            return null;
        }
    }

    /** Reports a mistake in what it shows, such as a picture that is not there. */
    public void report(RuntimeException fault) {
        screen.screens.report(screen, null, fault);
    }
}

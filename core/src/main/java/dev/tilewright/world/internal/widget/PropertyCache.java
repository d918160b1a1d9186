package dev.tilewright.world.internal.widget;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one widget's properties came to when they were last read: from a constant, a function, a binding or its item. */
final class PropertyCache {
    private static final List<WidgetProperty> FROM_ITEM = List.of(
            WidgetProperty.TEXT,
            WidgetProperty.DETAIL,
            WidgetProperty.COUNT,
            WidgetProperty.IMAGE,
            WidgetProperty.TILE,
            WidgetProperty.FRAME,
            WidgetProperty.TOOLTIP);

    private final WidgetInstance widget;
    private final WidgetValues data;
    private final Placeholders placeholders;
    private final @Nullable Object[] raw = new Object[WidgetProperty.ALL.size()];
    private final @Nullable Object[] shown = new Object[WidgetProperty.ALL.size()];

    /** The properties that were no constants of the description. */
    private final Set<WidgetProperty> computed = EnumSet.noneOf(WidgetProperty.class);

    private @Nullable Object entered;

    PropertyCache(WidgetInstance widget, WidgetValues data, Placeholders placeholders) {
        this.widget = widget;
        this.data = data;
        this.placeholders = placeholders;
    }

    @Nullable
    Object get(WidgetProperty property) {
        return shown[property.ordinal()];
    }

    boolean isComputed(WidgetProperty property) {
        return computed.contains(property);
    }

    /** Reads them again, as far as {@code visible} if the widget is hidden, and says whether any has changed. */
    boolean update() {
        boolean changed = !Objects.equals(entered, widget.node.entered);
        entered = widget.node.entered;
        for (int i = 0; i < raw.length; i++) {
            WidgetProperty property = WidgetProperty.ALL.get(i);
            changed |= read(property);
            if (property == WidgetProperty.VISIBLE && widget.isHidden()) {
                return changed;
            }
        }
        return placeholders.update(widget) || changed;
    }

    private boolean read(WidgetProperty property) {
        WidgetNode node = widget.node;
        boolean isCell = widget.isCell();
        Object item = widget.item();
        int index = widget.index();
        int at = property.ordinal();
        Object given = node.given(property);
        Object value = given;
        if (node.kind.hasItems() && isCell != property.isOfItem()) {
            value = isCell ? Objects.requireNonNull(widget.parent).get(property) : null;
        } else if (property == WidgetProperty.VALUE && node.has(WidgetProperty.BIND)) {
            Object binding = node.given(WidgetProperty.BIND);
            Object bound = data.field(data.item(binding, 1), WidgetValues.textOf(data.item(binding, 2)));
            value = bound != null || data.isFunction(given) ? bound : given;
        } else if (isCell && item == null) {
            value = null;
        } else if (given != null && property.type.mayChange() && data.isFunction(given)) {
            value = widget.callReadOnly(given, item, index > 0 ? index : null);
            value = property.type == WidgetProperty.ValueType.FLAG
                    ? (Object) (value != null && !value.equals(false))
                    : value;
            value = Objects.equals(value, false)
                            && property.type != WidgetProperty.ValueType.FLAG
                            && property != WidgetProperty.VALUE
                    ? null
                    : value;
        } else if (given == null && isCell && FROM_ITEM.contains(property)) {
            value = ofItem(item, property);
        } else if (property == WidgetProperty.VALUE && entered != null) {
            value = entered;
        }
        // Two Java lists are compared by who they are, since comparing their items would cost as much as they are long.
        if (value == raw[at] || (!(value instanceof Collection<?>) && Objects.equals(value, raw[at]))) {
            return false;
        }
        raw[at] = value;
        if (value == given) {
            computed.remove(property);
        } else {
            computed.add(property);
        }
        try {
            shown[at] = value == null ? null : property.checked(value, data);
        } catch (IllegalArgumentException misfit) {
            shown[at] = null;
            widget.screen.screens.report(widget.screen, given, misfit);
        }
        if (property.type == WidgetProperty.ValueType.TEXT) {
            placeholders.forget();
        }
        return true;
    }

    private @Nullable Object ofItem(@Nullable Object item, WidgetProperty property) {
        Object value = data.field(item, property.key);
        if (value == null && property == WidgetProperty.TEXT) {
            value = item instanceof String || item instanceof Number ? item : data.field(item, "name");
        }
        // An item is the game's own data, in which a field of such a name may mean something else.
        boolean numeric = property.type != WidgetProperty.ValueType.STRING && value instanceof Number;
        return numeric || (value instanceof String && property != WidgetProperty.FRAME) ? value : null;
    }
}

package dev.tilewright.world.internal.widget;

import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.widget.Widget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the data that widgets show, whichever language it is in: tables, lists, maps, records and entities. */
public final class WidgetValues {
    final ScriptValues scripts;

    WidgetValues(ScriptValues scripts) {
        this.scripts = scripts;
    }

    boolean isFunction(@Nullable Object value) {
        return value instanceof Widget.Callback || scripts.isFunction(value);
    }

    boolean isList(@Nullable Object value) {
        return value instanceof List<?> || scripts.isTable(value);
    }

    boolean hasFields(@Nullable Object value) {
        return value instanceof Map<?, ?>
                || value instanceof Record
                || value instanceof Entity
                || scripts.isTable(value);
    }

    @Nullable
    Object field(@Nullable Object holder, String name) {
        if (holder instanceof Entity entity) {
            return scripts.unwrap(entity.get(name));
        }
        if (holder != null && scripts.isTable(holder)) {
            return scripts.field(holder, name);
        }
        return (holder instanceof Record ? JavaValues.toShared(holder) : holder) instanceof Map<?, ?> map
                ? map.get(name)
                : null;
    }

    @SuppressWarnings("unchecked") // A game that binds a widget to a map takes what the widget gives.
    void setField(Object holder, String name, Object value) {
        if (holder instanceof Entity entity) {
            entity.set(name, value);
        } else if (holder instanceof Map<?, ?> map) {
            ((Map<String, Object>) map).put(name, value);
        } else {
            scripts.put(holder, name, value);
        }
    }

    public int length(@Nullable Object list) {
        return list == null ? 0 : list instanceof List<?> items ? items.size() : scripts.length(list);
    }

    /** Counts from 1. A slot is empty if it is past the end, nil or false. */
    public @Nullable Object item(@Nullable Object list, int index) {
        if (list instanceof List<?> items) {
            return index >= 1 && index <= items.size() ? items.get(index - 1) : null;
        }
        Object item = list == null ? null : scripts.item(list, index);
        return Objects.equals(item, false) ? null : item;
    }

    @SuppressWarnings("unchecked") // Items are dragged only between lists that the game has made for it.
    void setItem(Object list, int index, @Nullable Object item) {
        if (list instanceof List<?> given) {
            List<@Nullable Object> items = (List<@Nullable Object>) given;
            while (items.size() < index) {
                items.add(null);
            }
            items.set(index - 1, item);
        } else {
            scripts.put(list, index, item);
        }
    }

    @Nullable
    Object call(Object function, boolean frozen, @Nullable Object... arguments) {
        return function instanceof Widget.Callback callback
                ? scripts.unwrap(callback.call(arguments))
                : scripts.call(function, frozen, arguments);
    }

    String describe(@Nullable Object value) {
        return isFunction(value)
                ? "a function"
                : scripts.isTable(value) ? "a table" : PropertyConverter.describe(value);
    }

    /** A value as a player reads it. */
    public static String textOf(@Nullable Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return PropertyConverter.describe(value);
        }
        return value instanceof String text ? text : "";
    }
}

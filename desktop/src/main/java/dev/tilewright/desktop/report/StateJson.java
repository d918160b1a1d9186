package dev.tilewright.desktop.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.HostClass;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.internal.types.Members;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The {@code state} of entities: their properties, their marked Java fields and what scripts keep on them. */
final class StateJson {
    /** Few readers of JSON go much deeper. */
    private static final int DEEPEST = 400;

    /** Tables that hold one table twice, level upon level, would unfold without end. */
    private static final int MOST_REPEATED_VALUES = 200_000;

    private static final int MOST_REPEATED_BYTES = 16 << 20;
    private static final int LONG_STRING = 256;

    private final JsonGenerator json;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private int repeatedValues;
    private long repeatedBytes;

    private StateJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(JsonGenerator json, Entity entity) throws IOException {
        Map<String, @Nullable Object> state = new LinkedHashMap<>();
        Members members = Members.of(entity.getClass());
        members.fields().forEach((name, member) -> {
            if (member.field() != null && members.properties().contains(member.field())) {
                state.put(name, members.get(entity, name));
            }
        });
        state.putAll(savedFields(entity));
        Table own = Scripts.stateOf(entity);
        if (own != null) {
            state.putAll(entries(own));
        }
        new StateJson(json).object(state);
    }

    private void value(@Nullable Object given) throws IOException {
        Object value = isRepeatedTooOften(given) ? "<more>" : plain(given);
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof Long whole) {
            json.writeNumber(whole);
        } else if (value instanceof Number number) {
            Json.number(json, number.doubleValue());
        } else if (value instanceof CharSequence || value instanceof Character || value instanceof Color) {
            json.writeString(value.toString());
        } else if (value instanceof Entity entity) {
            object(Map.of("entity", entity.id()));
        } else if (open.size() == DEEPEST || (repeatedValues > MOST_REPEATED_VALUES && met.contains(value))) {
            json.writeString("<more>");
        } else if (!open.add(value)) {
            json.writeString("<cycle>");
        } else {
            container(value, !met.add(value));
            open.remove(value);
        }
    }

    /** A long string that is held many times takes little memory, but would fill the output. */
    private boolean isRepeatedTooOften(@Nullable Object given) {
        if (!(given instanceof LuaString text) || text.m_length < LONG_STRING || met.add(text)) {
            return false;
        }
        repeatedBytes += text.m_length;
        return repeatedBytes > MOST_REPEATED_BYTES;
    }

    private void container(Object value, boolean repeated) throws IOException {
        List<@Nullable Object> items = items(value);
        Map<String, @Nullable Object> members = items != null ? null : members(value);
        if (items != null) {
            repeatedValues += repeated ? items.size() : 0;
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (members != null) {
            repeatedValues += repeated ? members.size() : 0;
            object(members);
        } else {
            json.writeString(
                    "<" + (value.getClass().isHidden() ? "function" : HostClass.nameOf(value.getClass())) + ">");
        }
    }

    private void object(Map<String, ? extends @Nullable Object> members) throws IOException {
        json.writeStartObject();
        for (var member : members.entrySet()) {
            if (member.getValue() != null) {
                json.writeFieldName(member.getKey());
                value(member.getValue());
            }
        }
        json.writeEndObject();
    }

    /** What is the same in both languages, as Java has it. A plain table stays one. */
    private static @Nullable Object plain(@Nullable Object given) {
        Object value = given instanceof LuaBacked held ? held.value() : given;
        if (value instanceof Table table) {
            Object host = table.host;
            return host == null ? table : host instanceof Entity ? host : "<" + HostClass.nameOf(host.getClass()) + ">";
        }
        if (value instanceof LuaNumber number) {
            return number.todouble();
        }
        if (value instanceof LuaString text) {
            return Strings.text(text);
        }
        if (value instanceof LuaBoolean truth) {
            return truth.toboolean();
        }
        if (value instanceof LuaValue other) {
            return other.isnil() ? null : "<" + other.typename() + ">";
        }
        return value instanceof Collection<?> ? value : JavaValues.toShared(value);
    }

    private static @Nullable List<@Nullable Object> items(Object value) {
        List<@Nullable Object> items = new ArrayList<>();
        if (value instanceof Table table) {
            table.forEach((key, item) -> items.add(item));
            return !items.isEmpty() && items.size() == table.rawlen() && !table.hasHoles() ? items : null;
        }
        Object array = value instanceof Collection<?> collection ? collection.toArray() : value;
        if (!array.getClass().isArray()) {
            return null;
        }
        for (int i = 0; i < Array.getLength(array); i++) {
            items.add(Array.get(array, i));
        }
        return items;
    }

    private static @Nullable Map<String, @Nullable Object> members(Object value) {
        if (value instanceof Table table) {
            return entries(table);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> members = new TreeMap<>();
            map.forEach((key, member) -> members.put(keyOf(key), member));
            return members;
        }
        return Members.of(value.getClass()).saved().isEmpty() ? null : savedFields(value);
    }

    /** Keys that read alike, as 1 and "1" or two tables do, are told apart by a count. */
    private static Map<String, @Nullable Object> entries(Table table) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        table.forEach((key, value) -> {
            String name = keyOf(key);
            while (entries.putIfAbsent(name, value) != null) {
                name += " #" + (entries.size() + 1);
            }
        });
        return entries;
    }

    private static String keyOf(@Nullable Object given) {
        Object key = plain(given);
        if (key instanceof Double number) {
            return number == Math.rint(number) && Math.abs(number) < 0x1p53
                    ? Long.toString(number.longValue())
                    : number.toString();
        }
        if (key instanceof Entity entity) {
            return "<entity " + entity.id() + ">";
        }
        return key instanceof String || key instanceof Number || key instanceof Boolean ? key.toString() : "<table>";
    }

    /** A field that the engine has gained since 0.1 is left out until it is used, so that old games print as they did. */
    private static boolean isUnusedAddition(Field field, @Nullable Object value) {
        return (value == null || value.equals(false) || (value instanceof Number number && number.doubleValue() == 0))
                && SavedClass.of(field.getDeclaringClass()).marked().stream()
                        .anyMatch(member -> member.field().equals(field) && !member.isInFirstHash());
    }

    private static Map<String, @Nullable Object> savedFields(Object owner) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Field field : Members.of(owner.getClass()).saved()) {
            try {
                Object value = field.get(owner);
                if (!isUnusedAddition(field, value)) {
                    values.put(field.getName(), value);
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return values;
    }
}

package dev.tilewright.script.bind;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.library.NumberText;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** A Lua table as a live Map. It shows the keys that are text or numbers, all as text. */
public final class TableMap extends AbstractMap<String, @Nullable Object> implements LuaBacked {
    private static final int BYTES_OF_ENTRY = 128;
    private static final int STEPS_OF_ENTRY = 64;

    private final Bridge bridge;
    private final Table table;

    public TableMap(Bridge bridge, Table table) {
        this.bridge = bridge;
        this.table = table;
    }

    @Override
    public Table value() {
        return table;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return key instanceof String name ? bridge.toJava(table.rawget(keyOf(name))) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        Object earlier = get(key);
        table.rawset(keyOf(key), bridge.toLua(value));
        return earlier;
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        return key instanceof String name ? put(name, null) : null;
    }

    @Override
    public void clear() {
        Tables.clear(table);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        table.forEach((key, value) -> {
            if (key instanceof LuaString || key instanceof LuaNumber) {
                bridge.lua().allocate(BYTES_OF_ENTRY);
                bridge.lua().charge(STEPS_OF_ENTRY);
                entries.put(Strings.text(bridge.lua().tostring(key)), bridge.toJava(value));
            }
        });
        return Collections.unmodifiableMap(entries).entrySet();
    }

    private LuaValue keyOf(String name) {
        LuaString text = Strings.of(name);
        if (!name.isEmpty() && name.charAt(0) <= '9' && table.rawget(text).isnil()) {
            LuaValue number = NumberBoxing.box(NumberText.parse(text.m_bytes, text.m_offset, text.m_length));
            return table.rawget(number).isnil() ? text : number;
        }
        return text;
    }
}

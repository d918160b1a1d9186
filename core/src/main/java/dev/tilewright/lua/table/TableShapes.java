package dev.tilewright.lua.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** A runtime's shapes and the names in them. Both are bounded; tables that find no shape use a hash instead. */
public final class TableShapes {
    private static final int LONGEST_NAME = 64;
    private static final int MOST_NAMES = 50_000;
    static final int MOST_KEYS = 200;

    private final Map<LuaString, LuaString> names = new HashMap<>();
    /** Counts the keys of every shape, since each has its own index. */
    private int keysLeft = 500_000;
    /** Keys that no code spells out are mostly data, for which shapes would multiply without end. */
    private int computedKeysLeft = 10_000;

    /** The one copy of a name, which lookups recognise without comparing bytes. */
    public LuaString intern(LuaString name) {
        if (name.m_length > LONGEST_NAME || names.size() >= MOST_NAMES) {
            return names.getOrDefault(name, name);
        }
        LuaString known = names.putIfAbsent(name, name);
        return known == null ? name : known;
    }

    public boolean isName(LuaString text) {
        return names.containsKey(text);
    }

    /** The key for a new shape with this many keys, or null if there is to be no such shape. */
    @Nullable
    LuaString admit(LuaString key, int keyCount) {
        LuaString name = names.get(key);
        if (keyCount > MOST_KEYS || keyCount > keysLeft || key.m_length > LONGEST_NAME) {
            return null;
        }
        if (name == null) {
            if (keyCount > computedKeysLeft) {
                return null;
            }
            computedKeysLeft -= keyCount;
            name = intern(LuaString.valueOf(key.m_bytes, key.m_offset, key.m_length));
        }
        keysLeft -= keyCount;
        return name;
    }
}

package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What {@code type} returns. There is one string of each name, so that compiled code compares them by identity. */
public final class ValueTypeNames {
    private static final List<LuaString> ALL =
            Stream.of(LuaValue.TYPE_NAMES).map(Strings::of).toList();

    public static final LuaString NUMBER = ALL.get(LuaValue.TNUMBER);
    public static final LuaString TABLE = ALL.get(LuaValue.TTABLE);
    private static final LuaString STRING = ALL.get(LuaValue.TSTRING);
    private static final LuaString FUNCTION = ALL.get(LuaValue.TFUNCTION);
    private static final LuaString OF_NIL = ALL.get(LuaValue.TNIL);

    private ValueTypeNames() {}

    public static LuaString of(@Nullable LuaValue ref) {
        return ref == null ? NUMBER : ref instanceof Table ? TABLE : ref instanceof LuaString ? STRING : ofOther(ref);
    }

    /** The one string that is spelt like this, or else the text itself. */
    public static LuaString canonical(LuaString text) {
        return ALL.contains(text) ? ALL.get(ALL.indexOf(text)) : text;
    }

    private static LuaString ofOther(LuaValue ref) {
        return ref == NIL ? OF_NIL : ref instanceof Function ? FUNCTION : ALL.get(ref.type());
    }
}

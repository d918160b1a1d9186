package dev.tilewright.script.bind;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Small jobs on whole tables. None of them runs a metamethod. */
public final class Tables {
    private Tables() {}

    public static List<LuaValue> keys(Table table) {
        List<LuaValue> keys = new ArrayList<>();
        table.forEach((key, value) -> keys.add(key));
        return keys;
    }

    /** The keys that are text. */
    public static List<String> names(Table table) {
        List<String> names = new ArrayList<>();
        for (LuaValue key : keys(table)) {
            if (key instanceof LuaString name) {
                names.add(Strings.text(name));
            }
        }
        return names;
    }

    public static void clear(Table table) {
        for (LuaValue key : keys(table)) {
            table.rawset(key, NIL);
        }
    }

    /** Whether it has the keys from 1 to some length, and no others. */
    public static boolean isList(Table table) {
        int length = table.rawlen();
        return length > 0
                && table.next(NIL).arg1() instanceof LuaNumber
                && !table.rawget(1).isnil()
                && table.next(LuaValue.valueOf(length)).arg1().isnil();
    }

    /** A metatable that scripts can neither read nor replace, through which missing keys are looked up. */
    public static Table inheritingFrom(Lua lua, LuaValue parent) {
        Table metatable = lua.newTable();
        metatable.rawset(LuaValue.INDEX, parent);
        metatable.rawset(LuaValue.METATABLE, LuaValue.FALSE);
        return metatable;
    }
}

package dev.tilewright.lua.base;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Metamethods;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The base functions that look into tables and metatables. */
final class TableAccess {
    private TableAccess() {}

    static Varargs getMetatable(Args args) {
        args.checkPresent(1);
        return args.passOn(Metamethods.shownTableOf(args.environment(), args.ref(1)));
    }

    static Varargs setMetatable(Args args) {
        Table table = args.checkTable(1);
        if (args.count() < 2 || !(args.isNil(2) || args.ref(2) instanceof Table)) {
            throw args.error(2, "nil or table expected");
        }
        if (Metamethods.find(null, table, LuaValue.METATABLE) != NIL) {
            throw new LuaException("cannot change a protected metatable");
        }
        return table.setmetatable(args.ref(2));
    }

    static Varargs rawEqual(Args args) {
        args.checkPresent(1);
        args.checkPresent(2);
        return LuaValue.valueOf(
                Operators.rawEqual(args.machine(), args.ref(1), args.number(1), args.ref(2), args.number(2)));
    }

    static Varargs rawGet(Args args) {
        Table table = args.checkTable(1);
        args.checkPresent(2);
        return args.passOn(table.read(args.ref(2), args.number(2)));
    }

    /** A host's field is written even so, as it must not be hidden. */
    static Varargs rawSet(Args args) {
        Table table = args.checkTable(1);
        args.checkPresent(2);
        args.checkPresent(3);
        HostField field = Indexing.hostField(table, args.ref(2));
        if (field != null && field.fixed) {
            field.set(table, args.ref(3), args.number(3));
        } else {
            table.write(args.ref(2), args.number(2), args.ref(3), args.number(3));
        }
        return table;
    }

    static Varargs rawLength(Args args) {
        LuaValue value = args.ref(1);
        if (value instanceof Table || value instanceof LuaString) {
            return args.result(value.rawlen());
        }
        throw args.error(1, "table or string expected");
    }

    /** {@code pairs} and {@code ipairs}. A null start is the number 0. */
    static Varargs iterate(Args args, LuaString event, LuaValue iterator, @Nullable LuaValue start) {
        LuaValue handler = Metamethods.find(args.environment(), args.ref(1), event);
        if (handler == NIL) {
            return Values.ofLength(3)
                    .put(0, iterator, 0)
                    .put(1, args.checkTable(1), 0)
                    .put(2, start, 0);
        }
        Values given = Values.of(args.lua().invoke(args.machine().box(handler), args.value(1)));
        Values three = Values.ofLength(3);
        for (int i = 0; i < 3; i++) {
            three.put(i, given.ref(i), given.number(i));
        }
        return three;
    }

    static Varargs next(Args args) {
        Table table = args.checkTable(1);
        Cursor.Entry entry = args.machine().entry;
        return Cursor.advance(table, Cursor.of(table, args.ref(2), args.number(2)), entry) == Cursor.OUTSIDE
                ? NIL
                : Values.beginningWith(2, entry.keyRef, entry.keyNumber, entry.ref, entry.number, NIL, 0, NIL, 0);
    }

    static Varargs nextIndex(Args args) {
        double index = args.checkInt(2) + 1.0;
        LuaValue ref = args.checkTable(1).readAt(index);
        return ref == NIL ? NIL : Values.ofLength(2).put(0, null, index).put(1, ref, args.machine().number);
    }
}

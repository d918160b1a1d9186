package dev.tilewright.script.state;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What play has done to a table that a script made as it loaded. It can be done again to a later version of that table. */
public final class TableChange {
    public final List<LuaValue> removed = new ArrayList<>();

    /** Keys, each followed by its value, that have kept their places in the order of {@code pairs}. */
    public final List<LuaValue> set = new ArrayList<>();

    /** The same for those that come after all others. */
    public final List<LuaValue> added = new ArrayList<>();

    /** The values that follow those that its list had, or that stand in place of them all. */
    public final List<LuaValue> list = new ArrayList<>();

    public boolean replacesList;

    /** Its new metatable, or nil for none. */
    public @Nullable LuaValue metatable;

    /** Its number in {@code tostring}, if it has got one. */
    public int address;

    /** From one state to another. A value that is not steady counts as changed, though it is the same. */
    static TableChange between(Table was, Table now, Predicate<LuaValue> steady) {
        TableChange change = new TableChange();
        change.compareLists(was, now, steady);
        change.compareOthers(was, now, steady);
        if (now.metatable != was.metatable
                || (now.metatable != null && now.host == null && !steady.test(now.metatable))) {
            change.metatable = now.metatable == null ? NIL : now.metatable;
        }
        change.address = now.identity() == was.identity() ? 0 : now.identity();
        return change;
    }

    static boolean areSame(LuaValue one, LuaValue other) {
        if (one instanceof LuaNumber && other instanceof LuaNumber) {
            return Double.compare(one.todouble(), other.todouble()) == 0;
        }
        return one == other || (one instanceof LuaString a && other instanceof LuaString b && Strings.equal(a, b));
    }

    public boolean isEmpty() {
        return removed.isEmpty()
                && set.isEmpty()
                && added.isEmpty()
                && !changesList()
                && metatable == null
                && address == 0;
    }

    public boolean changesList() {
        return replacesList || !list.isEmpty();
    }

    public void applyTo(Table table) {
        removed.forEach(key -> table.rawset(key, NIL));
        while (replacesList && table.rawlen() > 0) {
            table.rawset(table.rawlen(), NIL);
        }
        int length = table.rawlen();
        table.reserveList(length + list.size());
        for (int i = 0; i < list.size(); i++) {
            table.putInList(length + i, NumberBoxing.refOf(list.get(i)), NumberBoxing.numberOf(list.get(i)));
        }
        table.closeList();
        for (int i = 0; i < set.size(); i += 2) {
            table.rawset(set.get(i), set.get(i + 1));
        }
        for (int i = 0; i < added.size(); i += 2) {
            table.rawset(added.get(i), NIL);
            table.rawset(added.get(i), added.get(i + 1));
        }
        if (metatable != null) {
            table.setmetatable(metatable);
        }
        if (address != 0) {
            table.setIdentity(address);
        }
    }

    private void compareLists(Table was, Table now, Predicate<LuaValue> steady) {
        replacesList = now.rawlen() < was.rawlen();
        for (int key = 1; key <= was.rawlen() && !replacesList; key++) {
            LuaValue value = now.rawget(key);
            if (!areSame(was.rawget(key), value) || !steady.test(value)) {
                // Where the length has changed too, the values have most likely moved.
                replacesList = now.rawlen() != was.rawlen();
                set.addAll(List.of(LuaValue.valueOf(key), value));
            }
        }
        if (replacesList) {
            set.clear();
        }
        for (int key = replacesList ? 1 : was.rawlen() + 1; key <= now.rawlen(); key++) {
            list.add(now.rawget(key));
        }
    }

    private void compareOthers(Table was, Table now, Predicate<LuaValue> steady) {
        was.forEach((key, value) -> {
            if (!isInList(was, key) && (isInList(now, key) || now.rawget(key).isnil())) {
                removed.add(key);
            }
        });
        // Keys that are text have an order of their own. From the first key that is out of its old order, all are
        // added.
        int[] reached = {Cursor.OUTSIDE, Cursor.OUTSIDE};
        now.forEach((key, value) -> {
            if (isInList(now, key)) {
                return;
            }
            int part = key instanceof LuaString ? 1 : 0;
            LuaValue earlier = isInList(was, key) ? NIL : was.rawget(key);
            int place = earlier.isnil()
                    ? Cursor.OUTSIDE
                    : Cursor.of(was, NumberBoxing.refOf(key), NumberBoxing.numberOf(key));
            reached[part] = place > reached[part] ? place : Integer.MAX_VALUE;
            if (reached[part] == Integer.MAX_VALUE) {
                added.addAll(List.of(key, value));
            } else if (!areSame(earlier, value) || !steady.test(value)) {
                set.addAll(List.of(key, value));
            }
        });
    }

    private static boolean isInList(Table table, LuaValue key) {
        return key instanceof LuaNumber && table.indexOf(key.todouble()) >= 0;
    }
}

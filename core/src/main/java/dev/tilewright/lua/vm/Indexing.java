package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.HostType;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.table.TableShape;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads and writes with metamethods and host fields. Each has one value or {@link Signal#UNWIND} as its outcome. */
public final class Indexing {
    /** As in Lua 5.3, since every override of a type adds a link. */
    private static final int LONGEST_CHAIN = 2000;
    /** Links up to here are covered by the cost of the instruction. */
    private static final int FREE_LINKS = 100;

    private Indexing() {}

    /** A field that the table or a chain of {@code __index} tables has; else {@link Signal#UNDECIDED}. */
    public static @Nullable LuaValue plainField(Table start, LuaString key) {
        LuaValue own = start.readField(key);
        return own != NIL ? own : inheritedField(start, key);
    }

    private static @Nullable LuaValue inheritedField(Table start, LuaString key) {
        HostType hostType = start.shape.hostType;
        if (hostType != null && hostType.find(key) != null) {
            return Signal.UNDECIDED;
        }
        Table table = start;
        for (int hops = 0; hops < FREE_LINKS - 1; hops++) {
            LuaValue parent = handler(table.metatable);
            if (!(parent instanceof Table next) || next.host != null) {
                return parent == NIL ? NIL : Signal.UNDECIDED;
            }
            LuaValue found = next.readField(key);
            if (found != NIL) {
                return found;
            }
            table = next;
        }
        return Signal.UNDECIDED;
    }

    /** The {@code __index} of a metatable. */
    public static @Nullable LuaValue handler(@Nullable Table metatable) {
        if (metatable == null) {
            return NIL;
        }
        int slot = metatable.shape.indexSlot;
        return slot == TableShape.ABSENT ? metatable.readField(LuaValue.INDEX) : metatable.slotRef(slot);
    }

    /** Whether all reads and writes of the table are raw. */
    public static boolean isPlain(Table table) {
        return table.metatable == null && table.host == null;
    }

    /** Whether no {@code __newindex} stands in the way of a new key. */
    public static boolean takesNewKeys(Table table) {
        Table metatable = table.metatable;
        return metatable == null
                || (metatable.shape.newIndexSlot == TableShape.ABSENT && !metatable.shape.hashed)
                || metatable.readField(LuaValue.NEWINDEX) == NIL;
    }

    public static @Nullable LuaValue getField(
            Machine machine, Environment environment, @Nullable LuaValue target, LuaString key) {

        LuaValue holder = target instanceof LuaString ? handler(environment.stringMetatable()) : target;
        if (holder instanceof Table table) {
            LuaValue found = plainField(table, key);
            if (found != Signal.UNDECIDED) {
                return found;
            }
        }
        return search(machine, environment, target, key, 0, 0);
    }

    public static @Nullable LuaValue get(
            Machine machine,
            @Nullable Environment environment,
            @Nullable LuaValue target,
            @Nullable LuaValue key,
            double keyNumber) {
        if (target instanceof Table table) {
            LuaValue own = table.read(key, keyNumber);
            if (own != NIL || isPlain(table)) {
                return own;
            }
        }
        return search(machine, environment, target, key, keyNumber, 0);
    }

    private static @Nullable LuaValue search(
            Machine machine,
            @Nullable Environment environment,
            @Nullable LuaValue start,
            @Nullable LuaValue key,
            double keyNumber,
            int firstHop) {
        LuaValue target = start;
        for (int hops = firstHop; hops < LONGEST_CHAIN; hops++) {
            machine.meter.spendLater(hops < FREE_LINKS ? 0 : 1);
            LuaValue handler = handler(Metamethods.tableOf(environment, target));
            if (target instanceof Table table) {
                LuaValue own = table.read(key, keyNumber);
                if (own != NIL) {
                    return own;
                }
                HostField field = hostField(table, key);
                if (field != null) {
                    LuaValue found = handler == NIL || field.fixed
                            ? NIL
                            : handler instanceof Function function
                                    ? ask(machine, function, target, key, keyNumber)
                                    : search(machine, environment, handler, key, keyNumber, hops + 1);
                    return found == NIL ? field.get(table) : found;
                }
                if (handler == NIL) {
                    return NIL;
                }
            } else if (handler == NIL) {
                throw Errors.operand("index", target, hops == 0 ? 0 : Errors.NO_OPERAND);
            }
            if (handler instanceof Function function) {
                return ask(machine, function, target, key, keyNumber);
            }
            target = handler;
        }
        throw new LuaException("loop in gettable");
    }

    private static @Nullable LuaValue ask(
            Machine machine, Function handler, @Nullable LuaValue target, @Nullable LuaValue key, double keyNumber) {
        return machine.single(handler.call(2, target, 0, key, keyNumber, NIL, 0, NIL, 0));
    }

    public static @Nullable LuaValue set(
            Machine machine,
            @Nullable Environment environment,
            @Nullable LuaValue target,
            @Nullable LuaValue key,
            double keyNumber,
            @Nullable LuaValue ref,
            double number) {
        if (target instanceof Table table && isPlain(table)) {
            table.write(key, keyNumber, ref, number);
            return NIL;
        }
        return store(machine, environment, target, key, keyNumber, ref, number);
    }

    private static @Nullable LuaValue store(
            Machine machine,
            @Nullable Environment environment,
            @Nullable LuaValue start,
            @Nullable LuaValue key,
            double keyNumber,
            @Nullable LuaValue ref,
            double number) {
        LuaValue target = start;
        for (int hops = 0; hops < LONGEST_CHAIN; hops++) {
            machine.meter.spendLater(hops < FREE_LINKS ? 0 : 1);
            if (target instanceof Table table) {
                HostField field = hostField(table, key);
                if (field != null && field.fixed) {
                    field.set(table, ref, number);
                    return NIL;
                }
                if (takesNewKeys(table) || table.read(key, keyNumber) != NIL) {
                    table.write(key, keyNumber, ref, number);
                    return NIL;
                }
            }
            LuaValue handler = Metamethods.find(environment, target, LuaValue.NEWINDEX);
            if (handler == NIL) {
                throw Errors.operand("index", target, hops == 0 ? 0 : Errors.NO_OPERAND);
            }
            if (handler instanceof Function function) {
                return machine.single(function.call(3, target, 0, key, keyNumber, ref, number, NIL, 0));
            }
            target = handler;
        }
        throw new LuaException("loop in settable");
    }

    public static @Nullable HostField hostField(Table table, @Nullable LuaValue key) {
        HostType hostType = table.shape.hostType;
        return hostType != null && key instanceof LuaString name ? hostType.find(name) : null;
    }
}

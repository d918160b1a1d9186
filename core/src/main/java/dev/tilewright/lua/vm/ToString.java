package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** {@code tostring}. In place of an address, an object shows a number that it gets when it is first shown. */
public final class ToString {
    private static final LuaString NIL_TEXT = Strings.of("nil");
    private static final LuaString TRUE_TEXT = Strings.of("true");
    private static final LuaString FALSE_TEXT = Strings.of("false");

    private ToString() {}

    /** As {@link #of}, for an argument of a library's function, whose environment has the metatable of strings. */
    public static LuaValue ofArgument(Args args, int index) {
        LuaValue ref = args.ref(index);
        LuaValue handler =
                ref instanceof LuaString ? Metamethods.find(args.environment(), ref, Metamethods.TOSTRING) : NIL;
        return handler == NIL
                ? of(args.machine(), ref, args.number(index))
                : ask(args.machine(), handler, args.value(index));
    }

    private static LuaValue ask(Machine machine, @Nullable LuaValue handler, LuaValue value) {
        LuaValue text = machine.lua.call(machine.box(handler), value);
        return text instanceof LuaNumber ? machine.joiner.text(text.todouble()) : text;
    }

    /** A string, unless a {@code __tostring} gives something else. */
    public static LuaValue of(Machine machine, @Nullable LuaValue ref, double number) {
        if (ref == null) {
            return machine.joiner.text(number);
        }
        if (ref instanceof LuaString) {
            return ref;
        }
        if (ref == NIL || ref instanceof LuaBoolean) {
            return ref == NIL ? NIL_TEXT : ref == LuaValue.TRUE ? TRUE_TEXT : FALSE_TEXT;
        }
        LuaValue handler = Metamethods.find(null, ref, Metamethods.TOSTRING);
        if (handler != NIL) {
            return ask(machine, handler, ref);
        }
        machine.meter.allocate(4 * Joiner.STRING_BYTES);
        String digits = Integer.toHexString(identity(machine, ref));
        return Strings.of(ref.typename() + ": 0x" + "0".repeat(8 - digits.length()) + digits);
    }

    /** While the machine is frozen, none is given out, so that nothing shows afterwards what ran meanwhile. */
    private static int identity(Machine machine, LuaValue object) {
        int fresh = machine.frozen == null ? machine.lastIdentity + 1 : 0;
        int identity = 0;
        if (object instanceof Table table) {
            identity = table.identity() == 0 ? fresh : table.identity();
            table.setIdentity(identity);
        } else if (object instanceof Function function) {
            identity = function.identity == 0 ? fresh : function.identity;
            function.identity = identity;
        } else if (object instanceof Coroutine coroutine) {
            identity = coroutine.identity == 0 ? fresh : coroutine.identity;
            coroutine.identity = identity;
        }
        machine.lastIdentity = Math.max(machine.lastIdentity, identity);
        return identity;
    }
}

package dev.tilewright.lua.base;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.lua.vm.Calls;
import dev.tilewright.lua.vm.HeapWalker;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Metamethods;
import dev.tilewright.lua.vm.ProtectedCall;
import dev.tilewright.lua.vm.ToString;
import dev.tilewright.lua.vm.ValueTypeNames;
import dev.tilewright.lua.vm.Values;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's base functions, less those that reach files. */
public final class BaseLibrary implements Library {
    public static final String NEXT = "next";
    /** The iterator of {@code ipairs}, which is not a global. */
    public static final String NEXT_INDEX = "(ipairs)";

    private static final int LEAST_KILOBYTES_OF_A_STEP = 4;

    /** The iterators of this environment, whatever becomes of its globals. */
    private LuaValue next = NIL;

    private LuaValue nextIndex = NIL;

    @Override
    public String name() {
        return "_G";
    }

    @Override
    public List<String> functionNames() {
        return List.of(
                "assert",
                "collectgarbage",
                "error",
                "getmetatable",
                "ipairs",
                "load",
                "loadstring",
                NEXT,
                "pairs",
                "pcall",
                "print",
                "rawequal",
                "rawget",
                "rawlen",
                "rawset",
                "select",
                "setmetatable",
                "tonumber",
                "tostring",
                "type",
                "xpcall");
    }

    @Override
    public void addConstants(Table globals) {
        globals.rawset("_VERSION", "Lua 5.2");
        LibraryFunction function = (LibraryFunction) globals.rawget(NEXT);
        next = function;
        nextIndex = new LibraryFunction(function.machine, requireNonNull(function.environment), this, NEXT_INDEX);
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "assert" -> BaseLibrary::require;
            case "collectgarbage" -> BaseLibrary::collect;
            case "error" -> BaseLibrary::raise;
            case "getmetatable" -> TableAccess::getMetatable;
            case "ipairs" -> args -> TableAccess.iterate(args, Metamethods.IPAIRS, nextIndex, null);
            case "load", "loadstring" -> LoadFunction::load;
            case NEXT -> TableAccess::next;
            case NEXT_INDEX -> TableAccess::nextIndex;
            case "pairs" -> args -> TableAccess.iterate(args, Metamethods.PAIRS, next, NIL);
            case "pcall" -> BaseLibrary::protect;
            case "print" -> BaseLibrary::print;
            case "rawequal" -> TableAccess::rawEqual;
            case "rawget" -> TableAccess::rawGet;
            case "rawlen" -> TableAccess::rawLength;
            case "rawset" -> TableAccess::rawSet;
            case "select" -> BaseLibrary::select;
            case "setmetatable" -> TableAccess::setMetatable;
            case "tonumber" -> BaseLibrary::toNumber;
            case "tostring" -> BaseLibrary::toText;
            case "type" -> BaseLibrary::type;
            case "xpcall" -> BaseLibrary::protectWithHandler;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Varargs type(Args args) {
        args.checkPresent(1);
        return ValueTypeNames.of(args.ref(1));
    }

    private static Varargs require(Args args) {
        if (args.isTrue(1)) {
            return args.from(1);
        }
        LuaString message = args.optString(2, Strings.of("assertion failed!"));
        return args.machine().calls.raise(new LuaException(message, 1));
    }

    private static Varargs raise(Args args) {
        int level = args.optInt(2, 1);
        LuaValue value = args.isNumber(1) && level > 0 ? args.checkString(1) : args.value(1);
        return args.machine().calls.raise(new LuaException(value, level));
    }

    private static Varargs protect(Args args) {
        args.checkPresent(1);
        LuaValue callee = Calls.callee(args.ref(1), args.environment());
        return args.count() == 2
                ? ProtectedCall.call(args.machine(), callee, args.ref(2), args.number(2), null)
                : ProtectedCall.call(args.machine(), callee, args.from(2), 0, null);
    }

    private static Varargs protectWithHandler(Args args) {
        return ProtectedCall.call(
                args.machine(), Calls.callee(args.ref(1), args.environment()), args.from(3), 0, args.checkAny(2));
    }

    private static Varargs select(Args args) {
        int count = args.count() - 1;
        if (args.ref(1) instanceof LuaString text && text.m_length > 0 && text.luaByte(0) == '#') {
            return args.result(count);
        }
        int index = args.checkInt(1);
        int first = index < 0 ? count + 1 + index : Math.min(index, count + 1);
        if (first < 1) {
            throw args.error(1, "index out of range");
        }
        return args.from(first + 1);
    }

    private static Varargs toNumber(Args args) {
        double number;
        if (args.isNil(2)) {
            args.checkPresent(1);
            if (args.isNumber(1)) {
                return args.result(args.number(1));
            }
            number = args.machine().parse(args.ref(1));
        } else {
            LuaString text = args.checkString(1);
            int base = args.checkInt(2);
            if (base < 2 || base > 36) {
                throw args.error(2, "base out of range");
            }
            args.lua().charge(text.m_length);
            number = NumberText.parse(text.m_bytes, text.m_offset, text.m_length, base);
        }
        return Double.isNaN(number) ? NIL : args.result(number);
    }

    private static Varargs toText(Args args) {
        args.checkPresent(1);
        return ToString.ofArgument(args, 1);
    }

    private static Varargs print(Args args) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int i = 1; i <= args.count(); i++) {
            if (!(ToString.ofArgument(args, i) instanceof LuaString text)) {
                throw new LuaException("'tostring' must return a string to 'print'");
            }
            args.lua().allocate((long) line.size() + text.m_length);
            if (i > 1) {
                line.write('\t');
            }
            line.write(text.m_bytes, text.m_offset, text.m_length);
        }
        args.lua().charge(64);
        args.environment().output().print(Strings.wrap(line.toByteArray()));
        return LuaValue.NONE;
    }

    /** Steps pay for a walk bit by bit, and the one that has paid in full makes it. */
    private static LuaValue step(Args args) {
        Machine machine = args.machine();
        boolean incremental = args.environment().hasIncrementalSteps();
        if (!incremental && machine.meter.expectsWeakTables()) {
            return machine.calls.pause(HeapWalker.pause(machine, LuaValue.TRUE));
        }
        return machine.meter.payTowardsWalk(1024L * Math.max(args.optInt(2, 0), LEAST_KILOBYTES_OF_A_STEP))
                ? machine.calls.pause(HeapWalker.pause(machine, LuaValue.TRUE))
                : LuaValue.valueOf(!incremental);
    }

    /** The options that tune a collector are accepted and change nothing. */
    private static Varargs collect(Args args) {
        Machine machine = args.machine();
        String option = args.isNil(1) ? "collect" : args.checkText(1);
        return switch (option) {
            case "collect" ->
                machine.frozen == null ? machine.calls.pause(HeapWalker.pause(machine, LuaValue.ZERO)) : LuaValue.ZERO;
            case "step" -> machine.frozen == null ? step(args) : LuaValue.TRUE;
            case "count" -> {
                long bytes = machine.meter.estimateInUse();
                yield Values.ofLength(2).put(0, null, bytes / 1024.0).put(1, null, (double) (bytes % 1024));
            }
            case "isrunning" -> LuaValue.TRUE;
            case "setpause", "setstepmul" -> LuaValue.valueOf(200);
            case "stop", "restart", "setmajorinc", "generational", "incremental" -> LuaValue.ZERO;
            default -> throw args.error(1, "invalid option '" + option + "'");
        };
    }
}

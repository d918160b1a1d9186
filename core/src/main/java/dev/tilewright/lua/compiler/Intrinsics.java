package dev.tilewright.lua.compiler;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Metamethods;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.ValueTypeNames;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Library functions that are written out in place of a call. None of them charges any work. */
final class Intrinsics extends BytecodeEmitter {
    private final DirectCalls directCalls = new DirectCalls(this);

    Intrinsics(BytecodeEmitter other) {
        super(other);
    }

    /** Code for the call, which misses if the arguments are unusual; or null if there is none. */
    @Nullable
    Runnable shortcut(Instruction in, SiteProfile site, Builtin target) {
        String name = target instanceof LibraryFunction ? target.name() : "";
        if (name.equals("select") && in.b == 2 && in.flag) {
            boolean counts = registers.type(in.a + 1).ref instanceof LuaString text
                    && text.tojstring().equals("#");
            return counts ? () -> count(in) : in.c == 1 ? () -> select(in) : null;
        }
        if (site.has(SiteProfile.SPREAD)) {
            return null;
        }
        Runnable shortcut =
                switch (in.b) {
                    case 1 -> withOneArgument(in, site, name);
                    case 2 -> withTwoArguments(in, site, name);
                    default -> null;
                };
        if (name.equals("assert") && in.b > 0 && in.b <= Values.LONG && in.c != Instruction.ALL) {
            return () -> require(in);
        }
        return shortcut == null ? directCalls.shortcut(in, site, name) : shortcut;
    }

    private @Nullable Runnable withOneArgument(Instruction in, SiteProfile site, String name) {
        return switch (name) {
            case "math.floor", "math.ceil" -> () -> round(in, name);
            case "math.abs", "math.sqrt" -> () -> calculate(in, name);
            case "type" -> () -> typeName(in);
            case "getmetatable" -> () -> getMetatable(in, site);
            case "pairs" -> startsLoop(in) ? () -> iterate(in, Metamethods.PAIRS, Signal.PAIRS, Cursor.OUTSIDE) : null;
            case "ipairs" -> startsLoop(in) ? () -> iterate(in, Metamethods.IPAIRS, Signal.IPAIRS, 0) : null;
            default -> null;
        };
    }

    private @Nullable Runnable withTwoArguments(Instruction in, SiteProfile site, String name) {
        return switch (name) {
            case "math.min" -> () -> combine(in, "least");
            case "math.max" -> () -> combine(in, "greatest");
            case "rawget" -> () -> rawGet(in, site);
            case "setmetatable" -> frozen ? null : () -> setMetatable(in);
            default -> null;
        };
    }

    private void round(Instruction in, String name) {
        if (registers.type(in.a + 1).isInt()) {
            registers.copy(in.a, in.a + 1);
        } else {
            calculate(in, name);
        }
    }

    private void calculate(Instruction in, String name) {
        guards.number(in.a + 1);
        registers.pushNumber(in.a + 1).callStatic(Math.class, name.substring("math.".length()), "(D)D");
        registers.store(in.a, RegisterType.NUMBER);
    }

    private void combine(Instruction in, String shortcut) {
        guards.number(in.a + 1);
        guards.number(in.a + 2);
        registers.pushNumber(in.a + 1);
        registers.pushNumber(in.a + 2).call(InlineHelpers.class, shortcut);
        registers.store(in.a, RegisterType.NUMBER);
    }

    private void getMetatable(Instruction in, SiteProfile site) {
        asm.constant(requireNonNull(site.target().environment));
        registers.pushRef(in.a + 1).call(Metamethods.class, "shownTableOf");
        takeSingle(in.a, site);
    }

    private void rawGet(Instruction in, SiteProfile site) {
        guards.table(in.a + 1);
        control.effect();
        registers.pushRef(in.a + 1);
        registers.pushPair(in.a + 2).call(Table.class, "read");
        takeSingle(in.a, site);
    }

    private void typeName(Instruction in) {
        RegisterType type = registers.type(in.a + 1);
        if (type.isNumber() || type.isTable()) {
            registers.store(
                    in.a, RegisterType.constant(type.isNumber() ? ValueTypeNames.NUMBER : ValueTypeNames.TABLE, 0));
        } else {
            registers.pushRef(in.a + 1).call(ValueTypeNames.class, "of");
            registers.store(in.a, RegisterType.TYPE_NAME);
        }
    }

    private void count(Instruction in) {
        guardShortList(in.a + 2);
        registers.pushRef(in.a + 2).call(Values.class, "countOf");
        registers.store(in.a, RegisterType.SMALL);
    }

    private void select(Instruction in) {
        guardShortList(in.a + 2);
        guards.number(in.a + 1);
        registers.pushInt(in.a + 1);
        guards.missIf(IFLE);
        registers.pushRef(in.a + 2);
        registers.pushInt(in.a + 1).push(1).op(ISUB).call(Values.class, "refAt");
        registers.pushPair(in.a + 2);
        registers.pushInt(in.a + 1).push(1).op(ISUB).call(Values.class, "numberAt");
        registers.store(in.a, RegisterType.ANY);
    }

    /** The call would charge for copying a long one. */
    private void guardShortList(int spread) {
        registers.pushRef(spread).call(Values.class, "countOf").push(Values.LONG);
        guards.missIf(IF_ICMPGT);
    }

    private void require(Instruction in) {
        registers.pushRef(in.a + 1).call(Operators.class, "isTrue");
        guards.missIf(IFEQ);
        registers.copy(in.a, in.a + 1);
    }

    private void setMetatable(Instruction in) {
        guards.table(in.a + 1);
        guards.table(in.a + 2);
        if (!registers.type(in.a + 1).isBare) {
            registers.pushRef(in.a + 1).get(Table.class, "metatable");
            guards.missIf(IFNONNULL);
            registers.pushRef(in.a + 1).get(Table.class, "watches");
            guards.missIf(IFNONNULL);
        }
        registers.pushRef(in.a + 1);
        registers.pushRef(in.a + 2).put(Table.class, "metatable");
        control.effect();
        registers.forgetShapes();
        registers.copy(in.a, in.a + 1);
    }

    /** Whether the call's results are unpacked and then prepared for a loop. */
    private boolean startsLoop(Instruction in) {
        Instruction unpack = program.instructions[control.pc + 1];
        return unpack.op == Op.UNPACK
                && unpack.b == in.a
                && unpack.c == 3
                && program.instructions[control.pc + 2].op == Op.EACH_PREPARE
                && program.instructions[control.pc + 2].a == in.a;
    }

    private void iterate(Instruction in, LuaString event, LuaValue iterator, int cursor) {
        guards.table(in.a + 1);
        registers.pushRef(in.a + 1).constant(event).call(InlineHelpers.class, "lacksHandler");
        guards.missIf(IFEQ);
        registers.store(in.a, RegisterType.constant(iterator, 0));
        registers.store(in.a + 2, RegisterType.constant(null, cursor));
        control.goTo(control.pc + 3);
    }
}

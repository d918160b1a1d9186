package dev.tilewright.lua.interpreter;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Concatenation;
import dev.tilewright.lua.vm.Index;
import dev.tilewright.lua.vm.Joiner;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Interprets the instructions that may call a metamethod, noting what kind of operands each had. */
final class OperatorSteps {
    private OperatorSteps() {}

    static @Nullable LuaValue apply(Frame frame, Instruction in, Site site) {
        Machine machine = frame.profile.machine;
        Environment environment = frame.closure.code.environment;
        LuaValue b = frame.ref(in.b);
        double bn = frame.number(in.b);
        LuaValue c = frame.ref(in.c);
        double cn = frame.number(in.c);
        switch (in.op) {
            case GET_FIELD -> {
                LuaString key = frame.profile.program.name(in.c);
                site.noteRead(b, key);
                return Index.getField(machine, environment, b, key);
            }
            case GET_INDEX -> {
                site.note(isInList(b, c, cn) ? Site.NUMBERS : Site.OTHER);
                return Index.get(machine, environment, b, c, cn);
            }
            case SET_FIELD -> {
                site.noteWrite(frame.ref(in.a), frame.profile.program.name(in.b), c);
                return Index.set(machine, environment, frame.ref(in.a), b, 0, c, cn);
            }
            case SET_INDEX -> {
                site.note(c != NIL && isInList(frame.ref(in.a), b, bn) ? Site.NUMBERS : Site.OTHER);
                return Index.set(machine, environment, frame.ref(in.a), b, bn, c, cn);
            }
            case LENGTH -> {
                boolean plain = b instanceof Table table && table.metatable == null;
                site.note(plain ? Site.TABLES : b instanceof LuaString ? Site.STRINGS : Site.OTHER);
                return Operators.length(machine, b);
            }
            case CONCAT -> {
                for (int register = in.b; register <= in.c; register++) {
                    site.note(Joiner.accepts(frame.ref(register)) ? Site.STRINGS : Site.OTHER);
                }
                return Concatenation.of(machine, environment, frame.pack(in.b, in.c - in.b + 1, false));
            }
            case EQUAL -> {
                boolean handled = Operators.needsEqualityHandler(b, c);
                site.note(b == null && c == null ? Site.NUMBERS : handled ? Site.OTHER : Site.TABLES);
                return Operators.equal(machine, b, bn, c, cn);
            }
            case LESS, LESS_OR_EQUAL -> {
                site.note(b == null && c == null ? Site.NUMBERS : Site.OTHER);
                return in.op == Op.LESS
                        ? Operators.less(machine, environment, b, bn, c, cn)
                        : Operators.lessOrEqual(machine, environment, b, bn, c, cn);
            }
            default -> {
                if (b == null && c == null) {
                    site.note(Site.NUMBERS);
                    return machine.give(null, Operators.calculate(in.op, bn, cn));
                }
                site.note(Operators.luaHandler(b, c, Operators.event(in.op)) == null ? Site.OTHER : Site.CLOSURES);
                return Operators.arithmetic(machine, environment, in.op, b, bn, c, cn);
            }
        }
    }

    private static boolean isInList(@Nullable LuaValue holder, @Nullable LuaValue key, double keyNumber) {
        return holder instanceof Table table
                && key == null
                && table.indexOf(keyNumber) >= 0
                && table.listRef(table.indexOf(keyNumber)) != NIL;
    }
}

package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Concatenation;
import dev.tilewright.lua.vm.Joiner;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Values;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Interprets operators, noting what kind of operands each had. */
enum OperatorSteps implements Step {
    CALCULATE {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            Machine machine = frame.profile.machine;
            LuaValue b = frame.ref(in.b);
            double bn = frame.number(in.b);
            LuaValue c = frame.ref(in.c);
            double cn = frame.number(in.c);
            if (b == null && c == null) {
                site.note(SiteProfile.NUMBERS | SiteProfile.GAVE_NUMBER);
                return frame.put(in.a, null, Operators.calculate(in.op, bn, cn)).advance();
            }
            site.note(
                    Operators.luaHandler(b, c, Operators.event(in.op)) == null
                            ? SiteProfile.OTHER
                            : SiteProfile.CLOSURES);
            return Interpreter.proceed(frame, Operators.arithmetic(machine, frame.environment(), in.op, b, bn, c, cn));
        }
    },
    COMPARE {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            Machine machine = frame.profile.machine;
            LuaValue b = frame.ref(in.b);
            double bn = frame.number(in.b);
            LuaValue c = frame.ref(in.c);
            double cn = frame.number(in.c);
            if (in.op == Op.NOT) {
                return frame.put(in.a, LuaValue.valueOf(!Operators.isTrue(b)), 0)
                        .advance();
            }
            if (b == null && c == null) {
                site.note(SiteProfile.NUMBERS);
                return frame.jumpIf(
                        (in.op == Op.EQUAL ? bn == cn : in.op == Op.LESS ? bn < cn : bn <= cn) == in.flag, in);
            }
            if (in.op == Op.EQUAL && !Operators.needsEqualityHandler(b, c)) {
                site.note(SiteProfile.TABLES);
                return frame.jumpIf(Operators.rawEqual(machine, b, bn, c, cn) == in.flag, in);
            }
            site.note(SiteProfile.OTHER);
            if (in.op == Op.EQUAL) {
                return Interpreter.proceed(frame, Operators.equal(machine, b, bn, c, cn));
            }
            LuaValue outcome = in.op == Op.LESS
                    ? Operators.less(machine, frame.environment(), b, bn, c, cn)
                    : Operators.lessOrEqual(machine, frame.environment(), b, bn, c, cn);
            return Interpreter.proceed(frame, outcome);
        }
    },
    MEASURE {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            LuaValue value = frame.ref(in.b);
            boolean plain = value instanceof Table table && Operators.hasPlainLength(table);
            site.note(
                    plain ? SiteProfile.TABLES : value instanceof LuaString ? SiteProfile.STRINGS : SiteProfile.OTHER);
            return Interpreter.proceed(frame, Operators.length(frame.profile.machine, value));
        }
    },
    JOIN {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            for (int register = in.b; register <= in.c; register++) {
                site.note(Joiner.accepts(frame.ref(register)) ? SiteProfile.STRINGS : SiteProfile.OTHER);
            }
            Values operands = frame.pack(in.b, in.c - in.b + 1, false);
            return Interpreter.proceed(frame, Concatenation.of(frame.profile.machine, frame.environment(), operands));
        }
    }
}

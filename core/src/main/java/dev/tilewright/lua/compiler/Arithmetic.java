package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Concatenation;
import dev.tilewright.lua.vm.FunctionBody;
import dev.tilewright.lua.vm.Joiner;
import dev.tilewright.lua.vm.Operators;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;

/** Arithmetic and concatenation. */
final class Arithmetic extends BytecodeEmitter {
    Arithmetic(BytecodeEmitter other) {
        super(other);
    }

    void calculate(Instruction in, SiteProfile site) {
        List<Runnable> ways = new ArrayList<>();
        if (site.has(SiteProfile.NUMBERS)) {
            ways.add(() -> onNumbers(in));
        }
        if (site.has(SiteProfile.OTHER)) {
            ways.add(() -> onAnything(in, site));
        } else if (site.has(SiteProfile.CLOSURES)) {
            ways.add(() -> byHandler(in, site));
        }
        control.firstOf(ways);
    }

    void concatenate(Instruction in, SiteProfile site) {
        if (site.has(SiteProfile.OTHER)) {
            beginOperation();
            pushValues(in.b, in.c - in.b + 1, false);
            asm.call(Concatenation.class, "of");
            takeOutcome(in.a, site, false);
            return;
        }
        for (int register = in.b; register <= in.c; register++) {
            RegisterType type = registers.type(register);
            if (!type.isNumber() && !(type.ref instanceof LuaString)) {
                registers.pushRef(register).call(Joiner.class, "accepts");
                guards.missIf(IFEQ);
            }
        }
        control.mayFail();
        asm.constant(machine.joiner).call(Joiner.class, "begin");
        for (int register = in.b; register <= in.c; register++) {
            registers.pushPair(register).call(Joiner.class, "add");
        }
        asm.call(Joiner.class, "finish");
        registers.store(in.a, RegisterType.REFERENCE);
    }

    private void onNumbers(Instruction in) {
        guards.number(in.b);
        guards.number(in.c);
        RegisterType left = registers.type(in.b);
        RegisterType right = registers.type(in.c);
        if (left.isConstant && right.isConstant && left.isNumber() && right.isNumber()) {
            registers.store(in.a, RegisterType.constant(null, Operators.calculate(in.op, left.number, right.number)));
        } else if ((in.op == Op.ADD || in.op == Op.SUBTRACT) && left.isSmall() && right.isSmall()) {
            registers.pushInt(in.b);
            registers.pushInt(in.c).op(in.op == Op.ADD ? IADD : ISUB);
            registers.store(in.a, RegisterType.INT);
        } else if (in.op == Op.MODULO && left.isInt() && right.isSmall() && right.isConstant && right.number > 0) {
            registers.pushInt(in.b);
            registers.pushInt(in.c).callStatic(Math.class, "floorMod", "(II)I");
            registers.store(in.a, RegisterType.SMALL);
        } else {
            onDoubles(in);
        }
    }

    private void onDoubles(Instruction in) {
        registers.pushNumber(in.b);
        if (in.op != Op.NEGATE) {
            registers.pushNumber(in.c);
        }
        switch (in.op) {
            case ADD -> asm.op(DADD);
            case SUBTRACT -> asm.op(DSUB);
            case MULTIPLY -> asm.op(DMUL);
            case DIVIDE -> asm.op(DDIV);
            case MODULO -> asm.call(Operators.class, "modulo");
            case POWER -> asm.call(NumberBoxing.class, "pow");
            default -> asm.op(DNEG);
        }
        registers.store(in.a, RegisterType.NUMBER);
    }

    private void byHandler(Instruction in, SiteProfile site) {
        registers.pushRef(in.b);
        registers.pushRef(in.c).constant(Operators.event(in.op));
        asm.call(Operators.class, "luaHandler").op(DUP).variable(ASTORE, registers.spareRef);
        guards.missIf(IFNULL);
        control.mayCall();
        asm.variable(ALOAD, registers.spareRef);
        pushBody();
        asm.push(2);
        registers.pushPair(in.b);
        registers.pushPair(in.c);
        pushNils(2);
        asm.call(FunctionBody.class, "call");
        takeOutcome(in.a, site, false);
    }

    private void onAnything(Instruction in, SiteProfile site) {
        beginOperation();
        asm.constant(in.op);
        registers.pushPair(in.b);
        registers.pushPair(in.c).call(Operators.class, "arithmetic");
        takeOutcome(in.a, site, false);
    }
}

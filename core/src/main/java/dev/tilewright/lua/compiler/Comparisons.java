package dev.tilewright.lua.compiler;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.ValueTypeNames;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Tests and comparisons. */
final class Comparisons extends BytecodeEmitter {
    /** What turns a jump on one int into the same jump on two. */
    private static final int ON_TWO_INTS = IF_ICMPEQ - IFEQ;

    Comparisons(BytecodeEmitter other) {
        super(other);
    }

    void not(Instruction in) {
        registers.pushRef(in.b).call(InlineHelpers.class, "not");
        registers.store(in.a, RegisterType.REFERENCE);
    }

    void test(Instruction in) {
        RegisterType type = registers.type(in.b);
        if (type.isDefinite()) {
            decide(in, Operators.isTrue(type.ref));
        } else {
            registers.pushRef(in.b).call(Operators.class, "isTrue");
            branch(in, IFNE);
        }
    }

    void order(Instruction in, SiteProfile site) {
        List<Runnable> ways = new ArrayList<>();
        if (site.has(SiteProfile.NUMBERS)) {
            ways.add(() -> onNumbers(in, in.op == Op.LESS ? IFLT : IFLE));
        }
        if (site.has(SiteProfile.OTHER)) {
            ways.add(() -> {
                beginOperation();
                byOperation(in, in.op == Op.LESS ? "less" : "lessOrEqual");
            });
        }
        control.firstOf(ways);
    }

    void equal(Instruction in, SiteProfile site) {
        if (isShortReference(registers.type(in.c))) {
            equalToConstant(in, in.b, requireNonNull(registers.type(in.c).ref));
        } else if (isShortReference(registers.type(in.b))) {
            equalToConstant(in, in.c, requireNonNull(registers.type(in.b).ref));
        } else if (site.operands() == SiteProfile.NUMBERS) {
            onNumbers(in, IFEQ);
        } else if (site.has(SiteProfile.OTHER)) {
            control.mayCall();
            asm.constant(machine);
            byOperation(in, "equal");
        } else {
            registers.pushRef(in.b);
            registers.pushRef(in.c).call(Operators.class, "needsEqualityHandler");
            guards.missIf(IFNE);
            control.effect();
            asm.constant(machine);
            registers.pushPair(in.b);
            registers.pushPair(in.c).call(Operators.class, "rawEqual");
            branch(in, IFNE);
        }
    }

    /** Whether it is a constant that costs no steps and no metamethod to compare with. */
    private static boolean isShortReference(RegisterType type) {
        return type.ref != null
                && !type.isTable()
                && !(type.ref instanceof LuaString text && text.m_length >= Operators.BYTES_COMPARED_PER_STEP);
    }

    private void equalToConstant(Instruction in, int operand, LuaValue constant) {
        RegisterType type = registers.type(operand);
        if (type.isNumber() || type.isTable()) {
            decide(in, false);
        } else if (type == RegisterType.TYPE_NAME && constant instanceof LuaString text) {
            registers.pushRef(operand).constant(ValueTypeNames.canonical(text));
            branch(in, IF_ACMPEQ);
        } else if (constant instanceof LuaString) {
            registers.pushRef(operand).constant(constant).call(InlineHelpers.class, "spells");
            branch(in, IFNE);
        } else {
            registers.pushRef(operand).constant(constant);
            branch(in, IF_ACMPEQ);
        }
    }

    private void onNumbers(Instruction in, int jump) {
        guards.number(in.b);
        guards.number(in.c);
        if (registers.type(in.b).isInt() && registers.type(in.c).isInt()) {
            registers.pushInt(in.b);
            registers.pushInt(in.c);
            branch(in, jump + ON_TWO_INTS);
        } else {
            registers.pushNumber(in.b);
            registers.pushNumber(in.c).op(DCMPG);
            branch(in, jump);
        }
    }

    private void byOperation(Instruction in, String name) {
        registers.pushPair(in.b);
        registers.pushPair(in.c).call(Operators.class, name);
        checkOutcome().call(Operators.class, "isTrue");
        branch(in, IFNE);
    }

    /** Takes the jump that means that the condition holds. */
    private void branch(Instruction in, int jump) {
        asm.jump(in.flag ? jump : Assembler.opposite(jump), control.labelOf(in.target));
    }

    private void decide(Instruction in, boolean holds) {
        if (holds == in.flag) {
            control.goTo(in.target);
        }
    }
}

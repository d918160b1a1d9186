package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Values;
import org.luaj.vm2.LuaValue;

/** Tests of what compiled code assumes about an operand. Each misses if that is not so, and narrows the type if it is. */
final class Guards {
    private final Assembler asm;
    private final Registers registers;
    private final ControlFlow control;

    Guards(Assembler asm, Registers registers, ControlFlow control) {
        this.asm = asm;
        this.registers = registers;
        this.control = control;
    }

    /** Misses if the jump is taken on what is on the stack. */
    void missIf(int jump) {
        asm.jump(jump, control.miss());
    }

    void number(int operand) {
        RegisterType type = registers.type(operand);
        if (type.isReference()) {
            missIf(GOTO);
        } else if (!type.isNumber()) {
            registers.pushRef(operand);
            missIf(IFNONNULL);
            registers.narrow(operand, RegisterType.NUMBER);
        }
    }

    void small(int register) {
        number(register);
        if (!registers.type(register).isSmall()) {
            registers.pushNumber(register).call(Loops.class, "isSmall");
            missIf(IFEQ);
            registers.narrow(register, RegisterType.SMALL);
        }
    }

    void table(int operand) {
        if (!registers.type(operand).isTable()) {
            instance(operand, Table.class);
            if (operand >= 0) {
                registers.narrow(operand, RegisterType.TABLE);
            }
        }
    }

    void shape(int operand, TableShape shape) {
        table(operand);
        if (registers.type(operand).shape != shape) {
            registers.pushRef(operand).get(Table.class, "shape").constant(shape);
            missIf(IF_ACMPNE);
            if (operand >= 0) {
                registers.narrow(operand, RegisterType.table(shape, false));
            }
        }
    }

    void instance(int operand, Class<?> type) {
        if (registers.type(operand).isNumber() || registers.type(operand).isConstant) {
            if (!type.isInstance(registers.type(operand).ref)) {
                missIf(GOTO);
            }
        } else {
            registers.pushRef(operand).typed(INSTANCEOF, type);
            missIf(IFEQ);
        }
    }

    void same(int operand, LuaValue value) {
        if (registers.type(operand).ref != value) {
            registers.pushRef(operand).constant(value);
            missIf(IF_ACMPNE);
        }
    }

    /** That it is a table without {@code __len}. */
    void plainLength(int operand) {
        table(operand);
        registers.pushRef(operand).call(Operators.class, "hasPlainLength");
        missIf(IFEQ);
    }

    /** That a table has no {@code __newindex}. */
    void takesNewKeys(int table) {
        if (!registers.type(table).isBare) {
            registers.pushRef(table).call(Indexing.class, "takesNewKeys");
            missIf(IFEQ);
        }
    }

    void notNil(int operand) {
        RegisterType type = registers.type(operand);
        if (!type.isDefinite() || type.ref == NIL) {
            registers.pushRef(operand).constant(NIL);
            missIf(IF_ACMPEQ);
        }
    }

    /** That a register which may be spread holds one value. */
    void single(int register) {
        if (!registers.type(register).isDefinite()) {
            registers.pushRef(register).typed(INSTANCEOF, Values.class);
            missIf(IFNE);
        }
    }
}

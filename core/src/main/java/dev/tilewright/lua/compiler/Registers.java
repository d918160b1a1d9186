package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.interpreter.OsrEntry;
import dev.tilewright.lua.vm.FunctionBody;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The registers as JVM variables, and their types at the present place. Each has a variable for a reference, one for a
 * double and one for an int, of which its {@link RegisterType} says which count.
 */
final class Registers {
    /** The closure in a {@link FunctionBody}, and the frame in an {@link OsrEntry}. */
    static final int SOURCE = 1;
    /** The count of arguments at first, and then the instruction to blame for an exception. */
    static final int PLACE = 2;
    /** From here on, the pairs lie as the arguments of {@link FunctionBody#call} do. */
    private static final int FIRST_PAIR = 3;

    /** Variables for values on their way, within one instruction. */
    final int spareRef;

    final int spareTable;
    final int spareInt;

    /** The call's level, where there is a trace. */
    final int traceLevel;

    private final Assembler asm;
    private final Program program;
    private final int firstInt;
    private final BitSet written = new BitSet();
    private final BitSet changed = new BitSet();
    private final BitSet used;
    private RegisterType[] types;

    /** Adds to the set each register that the code reads or writes. */
    Registers(Assembler asm, Program program, BitSet used) {
        this.used = used;
        this.asm = asm;
        this.program = program;
        types = new RegisterType[program.registerCount];
        Arrays.fill(types, RegisterType.NOTHING);
        spareRef = refVariable(types.length);
        spareTable = spareRef + 1;
        spareInt = spareRef + 2;
        traceLevel = spareInt + 1;
        firstInt = traceLevel + 1;
    }

    static int refVariable(int register) {
        return FIRST_PAIR + 3 * register;
    }

    int variableCount() {
        return firstInt + types.length;
    }

    static int numberVariable(int register) {
        return refVariable(register) + 1;
    }

    RegisterType type(int operand) {
        return operand < 0 ? RegisterType.constant(program.ref(operand), program.number(operand)) : types[operand];
    }

    RegisterType[] snapshot() {
        return types.clone();
    }

    void restore(RegisterType[] snapshot) {
        types = snapshot.clone();
    }

    /** The registers that have been given new values. The caller may clear it. */
    BitSet written() {
        return written;
    }

    /** The registers that any of the method so far gives a new value. */
    BitSet changed() {
        return changed;
    }

    Assembler pushRef(int operand) {
        RegisterType type = type(operand);
        if (type.isNumber()) {
            return asm.op(ACONST_NULL);
        }
        return type.ref != null ? asm.constant(type.ref) : use(operand).variable(ALOAD, refVariable(operand));
    }

    Assembler pushNumber(int operand) {
        RegisterType type = type(operand);
        if (type.isConstant || type.isReference()) {
            return asm.pushDouble(type.number);
        }
        return type.isInt() ? pushInt(operand).op(I2D) : use(operand).variable(DLOAD, numberVariable(operand));
    }

    /** Only for a number, whose fraction is cut off. */
    Assembler pushInt(int operand) {
        RegisterType type = type(operand);
        if (type.isConstant) {
            return asm.push((int) type.number);
        }
        return type.isInt()
                ? asm.variable(ILOAD, firstInt + operand)
                : pushNumber(operand).op(D2I);
    }

    Assembler pushPair(int operand) {
        pushRef(operand);
        return pushNumber(operand);
    }

    /** Pops a new value, which is on the stack in the form of its type. */
    void store(int register, RegisterType type) {
        written.set(register);
        changed.set(register);
        used.set(register);
        reform(register, type);
    }

    /** For a value that is in the register's variables from the start. */
    void arriveAsPair(int register) {
        types[register] = RegisterType.ANY;
    }

    void copy(int register, int operand) {
        RegisterType type = type(operand);
        push(operand, type);
        store(register, type);
    }

    /** Notes what a test has shown, or what the instructions guarantee. */
    void narrow(int register, RegisterType type) {
        if (type.isInt() && !type.isConstant && !types[register].isInt()) {
            pushInt(register);
            reform(register, type);
        } else if (type.isTable() && !types[register].isTable()) {
            pushRef(register).cast(Table.class);
            reform(register, type);
        } else if (!types[register].isConstant) {
            types[register] = type;
        }
    }

    /** Fills the variables that a wider type needs. Those of the present type stay good. */
    void prepare(int register, RegisterType wider) {
        RegisterType type = types[register];
        if (wider.isConstant || wider.isKeptLike(type)) {
            return;
        }
        if (wider != RegisterType.ANY || type.isConstant || type.isInt()) {
            push(register, wider);
            reform(register, wider);
            types[register] = type;
        } else if (type.isNumber()) {
            asm.op(ACONST_NULL).variable(ASTORE, refVariable(register));
        } else {
            asm.pushDouble(0).variable(DSTORE, numberVariable(register));
        }
    }

    /** For when unknown code has run, or one table has changed that several registers may hold. */
    void forgetShapes() {
        for (int register = 0; register < types.length; register++) {
            if (types[register].shape != null) {
                types[register] = RegisterType.TABLE;
            }
        }
    }

    private Assembler use(int register) {
        used.set(register);
        return asm;
    }

    private void push(int operand, RegisterType form) {
        if (form.isConstant) {
            return;
        }
        if (!form.isNumber()) {
            pushRef(operand);
        }
        if (form.isInt()) {
            pushInt(operand);
        } else if (!form.isReference()) {
            pushNumber(operand);
        }
    }

    private void reform(int register, RegisterType type) {
        types[register] = type;
        if (type.isConstant) {
            return;
        }
        if (type.isInt()) {
            asm.variable(ISTORE, firstInt + register);
        } else if (!type.isReference()) {
            asm.variable(DSTORE, numberVariable(register));
        }
        if (!type.isNumber()) {
            asm.variable(ASTORE, refVariable(register));
        }
    }
}

package dev.tilewright.lua.code;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** One function's instructions and constants. */
public final class Program {
    /** Registers after LuaJ's own, for the values of cells and upvalues on their way. */
    static final int SCRATCH_REGISTERS = 3;

    public final Prototype prototype;
    public final Instruction[] instructions;
    public final int registerCount;
    /** The register that holds {@code ...}, or -1. */
    public final int varargs;

    private final @Nullable LuaValue[] refs;
    private final double[] numbers;
    private final int[] localsInScope;

    Program(Prototype prototype, Instruction[] instructions, List<LuaValue> constants, int[] localsInScope) {
        this.prototype = prototype;
        this.instructions = instructions;
        this.localsInScope = localsInScope;
        int fixed = prototype.maxstacksize + SCRATCH_REGISTERS;
        varargs = prototype.is_vararg == 0 ? -1 : fixed;
        registerCount = Math.max(fixed, varargs + 1);
        refs = new LuaValue[constants.size()];
        numbers = new double[refs.length];
        for (int i = 0; i < refs.length; i++) {
            refs[i] = Numbers.refOf(constants.get(i));
            numbers[i] = Numbers.numberOf(constants.get(i));
        }
    }

    /** Translates LuaJ's code. */
    public static Program of(Prototype prototype) {
        return new Lowering(prototype).lower();
    }

    /** The constant that a negative operand stands for, or null if it is a number. */
    public @Nullable LuaValue ref(int operand) {
        return refs[~operand];
    }

    public double number(int operand) {
        return numbers[~operand];
    }

    public LuaString name(int operand) {
        return (LuaString) requireNonNull(refs[~operand]);
    }

    /** How many of the first registers matter while an instruction is under way. The others may hold leftovers. */
    public int registersInUse(Instruction instruction) {
        int temporaries =
                switch (instruction.op) {
                    case ENTER, LOOP -> 0;
                    case CALL, TAIL_CALL, CONCAT -> own(instruction.a);
                    default -> Math.max(own(instruction.a), Math.max(own(instruction.b), own(instruction.c)));
                };
        return Math.max(temporaries, localsInScope[instruction.origin]);
    }

    private int own(int operand) {
        return operand < prototype.maxstacksize ? operand : 0;
    }
}

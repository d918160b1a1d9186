package dev.tilewright.lua.code;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.NumberBoxing;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** One function's instructions and constants. */
public final class Program {
    /** Registers after the bytecode's own, for the values of cells and upvalues on their way. */
    static final int SCRATCH_REGISTERS = 3;

    public final Prototype prototype;
    public final Instruction[] instructions;
    public final int registerCount;
    /** The register that holds {@code ...}, or -1. */
    public final int varargs;
    /** The operand that is the constant nil. */
    public final int nil;

    private final @Nullable LuaValue[] refs;
    private final double[] numbers;
    private final int[] localsInScope;
    private @Nullable Liveness liveness;

    Program(Prototype prototype, Instruction[] instructions, List<LuaValue> constants, int[] localsInScope) {
        this.prototype = prototype;
        this.instructions = instructions;
        this.localsInScope = localsInScope;
        int fixed = prototype.maxstacksize + SCRATCH_REGISTERS;
        varargs = prototype.is_vararg == 0 ? -1 : fixed;
        registerCount = Math.max(fixed, varargs + 1);
        nil = ~prototype.k.length;
        refs = new LuaValue[constants.size()];
        numbers = new double[refs.length];
        for (int i = 0; i < refs.length; i++) {
            refs[i] = NumberBoxing.refOf(constants.get(i));
            numbers[i] = NumberBoxing.numberOf(constants.get(i));
        }
    }

    /** Translates the parser's bytecode. */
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

    /** The place after the last instruction of the loop that starts at an {@link Op#LOOP}. */
    public int loopEnd(int head) {
        int end = instructions.length;
        while (end > head + 2 && instructions[end - 1].target != head) {
            end--;
        }
        return end;
    }

    /** The head of the innermost loop around another, or -1. */
    public int loopAround(int head) {
        int around = -1;
        for (int pc = head; pc < instructions.length; pc++) {
            int target = instructions[pc].target;
            around = target < head ? Math.max(around, target) : around;
        }
        return around;
    }

    public Liveness liveness() {
        if (liveness == null) {
            liveness = new Liveness(this, localsInScope);
        }
        return liveness;
    }
}

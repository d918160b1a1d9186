package dev.tilewright.lua.code;

/** One step of a {@link Program}. {@link Op} says what the operands mean; a negative one is a constant. */
public final class Instruction {
    /** As a count of results: however many there are, spread in one register. */
    public static final int ALL = -1;

    public final Op op;
    public final int a;
    public final int b;
    public final int c;
    public final boolean flag;
    /** The place in the bytecode that this came from, which gives its line and the names of its variables. */
    public final int origin;
    /** Where it jumps to, or -1. */
    public int target = -1;

    Instruction(Op op, int a, int b, int c, boolean flag, int origin) {
        this.op = op;
        this.a = a;
        this.b = b;
        this.c = c;
        this.flag = flag;
        this.origin = origin;
    }
}

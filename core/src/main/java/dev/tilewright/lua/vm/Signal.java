package dev.tilewright.lua.vm;

/** Values with a meaning to the machine, which Lua code never sees. They are {@link Values}, so one test finds all. */
public final class Signal {
    /** In place of results: the stack is being left, and the {@link CallStack} knows why. */
    public static final Values UNWIND = Values.ofLength(0);
    /** From compiled code that was given a frame: the interpreter is to go on with it. */
    public static final Values CONTINUE = Values.ofLength(0);
    /** As {@link #CONTINUE}, because the code met something that it had assumed away. */
    public static final Values MISSED = Values.ofLength(0);
    /** As {@link #CONTINUE}, from one piece of a long function: the next piece may be compiled too. */
    public static final Values ELSEWHERE = Values.ofLength(0);
    /** From a Java function: the result is the machine's number. */
    public static final Values NUMBER = Values.ofLength(0);
    /** From a quick lookup: only the full one can tell. */
    public static final Values UNDECIDED = Values.ofLength(0);
    /** In place of the iterator of a loop over {@code pairs}, whose control value is then a cursor. */
    public static final Values PAIRS = Values.ofLength(0);
    /** In place of the iterator of a loop over {@code ipairs}. */
    public static final Values IPAIRS = Values.ofLength(0);

    private Signal() {}
}

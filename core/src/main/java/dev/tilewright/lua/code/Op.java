package dev.tilewright.lua.code;

/**
 * What an {@link Instruction} does. {@code a} is a register; {@code b} and {@code c} are registers or constants unless
 * said otherwise. A register that is "spread" may hold several values at once.
 */
public enum Op {
    /** Starts the function, at a cost of b steps. */
    ENTER,
    /** Starts a round of a loop, at a cost of b steps. */
    LOOP,
    /** a = b. */
    MOVE,
    /** Puts a's value into a new cell, which a then holds, because a closure will share it. */
    NEW_CELL,
    /** a = the value in the cell b. */
    GET_CELL,
    /** The value in the cell a = c. */
    SET_CELL,
    /** a = upvalue number b. */
    GET_UPVALUE,
    /** Upvalue number b = c. */
    SET_UPVALUE,
    /** a = b[c], where c is a constant string. */
    GET_FIELD,
    /** a = b[c]. */
    GET_INDEX,
    /** a[b] = c, where b is a constant string. */
    SET_FIELD,
    /** a[b] = c. */
    SET_INDEX,
    /** a = a table with room for a list of b values and for c fields. */
    NEW_TABLE,
    /** Puts the b registers after a into the table a, after the first c values. The flag spreads the last. */
    SET_LIST,
    /** a = b + c, and so on. */
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO,
    POWER,
    /** a = -b; c is b again. */
    NEGATE,
    NOT,
    LENGTH,
    /** a = the registers from b to c, joined. */
    CONCAT,
    JUMP,
    /** Jumps if (b == c) is the flag, and so on. */
    EQUAL,
    LESS,
    LESS_OR_EQUAL,
    /** Jumps if the truth of b is the flag. */
    TEST,
    /** Calls a with the b registers after it, for c results in a: none, one or {@link Instruction#ALL}. */
    CALL,
    /** As CALL, but returns at once if a is a Lua function. */
    TAIL_CALL,
    /** Deals the values spread in register b out to the c registers from a on. */
    UNPACK,
    /** Returns the b registers from a on. The flag spreads the last. */
    RETURN,
    /** Checks the start, limit and step in the registers from a on, and jumps if the loop has no round. */
    FOR_PREPARE,
    /** Steps a numeric loop, and jumps if it has another round. */
    FOR_STEP,
    /** If the registers from a on hold what {@code pairs} returns, makes them hold a cursor instead. */
    EACH_PREPARE,
    /** If the iterator in a is that of pairs or ipairs, puts its two results after the control value and jumps. */
    EACH_STEP,
    /** a = a closure of inner function number b. */
    CLOSURE;

    /** Whether the function's frame may be moved to the heap while this is under way. */
    boolean mayWait() {
        return switch (this) {
            case ENTER, LOOP, CALL, TAIL_CALL, GET_FIELD, GET_INDEX, SET_FIELD, SET_INDEX, LENGTH, CONCAT -> true;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, POWER, NEGATE, EQUAL, LESS, LESS_OR_EQUAL -> true;
            default -> false;
        };
    }
}

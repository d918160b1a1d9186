package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Signal;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Interprets one family of instructions. They are objects and not the cases of one switch, because the JVM would
 * optimise that as a whole, over and over, while the compiled code of the script waited for its turn.
 */
interface Step {
    /** Returns {@link Signal#CONTINUE} with the frame moved on, or else the function's outcome. */
    @Nullable
    LuaValue run(CallFrame frame, Instruction in, SiteProfile site);

    static Step of(Op op) {
        return switch (op) {
            case ENTER, LOOP -> ControlSteps.CHARGE;
            case JUMP, TEST, RETURN -> ControlSteps.JUMP;
            case FOR_PREPARE, FOR_STEP, EACH_PREPARE, EACH_STEP -> LoopSteps.HEAD;
            case CALL, TAIL_CALL -> CallSteps.CALL;
            case MOVE -> VariableSteps.MOVE;
            case GET_CELL, GET_UPVALUE -> VariableSteps.LOAD;
            case NEW_CELL, SET_CELL, SET_UPVALUE, UNPACK, CLOSURE -> VariableSteps.OTHER;
            case NEW_TABLE, SET_LIST -> TableSteps.CONSTRUCT;
            case GET_FIELD -> TableSteps.GET_FIELD;
            case GET_INDEX -> TableSteps.GET_INDEX;
            case SET_FIELD -> TableSteps.SET_FIELD;
            case SET_INDEX -> TableSteps.SET_INDEX;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, POWER, NEGATE -> OperatorSteps.CALCULATE;
            case EQUAL, LESS, LESS_OR_EQUAL, NOT -> OperatorSteps.COMPARE;
            case LENGTH -> OperatorSteps.MEASURE;
            case CONCAT -> OperatorSteps.JOIN;
        };
    }
}

package dev.tilewright.lua.syntax;

import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaValue;

/**
 * An expression that has been read, but whose last step is held back until it is known where its value should go. That
 * is how {@code a = b + c} becomes one instruction, and a condition becomes jumps with no value at all.
 */
final class Expression {
    /** What {@link #at} means. */
    enum Form {
        NIL,
        TRUE,
        FALSE,
        /** The number of a constant. */
        CONSTANT,
        /** The register of a local variable. */
        LOCAL,
        UPVALUE,
        /** The register of a table, whose entry {@link #key} is meant. */
        FIELD,
        /** As {@link #FIELD}, of a table in an upvalue. */
        UPVALUE_FIELD,
        /** The register that has the value. */
        REGISTER,
        /** The place of an instruction whose destination is still open. */
        COMPUTED,
        /** The place of the jump that is taken if a comparison holds. */
        COMPARISON,
        /** The place of a call, whose count of results is still open. */
        CALL,
        /** As {@link #CALL}, for {@code ...}. */
        VARARGS
    }

    Form form;
    int at;
    int key;
    /** The jumps by which {@code and} and {@code or} leave early. */
    int whenTrue = Jumps.NONE;

    int whenFalse = Jumps.NONE;

    private final Bytecode code;

    Expression(Bytecode code, Form form, int at) {
        this.code = code;
        this.form = form;
        this.at = at;
    }

    void become(Form newForm, int place) {
        form = newForm;
        at = place;
    }

    boolean isField() {
        return form == Form.FIELD || form == Form.UPVALUE_FIELD;
    }

    boolean isVariable() {
        return form == Form.LOCAL || form == Form.UPVALUE || isField();
    }

    boolean hasManyValues() {
        return form == Form.CALL || form == Form.VARARGS;
    }

    /** For one that {@link #hasManyValues}. The count may be {@code LUA_MULTRET}. */
    void takeValues(int count) {
        if (form == Form.CALL) {
            code.setC(at, count + 1);
        } else {
            code.setB(at, count + 1);
            code.setA(at, code.reserve(1));
        }
    }

    /** Reads a variable, or cuts many values down to one. */
    void read() {
        switch (form) {
            case LOCAL -> form = Form.REGISTER;
            case UPVALUE -> become(Form.COMPUTED, code.emit(Lua.OP_GETUPVAL, 0, at, 0));
            case FIELD -> {
                code.release(key);
                code.release(at);
                become(Form.COMPUTED, code.emit(Lua.OP_GETTABLE, 0, at, key));
            }
            case UPVALUE_FIELD -> {
                code.release(key);
                become(Form.COMPUTED, code.emit(Lua.OP_GETTABUP, 0, at, key));
            }
            case CALL -> become(Form.REGISTER, Lua.GETARG_A(code.word(at)));
            case VARARGS -> {
                code.setB(at, 2);
                form = Form.COMPUTED;
            }
            default -> {}
        }
    }

    /** Puts the value into the first free register, and returns that. */
    int push() {
        read();
        release();
        putInto(code.reserve(1));
        return at;
    }

    /** A register with the value, which may be that of a local variable. */
    int toRegister() {
        read();
        if (form == Form.REGISTER && (!hasJumps() || at >= code.locals)) {
            putInto(at);
            return at;
        }
        return push();
    }

    /** Leaves no jump open and no variable unread. */
    void settle() {
        if (hasJumps()) {
            toRegister();
        } else {
            read();
        }
    }

    /** A register or a constant, as instructions take them. */
    int toOperand() {
        settle();
        if ((form == Form.NIL || form == Form.TRUE || form == Form.FALSE) && code.hasFewConstants()) {
            become(Form.CONSTANT, code.constant(form == Form.NIL ? LuaValue.NIL : LuaValue.valueOf(form == Form.TRUE)));
        }
        return form == Form.CONSTANT && at <= Lua.MAXINDEXRK ? Lua.RKASK(at) : toRegister();
    }

    /** Comes before the key is read. */
    void prepareIndexing() {
        if (form != Form.UPVALUE || hasJumps()) {
            toRegister();
        }
    }

    void index(Expression entry) {
        key = entry.toOperand();
        form = form == Form.UPVALUE ? Form.UPVALUE_FIELD : Form.FIELD;
    }

    /** Assigns to this variable. */
    void assign(Expression value) {
        if (form == Form.LOCAL) {
            value.release();
            value.putInto(at);
            return;
        }
        if (form == Form.UPVALUE) {
            code.emit(Lua.OP_SETUPVAL, value.toRegister(), at, 0);
        } else {
            code.emit(form == Form.FIELD ? Lua.OP_SETTABLE : Lua.OP_SETTABUP, at, key, value.toOperand());
        }
        value.release();
    }

    /** Frees its register, if it has one of its own. */
    void release() {
        if (form == Form.REGISTER) {
            code.release(at);
        }
    }

    /** Makes the code go on here if its truth is as wanted, and else jump. */
    void continueIf(boolean wanted) {
        read();
        int jump;
        if (form == Form.COMPARISON) {
            if (wanted) {
                code.jumps.invert(at);
            }
            jump = at;
        } else {
            jump = (wanted ? isAlwaysTrue() : isAlwaysFalse()) ? Jumps.NONE : jumpIf(!wanted);
        }
        int leaving = code.jumps.join(wanted ? whenFalse : whenTrue, jump);
        code.jumps.landHere(wanted ? whenTrue : whenFalse);
        whenTrue = wanted ? Jumps.NONE : leaving;
        whenFalse = wanted ? leaving : Jumps.NONE;
    }

    /** Applies {@code not}. */
    void negate() {
        read();
        if (isAlwaysTrue() || isAlwaysFalse()) {
            form = isAlwaysTrue() ? Form.FALSE : Form.TRUE;
        } else if (form == Form.COMPARISON) {
            code.jumps.invert(at);
        } else {
            become(Form.COMPUTED, code.emit(Lua.OP_NOT, 0, toBrieflyUsedRegister(), 0));
        }
        int formerlyTrue = whenTrue;
        whenTrue = whenFalse;
        whenFalse = formerlyTrue;
        code.jumps.discardValues(whenTrue);
        code.jumps.discardValues(whenFalse);
    }

    private int jumpIf(boolean truth) {
        if (form == Form.COMPUTED && code.opcode(at) == Lua.OP_NOT) {
            int negated = Lua.GETARG_B(code.word(at));
            code.dropLast();
            return code.jumps.jumpIf(Lua.OP_TEST, negated, 0, truth ? 0 : 1);
        }
        return code.jumps.jumpWithValue(toBrieflyUsedRegister(), truth);
    }

    /** A register with the value of the last operand, which is free again after the next instruction. */
    private int toBrieflyUsedRegister() {
        if (form != Form.REGISTER) {
            putLastOperandInto(code.reserve(1));
        }
        release();
        return at;
    }

    private void putInto(int register) {
        putLastOperandInto(register);
        Jumps jumps = code.jumps;
        if (form == Form.COMPARISON) {
            whenTrue = jumps.join(whenTrue, at);
        }
        if (hasJumps()) {
            int loadsFalse = Jumps.NONE;
            int loadsTrue = Jumps.NONE;
            if (jumps.lacksValues(whenTrue) || jumps.lacksValues(whenFalse)) {
                int around = form == Form.COMPARISON ? Jumps.NONE : jumps.jump();
                loadsFalse = jumps.here();
                code.emit(Lua.OP_LOADBOOL, register, 0, 1);
                loadsTrue = jumps.here();
                code.emit(Lua.OP_LOADBOOL, register, 1, 0);
                jumps.landHere(around);
            }
            int end = jumps.here();
            jumps.landWithValues(whenFalse, end, register, loadsFalse);
            jumps.landWithValues(whenTrue, end, register, loadsTrue);
            whenTrue = Jumps.NONE;
            whenFalse = Jumps.NONE;
        }
        become(Form.REGISTER, register);
    }

    private void putLastOperandInto(int register) {
        read();
        switch (form) {
            case NIL -> code.loadNils(register, 1);
            case TRUE, FALSE -> code.emit(Lua.OP_LOADBOOL, register, form == Form.TRUE ? 1 : 0, 0);
            case CONSTANT -> code.loadConstant(register, at);
            case COMPUTED -> code.setA(at, register);
            case COMPARISON -> {
                return;
            }
            default -> {
                if (at != register) {
                    code.emit(Lua.OP_MOVE, register, at, 0);
                }
            }
        }
        become(Form.REGISTER, register);
    }

    private boolean hasJumps() {
        return whenTrue != whenFalse;
    }

    private boolean isAlwaysTrue() {
        return form == Form.TRUE || form == Form.CONSTANT;
    }

    private boolean isAlwaysFalse() {
        return form == Form.NIL || form == Form.FALSE;
    }
}

package dev.tilewright.lua.code;

import static org.luaj.vm2.Lua.GETARG_A;
import static org.luaj.vm2.Lua.GETARG_B;
import static org.luaj.vm2.Lua.GETARG_Bx;
import static org.luaj.vm2.Lua.GETARG_C;
import static org.luaj.vm2.Lua.GET_OPCODE;
import static org.luaj.vm2.LuaValue.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/**
 * Translates the parser's bytecode into instructions that stand alone: cells, the counting of work and open-ended lists of values
 * are all spelt out, so that registers are a function's whole state and either tier can take over at any instruction.
 */
final class Lowering {
    private final Prototype function;
    private final FlowAnalysis flow;
    private final List<LuaValue> constants;
    private final List<Instruction> out = new ArrayList<>();
    /** Jumps whose target is still a place in the bytecode. */
    private final List<Instruction> unlinked = new ArrayList<>();

    private final int nil;
    private int pc;
    private BitSet cells = new BitSet();
    private int nextScratch;
    /** The register in which the last call or {@code ...} left all its values. */
    private int spread;

    Lowering(Prototype function) {
        this.function = function;
        flow = new FlowAnalysis(function);
        constants = new ArrayList<>(Arrays.asList(function.k));
        nil = ~constants.size();
        constants.addAll(List.of(NIL, LuaValue.FALSE, LuaValue.TRUE));
    }

    Program lower() {
        int[] starts = new int[function.code.length];
        emit(Op.ENTER, 0, flow.cost(0, starts.length), 0);
        makeCells(flow.cellsBefore(0));
        for (; pc < starts.length; pc++) {
            if (flow.isReached(pc)) {
                starts[pc] = out.size();
                cells = flow.cellsBefore(pc);
                nextScratch = function.maxstacksize;
                if (flow.loopCost(pc) > 0) {
                    emit(Op.LOOP, 0, flow.loopCost(pc), 0);
                }
                lower(function.code[pc]);
            }
        }
        for (Instruction jump : unlinked) {
            jump.target = starts[jump.target];
        }
        return new Program(function, out.toArray(new Instruction[0]), constants, flow.localsInScope());
    }

    private void lower(int word) {
        int a = GETARG_A(word);
        int b = GETARG_B(word);
        int c = GETARG_C(word);
        switch (GET_OPCODE(word)) {
            case Lua.OP_MOVE -> assign(Op.MOVE, a, read(b), 0);
            case Lua.OP_LOADK -> assign(Op.MOVE, a, ~GETARG_Bx(word), 0);
            case Lua.OP_LOADKX -> {
                assign(Op.MOVE, a, ~Lua.GETARG_Ax(function.code[pc + 1]), 0);
                pc++;
            }
            case Lua.OP_LOADBOOL -> {
                assign(Op.MOVE, a, b == 0 ? nil - 1 : nil - 2, 0);
                if (c != 0) {
                    jump(pc + 2);
                    return;
                }
            }
            case Lua.OP_LOADNIL -> setToNil(a, a + b + 1);
            case Lua.OP_GETUPVAL -> assign(Op.GET_UPVALUE, a, b, 0);
            case Lua.OP_SETUPVAL -> emit(Op.SET_UPVALUE, 0, b, read(a));
            case Lua.OP_GETTABUP -> get(a, upvalue(b), read(c));
            case Lua.OP_GETTABLE -> get(a, read(b), read(c));
            case Lua.OP_SETTABUP -> set(upvalue(a), read(b), read(c));
            case Lua.OP_SETTABLE -> set(read(a), read(b), read(c));
            case Lua.OP_SELF -> method(a, read(b), read(c));
            case Lua.OP_NEWTABLE -> assign(Op.NEW_TABLE, a, size(b), size(c));
            case Lua.OP_SETLIST -> {
                int batch = c == 0 ? Lua.GETARG_Ax(function.code[pc + 1]) : c;
                emit(Op.SET_LIST, a, b == 0 ? spread - a : b, (batch - 1) * Lua.LFIELDS_PER_FLUSH, b == 0);
                pc += c == 0 ? 1 : 0;
            }
            case Lua.OP_ADD -> assign(Op.ADD, a, read(b), read(c));
            case Lua.OP_SUB -> assign(Op.SUBTRACT, a, read(b), read(c));
            case Lua.OP_MUL -> assign(Op.MULTIPLY, a, read(b), read(c));
            case Lua.OP_DIV -> assign(Op.DIVIDE, a, read(b), read(c));
            case Lua.OP_MOD -> assign(Op.MODULO, a, read(b), read(c));
            case Lua.OP_POW -> assign(Op.POWER, a, read(b), read(c));
            case Lua.OP_UNM -> {
                int operand = read(b);
                assign(Op.NEGATE, a, operand, operand);
            }
            case Lua.OP_NOT -> assign(Op.NOT, a, read(b), 0);
            case Lua.OP_LEN -> assign(Op.LENGTH, a, read(b), 0);
            case Lua.OP_CONCAT -> assign(Op.CONCAT, a, b, c);
            case Lua.OP_JMP -> {
                prepareEach(flow.jumpTarget(pc));
                cells = flow.cellsAfter(pc);
                jump(flow.jumpTarget(pc));
                return;
            }
            case Lua.OP_EQ -> branch(emit(Op.EQUAL, 0, read(b), read(c), a != 0));
            case Lua.OP_LT -> branch(emit(Op.LESS, 0, read(b), read(c), a != 0));
            case Lua.OP_LE -> branch(emit(Op.LESS_OR_EQUAL, 0, read(b), read(c), a != 0));
            case Lua.OP_TEST -> branch(emit(Op.TEST, 0, read(a), 0, c != 0));
            case Lua.OP_TESTSET -> testAndSet(a, read(b), c != 0);
            case Lua.OP_CALL -> call(Op.CALL, a, b, c - 1);
            case Lua.OP_TAILCALL -> call(Op.TAIL_CALL, a, b, Instruction.ALL);
            case Lua.OP_RETURN -> {
                emit(Op.RETURN, b == 2 ? read(a) : a, b == 0 ? spread - a + 1 : b - 1, 0, b == 0);
                return;
            }
            case Lua.OP_FORPREP -> link(emit(Op.FOR_PREPARE, a, 0, 0), flow.jumpTarget(pc) + 1);
            case Lua.OP_FORLOOP -> link(emit(Op.FOR_STEP, a, 0, 0), flow.jumpTarget(pc));
            case Lua.OP_TFORCALL -> stepEach(a, c);
            case Lua.OP_TFORLOOP -> link(emit(Op.EQUAL, 0, a + 1, nil, false), flow.jumpTarget(pc));
            case Lua.OP_CLOSURE -> {
                if (a >= flow.localsInScope()[pc]) {
                    // A local function gets its cell before its value.
                    setToNil(a, a + 1);
                }
                makeCells(flow.cellsAfter(pc));
                cells = flow.cellsAfter(pc);
                assign(Op.CLOSURE, a, GETARG_Bx(word), 0);
            }
            case Lua.OP_VARARG -> varargs(a, b - 1);
            default -> throw new IllegalStateException("unknown opcode " + GET_OPCODE(word));
        }
        makeCells(flow.cellsBefore(pc + 1));
    }

    /** Decodes the size of a constructor, which is kept in a byte with an exponent. */
    private static int size(int code) {
        return code < 8 ? code : ((code & 7) + 8) << ((code >> 3) - 1);
    }

    /** The operand that holds the value of one of the bytecode's. */
    private int read(int operand) {
        if (Lua.ISK(operand)) {
            return ~Lua.INDEXK(operand);
        }
        return cells.get(operand) ? emit(Op.GET_CELL, nextScratch++, operand, 0).a : operand;
    }

    private int upvalue(int index) {
        return emit(Op.GET_UPVALUE, nextScratch++, index, 0).a;
    }

    private void assign(Op op, int register, int b, int c) {
        if (cells.get(register)) {
            emit(Op.SET_CELL, register, 0, op == Op.MOVE ? b : emit(op, function.maxstacksize, b, c).a);
        } else {
            emit(op, register, b, c);
        }
    }

    private void setToNil(int from, int to) {
        for (int register = from; register < to; register++) {
            assign(Op.MOVE, register, nil, 0);
        }
    }

    private void get(int register, int table, int key) {
        assign(isName(key) ? Op.GET_FIELD : Op.GET_INDEX, register, table, key);
    }

    private void set(int table, int key, int value) {
        emit(isName(key) ? Op.SET_FIELD : Op.SET_INDEX, table, key, value);
    }

    private boolean isName(int operand) {
        return operand < 0 && constants.get(~operand) instanceof LuaString;
    }

    private void method(int register, int receiver, int key) {
        int safeKey = key == register + 1 ? emit(Op.MOVE, nextScratch++, key, 0).a : key;
        emit(Op.MOVE, register + 1, receiver, 0);
        get(register, receiver, safeKey);
    }

    private void call(Op op, int register, int b, int results) {
        emit(op, register, b == 0 ? spread - register : b - 1, results > 1 ? Instruction.ALL : results, b == 0);
        if (results > 1) {
            emit(Op.UNPACK, register, register, results);
        }
        spread = register;
    }

    private void varargs(int register, int count) {
        int varargs = function.maxstacksize + Program.SCRATCH_REGISTERS;
        if (count == Instruction.ALL) {
            emit(Op.MOVE, register, varargs, 0);
            spread = register;
        } else if (count > 0) {
            assign(Op.UNPACK, register, varargs, count);
        }
    }

    private void prepareEach(int target) {
        int word = function.code[target];
        if (GET_OPCODE(word) == Lua.OP_TFORCALL && flow.jumpTarget(target + 1) == pc + 1) {
            emit(Op.EACH_PREPARE, GETARG_A(word), 0, 0);
        }
    }

    private void stepEach(int iterator, int variables) {
        int first = iterator + 3;
        setToNil(first + 2, first + variables);
        Instruction builtIn = emit(Op.EACH_STEP, iterator, 0, 0);
        for (int i = 0; i < 3; i++) {
            emit(Op.MOVE, first + i, iterator + i, 0);
        }
        call(Op.CALL, first, 3, variables);
        emit(Op.MOVE, iterator + 2, first, 0);
        builtIn.target = out.size();
    }

    /** Gives a test the target of the jump that always follows it in the bytecode. */
    private void branch(Instruction test) {
        BitSet untaken = cells;
        cells = flow.cellsAfter(++pc);
        link(test, flow.jumpTarget(pc));
        cells = untaken;
    }

    private void testAndSet(int register, int value, boolean wanted) {
        Instruction skip = emit(Op.TEST, 0, value, 0, !wanted);
        assign(Op.MOVE, register, value, 0);
        branch(emit(Op.JUMP, 0, 0, 0));
        skip.target = out.size();
    }

    private void jump(int target) {
        makeCells(flow.cellsBefore(target));
        Instruction jump = emit(Op.JUMP, 0, 0, 0);
        jump.target = target;
        unlinked.add(jump);
    }

    /** Points the instruction just emitted at a place in the bytecode, by a detour if cells must be made first. */
    private void link(Instruction jump, int target) {
        if (missing(flow.cellsBefore(target)).isEmpty()) {
            jump.target = target;
            unlinked.add(jump);
        } else {
            Instruction around = emit(Op.JUMP, 0, 0, 0);
            jump.target = out.size();
            jump(target);
            around.target = out.size();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void makeCells(BitSet wanted) {
        if (wanted == cells) {
            return;
        }
        BitSet missing = missing(wanted);
        for (int register = missing.nextSetBit(0); register >= 0; register = missing.nextSetBit(register + 1)) {
            emit(Op.NEW_CELL, register, 0, 0);
        }
    }

    private BitSet missing(BitSet wanted) {
        BitSet missing = (BitSet) wanted.clone();
        missing.andNot(cells);
        return missing;
    }

    private Instruction emit(Op op, int a, int b, int c) {
        return emit(op, a, b, c, false);
    }

    private Instruction emit(Op op, int a, int b, int c, boolean flag) {
        Instruction instruction = new Instruction(op, a, b, c, flag, pc);
        out.add(instruction);
        return instruction;
    }
}

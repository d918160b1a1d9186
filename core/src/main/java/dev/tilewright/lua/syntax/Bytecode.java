package dev.tilewright.lua.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tilewright.lua.table.HashPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** The instructions, constants and registers of a function that is being written. */
final class Bytecode {
    private static final int MOST_REGISTERS = 250;

    final Prototype prototype = new Prototype();
    final Jumps jumps;
    /** The registers below this one hold local variables. */
    int locals;
    /** Those from {@link #locals} up to this one hold values on their way, which are freed last first. */
    int freeRegister;

    private final Lexer lexer;
    private final List<LuaValue> constants = new ArrayList<>();
    private final Map<Object, Integer> constantNumbers = new HashMap<>();
    private int[] code = new int[16];
    private int[] lines = new int[code.length];
    private int size;

    Bytecode(Lexer lexer, int line) {
        this.lexer = lexer;
        jumps = new Jumps(this, lexer);
        prototype.linedefined = line;
        prototype.maxstacksize = 2;
    }

    /** The place of the next instruction. */
    int size() {
        return size;
    }

    /** Adds an instruction, and returns its place. */
    int emit(int opcode, int a, int b, int c) {
        return add(opcode | a << Lua.POS_A | b << Lua.POS_B | c << Lua.POS_C);
    }

    /** As {@link #emit}, for one whose second operand takes the room of two. */
    int emitWide(int opcode, int a, int bx) {
        return add(opcode | a << Lua.POS_A | bx << Lua.POS_Bx);
    }

    /** Adds an operand that does not fit the instruction before. */
    void emitExtra(int operand) {
        checkLimit(operand, Lua.MAXARG_Ax, "constants");
        add(Lua.OP_EXTRAARG | operand << Lua.POS_Ax);
    }

    int add(int word) {
        jumps.landPending();
        if (size == code.length) {
            code = Arrays.copyOf(code, size * 2);
            lines = Arrays.copyOf(lines, size * 2);
        }
        code[size] = word;
        lines[size] = lexer.previousLine;
        return size++;
    }

    void dropLast() {
        size--;
    }

    /** Gives the last instruction the line of the construct that it ends. */
    void blame(int line) {
        lines[size - 1] = line;
    }

    int word(int pc) {
        return code[pc];
    }

    int opcode(int pc) {
        return code[pc] & Lua.MASK_OP;
    }

    void setOpcode(int pc, int opcode) {
        code[pc] = (code[pc] & Lua.MASK_NOT_OP) | opcode;
    }

    void setA(int pc, int a) {
        code[pc] = (code[pc] & Lua.MASK_NOT_A) | a << Lua.POS_A;
    }

    void setB(int pc, int b) {
        code[pc] = (code[pc] & Lua.MASK_NOT_B) | b << Lua.POS_B;
    }

    void setC(int pc, int c) {
        code[pc] = (code[pc] & Lua.MASK_NOT_C) | c << Lua.POS_C;
    }

    void setOffset(int pc, int offset) {
        code[pc] = (code[pc] & Lua.MASK_NOT_Bx) | (offset + Lua.MAXARG_sBx) << Lua.POS_Bx;
    }

    int constant(LuaValue value) {
        // A long string's own hash skips bytes, so the similar ones of a data file would share it.
        Object key = value instanceof LuaString text && text.m_length >= HashPart.SAMPLED_LENGTH
                ? new String(text.m_bytes, text.m_offset, text.m_length, ISO_8859_1)
                : value;
        Integer number = constantNumbers.putIfAbsent(key, constants.size());
        if (number != null) {
            return number;
        }
        constants.add(value);
        return constants.size() - 1;
    }

    /** Whether a new constant could still be an instruction's operand. */
    boolean hasFewConstants() {
        return constants.size() <= Lua.MAXINDEXRK;
    }

    void loadConstant(int register, int constant) {
        if (constant <= Lua.MAXARG_Bx) {
            emitWide(Lua.OP_LOADK, register, constant);
        } else {
            emitWide(Lua.OP_LOADKX, register, 0);
            emitExtra(constant);
        }
    }

    /** Widens the instruction before, where that sets neighbouring registers to nil. */
    void loadNils(int first, int count) {
        int last = first + count - 1;
        if (!jumps.mayArriveHere() && opcode(size - 1) == Lua.OP_LOADNIL) {
            int otherFirst = Lua.GETARG_A(code[size - 1]);
            int otherLast = otherFirst + Lua.GETARG_B(code[size - 1]);
            if (first <= otherLast + 1 && otherFirst <= last + 1) {
                setA(size - 1, Math.min(first, otherFirst));
                setB(size - 1, Math.max(last, otherLast) - Math.min(first, otherFirst));
                return;
            }
        }
        emit(Lua.OP_LOADNIL, first, count - 1, 0);
    }

    /** Takes the next few registers, and returns the first. */
    int reserve(int count) {
        int first = freeRegister;
        freeRegister += count;
        if (freeRegister >= MOST_REGISTERS) {
            throw lexer.error("function or expression too complex");
        }
        prototype.maxstacksize = Math.max(prototype.maxstacksize, freeRegister);
        return first;
    }

    /** Frees an operand, if it is a register that no local variable owns. */
    void release(int operand) {
        if (operand >= locals && !Lua.ISK(operand)) {
            freeRegister--;
        }
    }

    void checkLimit(int count, int limit, String what) {
        if (count > limit) {
            int line = prototype.linedefined;
            throw lexer.error("too many " + what + " (limit is " + limit + ") in "
                    + (line == 0 ? "main function" : "function at line " + line));
        }
    }

    Prototype finish() {
        prototype.code = Arrays.copyOf(code, size);
        prototype.lineinfo = Arrays.copyOf(lines, size);
        prototype.k = constants.toArray(new LuaValue[0]);
        return prototype;
    }
}

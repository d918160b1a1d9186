package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Body;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Cell;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Pause;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import dev.tilewright.lua.vm.Walk;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Upvaldesc;

/** Runs a frame instruction by instruction. It defines what each instruction does; compiled code only does it faster. */
public final class Interpreter {
    /** How a function is run until it is compiled. */
    public static final Body BODY = new Body() {
        @Override
        public @Nullable LuaValue call(
                Closure closure,
                int count,
                @Nullable LuaValue a,
                double an,
                @Nullable LuaValue b,
                double bn,
                @Nullable LuaValue c,
                double cn,
                @Nullable LuaValue d,
                double dn) {
            Profile profile = closure.code.profile();
            Body compiled = profile.versions().bodyIfHot();
            if (compiled != null) {
                return compiled.call(closure, count, a, an, b, bn, c, cn, d, dn);
            }
            // There are always more than three registers, and those past the parameters are not read.
            Frame frame = new Frame(closure).put(0, a, an).put(1, b, bn).put(2, c, cn);
            int parameters = closure.code.prototype.numparams;
            for (int i = 3; i < parameters; i++) {
                frame.put(i, Values.refAt(d, i - 3), Values.numberAt(d, dn, i - 3));
            }
            if (profile.program.varargs >= 0) {
                Values rest = Values.ofArguments(profile.machine, parameters, count, a, an, b, bn, c, cn, d, dn);
                frame.put(profile.program.varargs, rest, 0);
            }
            return run(frame);
        }
    };

    private Interpreter() {}

    /** Goes on with a frame, in compiled code if this place is hot. */
    static @Nullable LuaValue resume(Frame frame) {
        LuaValue outcome = tryCompiled(frame);
        return outcome == Signal.CONTINUE ? run(frame) : outcome;
    }

    /** Interprets at least the frame's next instruction, and goes on until the function has an outcome. */
    public static @Nullable LuaValue run(Frame frame) {
        Profile profile = frame.profile;
        Instruction[] instructions = profile.program.instructions;
        try {
            LuaValue outcome;
            do {
                outcome = step(frame, instructions[frame.pc], profile.site(frame.pc), profile.machine);
            } while (outcome == Signal.CONTINUE);
            return outcome;
        } catch (RuntimeException e) {
            return frame.closure.code.fail(e, frame.pc);
        }
    }

    private static @Nullable LuaValue tryCompiled(Frame frame) {
        LuaValue outcome;
        do {
            Entry entry = frame.profile.versions().entryIfHot(frame.pc);
            outcome = entry == null ? Signal.CONTINUE : entry.run(frame);
        } while (outcome == Signal.ELSEWHERE);
        return outcome;
    }

    /** Returns {@link Signal#CONTINUE}, or the function's outcome. */
    private static @Nullable LuaValue step(Frame frame, Instruction in, Site site, Machine machine) {
        switch (in.op) {
            case ENTER, LOOP -> {
                return charge(frame, in, machine);
            }
            case MOVE -> frame.put(in.a, frame.ref(in.b), frame.number(in.b));
            case NEW_CELL -> frame.put(in.a, Cell.create(machine, frame.ref(in.a), frame.number(in.a)), 0);
            case GET_CELL -> load(frame, in.a, cell(frame, in.b), site);
            case GET_UPVALUE -> load(frame, in.a, frame.closure.upvalues[in.b], site);
            case SET_CELL -> store(frame, in.c, cell(frame, in.a), machine);
            case SET_UPVALUE -> store(frame, in.c, frame.closure.upvalues[in.b], machine);
            case NEW_TABLE -> frame.put(in.a, machine.newTable().withRoomFor(in.b, in.c), 0);
            case SET_LIST -> setList(frame, in);
            case NOT -> frame.put(in.a, LuaValue.valueOf(!Operators.isTrue(frame.ref(in.b))), 0);
            case UNPACK -> unpack(frame, in);
            case CLOSURE -> frame.put(in.a, closure(frame, frame.closure.code.inner(in.b)), 0);
            case JUMP -> {
                return jumpIf(true, frame, in);
            }
            case TEST -> {
                return jumpIf(Operators.isTrue(frame.ref(in.b)) == in.flag, frame, in);
            }
            case FOR_PREPARE -> {
                return jumpIf(!LoopSteps.prepareCount(frame, in.a, site), frame, in);
            }
            case FOR_STEP -> {
                return jumpIf(LoopSteps.count(frame, in.a), frame, in);
            }
            case EACH_PREPARE -> LoopSteps.prepareEach(frame, in.a);
            case EACH_STEP -> {
                return jumpIf(LoopSteps.each(frame, in.a, site), frame, in);
            }
            case RETURN -> {
                return leave(frame, in, machine);
            }
            case CALL, TAIL_CALL -> {
                boolean replacesCaller = in.op == Op.TAIL_CALL && CallSteps.entersLua(frame.ref(in.a));
                LuaValue outcome = CallSteps.call(frame, in, site);
                return replacesCaller ? machine.calls.leaveAfterTailCall(outcome) : proceed(frame, outcome);
            }
            default -> {
                return proceed(frame, OperatorSteps.apply(frame, in, site));
            }
        }
        frame.pc++;
        return Signal.CONTINUE;
    }

    private static LuaValue proceed(Frame frame, @Nullable LuaValue outcome) {
        if (outcome == Signal.UNWIND) {
            return frame.unwind();
        }
        complete(frame, outcome);
        return Signal.CONTINUE;
    }

    /** Finishes an instruction that may have called something, now that it has its outcome. */
    static void complete(Frame frame, @Nullable LuaValue outcome) {
        Instruction in = frame.profile.program.instructions[frame.pc];
        Machine machine = frame.profile.machine;
        boolean isCall = in.op == Op.CALL || in.op == Op.TAIL_CALL;
        LuaValue result = isCall && in.c == Instruction.ALL ? outcome : machine.single(outcome);
        if (in.op == Op.SET_FIELD || in.op == Op.SET_INDEX) {
            frame.pc++;
        } else if (in.target >= 0) {
            jumpIf(Operators.isTrue(result) == in.flag, frame, in);
        } else {
            Site site = frame.profile.site(frame.pc++);
            site.noteResult(result);
            site.note(outcome instanceof Values ? Site.GAVE_VALUES : 0);
            frame.put(in.a, result, machine.number);
        }
    }

    private static LuaValue jumpIf(boolean taken, Frame frame, Instruction in) {
        frame.pc = taken ? in.target : frame.pc + 1;
        return Signal.CONTINUE;
    }

    /** The only places where a function is stopped for its budget, for a walk of memory or for room on the stack. */
    private static @Nullable LuaValue charge(Frame frame, Instruction in, Machine machine) {
        CallStack calls = machine.calls;
        if (in.op == Op.ENTER && calls.room <= 0) {
            return pause(frame, Pause.SPILL);
        }
        while (!machine.meter.spend(in.b)) {
            if (machine.meter.poll(in.b) && machine.frozen == null) {
                return pause(frame, Walk.pause(machine, NIL));
            }
        }
        frame.pc++;
        if (in.op == Op.LOOP) {
            return tryCompiled(frame);
        }
        calls.room--;
        return Signal.CONTINUE;
    }

    private static LuaValue pause(Frame frame, Pause pause) {
        CallStack calls = frame.profile.machine.calls;
        frame.waiting = false;
        calls.pause(pause);
        return calls.capture(frame);
    }

    private static @Nullable LuaValue leave(Frame frame, Instruction in, Machine machine) {
        machine.calls.leave();
        if (in.b == 1) {
            return machine.give(frame.ref(in.a), frame.number(in.a));
        }
        return in.b == 0 ? Values.EMPTY : frame.pack(in.a, in.b, in.flag);
    }

    private static Cell cell(Frame frame, int register) {
        return (Cell) requireNonNull(frame.ref(register));
    }

    private static void load(Frame frame, int register, Cell cell, Site site) {
        site.noteResult(cell.ref);
        frame.put(register, cell.ref, cell.number);
    }

    private static void store(Frame frame, int operand, Cell cell, Machine machine) {
        machine.checkWritable(cell.stamp);
        cell.ref = frame.ref(operand);
        cell.number = frame.number(operand);
    }

    private static void setList(Frame frame, Instruction in) {
        Table table = (Table) requireNonNull(frame.ref(in.a));
        int fixed = in.flag ? in.b - 1 : in.b;
        table.reserveList(in.c + fixed);
        for (int i = 0; i < fixed; i++) {
            table.putInList(in.c + i, frame.ref(in.a + 1 + i), frame.number(in.a + 1 + i));
        }
        if (in.flag) {
            Loops.fillList(table, in.c + fixed, frame.ref(in.a + in.b), frame.number(in.a + in.b));
        }
        table.closeList();
    }

    private static void unpack(Frame frame, Instruction in) {
        LuaValue spread = frame.ref(in.b);
        double number = frame.number(in.b);
        for (int i = 0; i < in.c; i++) {
            frame.put(in.a + i, Values.refAt(spread, i), Values.numberAt(spread, number, i));
        }
    }

    private static Closure closure(Frame frame, Code code) {
        Upvaldesc[] wanted = code.prototype.upvalues;
        Cell[] upvalues = new Cell[wanted.length];
        for (int i = 0; i < upvalues.length; i++) {
            upvalues[i] = wanted[i].instack ? cell(frame, wanted[i].idx) : frame.closure.upvalues[wanted[i].idx];
        }
        return Closure.create(code.machine, code, upvalues);
    }
}

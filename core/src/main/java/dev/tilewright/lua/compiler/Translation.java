package dev.tilewright.lua.compiler;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.BaselineCounter;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.interpreter.EntryPoint;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.Meter;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import java.util.BitSet;
import org.objectweb.asm.Label;

/** One pass over a function, which writes a whole method. */
final class Translation extends BytecodeEmitter {
    private final MethodLayout layout;
    private final Variables variables = new Variables(this);
    private final Spreads spreads = new Spreads(this);
    private final Arithmetic arithmetic = new Arithmetic(this);
    private final Comparisons comparisons = new Comparisons(this);
    private final FieldReads fieldReads = new FieldReads(this);
    private final FieldWrites fieldWrites = new FieldWrites(this);
    private final Lists lists = new Lists(this);
    private final ForLoops loops = new ForLoops(this);
    private final CallSites calls = new CallSites(this);

    Translation(MethodLayout layout, ConstantFolding constants, Assembler asm) {
        super(layout, constants, asm);
        this.layout = layout;
    }

    void run() {
        Label first = new Label();
        Label last = new Label();
        control.trace.beginMethod();
        if (start.pc == EntryPoint.CALL) {
            takeArguments();
            asm.mark(first);
        } else {
            takeFrame();
            asm.mark(first);
            control.setCheckpoint(start.pc);
            loops.assumeStateAt(start.pc);
            control.goTo(start.pc);
        }
        for (int pc = layout.from; pc <= layout.to && pc < program.instructions.length; pc++) {
            if (control.begin(pc)) {
                control.trace.beginInstruction(pc);
                translate(
                        program.instructions[pc], requireNonNull(code.profile().seenAt(pc)));
                control.trace.endGuard();
            }
        }
        asm.catchExceptions(first, last, last);
        asm.mark(last).constant(code).op(SWAP).variable(ILOAD, Registers.PLACE);
        asm.call(Code.class, "fail").op(ARETURN);
        control.trace.writeHandlers();
        exits.write(layout.isLeaf, control.trace);
    }

    /** The first three parameters are in their variables already. */
    private void takeArguments() {
        int parameters = code.prototype.numparams;
        int direct = Function.DIRECT_ARGUMENTS;
        for (int register = 0; register < direct; register++) {
            registers.arriveAsPair(register);
        }
        if (program.varargs >= 0) {
            asm.constant(machine).push(parameters).variable(ILOAD, Registers.PLACE);
            for (int register = 0; register < direct; register++) {
                registers.pushPair(register);
            }
            asm.call(Values.class, "ofArguments");
            registers.store(program.varargs, RegisterType.REFERENCE);
        }
        if (parameters >= direct) {
            spreads.unpackEither(direct - 1, direct - 1, parameters - direct + 1);
        }
    }

    private void takeFrame() {
        BitSet live = program.liveness().before(start.pc);
        for (int register = live.nextSetBit(0); register >= 0; register = live.nextSetBit(register + 1)) {
            if (layout.usedRegisters.get(register)) {
                asm.variable(ALOAD, Registers.SOURCE).push(register).call(CallFrame.class, "ref");
                asm.variable(ASTORE, Registers.refVariable(register));
                asm.variable(ALOAD, Registers.SOURCE).push(register).call(CallFrame.class, "number");
                asm.variable(DSTORE, Registers.numberVariable(register));
            }
            registers.arriveAsPair(register);
        }
        asm.push(start.pc).variable(ISTORE, Registers.PLACE);
    }

    private void translate(Instruction in, SiteProfile site) {
        switch (in.op) {
            case ENTER, LOOP -> charge(in);
            case MOVE -> registers.copy(in.a, in.b);
            case NEW_CELL -> variables.newCell(in);
            case GET_CELL, GET_UPVALUE -> variables.read(in, site);
            case SET_CELL, SET_UPVALUE -> variables.write(in);
            case UNPACK -> spreads.unpack(in, site);
            case CLOSURE -> variables.closure(in);
            case GET_FIELD -> fieldReads.read(in, site);
            case SET_FIELD -> fieldWrites.write(in, site);
            case GET_INDEX -> lists.read(in, site);
            case SET_INDEX -> lists.write(in, site);
            case NEW_TABLE -> lists.newTable(in);
            case SET_LIST -> lists.fill(in);
            case LENGTH -> lists.length(in, site);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, POWER, NEGATE -> arithmetic.calculate(in, site);
            case CONCAT -> arithmetic.concatenate(in, site);
            case NOT -> comparisons.not(in);
            case TEST -> comparisons.test(in);
            case EQUAL -> comparisons.equal(in, site);
            case LESS, LESS_OR_EQUAL -> comparisons.order(in, site);
            case JUMP -> control.goTo(in.target);
            case CALL, TAIL_CALL -> calls.call(in, site);
            case RETURN -> calls.leave(in);
            case FOR_PREPARE -> loops.prepareCount(in, site);
            case FOR_STEP -> loops.count(in);
            case EACH_PREPARE -> loops.prepareEach(in);
            case EACH_STEP -> loops.each(in, site);
        }
    }

    /** The interpreter deals with a spent budget, a walk of memory or a full stack. */
    private void charge(Instruction in) {
        Label exit = exits.before(control.pc, Signal.CONTINUE).label();
        if (layout.isBaseline) {
            asm.constant(start.baseline)
                    .push(in.b)
                    .call(BaselineCounter.class, "count")
                    .jump(IFEQ, exit);
        }
        if (in.op == Op.ENTER) {
            asm.constant(machine.calls)
                    .constant(machine.meter)
                    .push(in.b)
                    .call(CallStack.class, control.isLeaf() ? "enterLeaf" : "enter");
        } else {
            asm.constant(machine.meter).push(in.b).call(Meter.class, "spend");
        }
        asm.jump(IFEQ, exit);
        control.effect();
    }
}

package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.interpreter.EntryPoint;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Assumption;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/** Translates one family of instructions. Each must do, and count, exactly what the interpreter does. */
abstract class BytecodeEmitter {
    final Assembler asm;
    final Registers registers;
    final Exits exits;
    final ControlFlow control;
    final Guards guards;
    final ConstantFolding constants;
    final EntryPoint start;
    final Code code;
    final Program program;
    final Machine machine;
    /** Whether the code is for a frozen machine, and so has to ask before it changes anything. */
    final boolean frozen;

    BytecodeEmitter(MethodLayout layout, ConstantFolding constants, Assembler asm) {
        this.constants = constants;
        this.asm = asm;
        start = layout.start;
        code = start.versions.profile.code;
        program = start.versions.profile.program;
        machine = code.machine;
        frozen = start.versions.frozen;
        registers = new Registers(asm, program, layout.usedRegisters);
        exits = new Exits(asm, registers, start);
        control = new ControlFlow(asm, registers, exits, layout);
        guards = new Guards(asm, registers, control);
    }

    /** One that writes to the same method as another. */
    BytecodeEmitter(BytecodeEmitter other) {
        asm = other.asm;
        constants = other.constants;
        start = other.start;
        code = other.code;
        program = other.program;
        machine = other.machine;
        frozen = other.frozen;
        registers = other.registers;
        exits = other.exits;
        control = other.control;
        guards = other.guards;
    }

    /** Begins a call of one of the runtime's general operations, which take these two first. */
    final void beginOperation() {
        control.mayCall();
        asm.constant(machine).constant(code.environment);
    }

    /** Puts the outcome on the stack into a register. It leaves for the interpreter if that is of a new kind. */
    final void takeOutcome(int register, SiteProfile site, boolean spread) {
        Label exit = exits.with(control.pc);
        boolean several = site.has(SiteProfile.GAVE_VALUES) || site.results() == 0;
        if (several && !spread) {
            asm.constant(machine).op(SWAP).call(Machine.class, "single");
        }
        RegisterType type = several && spread ? RegisterType.ANY : RegisterType.ofResults(site);
        if (type != RegisterType.NUMBER && several) {
            asm.op(DUP).constant(Signal.UNWIND).jump(IF_ACMPEQ, exit);
        } else if (type != RegisterType.NUMBER) {
            asm.op(DUP).typed(INSTANCEOF, Values.class).jump(IFNE, exit);
        }
        take(register, type, exit);
    }

    /** As {@link #takeOutcome}, for one that is always a single value. */
    final void takeSingle(int register, SiteProfile site) {
        RegisterType type = RegisterType.ofResults(site);
        take(register, type, type == RegisterType.ANY ? null : exits.with(control.pc));
    }

    private void take(int register, RegisterType type, @Nullable Label exit) {
        if (exit != null && type != RegisterType.ANY) {
            asm.op(DUP).jump(type == RegisterType.NUMBER ? IFNONNULL : IFNULL, exit);
        }
        if (type == RegisterType.NUMBER) {
            asm.op(POP);
        }
        if (type != RegisterType.REFERENCE) {
            asm.constant(machine).get(Machine.class, "number");
        }
        registers.store(register, type);
    }

    /** As {@link #takeOutcome}, for as many results as a call wants. */
    final void takeResults(Instruction call, SiteProfile site) {
        if (call.c == 0) {
            checkOutcome().op(POP);
        } else {
            takeOutcome(call.a, site, call.c == Instruction.ALL);
        }
    }

    /** Leaves if the outcome on the stack says that the stack is unwinding, and else keeps it there. */
    final Assembler checkOutcome() {
        return asm.op(DUP).constant(Signal.UNWIND).jump(IF_ACMPEQ, exits.with(control.pc));
    }

    /**
     * Puts a stored pair into a register. Its reference is on the stack, and the given code pushes its double. It misses
     * if the pair is of a new kind, or else nil where that means that the value lies elsewhere.
     */
    final void takePair(int register, SiteProfile site, boolean missIfNil, Runnable pushNumber) {
        RegisterType type = RegisterType.ofResults(site);
        if (type == RegisterType.NUMBER) {
            guards.missIf(IFNONNULL);
        } else {
            asm.variable(ASTORE, registers.spareRef);
            if (missIfNil) {
                asm.variable(ALOAD, registers.spareRef).constant(NIL);
                guards.missIf(IF_ACMPEQ);
            }
            if (type == RegisterType.REFERENCE) {
                asm.variable(ALOAD, registers.spareRef);
                guards.missIf(IFNULL);
            }
            asm.variable(ALOAD, registers.spareRef);
        }
        if (type != RegisterType.REFERENCE) {
            pushNumber.run();
        }
        registers.store(register, type);
    }

    /** Puts a constant that {@link ConstantFolding} has found in a field into a register. */
    final void takeConstant(int register, LuaValue value) {
        if (control.learn(ControlFlow.ASSUMPTION_HOLDS)) {
            asm.constant(constants.assumption).get(Assumption.class, "broken").jump(IFNE, control.checkpoint());
        }
        registers.store(register, RegisterType.constant(value, 0));
    }

    /** Pushes some registers as one {@link Values}, the last perhaps spread. */
    final void pushValues(int first, int count, boolean spread) {
        if (spread && (count > Values.LONG || !registers.type(first + count - 1).isDefinite())) {
            control.mayFail();
            int fixed = count - 1;
            asm.constant(machine).push(fixed);
            registers.pushPair(first + fixed).call(Values.class, "endingWith");
            for (int i = 0; i < fixed; i++) {
                asm.push(i);
                registers.pushPair(first + i).call(Values.class, "put");
            }
            return;
        }
        asm.push(count);
        for (int i = 0; i < Values.FEW; i++) {
            registers.pushPair(i < count ? first + i : program.nil);
        }
        asm.call(Values.class, "beginningWith");
        if (count > Values.FEW) {
            asm.call(Values.class, "withRoom");
        }
        for (int i = Values.FEW; i < count; i++) {
            asm.push(i);
            registers.pushPair(first + i).call(Values.class, "putLater");
        }
    }

    /** Pushes the body of the closure on the stack below it. Each call site so gets its own inline cache in the JVM. */
    final void pushBody() {
        asm.op(DUP)
                .get(Closure.class, "code")
                .call(Code.class, frozen ? "frozenEntry" : "entry")
                .op(SWAP);
    }

    final void pushNils(int count) {
        for (int i = 0; i < count; i++) {
            asm.constant(NIL).pushDouble(0);
        }
    }
}

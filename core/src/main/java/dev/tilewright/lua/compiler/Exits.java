package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;

import dev.tilewright.lua.code.Liveness;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.interpreter.EntryPoint;
import dev.tilewright.lua.interpreter.SiteProfile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/**
 * The ways out of compiled code, which fill a {@link CallFrame} and give it to {@link EntryPoint#leave}. They are rarely taken,
 * so they are made small: each register is saved by a step that all exits with the same lower registers share.
 */
final class Exits {
    /** One way out. It is only written if its label is asked for. */
    final class Exit {
        final BitSet saved;

        private final int pc;
        private final @Nullable LuaValue reason;
        private final RegisterType[] types = registers.snapshot();
        private @Nullable Label label;

        private Exit(int pc, @Nullable LuaValue reason, BitSet saved) {
            this.pc = pc;
            this.reason = reason;
            this.saved = saved;
        }

        Label label() {
            if (label == null) {
                label = new Label();
                used.add(this);
            }
            return label;
        }
    }

    /** Saves one register and goes on to the step for the next lower one. */
    private static final class ExitStub {
        final Label label = new Label();
        final List<ExitStub> higher = new ArrayList<>(1);
        final int register;
        final RegisterType[] types;

        ExitStub(int register, RegisterType[] types) {
            this.register = register;
            this.types = types;
        }
    }

    private record Note(Label label, SiteProfile site, int kind, Label exit) {}

    private final Assembler asm;
    private final Registers registers;
    private final EntryPoint start;
    private final Liveness liveness;
    private final List<Exit> used = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    Exits(Assembler asm, Registers registers, EntryPoint start) {
        this.asm = asm;
        this.registers = registers;
        this.start = start;
        liveness = start.versions.profile.program.liveness();
    }

    /** To an instruction that has not begun. */
    Exit before(int pc, LuaValue reason) {
        return new Exit(pc, reason, liveness.before(pc));
    }

    /** With the outcome of an instruction, which must be on the stack. */
    Label with(int pc) {
        return new Exit(pc, null, liveness.during(pc)).label();
    }

    /** Makes the label lead to another exit, noting something at a site on the way. */
    void addNote(Label label, SiteProfile site, int kind, Label exit) {
        notes.add(new Note(label, site, kind, exit));
    }

    void write(boolean isLeaf, TraceCode trace) {
        for (Note note : notes) {
            asm.mark(note.label).constant(note.site).push(note.kind);
            asm.call(SiteProfile.class, "note").jump(GOTO, note.exit);
        }
        ExitStub last = new ExitStub(-1, new RegisterType[0]);
        for (Exit exit : used) {
            asm.mark(exit.label());
            if (exit.reason != null) {
                asm.constant(exit.reason);
            }
            asm.variable(ALOAD, Registers.SOURCE).push(exit.pc);
            asm.call(CallFrame.class, start.pc == EntryPoint.CALL ? "of" : "moveTo")
                    .jump(GOTO, firstStep(exit, last).label);
        }
        if (!used.isEmpty()) {
            write(last);
            trace.leave();
            asm.constant(start)
                    .call(EntryPoint.class, isLeaf ? "leaveLeaf" : "leave")
                    .op(ARETURN);
        }
    }

    private ExitStub firstStep(Exit exit, ExitStub last) {
        ExitStub step = last;
        BitSet saved = (BitSet) exit.saved.clone();
        if (start.pc != EntryPoint.CALL) {
            // The frame that the code was given still has the others.
            saved.and(registers.changed());
        }
        for (int register = saved.nextSetBit(0); register >= 0; register = saved.nextSetBit(register + 1)) {
            step = stepBefore(step, register, exit.types);
        }
        return step;
    }

    private static ExitStub stepBefore(ExitStub lower, int register, RegisterType[] types) {
        for (ExitStub step : lower.higher) {
            if (step.register == register && step.types[register].isKeptLike(types[register])) {
                return step;
            }
        }
        ExitStub step = new ExitStub(register, types);
        lower.higher.add(step);
        return step;
    }

    /** Writes the steps that lead to this one, the last of which falls into it, and then the step itself. */
    private void write(ExitStub step) {
        for (int i = 0; i < step.higher.size(); i++) {
            if (i > 0) {
                asm.jump(GOTO, step.label);
            }
            write(step.higher.get(i));
        }
        asm.mark(step.label);
        if (step.register >= 0) {
            registers.restore(step.types);
            asm.push(step.register);
            registers.pushPair(step.register).call(CallFrame.class, "save");
        }
    }
}

package dev.tilewright.lua.compiler;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.tilewright.lua.interpreter.Profile;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Signal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * The flow of control in one translation: jumps, and where code goes when an assumption fails.
 *
 * <p>A failed assumption leaves for the interpreter at the last checkpoint. That may lie some instructions back, as
 * long as those have changed nothing that matters there, so that a whole statement often needs only one exit.
 */
final class ControlFlow {
    /** A fact beside those of upvalues, which have their numbers. */
    static final int ASSUMPTION_HOLDS = 256;

    /** The instruction that is being translated. */
    int pc = -1;

    final TraceCode trace;

    private final Assembler asm;
    private final Registers registers;
    private final Exits exits;
    private final MethodLayout layout;
    private final Profile profile;
    private final @Nullable Label[] labels;

    /** The constants that have been tested on the way here, since any other code ran. */
    private final BitSet facts = new BitSet();

    private boolean reachable = true;
    private Exits.@Nullable Exit checkpoint;
    private boolean hadEffect;
    /** Where misses go for now, in place of the checkpoint. */
    private @Nullable Diversion diversion;

    ControlFlow(Assembler asm, Registers registers, Exits exits, MethodLayout layout) {
        this.asm = asm;
        this.registers = registers;
        this.exits = exits;
        this.layout = layout;
        trace = new TraceCode(asm, registers, exits, layout);
        profile = layout.start.versions.profile;
        labels = new Label[layout.to - layout.from];
    }

    /** Moves on to an instruction, and returns whether it is to be translated. */
    boolean begin(int next) {
        if (reachable && (!layout.covers(next) || layout.typesAt(next) != null || profile.seenAt(next) == null)) {
            Label label = labelOf(next);
            if (!layout.covers(next) || layout.typesAt(next) == null) {
                asm.jump(GOTO, label);
                reachable = false;
            }
        }
        pc = next;
        RegisterType[] joined = layout.covers(next) ? layout.typesAt(next) : null;
        if (joined != null) {
            asm.mark(label(next));
            registers.restore(joined);
            forgetFacts();
            reachable = true;
        }
        if (reachable && (joined != null || !checkpointHolds())) {
            setCheckpoint(next);
        }
        return reachable;
    }

    void setCheckpoint(int at) {
        checkpoint = exits.before(at, Signal.MISSED);
        hadEffect = false;
        registers.written().clear();
    }

    /** Where to jump, with an empty stack, if an assumption fails. The instruction must not have changed anything. */
    Label miss() {
        if (diversion == null) {
            return checkpoint();
        }
        diversion.used = true;
        return diversion.label;
    }

    /** As {@link #miss}, where no other way of doing the instruction is to be tried. */
    Label checkpoint() {
        return requireNonNull(checkpoint).label();
    }

    /** Returns whether the fact is new, and so has to be tested now. */
    boolean learn(int fact) {
        boolean known = facts.get(fact);
        facts.set(fact);
        return !known;
    }

    void forgetFacts() {
        facts.clear();
    }

    boolean isLeaf() {
        return layout.isLeaf;
    }

    /** Translates code whose misses the interpreter would learn nothing from, and so are noted at the site. */
    void missNoting(SiteProfile site, int kind, Runnable code) {
        Label noting = new Label();
        if (divert(noting, code)) {
            exits.addNote(noting, site, kind, miss());
        }
    }

    /** Translates code whose misses go somewhere else, and returns whether it can miss. */
    private boolean divert(Label target, Runnable code) {
        Diversion outer = diversion;
        Diversion inner = new Diversion(target);
        diversion = inner;
        code.run();
        diversion = outer;
        return inner.used;
    }

    /** Tries the ways of doing an instruction in turn: each one's misses go to the next. */
    void firstOf(List<Runnable> ways) {
        for (Runnable way : ways.subList(0, ways.size() - 1)) {
            RegisterType[] types = registers.snapshot();
            Label next = new Label();
            if (!divert(next, way)) {
                return;
            }
            if (reachable) {
                goTo(pc + 1);
            }
            trace.endGuard();
            asm.mark(next);
            registers.restore(types);
            forgetFacts();
            reachable = true;
        }
        ways.get(ways.size() - 1).run();
    }

    /** Notes that the instruction changes something, so that it must not be done twice. */
    void effect() {
        hadEffect = true;
    }

    /** Comes before something that changes the machine and may throw. */
    void mayFail() {
        trace.guard(pc);
        asm.push(pc).variable(ISTORE, Registers.PLACE);
        hadEffect = true;
    }

    /** Comes before something that may run any code. */
    void mayCall() {
        mayFail();
        trace.beforeCall(pc);
        registers.forgetShapes();
        forgetFacts();

        layout.isLeaf = false;
    }

    void goTo(int target) {
        asm.jump(GOTO, labelOf(target));
        reachable = false;
    }

    /** Returns the outcome that is on the stack. */
    void leave() {
        asm.op(ARETURN);
        reachable = false;
    }

    /** The label for a jump to an instruction. The registers must not change between this call and the jump. */
    Label labelOf(int target) {
        if (!layout.covers(target)) {
            return exits.before(target, layout.partial ? Signal.ELSEWHERE : Signal.CONTINUE)
                    .label();
        }
        if (profile.seenAt(target) == null) {
            return (checkpointHolds() ? requireNonNull(checkpoint) : exits.before(target, Signal.MISSED)).label();
        }
        if (layout.arrive(target, registers.snapshot()) && target <= pc) {
            layout.settled = false;
        }
        RegisterType[] wanted = requireNonNull(layout.typesAt(target));
        for (int register = 0; register < wanted.length; register++) {
            registers.prepare(register, wanted[register]);
        }
        return label(target);
    }

    private boolean checkpointHolds() {
        return checkpoint != null && !hadEffect && !registers.written().intersects(checkpoint.saved);
    }

    private Label label(int target) {
        Label label = labels[target - layout.from];
        if (label == null) {
            label = new Label();
            labels[target - layout.from] = label;
        }
        return label;
    }

    private static final class Diversion {
        final Label label;
        boolean used;

        Diversion(Label label) {
            this.label = label;
        }
    }
}

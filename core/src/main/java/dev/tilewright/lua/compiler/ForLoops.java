package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/** The heads of {@code for} loops. Those over whole numbers count in ints, and pairs and ipairs make no calls. */
final class ForLoops extends BytecodeEmitter {
    private static final String[] BOUNDS = {"initial value", "limit", "step"};

    ForLoops(BytecodeEmitter other) {
        super(other);
    }

    /** For code that starts inside loops: gives their state the types that it would have had on the way in. */
    void assumeStateAt(int entry) {
        Instruction[] all = program.instructions;
        for (int pc = 0; pc < all.length; pc++) {
            Instruction in = all[pc];
            SiteProfile site = code.profile().seenAt(pc);
            if (site == null || !program.liveness().before(entry).get(Math.max(0, in.a))) {
                continue;
            }
            if (in.op == Op.FOR_PREPARE && pc < entry && entry < in.target && !site.has(SiteProfile.FRACTIONS)) {
                for (int i = 0; i < 3; i++) {
                    guards.small(in.a + i);
                }
            } else if (in.op == Op.EACH_STEP && all[in.target].target <= entry && entry <= pc) {
                if (site.operands() == SiteProfile.PAIRS || site.operands() == SiteProfile.IPAIRS) {
                    assumeIterator(in.a, site.operands() == SiteProfile.PAIRS ? Signal.PAIRS : Signal.IPAIRS);
                }
            }
        }
    }

    void prepareCount(Instruction in, SiteProfile site) {
        for (int i = 0; i < BOUNDS.length; i++) {
            if (site.has(SiteProfile.OTHER)) {
                control.mayFail();
                asm.constant(machine);
                registers.pushPair(in.a + i).constant(BOUNDS[i]).call(Loops.class, "bound");
                registers.store(in.a + i, RegisterType.NUMBER);
            } else if (site.has(SiteProfile.FRACTIONS)) {
                guards.number(in.a + i);
            } else {
                guards.small(in.a + i);
            }
        }
        if (!countsInInts(in.a)) {
            registers.pushNumber(in.a);
            registers.pushNumber(in.a + 2).op(DSUB);
            registers.pushNumber(in.a + 2).op(DADD);
            registers.store(in.a, RegisterType.NUMBER);
        }
        branch(in, false);
    }

    void count(Instruction in) {
        if (countsInInts(in.a)) {
            // The sum may not be small, but then it is past the limit and no longer matters.
            registers.pushInt(in.a);
            registers.pushInt(in.a + 2).op(IADD);
            registers.store(in.a, RegisterType.SMALL);
        } else {
            registers.pushNumber(in.a);
            registers.pushNumber(in.a + 2).op(DADD);
            registers.store(in.a, RegisterType.NUMBER);
        }
        branch(in, true);
    }

    private boolean countsInInts(int first) {
        return registers.type(first).isSmall()
                && registers.type(first + 1).isSmall()
                && registers.type(first + 2).isSmall();
    }

    private void branch(Instruction in, boolean ifAnotherRound) {
        registers.copy(in.a + 3, in.a);
        RegisterType step = registers.type(in.a + 2);
        int anotherRound = IFNE;
        if (!countsInInts(in.a)) {
            registers.pushNumber(in.a);
            registers.pushNumber(in.a + 1);
            registers.pushNumber(in.a + 2).call(Loops.class, "goesOn");
        } else {
            registers.pushInt(in.a);
            registers.pushInt(in.a + 1);
            if (step.isConstant) {
                anotherRound = step.number > 0 ? IF_ICMPLE : IF_ICMPGE;
            } else {
                registers.pushInt(in.a + 2).call(InlineHelpers.class, "goesOn");
            }
        }
        asm.jump(ifAnotherRound ? anotherRound : Assembler.opposite(anotherRound), control.labelOf(in.target));
    }

    void prepareEach(Instruction in) {
        registers.pushRef(in.a);
        registers.pushRef(in.a + 1);
        registers.pushPair(in.a + 2).call(Loops.class, "iterator");
        registers.pushNumber(in.a);
        registers.store(in.a, RegisterType.ANY);
        Label calls = new Label();
        registers.pushPair(in.a + 2);
        registers.store(in.a + 2, RegisterType.ANY);
        registers.pushRef(in.a).constant(Signal.PAIRS).jump(IF_ACMPNE, calls);
        asm.op(ACONST_NULL).pushDouble(Cursor.OUTSIDE);
        registers.store(in.a + 2, RegisterType.ANY);
        asm.mark(calls);
    }

    /** The instruction's target tests the first variable for nil. These jumps skip that test, and so keep the types. */
    void each(Instruction in, SiteProfile site) {
        int body = program.instructions[in.target].target;
        List<Runnable> ways = new ArrayList<>();
        if (site.has(SiteProfile.IPAIRS)) {
            ways.add(() -> nextInList(in.a, site, body, in.target + 1));
        }
        if (site.has(SiteProfile.PAIRS)) {
            ways.add(() -> nextPair(in.a, body, in.target + 1));
        }
        if (site.has(SiteProfile.OTHER)) {
            ways.add(() -> {
                registers.pushRef(in.a).typed(INSTANCEOF, Values.class);
                guards.missIf(IFNE);
            });
        }
        control.firstOf(ways);
    }

    private void assumeIterator(int first, LuaValue iterator) {
        guards.same(first, iterator);
        registers.narrow(first, RegisterType.constant(iterator, 0));
        if (!registers.type(first + 1).isTable()) {
            registers.narrow(first + 1, RegisterType.TABLE);
        }
        if (!registers.type(first + 2).isInt()) {
            registers.narrow(first + 2, iterator == Signal.PAIRS ? RegisterType.INT : RegisterType.SMALL);
        }
    }

    private void nextInList(int first, SiteProfile site, int body, int end) {
        assumeIterator(first, Signal.IPAIRS);
        Label done = control.labelOf(end);
        registers.pushInt(first + 2);
        registers.pushRef(first + 1).call(Table.class, "rawlen").jump(IF_ICMPGE, done);
        atCursor(first).call(Table.class, "listRef").constant(NIL).jump(IF_ACMPEQ, done);
        atCursor(first).call(Table.class, "listRef");
        String number = site.results() == SiteProfile.GAVE_NUMBER ? "listNumber" : "listNumberOrZero";
        takePair(first + 4, site, false, () -> atCursor(first).call(Table.class, number));
        registers.pushInt(first + 2).push(1).op(IADD);
        registers.store(first + 2, RegisterType.SMALL);
        registers.copy(first + 3, first + 2);
        control.goTo(body);
    }

    private void nextPair(int first, int body, int end) {
        assumeIterator(first, Signal.PAIRS);
        control.mayFail();
        atCursor(first).constant(machine.entry).call(Cursor.class, "advance");
        registers.store(first + 2, RegisterType.INT);
        registers.pushInt(first + 2).jump(IFLT, control.labelOf(end));
        asm.constant(machine.entry).get(Cursor.Entry.class, "keyRef");
        asm.constant(machine.entry).get(Cursor.Entry.class, "keyNumber");
        registers.store(first + 3, RegisterType.ANY);
        asm.constant(machine.entry).get(Cursor.Entry.class, "ref");
        asm.constant(machine.entry).get(Cursor.Entry.class, "number");
        registers.store(first + 4, RegisterType.ANY);
        control.goTo(body);
    }

    private Assembler atCursor(int first) {
        registers.pushRef(first + 1);
        return registers.pushInt(first + 2);
    }
}

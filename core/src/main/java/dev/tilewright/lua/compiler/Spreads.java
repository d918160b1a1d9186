package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Values;
import org.objectweb.asm.Label;

/** Takes lists of values apart. */
final class Spreads extends BytecodeEmitter {
    Spreads(BytecodeEmitter other) {
        super(other);
    }

    void unpack(Instruction in, SiteProfile site) {
        if (registers.type(in.b).isDefinite()) {
            registers.copy(in.a, in.b);
            for (int i = 1; i < in.c; i++) {
                registers.store(in.a + i, RegisterType.NOTHING);
            }
        } else if (site.has(SiteProfile.SINGLE)) {
            unpackEither(in.a, in.b, in.c);
        } else {
            guards.instance(in.b, Values.class);
            unpackList(in.a, in.b, in.c);
        }
    }

    /** For a register that may hold a list or one value. */
    void unpackEither(int first, int spread, int count) {
        Label single = new Label();
        Label done = new Label();
        RegisterType[] types = registers.snapshot();
        registers.pushRef(spread).typed(INSTANCEOF, Values.class).jump(IFEQ, single);
        unpackList(first, spread, count);
        asm.jump(GOTO, done).mark(single);
        registers.restore(types);
        for (int i = 0; i < count; i++) {
            registers.pushPair(i == 0 ? spread : program.nil);
            registers.store(first + i, RegisterType.ANY);
        }
        asm.mark(done);
    }

    /** Pushes the first few values of the open list, of which the last stands for all the rest, as in a call. */
    void pushAsArguments(int count) {
        for (int i = 0; i < count - 1; i++) {
            pushValue(i);
        }
        asm.variable(ALOAD, registers.spareTable).push(count - 1).call(Values.class, "restAt");
        asm.variable(ALOAD, registers.spareTable).get(Values.class, FieldAccess.NUMBERS.get(count - 1));
    }

    /** Makes a register's values the open list, and pushes their count. */
    Assembler open(int spread) {
        registers.pushPair(spread).call(Values.class, "ofSpread").op(DUP).variable(ASTORE, registers.spareTable);
        return asm.get(Values.class, "count");
    }

    private void unpackList(int first, int spread, int count) {
        registers.pushRef(spread).cast(Values.class).variable(ASTORE, registers.spareTable);
        for (int i = 0; i < count; i++) {
            pushValue(i);
            registers.store(first + i, RegisterType.ANY);
        }
    }

    private void pushValue(int index) {
        if (index < Values.FEW) {
            asm.variable(ALOAD, registers.spareTable).get(Values.class, FieldAccess.REFS.get(index));
            asm.variable(ALOAD, registers.spareTable).get(Values.class, FieldAccess.NUMBERS.get(index));
        } else {
            asm.variable(ALOAD, registers.spareTable).push(index).call(Values.class, "laterRef");
            asm.variable(ALOAD, registers.spareTable).push(index).call(Values.class, "laterNumber");
        }
    }
}

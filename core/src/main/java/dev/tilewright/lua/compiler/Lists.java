package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.table.SlotPart;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;

/** Constructors, lengths, and reads and writes with a computed key, which is mostly a position in a list. */
final class Lists extends BytecodeEmitter {
    Lists(BytecodeEmitter other) {
        super(other);
    }

    void newTable(Instruction in) {
        control.mayFail();
        asm.constant(machine).call(Machine.class, "newTable");
        if (in.b > 0 || in.c > SlotPart.FIELD_SLOTS) {
            asm.push(in.b).push(in.c).call(Table.class, "withRoomFor");
        }
        registers.store(in.a, RegisterType.table(machine.emptyShape, true));
    }

    void fill(Instruction in) {
        if (!registers.type(in.a).isTable()) {
            registers.narrow(in.a, RegisterType.TABLE);
        }
        int fixed = in.flag ? in.b - 1 : in.b;
        control.mayFail();
        registers.pushRef(in.a).push(in.c + fixed).call(Table.class, "extendList");
        for (int i = 0; i < fixed; i++) {
            registers.pushRef(in.a).push(in.c + i);
            putInList(in.a + 1 + i);
        }
        if (in.flag) {
            registers.pushRef(in.a).push(in.c + fixed);
            registers.pushPair(in.a + in.b).call(Loops.class, "fillList");
        }
        registers.pushRef(in.a).call(Table.class, "closeList");
    }

    void length(Instruction in, SiteProfile site) {
        if (site.operands() == SiteProfile.TABLES) {
            guards.plainLength(in.b);
            registers.pushRef(in.b).call(Table.class, "rawlen");
            registers.store(in.a, RegisterType.SMALL);
        } else if (site.operands() == SiteProfile.STRINGS) {
            guards.instance(in.b, LuaString.class);
            registers.pushRef(in.b).cast(LuaString.class).get(LuaString.class, "m_length");
            registers.store(in.a, RegisterType.INT);
        } else {
            control.mayCall();
            asm.constant(machine);
            registers.pushRef(in.b).call(Operators.class, "length");
            takeOutcome(in.a, site, false);
        }
    }

    void read(Instruction in, SiteProfile site) {
        List<Runnable> ways = new ArrayList<>();
        if (site.has(SiteProfile.NUMBERS)) {
            ways.add(() -> {
                findIndex(in.b, in.c);
                atIndex(in.b).call(Table.class, "listRef");
                String number = site.results() == SiteProfile.GAVE_NUMBER ? "listNumber" : "listNumberOrZero";
                takePair(in.a, site, true, () -> atIndex(in.b).call(Table.class, number));
            });
        }
        if (site.has(SiteProfile.OTHER)) {
            ways.add(() -> {
                beginOperation();
                registers.pushRef(in.b);
                registers.pushPair(in.c).call(Indexing.class, "get");
                takeOutcome(in.a, site, false);
            });
        } else if (site.has(SiteProfile.TABLES)) {
            ways.add(() -> readRaw(in, site));
        }
        control.firstOf(ways);
    }

    private void readRaw(Instruction in, SiteProfile site) {
        guards.table(in.b);
        registers.pushRef(in.b).call(Indexing.class, "isPlain");
        guards.missIf(IFEQ);
        // Hashing a long key counts as work.
        control.effect();
        registers.pushRef(in.b);
        if (registers.type(in.c).isNumber()) {
            registers.pushNumber(in.c).call(Table.class, "readAt");
        } else {
            registers.pushPair(in.c).call(Table.class, "read");
        }
        takeSingle(in.a, site);
    }

    void write(Instruction in, SiteProfile site) {
        List<Runnable> ways = new ArrayList<>();
        if (site.has(SiteProfile.NUMBERS) && !frozen) {
            ways.add(() -> replace(in, site));
        }
        if (site.has(SiteProfile.APPENDS) && !frozen) {
            ways.add(() -> append(in));
        }
        if (site.has(SiteProfile.OTHER) || frozen) {
            ways.add(() -> {
                beginOperation();
                registers.pushRef(in.a);
                registers.pushPair(in.b);
                registers.pushPair(in.c).call(Indexing.class, "set");
                checkOutcome().op(POP);
            });
        } else if (site.has(SiteProfile.TABLES)) {
            ways.add(() -> writeRaw(in));
        }
        control.firstOf(ways);
    }

    /** It runs no other code, so it needs no exit. But the key may be a new field, or one that is taken for a constant. */
    private void writeRaw(Instruction in) {
        guards.table(in.a);
        registers.pushRef(in.a).call(Indexing.class, "isPlain");
        guards.missIf(IFEQ);
        control.mayFail();
        registers.pushRef(in.a);
        if (registers.type(in.b).isNumber()) {
            registers.pushNumber(in.b);
            registers.pushPair(in.c).call(Table.class, "writeAt");
        } else {
            registers.pushPair(in.b);
            registers.pushPair(in.c).call(Table.class, "write");
            registers.forgetShapes();
            control.forgetFacts();
        }
    }

    private void replace(Instruction in, SiteProfile site) {
        guards.notNil(in.c);
        findIndex(in.a, in.b);
        atIndex(in.a).call(Table.class, "listRef");
        if (site.results() == SiteProfile.GAVE_NUMBER && registers.type(in.c).isNumber()) {
            guards.missIf(IFNONNULL);
            atIndex(in.a);
            registers.pushNumber(in.c).call(Table.class, "replaceNumberInList");
        } else {
            asm.constant(NIL);
            guards.missIf(IF_ACMPEQ);
            atIndex(in.a);
            putInList(in.c);
        }
        control.effect();
    }

    private void append(Instruction in) {
        guards.notNil(in.c);
        guards.table(in.a);
        guards.number(in.b);
        registers.pushRef(in.a);
        registers.pushNumber(in.b).call(Table.class, "isAfterList");
        guards.missIf(IFEQ);
        guards.takesNewKeys(in.a);
        control.mayFail();
        registers.pushRef(in.a);
        registers.pushPair(in.c).call(Table.class, "push");
    }

    /** The table and the index are on the stack. */
    private void putInList(int value) {
        RegisterType type = registers.type(value);
        if (type.isNumber()) {
            registers.pushNumber(value).call(Table.class, "putNumberInList");
        } else if (type.isReference()) {
            registers.pushRef(value).call(Table.class, "putRefInList");
        } else {
            registers.pushPair(value).call(Table.class, "putInList");
        }
    }

    /** Misses unless the key is within the table's list. */
    private void findIndex(int holder, int key) {
        guards.table(holder);
        guards.number(key);
        registers.pushRef(holder);
        if (registers.type(key).isInt()) {
            registers.pushInt(key).call(Table.class, "indexOfWhole");
        } else {
            registers.pushNumber(key).call(Table.class, "indexOf");
        }
        asm.op(DUP).variable(ISTORE, registers.spareInt);
        guards.missIf(IFLT);
    }

    private Assembler atIndex(int holder) {
        return registers.pushRef(holder).variable(ILOAD, registers.spareInt);
    }
}

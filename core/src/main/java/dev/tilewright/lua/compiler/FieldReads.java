package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.host.HostConversion;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.interpreter.InlineCache;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import java.util.ArrayList;
import java.util.List;

/** Reads with a constant key. */
final class FieldReads extends FieldAccess {
    FieldReads(Emitter other) {
        super(other);
    }

    void read(Instruction in, SiteProfile site) {
        List<Runnable> ways = new ArrayList<>();
        for (InlineCache access : site.accesses()) {
            ways.add(() -> read(in, site, access));
        }
        if (site.has(SiteProfile.OTHER)) {
            ways.add(() -> search(in, site));
        } else {
            guards.table(in.b);
        }
        control.firstOf(ways);
    }

    private void read(Instruction in, SiteProfile site, InlineCache access) {
        if (access instanceof InlineCache.Hosted hosted) {
            guardHost(in.b, hosted.type());
            fromHost(in, site, hosted.field());
        } else if (access instanceof InlineCache.Inherited inherited) {
            inherit(in, site, inherited);
        } else {
            int slot = guardSlot(in.b, program.name(in.c), access);
            fromSlot(in, site, Registers.refVariable(in.b), slot);
        }
    }

    private void fromSlot(Instruction in, SiteProfile site, int table, int slot) {
        asm.variable(ALOAD, table);
        getRef(slot);
        takePair(in.a, site, true, () -> {
            asm.variable(ALOAD, table);
            getNumber(slot);
        });
    }

    /** Follows the path, whose shapes are those of a table and of its metatable in turn. */
    private void inherit(Instruction in, SiteProfile site, InlineCache.Inherited access) {
        List<TableShape> path = access.path();
        guards.shape(in.b, path.get(0));
        int table = Registers.refVariable(in.b);
        for (int step = 1; step < path.size(); step++) {
            asm.variable(ALOAD, table);
            table = registers.spareTable;
            if (step % 2 == 1) {
                asm.get(Table.class, "metatable");
            } else {
                getRef(path.get(step - 1).indexSlot).call(InlineHelpers.class, "asTable");
            }
            asm.op(DUP).variable(ASTORE, table);
            guards.missIf(IFNULL);
            asm.variable(ALOAD, table).get(Table.class, "shape").constant(path.get(step));
            guards.missIf(IF_ACMPNE);
        }
        if (path.size() % 2 == 1) {
            int slot = path.get(path.size() - 1).slotOf(program.name(in.c));
            if (slot != TableShape.ABSENT) {
                fromSlot(in, site, table, slot);
                return;
            }
            asm.variable(ALOAD, table).get(Table.class, "metatable");
            guards.missIf(IFNONNULL);
        }
        HostField fallback = access.fallback();
        if (fallback == null) {
            registers.store(in.a, RegisterType.NOTHING);
        } else {
            fromHost(in, site, fallback);
        }
    }

    private void fromHost(Instruction in, SiteProfile site, HostField field) {
        control.mayCall();
        asm.constant(field.getter());
        registers.pushRef(in.b).get(Table.class, "host").invokeExact(field.getter());
        if (field.givesNumber()) {
            registers.store(in.a, RegisterType.NUMBER);
        } else {
            asm.constant(machine).call(HostConversion.class, "outcome");
            takeOutcome(in.a, site, false);
        }
    }

    private void search(Instruction in, SiteProfile site) {
        beginOperation();
        registers.pushRef(in.b).constant(program.name(in.c)).call(Indexing.class, "getField");
        takeOutcome(in.a, site, false);
    }
}

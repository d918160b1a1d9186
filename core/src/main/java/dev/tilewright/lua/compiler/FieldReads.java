package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;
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
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads with a constant key. */
final class FieldReads extends FieldAccess {
    FieldReads(BytecodeEmitter other) {
        super(other);
    }

    void read(Instruction in, SiteProfile site) {
        LuaString key = program.name(in.c);
        LuaValue constant = registers.type(in.b).ref instanceof Table table ? constants.field(table, key) : null;
        if (constant != null) {
            takeConstant(in.a, constant);
            return;
        }
        List<Runnable> ways = new ArrayList<>();
        LuaValue method = site.has(SiteProfile.STRINGS) ? constants.stringMethod(key) : null;
        if (method != null) {
            ways.add(() -> {
                guards.instance(in.b, LuaString.class);
                takeConstant(in.a, method);
            });
        }
        for (InlineCache access : site.accesses()) {
            ways.add(() -> read(in, site, access));
        }
        if (site.has(SiteProfile.OTHER) || (site.has(SiteProfile.STRINGS) && method == null)) {
            ways.add(() -> search(in, site));
        } else if (method == null) {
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
            fromSlot(in, site, () -> registers.pushRef(in.b), slot);
        }
    }

    private void fromSlot(Instruction in, SiteProfile site, Runnable pushTable, int slot) {
        pushTable.run();
        getRef(slot);
        takePair(in.a, site, true, () -> {
            pushTable.run();
            getNumber(slot);
        });
    }

    /** With one metatable for all, a method is a constant. */
    private void inherit(Instruction in, SiteProfile site, InlineCache.Inherited access) {
        LuaString key = program.name(in.c);
        guards.shape(in.b, access.path().get(0));
        guardVacant(() -> registers.pushRef(in.b), access.path().get(0).slotOf(key));
        Table metatable = access.metatable() == null ? null : access.metatable().get();
        LuaValue constant = metatable == null || access.fallback() != null ? null : constants.inherited(metatable, key);
        if (metatable == null || constant == null || (constant != NIL) != access.found()) {
            follow(in, site, access);
        } else {
            registers.pushRef(in.b).get(Table.class, "metatable").constant(metatable);
            guards.missIf(IF_ACMPNE);
            takeConstant(in.a, constant);
        }
    }

    private void guardVacant(Runnable pushTable, int slot) {
        if (slot != TableShape.ABSENT) {
            pushTable.run();
            getRef(slot).constant(NIL);
            guards.missIf(IF_ACMPNE);
        }
    }

    /** Follows the path, whose shapes are those of a table and of its metatable in turn. */
    private void follow(Instruction in, SiteProfile site, InlineCache.Inherited access) {
        List<TableShape> path = access.path();
        Runnable pushTable = () -> registers.pushRef(in.b);
        for (int step = 1; step < path.size(); step++) {
            pushTable.run();
            pushTable = () -> asm.variable(ALOAD, registers.spareTable);
            if (step % 2 == 1) {
                asm.get(Table.class, "metatable");
            } else {
                getRef(path.get(step - 1).indexSlot).call(InlineHelpers.class, "asTable");
            }
            asm.op(DUP).variable(ASTORE, registers.spareTable);
            guards.missIf(IFNULL);
            asm.variable(ALOAD, registers.spareTable).get(Table.class, "shape").constant(path.get(step));
            guards.missIf(IF_ACMPNE);
            int slot = step % 2 == 1 ? TableShape.ABSENT : path.get(step).slotOf(program.name(in.c));
            if (access.found() && step == path.size() - 1) {
                fromSlot(in, site, pushTable, slot);
                return;
            }
            guardVacant(pushTable, slot);
        }
        if (path.size() % 2 == 1) {
            pushTable.run();
            asm.get(Table.class, "metatable");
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

package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.POP;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.interpreter.InlineCache;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.table.SlotPart;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import java.util.ArrayList;
import java.util.List;

/** Writes with a constant key. */
final class FieldWrites extends FieldAccess {
    FieldWrites(BytecodeEmitter other) {
        super(other);
    }

    void write(Instruction in, SiteProfile site) {
        List<Runnable> ways = new ArrayList<>();
        for (InlineCache access : frozen ? List.<InlineCache>of() : site.accesses()) {
            ways.add(() -> write(in, site, access));
        }
        if (frozen || site.has(SiteProfile.OTHER)) {
            ways.add(() -> search(in));
        } else {
            guards.table(in.a);
        }
        control.firstOf(ways);
    }

    private void write(Instruction in, SiteProfile site, InlineCache access) {
        if (access instanceof InlineCache.Hosted hosted) {
            guardHost(in.a, hosted.type());
            toHost(in, hosted.field());
        } else if (access instanceof InlineCache.Added added) {
            add(in, site, added);
        } else if (access instanceof InlineCache.Vacant vacant) {
            refill(in, site, vacant);
        } else {
            replace(in, site, guardSlot(in.a, program.name(in.b), access));
        }
    }

    private void replace(Instruction in, SiteProfile site, int slot) {
        RegisterType value = registers.type(in.c);
        registers.pushRef(in.a);
        getRef(slot);
        if (value.isNumber() && site.results() == SiteProfile.GAVE_NUMBER) {
            guards.missIf(IFNONNULL);
        } else {
            asm.constant(NIL);
            guards.missIf(IF_ACMPEQ);
            tellWatches(in, site);
            putRef(in.a, slot, in.c);
        }
        if (!value.isReference()) {
            putNumber(in.a, slot, in.c);
        }
        control.effect();
    }

    /** Comes after all other guards. */
    private void tellWatches(Instruction in, SiteProfile site) {
        if (site.has(SiteProfile.WATCHED)) {
            registers.pushRef(in.a).constant(program.name(in.b));
            registers.pushRef(in.c).call(Table.class, "beforeWrite");
            control.forgetFacts();
        } else if (!registers.type(in.a).isBare) {
            registers.pushRef(in.a).get(Table.class, "watches");
            guards.missIf(IFNONNULL);
        }
    }

    private void refill(Instruction in, SiteProfile site, InlineCache.Vacant vacant) {
        guards.shape(in.a, vacant.shape());
        guards.takesNewKeys(in.a);
        if (vacant.slot() == TableShape.ABSENT) {
            guards.same(in.c, NIL);
            return;
        }
        registers.pushRef(in.a);
        getRef(vacant.slot()).constant(NIL);
        guards.missIf(IF_ACMPNE);
        tellWatches(in, site);
        registers.pushRef(in.a).push(vacant.slot());
        registers.pushPair(in.c).call(Table.class, "refillSlot");
        control.effect();
    }

    private void add(Instruction in, SiteProfile site, InlineCache.Added added) {
        guards.shape(in.a, added.from());
        guards.notNil(in.c);
        boolean bare = registers.type(in.a).isBare;
        guards.takesNewKeys(in.a);
        tellWatches(in, site);
        int slot = added.from().size();
        if (slot >= SlotPart.FIELD_SLOTS) {
            control.mayFail();
            registers.pushRef(in.a).push(slot).call(Table.class, "ensureSlot");
        }
        // The reference in an unused slot is null already.
        if (!registers.type(in.c).isNumber()) {
            putRef(in.a, slot, in.c);
        }
        if (!registers.type(in.c).isReference()) {
            putNumber(in.a, slot, in.c);
        }
        registers.pushRef(in.a).constant(added.to()).put(Table.class, "shape");
        control.effect();
        registers.forgetShapes();
        registers.narrow(in.a, RegisterType.table(added.to(), bare));
    }

    private void toHost(Instruction in, HostField field) {
        Runnable checked = () -> {
            control.mayCall();
            asm.constant(field);
            registers.pushRef(in.a);
            registers.pushPair(in.c).call(HostField.class, "set");
        };
        Runnable direct = () -> {
            guards.number(in.c);
            control.mayCall();
            asm.constant(field.setter());
            registers.pushRef(in.a).get(Table.class, "host");
            registers.pushNumber(in.c).invokeExact(field.setter());
        };
        control.firstOf(field.takesNumber() ? List.of(direct, checked) : List.of(checked));
    }

    private void search(Instruction in) {
        beginOperation();
        registers.pushRef(in.a);
        registers.pushPair(in.b);
        registers.pushPair(in.c).call(Indexing.class, "set");
        checkOutcome().op(POP);
    }
}

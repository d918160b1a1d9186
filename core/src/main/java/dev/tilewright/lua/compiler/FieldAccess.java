package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.tilewright.lua.HostType;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.InlineCache;
import dev.tilewright.lua.table.SlotPart;
import dev.tilewright.lua.table.TableShape;
import java.util.List;
import org.luaj.vm2.LuaString;

/** What reads and writes of fields have in common: each way that the interpreter has seen is tried in turn. */
abstract class FieldAccess extends BytecodeEmitter {
    /** What tables and lists of values call the fields of their first pairs. */
    static final List<String> REFS = List.of("ref0", "ref1", "ref2", "ref3");

    static final List<String> NUMBERS = List.of("number0", "number1", "number2", "number3");

    FieldAccess(BytecodeEmitter other) {
        super(other);
    }

    /** The slot of an {@link InlineCache.Own} or {@link InlineCache.SameSlot}, once the table is known to have it. */
    final int guardSlot(int holder, LuaString key, InlineCache access) {
        if (access instanceof InlineCache.Own own) {
            guards.shape(holder, own.shape());
            return own.slot();
        }
        int slot = ((InlineCache.SameSlot) access).slot();
        guards.table(holder);
        registers.pushRef(holder).get(Table.class, "shape").push(slot);
        asm.constant(key).call(TableShape.class, "hasAt");
        guards.missIf(IFEQ);
        return slot;
    }

    final void guardHost(int holder, HostType type) {
        guards.table(holder);
        TableShape known = registers.type(holder).shape;
        if (known == null || known.hostType != type) {
            registers
                    .pushRef(holder)
                    .get(Table.class, "shape")
                    .get(TableShape.class, "hostType")
                    .constant(type);
            guards.missIf(IF_ACMPNE);
        }
    }

    /** Replaces the table on the stack with the reference in one of its slots. */
    final Assembler getRef(int slot) {
        return slot < SlotPart.FIELD_SLOTS
                ? asm.get(Table.class, REFS.get(slot))
                : reach("moreRefs", slot).op(AALOAD);
    }

    final Assembler getNumber(int slot) {
        return slot < SlotPart.FIELD_SLOTS
                ? asm.get(Table.class, NUMBERS.get(slot))
                : reach("moreNumbers", slot).op(DALOAD);
    }

    final void putRef(int holder, int slot, int value) {
        registers.pushRef(holder);
        if (slot < SlotPart.FIELD_SLOTS) {
            registers.pushRef(value).put(Table.class, REFS.get(slot));
        } else {
            reach("moreRefs", slot);
            registers.pushRef(value).op(AASTORE);
        }
    }

    final void putNumber(int holder, int slot, int value) {
        registers.pushRef(holder);
        if (slot < SlotPart.FIELD_SLOTS) {
            registers.pushNumber(value).put(Table.class, NUMBERS.get(slot));
        } else {
            reach("moreNumbers", slot);
            registers.pushNumber(value).op(DASTORE);
        }
    }

    private Assembler reach(String array, int slot) {
        return asm.get(Table.class, array).push(slot - SlotPart.FIELD_SLOTS);
    }
}

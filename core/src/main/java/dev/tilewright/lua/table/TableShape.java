package dev.tilewright.lua.table;

import dev.tilewright.lua.HostType;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Machine;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Which string key is in which slot. Tables that were given the same keys in the same order share one. */
public final class TableShape {
    public static final int ABSENT = -1;

    public final Machine machine;
    public final @Nullable HostType hostType;
    /** Whether the string keys are in a hash and not in slots. Such a shape has no keys. */
    public final boolean hashed;
    /** The slots of the two metamethods that are looked for all the time. */
    public final int indexSlot;

    public final int newIndexSlot;

    private final LuaString[] keys;
    private final @Nullable LuaString[] probeKeys;
    private final byte[] probeSlots;
    private final TableShape hashedForm;
    private final Map<LuaString, TableShape> successors = new HashMap<>(2);
    private @Nullable TableShape lastSuccessor;

    private TableShape(
            Machine machine, @Nullable HostType hostType, LuaString[] keys, @Nullable TableShape hashedForm) {
        this.machine = machine;
        this.hostType = hostType;
        this.keys = keys;
        this.hashedForm = hashedForm == null ? this : hashedForm;
        hashed = hashedForm == null;
        probeKeys = new LuaString[Integer.highestOneBit(keys.length * 2 + 1) * 2];
        probeSlots = new byte[probeKeys.length];
        for (int slot = 0; slot < keys.length; slot++) {
            int at = keys[slot].hashCode();
            while (probeKeys[at &= probeKeys.length - 1] != null) {
                at++;
            }
            probeKeys[at] = keys[slot];
            probeSlots[at] = (byte) slot;
        }
        indexSlot = slotOf(LuaValue.INDEX);
        newIndexSlot = slotOf(LuaValue.NEWINDEX);
    }

    /** The shape of a new table. */
    public static TableShape empty(Machine machine, @Nullable HostType hostType) {
        LuaString[] none = {};
        return new TableShape(machine, hostType, none, new TableShape(machine, hostType, none, null));
    }

    public int size() {
        return keys.length;
    }

    public LuaString key(int slot) {
        return keys[slot];
    }

    public boolean hasAt(int slot, LuaString key) {
        return slot < keys.length && keys[slot] == key;
    }

    public int slotOf(LuaString key) {
        int at = key.hashCode() & (probeKeys.length - 1);
        LuaString found = probeKeys[at];
        return found == key ? probeSlots[at] & 0xFF : found == null ? ABSENT : probe(key, at);
    }

    private int probe(LuaString key, int start) {
        for (int at = start; ; at = (at + 1) & (probeKeys.length - 1)) {
            LuaString found = probeKeys[at];
            if (found == null) {
                return ABSENT;
            }
            if (Strings.equal(found, key)) {
                return probeSlots[at] & 0xFF;
            }
        }
    }

    /** This shape with one more key, which may be the hashed one. */
    public TableShape with(LuaString key) {
        TableShape last = lastSuccessor;
        return last != null && last.keys[keys.length] == key ? last : findSuccessor(key);
    }

    private TableShape findSuccessor(LuaString key) {
        TableShape next = successors.get(key);
        if (next == null) {
            if (Strings.equal(key, LuaValue.MODE)) {
                machine.meter.expectWeakTables();
            }
            LuaString name = machine.shapes.admit(key, keys.length + 1);
            if (name == null) {
                return hashedForm;
            }
            LuaString[] longer = Arrays.copyOf(keys, keys.length + 1);
            longer[keys.length] = name;
            next = new TableShape(machine, hostType, longer, hashedForm);
            successors.put(name, next);
        }
        lastSuccessor = next;
        return next;
    }
}

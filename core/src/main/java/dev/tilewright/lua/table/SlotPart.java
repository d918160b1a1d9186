package dev.tilewright.lua.table;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * The values of a table's string keys, as pairs in the slots that its shape gives them. The first few are fields, which
 * compiled code reads directly. A key keeps its slot when it is set to nil, so that the shape stays.
 */
public abstract class SlotPart extends ListPart {
    public static final int FIELD_SLOTS = 4;
    private static final double[] NO_NUMBERS = {};
    private static final int BYTES_PER_SLOT = 12;

    public @Nullable LuaValue ref0;
    public @Nullable LuaValue ref1;
    public @Nullable LuaValue ref2;
    public @Nullable LuaValue ref3;
    public double number0;
    public double number1;
    public double number2;
    public double number3;
    public @Nullable LuaValue[] moreRefs = NOVALS;
    public double[] moreNumbers = NO_NUMBERS;

    SlotPart(TableShape shape) {
        super(shape);
    }

    public final @Nullable LuaValue slotRef(int slot) {
        if (slot >= FIELD_SLOTS) {
            return moreRefs[slot - FIELD_SLOTS];
        }
        return slot < 2 ? (slot == 0 ? ref0 : ref1) : (slot == 2 ? ref2 : ref3);
    }

    public final double slotNumber(int slot) {
        if (slot >= FIELD_SLOTS) {
            return moreNumbers[slot - FIELD_SLOTS];
        }
        return slot < 2 ? (slot == 0 ? number0 : number1) : (slot == 2 ? number2 : number3);
    }

    public final void putInSlot(int slot, @Nullable LuaValue ref, double number) {
        switch (slot) {
            case 0 -> {
                ref0 = ref;
                number0 = number;
            }
            case 1 -> {
                ref1 = ref;
                number1 = number;
            }
            case 2 -> {
                ref2 = ref;
                number2 = number;
            }
            case 3 -> {
                ref3 = ref;
                number3 = number;
            }
            default -> {
                moreRefs[slot - FIELD_SLOTS] = ref;
                moreNumbers[slot - FIELD_SLOTS] = number;
            }
        }
    }

    /** Makes room for the slot of a key that is about to be added. */
    public final void ensureSlot(int slot) {
        if (slot - FIELD_SLOTS >= moreRefs.length) {
            growSlots(Math.max(4, moreRefs.length * 2));
        }
    }

    /** Only for a table that has no fields yet. */
    protected final void reserveSlots(int count) {
        if (count > FIELD_SLOTS) {
            growSlots(Math.min(count, TableShapes.MOST_KEYS) - FIELD_SLOTS);
        }
    }

    private void growSlots(int capacity) {
        shape.machine.meter.allocate(32 + (long) BYTES_PER_SLOT * capacity);
        LuaValue[] refs = new LuaValue[capacity];
        double[] numbers = new double[capacity];
        if (moreRefs.length > 0) {
            System.arraycopy(moreRefs, 0, refs, 0, moreRefs.length);
            System.arraycopy(moreNumbers, 0, numbers, 0, moreNumbers.length);
        }
        moreRefs = refs;
        moreNumbers = numbers;
    }

    final void clearSlots() {
        ref0 = ref1 = ref2 = ref3 = null;
        moreRefs = NOVALS;
        moreNumbers = NO_NUMBERS;
    }

    final long slotBytes() {
        return moreRefs.length == 0 ? 0 : 32 + (long) BYTES_PER_SLOT * moreRefs.length;
    }

    final void copySlotsFrom(SlotPart other) {
        ref0 = other.ref0;
        ref1 = other.ref1;
        ref2 = other.ref2;
        ref3 = other.ref3;
        number0 = other.number0;
        number1 = other.number1;
        number2 = other.number2;
        number3 = other.number3;
        moreRefs = other.moreRefs.length == 0 ? NOVALS : other.moreRefs.clone();
        moreNumbers = other.moreRefs.length == 0 ? NO_NUMBERS : other.moreNumbers.clone();
    }

    final boolean hasSlotsOf(SlotPart other) {
        boolean same = shape == other.shape;
        for (int slot = 0; same && slot < shape.size(); slot++) {
            LuaValue ref = slotRef(slot);
            same = ref == other.slotRef(slot)
                    && (ref != null || Double.compare(slotNumber(slot), other.slotNumber(slot)) == 0);
        }
        return same;
    }

    /** Whether two runs of pairs hold the very same objects and numbers. */
    static boolean areSame(
            @Nullable LuaValue[] refs,
            double[] numbers,
            @Nullable LuaValue[] others,
            double[] otherNumbers,
            int count) {
        for (int i = 0; i < count; i++) {
            if (refs[i] != others[i] || (refs[i] == null && Double.compare(numbers[i], otherNumbers[i]) != 0)) {
                return false;
            }
        }
        return true;
    }
}

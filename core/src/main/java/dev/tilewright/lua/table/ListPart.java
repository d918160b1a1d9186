package dev.tilewright.lua.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/**
 * The values of a table from 1 to its length, as pairs, with nil for holes. Like its subclasses, it is a layer of one
 * object and not an object of its own, so that a new table is a single allocation.
 */
public abstract class ListPart extends LuaTable {
    private static final double[] NO_NUMBERS = {};
    private static final int BYTES_PER_VALUE = 12;

    public TableShape shape;
    /** As long as LuaJ's {@code array}, which holds the references; but empty until a number is stored. */
    private double[] numbers = NO_NUMBERS;

    int size;

    ListPart(TableShape shape) {
        this.shape = shape;
    }

    @Override
    public final int rawlen() {
        return size;
    }

    /** The index, from 0, of a key that is in the list, or else a negative number. */
    public final int indexOf(double key) {
        int whole = (int) key;
        return whole == key ? indexOfWhole(whole) : -1;
    }

    public final int indexOfWhole(int key) {
        return key <= size && key > 0 ? key - 1 : -1;
    }

    public final @Nullable LuaValue listRef(int index) {
        return array[index];
    }

    /** Only for an index whose reference is null. */
    public final double listNumber(int index) {
        return numbers[index];
    }

    public final double listNumberOrZero(int index) {
        return array[index] == null ? numbers[index] : 0;
    }

    /** Stores at an index within the capacity, leaving the length as it is. */
    public final void putInList(int index, @Nullable LuaValue ref, double number) {
        if (ref != null) {
            array[index] = ref;
            return;
        }
        putNumberInList(index, number);
    }

    public final void putRefInList(int index, LuaValue ref) {
        array[index] = ref;
    }

    /** Only for an index whose reference is null. */
    public final void replaceNumberInList(int index, double number) {
        numbers[index] = number;
    }

    public final void putNumberInList(int index, double number) {
        if (numbers.length == 0) {
            numbers = new double[array.length];
        }
        numbers[index] = number;
        if (array[index] != null) {
            array[index] = null;
        }
    }

    public final void swapInList(int first, int second) {
        LuaValue ref = array[first];
        if (ref != array[second]) {
            array[first] = array[second];
            array[second] = ref;
        }
        if (numbers.length > 0) {
            double number = numbers[first];
            numbers[first] = numbers[second];
            numbers[second] = number;
        }
    }

    public final void ensureCapacity(int capacity) {
        if (capacity > array.length) {
            grow(Math.max(capacity, array.length * 2));
        }
    }

    /** Only for a table that has no list yet. */
    protected final void reserveCapacity(int capacity) {
        if (capacity > 0) {
            shape.machine.meter.allocate(32 + (long) BYTES_PER_VALUE * capacity);
            array = new LuaValue[capacity];
        }
    }

    private void grow(int capacity) {
        shape.machine.meter.allocate(32 + (long) BYTES_PER_VALUE * capacity);
        LuaValue[] longer = new LuaValue[capacity];
        if (size > 0) {
            System.arraycopy(array, 0, longer, 0, size);
        }
        array = longer;
        if (numbers.length > 0) {
            numbers = Arrays.copyOf(numbers, capacity);
        }
    }

    public final boolean hasHoles() {
        for (int index = 0; index < size; index++) {
            if (array[index] == NIL) {
                return true;
            }
        }
        return false;
    }

    final void append(@Nullable LuaValue ref, double number) {
        if (size == array.length) {
            grow(Math.max(4, size * 2));
        }
        putInList(size++, ref, number);
    }

    final void dropTrailingHoles() {
        while (size > 0 && array[size - 1] == NIL) {
            size--;
        }
    }

    final void move(int from, int to, int count) {
        shape.machine.meter.spendLater(count / 8);
        System.arraycopy(array, from, array, to, count);
        if (numbers.length > 0) {
            System.arraycopy(numbers, from, numbers, to, count);
        }
    }

    /** Whether this key was in the list when a traversal reached it, though the list may since have shrunk. */
    final boolean couldHold(double key) {
        return key >= 1 && key <= array.length && key == (int) key;
    }

    final void clearList() {
        array = NOVALS;
        numbers = NO_NUMBERS;
        size = 0;
    }

    final long listBytes() {
        return array.length == 0 ? 0 : 32 + (long) BYTES_PER_VALUE * array.length;
    }

    final void copyListFrom(ListPart other) {
        if (array.length != other.array.length) {
            array = other.array.clone();
        } else if (array.length > 0) {
            System.arraycopy(other.array, 0, array, 0, array.length);
        }
        numbers = other.numbers.length == 0 ? NO_NUMBERS : other.numbers.clone();
        size = other.size;
    }

    final boolean hasListOf(ListPart other) {
        return size == other.size && SlotPart.areSame(array, numbers, other.array, other.numbers, size);
    }
}

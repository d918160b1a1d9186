package dev.tilewright.lua.library;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Quicksort with the median of three as pivot. It makes the comparisons that Lua 5.2 makes, in the same order, so that
 * equal items end where they do there and the same faulty orders are reported.
 */
final class Sorter {
    private static final int STEPS_PER_COMPARISON = 3;

    private final Machine machine;
    private final Table list;
    private final @Nullable LuaValue order;

    Sorter(Machine machine, Table list, @Nullable LuaValue order) {
        this.machine = machine;
        this.list = list;
        this.order = order;
    }

    /** It is written with few calls and no recursion, which the JVM would take long to inline and optimise. */
    void sort(int length) {
        // The larger side waits, which bounds how many do.
        int[] waiting = new int[2 * (Integer.SIZE - Integer.numberOfLeadingZeros(length))];
        int top = 0;
        int low = 1;
        int high = length;
        while (low < high || top > 0) {
            int pivot = low < high ? divide(low, high) : 0;
            if (pivot == 0 && top == 0) {
                return;
            } else if (pivot == 0) {
                high = waiting[--top];
                low = waiting[--top];
            } else if (pivot - low < high - pivot) {
                waiting[top++] = pivot + 1;
                waiting[top++] = high;
                high = pivot - 1;
            } else {
                waiting[top++] = low;
                waiting[top++] = pivot - 1;
                low = pivot + 1;
            }
        }
    }

    /** Orders the ends and the middle, and returns the place of the pivot; or 0 if that has sorted the range. */
    private int divide(int low, int high) {
        int middle = (low + high) >>> 1;
        int pairs = high - low > 1 ? 3 : 1;
        for (int pair = 0; pair < pairs; pair++) {
            int left = pair == 2 ? middle : low;
            int right = pair == 1 ? middle : high;
            if (precedes(ref(right), number(right), ref(left), number(left))) {
                swap(left, right);
                pairs = pair == 1 ? 0 : pairs;
            }
        }
        return high - low > 2 ? partition(low, middle, high) : 0;
    }

    /** Moves what precedes the middle item to its left and the rest to its right, and returns where it ends up. */
    private int partition(int low, int middle, int high) {
        LuaValue pivot = ref(middle);
        double pivotNumber = number(middle);
        swap(middle, high - 1);
        int left = low;
        int right = high - 1;
        while (true) {
            while (precedes(ref(++left), number(left), pivot, pivotNumber)) {
                requireConsistent(left < high);
            }
            while (precedes(pivot, pivotNumber, ref(--right), number(right))) {
                requireConsistent(right > low);
            }
            if (right < left) {
                swap(high - 1, left);
                return left;
            }
            swap(left, right);
        }
    }

    private static void requireConsistent(boolean withinBounds) {
        if (!withinBounds) {
            throw new LuaException("invalid order function for sorting");
        }
    }

    /** The list may be shorter than it seemed, by {@code __len} or because the order has changed it. */
    private @Nullable LuaValue ref(int position) {
        return list.indexOfWhole(position) >= 0 ? list.listRef(position - 1) : list.readAt(position);
    }

    private double number(int position) {
        if (list.indexOfWhole(position) >= 0) {
            return list.listNumberOrZero(position - 1);
        }
        return list.readAt(position) == null ? machine.number : 0;
    }

    private void swap(int left, int right) {
        if (Math.max(left, right) <= list.rawlen()
                && list.listRef(left - 1) != LuaValue.NIL
                && list.listRef(right - 1) != LuaValue.NIL) {
            list.checkWritable();
            list.swapInList(left - 1, right - 1);
            return;
        }
        LuaValue leftRef = list.readAt(left);
        double leftNumber = machine.number;
        list.writeAt(left, list.readAt(right), machine.number);
        list.writeAt(right, leftRef, leftNumber);
    }

    private boolean precedes(@Nullable LuaValue a, double an, @Nullable LuaValue b, double bn) {
        machine.meter.charge(STEPS_PER_COMPARISON);
        if (order != null) {
            return Operators.isTrue(machine.single(machine.boundary.call(order, 2, a, an, b, bn, LuaValue.NIL, 0)));
        }
        return (a == null && b == null)
                ? an < bn
                : machine.lua.lessThan(NumberBoxing.box(a, an), NumberBoxing.box(b, bn));
    }
}

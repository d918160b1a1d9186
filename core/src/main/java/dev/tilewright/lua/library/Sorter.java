package dev.tilewright.lua.library;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Numbers;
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

    void sort(int first, int last) {
        int low = first;
        int high = last;
        while (low < high) {
            putInOrder(low, high);
            int middle = (low + high) >>> 1;
            if (high - low > 1 && !putInOrder(low, middle)) {
                putInOrder(middle, high);
            }
            if (high - low <= 2) {
                return;
            }
            int pivot = partition(low, middle, high);
            // Only the smaller side recurses, which bounds the depth.
            if (pivot - low < high - pivot) {
                sort(low, pivot - 1);
                low = pivot + 1;
            } else {
                sort(pivot + 1, high);
                high = pivot - 1;
            }
        }
    }

    /** Whether the two items had to be swapped. */
    private boolean putInOrder(int left, int right) {
        LuaValue leftRef = list.readAt(left);
        double leftNumber = machine.number;
        boolean reversed = precedes(list.readAt(right), machine.number, leftRef, leftNumber);
        if (reversed) {
            swap(left, right);
        }
        return reversed;
    }

    /** Moves what precedes the middle item to its left and the rest to its right, and returns where it ends up. */
    private int partition(int low, int middle, int high) {
        LuaValue pivot = list.readAt(middle);
        double pivotNumber = machine.number;
        swap(middle, high - 1);
        int left = low;
        int right = high - 1;
        while (true) {
            while (precedes(list.readAt(++left), machine.number, pivot, pivotNumber)) {
                requireConsistent(left < high);
            }
            while (precedes(pivot, pivotNumber, list.readAt(--right), machine.number)) {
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

    private void swap(int left, int right) {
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
        return (a == null && b == null) ? an < bn : machine.lua.lessThan(Numbers.box(a, an), Numbers.box(b, bn));
    }
}

package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Quicksort with the median of three as pivot. It makes the comparisons that Lua 5.2 makes, in the same order, so that
 * equal items end where they do there and the same faulty orders are reported.
 */
final class Sorter {
    private static final int STEPS_PER_COMPARISON = 3;

    private final Lua lua;
    private final Table list;
    private final @Nullable LuaValue order;

    Sorter(Lua lua, Table list, @Nullable LuaValue order) {
        this.lua = lua;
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
        LuaValue leftItem = list.rawget(left);
        LuaValue rightItem = list.rawget(right);
        boolean reversed = precedes(rightItem, leftItem);
        if (reversed) {
            list.rawset(left, rightItem);
            list.rawset(right, leftItem);
        }
        return reversed;
    }

    /** Moves what precedes the middle item to its left and the rest to its right, and returns where it ends up. */
    private int partition(int low, int middle, int high) {
        LuaValue pivot = list.rawget(middle);
        swap(middle, high - 1);
        int left = low;
        int right = high - 1;
        while (true) {
            while (precedes(list.rawget(++left), pivot)) {
                requireConsistent(left < high);
            }
            while (precedes(pivot, list.rawget(--right))) {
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
        LuaValue leftItem = list.rawget(left);
        list.rawset(left, list.rawget(right));
        list.rawset(right, leftItem);
    }

    private boolean precedes(LuaValue left, LuaValue right) {
        lua.charge(STEPS_PER_COMPARISON);
        return order == null
                ? lua.lessThan(left, right)
                : lua.call(order, left, right).toboolean();
    }
}

package dev.tilewright.lua.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What few tables need, kept apart so that the others stay small. */
final class Extras {
    /** The keys that are neither strings nor in the list. */
    @Nullable
    HashPart others;
    /** The string keys, when the shape is hashed. */
    @Nullable
    HashPart names;

    int identity;
    /** The first slots in the order their keys were added, where setting a key anew has changed that. */
    private byte[] order = {};

    int slotAt(int position) {
        return position < order.length ? order[position] & 0xFF : position;
    }

    int positionOf(int slot) {
        for (int position = 0; position < order.length; position++) {
            if (order[position] == (byte) slot) {
                return position;
            }
        }
        return slot;
    }

    void moveToEnd(int slot, int slotCount) {
        if (order.length < slotCount) {
            byte[] longer = new byte[slotCount];
            for (int position = 0; position < slotCount; position++) {
                longer[position] = (byte) slotAt(position);
            }
            order = longer;
        }
        // Keys that come and go gather at the end, so the search begins there.
        byte carried = (byte) slot;
        int position = slotCount;
        do {
            byte displaced = order[--position];
            order[position] = carried;
            carried = displaced;
        } while (carried != (byte) slot);
    }

    Extras copy() {
        Extras copy = new Extras();
        copy.others = HashPart.copyOf(others);
        copy.names = HashPart.copyOf(names);
        copy.identity = identity;
        copy.order = order.clone();
        return copy;
    }

    boolean isSameAs(Extras other) {
        return identity == other.identity
                && Arrays.equals(order, other.order)
                && HashPart.areSame(others, other.others)
                && HashPart.areSame(names, other.names);
    }
}

package dev.tilewright.world.internal.navigation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A search's open list: a binary heap of numbers, which allocates nothing for each. */
final class NodeHeap {
    private int[] nodes = new int[64];
    private double[] keys = new double[64];
    private int size;

    int size() {
        return size;
    }

    void add(int node, double key) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) / 2] > key) {
            int above = (at - 1) / 2;
            nodes[at] = nodes[above];
            keys[at] = keys[above];
            at = above;
        }
        nodes[at] = node;
        keys[at] = key;
    }

    /** Takes out the one with the least key. */
    int remove() {
        int least = nodes[0];
        size--;
        sink(0, nodes[size], keys[size]);
        return least;
    }

    /** Gives each a new key. */
    void reorder(IntToDoubleFunction keyOf) {
        for (int i = size - 1; i >= 0; i--) {
            sink(i, nodes[i], keyOf.applyAsDouble(nodes[i]));
        }
    }

    private void sink(int from, int node, double key) {
        int at = from;
        while (2 * at + 1 < size) {
            int below = 2 * at + 1;
            below += below + 1 < size && keys[below + 1] < keys[below] ? 1 : 0;
            if (keys[below] >= key) {
                break;
            }
            nodes[at] = nodes[below];
            keys[at] = keys[below];
            at = below;
        }
        nodes[at] = node;
        keys[at] = key;
    }
}

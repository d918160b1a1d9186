package dev.tilewright.tiled.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** A JSON layer's gids, which must be kept because its size comes after them. Empty stretches take no room. */
final class GidArray {
    private static final int BLOCK = 256;

    private final List<int[]> blocks = new ArrayList<>();
    private final int[] empty = new int[BLOCK];
    private int size;

    void add(int gid) {
        int block = size / BLOCK;
        if (block == blocks.size()) {
            blocks.add(empty);
        }
        if (gid != 0) {
            if (blocks.get(block) == empty) {
                blocks.set(block, new int[BLOCK]);
            }
            blocks.get(block)[size % BLOCK] = gid;
        }
        size++;
    }

    /** Gives the gids away, letting go of each block as it is done. */
    void drain(IntConsumer sink) {
        for (int block = 0; block < blocks.size(); block++) {
            int[] gids = blocks.set(block, empty);
            for (int i = 0, count = Math.min(BLOCK, size - block * BLOCK); i < count; i++) {
                sink.accept(gids[i]);
            }
        }
    }
}

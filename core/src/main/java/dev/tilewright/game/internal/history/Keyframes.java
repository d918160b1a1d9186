package dev.tilewright.game.internal.history;

import dev.tilewright.game.Snapshot;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Snapshots by tick, within a bound of memory. Where that is reached, the older ones grow further apart. */
final class Keyframes {
    private static final long MOST_BYTES =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final NavigableMap<Long, Snapshot> byTick = new TreeMap<>();
    private long bytes;

    boolean isEmpty() {
        return byTick.isEmpty();
    }

    long oldest() {
        return byTick.firstKey();
    }

    long bytes() {
        return bytes;
    }

    /** The last one that is no later than a tick, which must not be before the oldest. */
    Map.Entry<Long, Snapshot> upTo(long tick) {
        return Objects.requireNonNull(byTick.floorEntry(tick));
    }

    void add(long tick, Snapshot snapshot) {
        remove(tick);
        byTick.put(tick, snapshot);
        bytes += snapshot.bytes();
        while (bytes > MOST_BYTES && byTick.size() > 2) {
            remove(leastMissed(tick));
        }
    }

    /** Keeps what is needed to reach the ticks of a range. */
    void keep(long from, long to) {
        while (!isEmpty() && byTick.lastKey() > to) {
            remove(byTick.lastKey());
        }
        Long needed = byTick.floorKey(from);
        while (needed != null && oldest() < needed) {
            remove(oldest());
        }
    }

    void clear() {
        byTick.clear();
        bytes = 0;
    }

    /** The one whose loss leaves the least gap for its distance from the present. The first stays. */
    private long leastMissed(long present) {
        Long[] ticks = byTick.keySet().toArray(Long[]::new);
        long chosen = ticks[1];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < ticks.length; i++) {
            long gap = ticks[Math.min(i + 1, ticks.length - 1)] - ticks[i - 1];
            double loss = gap / Math.sqrt(Math.abs((double) present - ticks[i]));
            if (loss < least) {
                least = loss;
                chosen = ticks[i];
            }
        }
        return chosen;
    }

    private void remove(long tick) {
        Snapshot removed = byTick.remove(tick);
        bytes -= removed == null ? 0 : removed.bytes();
    }
}

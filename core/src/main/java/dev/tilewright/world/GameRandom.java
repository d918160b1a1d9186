package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.state.SavedKind;
import java.util.random.RandomGenerator;

/** Random numbers that depend on the seed alone, on every platform and Java version. The algorithm is SplitMix64. */
@SavedKind("random")
public final class GameRandom implements RandomGenerator {
    @Saved("state")
    private long state;

    /** A generator of its own, apart from the game's. */
    public GameRandom(long seed) {
        state = seed;
    }

    /** Starts the sequence of a seed. */
    public void setSeed(long seed) {
        state = seed;
    }

    /** The seed that would give the numbers that come next. */
    @Internal
    public long state() {
        return state;
    }

    @Override
    public long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    @Override
    public int nextInt(int bound) {
        return nextInt(0, bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        if (bound <= origin) {
            throw new IllegalArgumentException("the bound " + bound + " must be greater than " + origin);
        }
        return (int) (origin + Long.remainderUnsigned(nextLong(), (long) bound - origin));
    }
}

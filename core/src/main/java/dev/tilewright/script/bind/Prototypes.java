package dev.tilewright.script.bind;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.luaj.vm2.Prototype;

/** Compares compiled functions. */
final class Prototypes {
    private Prototypes() {}

    /** Whether two do the same, whichever lines they are on. */
    static boolean same(Prototype one, Prototype other) {
        return Arrays.equals(one.code, other.code)
                && Arrays.equals(one.k, other.k)
                && one.p.length == other.p.length
                && IntStream.range(0, one.p.length).allMatch(i -> same(one.p[i], other.p[i]));
    }
}

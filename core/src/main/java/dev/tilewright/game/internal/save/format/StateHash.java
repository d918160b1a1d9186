package dev.tilewright.game.internal.save.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hashes trees to 64 bits, alike on every machine. A table counts by what it holds and not by who else holds it: after
 * a load, a copy may stand where the unbroken game has a script's constant.
 */
public final class StateHash {
    /** The latest version of the hash. A replay says which it has, and is checked by that one. */
    public static final int VERSION = 2;

    private static final long ODD = 0x9e3779b97f4a7c15L;

    private StateHash() {}

    /** Notes the digest of a value whose contents are complete. Until then, as within a cycle, it counts as 0. */
    public static long seal(SharedValue shared) {
        shared.digest = of(shared.contents);
        shared.contents = null;
        return shared.digest;
    }

    public static long of(@Nullable Object value) {
        if (value instanceof Double number) {
            return join(1, Double.doubleToLongBits(number));
        }
        if (value instanceof String text) {
            return ofText(text);
        }
        if (value instanceof Node node) {
            long digest = 2;
            for (int i = 0; i < node.size(); i++) {
                if (!node.name(i).equals(Tags.CONSTANT)) {
                    digest = join(join(digest, ofText(node.name(i))), of(node.value(i)));
                }
            }
            return digest;
        }
        if (value instanceof SharedValue shared) {
            return shared.digest;
        }
        if (value instanceof List<?> items) {
            long digest = 3;
            for (Object item : items) {
                digest = join(digest, of(item));
            }
            return digest;
        }
        if (value instanceof Long whole) {
            return join(4, whole);
        }
        return value == null ? 5 : value.equals(true) ? 6 : 7;
    }

    /** A digest that depends on both, and on their order. */
    public static long join(long first, long second) {
        long mixed = (first + ODD) * 0xd6e8feb86659fd93L + second;
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    private static long ofText(String text) {
        long digest = text.length();
        for (int i = 0; i < text.length(); i++) {
            digest = (Long.rotateLeft(digest, 23) ^ text.charAt(i)) * ODD;
        }
        return join(8, digest);
    }
}

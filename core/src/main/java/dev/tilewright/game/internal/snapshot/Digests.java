package dev.tilewright.game.internal.snapshot;

import org.luaj.vm2.LuaString;

/** The arithmetic of version 2 of the hash. What is nil, false, zero or empty has the digest 0. */
final class Digests {
    private static final long ODD = 0x9e3779b97f4a7c15L;

    private Digests() {}

    /** It depends on both, and on their order. */
    static long join(long first, long second) {
        long mixed = (Long.rotateLeft(first, 27) * ODD + second + 1) * 0xd6e8feb86659fd93L;
        mixed = (mixed ^ (mixed >>> 32)) * ODD;
        return mixed ^ (mixed >>> 29);
    }

    /** Of a field, to be added to those of the others. One that is blank counts as if it were not there. */
    static long field(long name, long value) {
        return value == 0 ? 0 : join(name, value);
    }

    static long of(double number) {
        return Double.doubleToLongBits(number);
    }

    static long of(String text) {
        return text.isEmpty() ? 0 : join(text.length(), text.hashCode());
    }

    static long of(LuaString text) {
        long digest = text.m_length + ODD;
        for (int i = 0; i < text.m_length; i++) {
            digest = (Long.rotateLeft(digest, 23) ^ text.m_bytes[text.m_offset + i]) * ODD;
        }
        return digest;
    }
}

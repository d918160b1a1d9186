package dev.tilewright.lua.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tilewright.lua.Lua;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** {@code string.find} without a pattern. */
final class PlainSearch {
    /** A gap of this many bytes between two candidates is worth the JVM's own search, which takes many at once. */
    private static final int LONG_GAP = 64;
    /** That search needs a Java string. It is made when slow searches have cost about as much as making it does. */
    private static final int BYTES_COPIED_PER_BYTE_SEARCHED = 8;

    private WeakReference<IndexedText> indexed = new WeakReference<>(null);
    private long searchedSlowly;

    /** The offset of the first occurrence, or -1. */
    int indexOf(Lua lua, LuaString text, LuaString sought, int from) {
        int length = sought.m_length;
        if (length == 0) {
            return from;
        }
        byte[] bytes = text.m_bytes;
        byte opening = sought.m_bytes[sought.m_offset];
        int first = text.m_offset + from;
        int last = text.m_offset + text.m_length - length;
        int at = next(bytes, opening, first, last);
        for (; at <= last; at = next(bytes, opening, at + 1, last)) {
            int same = 1;
            while (same < length && bytes[at + same] == sought.m_bytes[sought.m_offset + same]) {
                same++;
            }
            lua.charge(1 + same / 16);
            if (same == length) {
                break;
            }
        }
        lua.charge((at - first) / 4);
        return at <= last ? at - text.m_offset : -1;
    }

    /** The first place of a byte within a range, or else the place after that range. */
    private int next(byte[] bytes, byte wanted, int from, int last) {
        int near = last - from > LONG_GAP ? from + LONG_GAP : last + 1;
        int at = scan(bytes, wanted, from, near);
        return at < near || at > last ? at : nextFar(bytes, wanted, at, last);
    }

    private int nextFar(byte[] bytes, byte wanted, int from, int last) {
        IndexedText known = indexed.get();
        if ((known == null || known.bytes != bytes)
                && searchedSlowly * BYTES_COPIED_PER_BYTE_SEARCHED >= bytes.length) {
            known = new IndexedText(bytes);
            indexed = new WeakReference<>(known);
            searchedSlowly = 0;
        }
        // It cannot be told to stop before the end of the array.
        if (known != null && known.bytes == bytes && bytes.length - last < last - from) {
            return Math.min(known.next(wanted, from), last + 1);
        }
        int at = scan(bytes, wanted, from, last + 1);
        searchedSlowly += at - from;
        return at;
    }

    private static int scan(byte[] bytes, byte wanted, int from, int end) {
        int at = from;
        while (at < end && bytes[at] != wanted) {
            at++;
        }
        return at;
    }

    /** A text that is searched often. It remembers which blocks lack a byte, so that no long gap is crossed twice. */
    private static final class IndexedText {
        private static final int BLOCK = LONG_GAP;

        final byte[] bytes;
        private final String text;
        private final @Nullable BitSet[] blocksWithout = new BitSet[256];

        IndexedText(byte[] bytes) {
            this.bytes = bytes;
            text = new String(bytes, ISO_8859_1);
        }

        /** The next place of a byte, or else the length. The {@link #LONG_GAP} bytes before the start must lack it. */
        int next(byte wanted, int from) {
            BitSet lacking = blocksWithout[wanted & 0xFF];
            if (lacking == null) {
                lacking = new BitSet();
                blocksWithout[wanted & 0xFF] = lacking;
            }
            int block = lacking.nextClearBit(from / BLOCK);
            int found = text.indexOf(wanted & 0xFF, block * BLOCK);
            int at = found < 0 ? bytes.length : found;
            lacking.set(block, at / BLOCK);
            return at;
        }
    }
}

package dev.tilewright.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.luaj.vm2.LuaString;

/** Lua's strings of bytes. LuaJ's own conversions mangle text beyond the BMP, and it orders bytes as signed. */
public final class Strings {
    /** LuaJ hashes a string twice, to look for it in a cache, unless its array is at least this long. */
    private static final int UNCACHED = 33;

    /** For a shorter string, the second hash costs less than the padding that avoids it. */
    private static final int SHORTEST_PADDED = 8;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private Strings() {}

    /** The text in UTF-8. */
    public static LuaString of(String text) {
        return wrap(text.getBytes(UTF_8));
    }

    /** The string read as UTF-8, with the replacement character for what is not. */
    public static String text(LuaString string) {
        return new String(string.m_bytes, string.m_offset, string.m_length, UTF_8);
    }

    /** A string that uses the array, which must not change afterwards. */
    public static LuaString wrap(byte[] bytes) {
        return LuaString.valueUsing(bytes);
    }

    /** A string that uses part of the array, which must not change afterwards. */
    public static LuaString wrap(byte[] bytes, int offset, int length) {
        return LuaString.valueUsing(bytes, offset, length);
    }

    /** A string with a copy of part of the array. */
    public static LuaString copy(byte[] bytes, int offset, int length) {
        byte[] own = new byte[length < SHORTEST_PADDED ? length : Math.max(length, UNCACHED)];
        System.arraycopy(bytes, offset, own, 0, length);
        return wrap(own, 0, length);
    }

    /** Orders by unsigned bytes. */
    public static int compare(LuaString a, LuaString b) {
        return Arrays.compareUnsigned(
                a.m_bytes, a.m_offset, a.m_offset + a.m_length, b.m_bytes, b.m_offset, b.m_offset + b.m_length);
    }

    public static boolean equal(LuaString a, LuaString b) {
        return a == b || (a.hashCode() == b.hashCode() && a.m_length == b.m_length && sameBytes(a, b));
    }

    /** A hash of every byte of a string that has eight or more. */
    public static int hashAll(LuaString text) {
        int last = text.m_offset + text.m_length - Long.BYTES;
        long hash = (long) Words.OF_BYTES.get(text.m_bytes, last) + text.m_length;
        for (int at = text.m_offset; at < last; at += Long.BYTES) {
            hash = (hash ^ (hash >>> 29)) * MIXER + (long) Words.OF_BYTES.get(text.m_bytes, at);
        }
        return (int) (((hash ^ (hash >>> 29)) * MIXER) >>> Integer.SIZE);
    }

    /** Made on first use, which takes the JVM some milliseconds. */
    private static final class Words {
        static final VarHandle OF_BYTES = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean sameBytes(LuaString a, LuaString b) {
        return Arrays.equals(
                a.m_bytes, a.m_offset, a.m_offset + a.m_length, b.m_bytes, b.m_offset, b.m_offset + b.m_length);
    }
}

package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Builds one string, and charges for each growth before it happens. */
final class TextBuffer {
    /** Unused room that a finished string may keep, which spares short ones a copy. */
    private static final int MAX_SLACK = 32;

    private static final int MAX_LONG_DIGITS = 19;

    private final Lua lua;
    private byte[] bytes;
    private int length;

    TextBuffer(Lua lua, long expectedLength) {
        this.lua = lua;
        this.bytes = NewStrings.reserve(lua, expectedLength);
    }

    void add(int character) {
        makeRoom(1);
        bytes[length++] = (byte) character;
    }

    void add(LuaString text) {
        add(text, 0, text.m_length);
    }

    void add(LuaString text, int start, int count) {
        makeRoom(count);
        System.arraycopy(text.m_bytes, text.m_offset + start, bytes, length, count);
        length += count;
    }

    void addAscii(String text) {
        makeRoom(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[length++] = (byte) text.charAt(i);
        }
    }

    void addRepeated(char character, int count) {
        for (int i = 0; i < count; i++) {
            add(character);
        }
    }

    void addInteger(long value) {
        if (value < 0) {
            addAscii(Long.toString(value));
            return;
        }
        int digits = 1;
        for (long power = 10; digits < MAX_LONG_DIGITS && power <= value; power *= 10) {
            digits++;
        }
        makeRoom(digits);
        long rest = value;
        for (int at = length + digits - 1; at >= length; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        length += digits;
    }

    /** Adds a pair that is a string or a number; false if it is neither. */
    boolean addValue(@Nullable LuaValue ref, double number) {
        if (ref instanceof LuaString text) {
            add(text);
        } else if (ref != null) {
            return false;
        } else if (number > 0 && number == (int) number) {
            addInteger((int) number);
        } else {
            lua.charge(NumberText.cost(number));
            addAscii(NumberText.format(number));
        }
        return true;
    }

    LuaString finish() {
        return bytes.length - length > MAX_SLACK ? Strings.copy(bytes, 0, length) : Strings.wrap(bytes, 0, length);
    }

    private void makeRoom(int count) {
        if (count > bytes.length - length) {
            grow((long) length + count);
        }
    }

    private void grow(long needed) {
        byte[] larger = NewStrings.reserve(lua, Math.max(needed, Math.min(2L * bytes.length, NewStrings.MAX_LENGTH)));
        System.arraycopy(bytes, 0, larger, 0, length);
        bytes = larger;
    }
}

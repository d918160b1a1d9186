package dev.tilewright.lua.vm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.library.NumberText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Joins strings and numbers in a buffer that is used again and again. No Lua code may run in between. */
public final class Joiner {
    public static final int STRING_BYTES = 48;
    private static final int USUAL_CAPACITY = 1024;
    private static final int LONGEST = 1 << 30;
    /** Up to here %.14g writes whole numbers digit for digit. */
    private static final double PLAIN_BELOW = 1e14;

    private final Meter meter;
    private byte[] buffer = new byte[USUAL_CAPACITY];
    private int length;
    /** A long string that comes before the buffer's contents, and is so copied once and not twice. */
    private @Nullable LuaString head;

    Joiner(Meter meter) {
        this.meter = meter;
    }

    public static boolean accepts(@Nullable LuaValue ref) {
        return ref == null || ref instanceof LuaString;
    }

    /** A number as Lua writes it. */
    public LuaString text(double number) {
        return begin().add(null, number).finish();
    }

    public Joiner begin() {
        length = 0;
        head = null;
        return this;
    }

    /** Adds a pair that {@link #accepts} is true of. */
    public Joiner add(@Nullable LuaValue ref, double number) {
        if (ref == null) {
            addNumber(number);
        } else if (length == 0 && head == null && ((LuaString) ref).m_length > USUAL_CAPACITY) {
            head = (LuaString) ref;
        } else {
            LuaString text = (LuaString) ref;
            addBytes(text.m_bytes, text.m_offset, text.m_length);
        }
        return this;
    }

    public LuaString finish() {
        LuaString first = head;
        head = null;
        LuaString joined;
        if (first == null) {
            meter.allocate(STRING_BYTES + length);
            joined = Strings.copy(buffer, 0, length);
        } else {
            joined = joinTo(first);
        }
        if (buffer.length > USUAL_CAPACITY * 256) {
            buffer = new byte[USUAL_CAPACITY];
        }
        return joined;
    }

    private LuaString joinTo(LuaString first) {
        long total = (long) first.m_length + length;
        checkLength(total);
        meter.allocate(STRING_BYTES + total);
        byte[] bytes = new byte[(int) total];
        System.arraycopy(first.m_bytes, first.m_offset, bytes, 0, first.m_length);
        System.arraycopy(buffer, 0, bytes, first.m_length, length);
        return Strings.wrap(bytes);
    }

    private void checkLength(long needed) {
        if (needed > LONGEST) {
            throw new LuaException("string length overflow");
        }
        meter.checkRoomFor(needed);
    }

    private void addNumber(double number) {
        long whole = (long) number;
        if (whole != number || number >= PLAIN_BELOW || Double.doubleToRawLongBits(number) < 0) {
            meter.spendLater(16 + NumberText.cost(number));
            byte[] text = NumberText.format(number).getBytes(ISO_8859_1);
            addBytes(text, 0, text.length);
            return;
        }
        int digits = 1;
        for (long power = 10; power <= whole; power *= 10) {
            digits++;
        }
        makeRoom(digits);
        length += digits;
        for (int i = 1; i <= digits; i++) {
            buffer[length - i] = (byte) ('0' + whole % 10);
            whole /= 10;
        }
    }

    private void addBytes(byte[] bytes, int offset, int count) {
        makeRoom(count);
        System.arraycopy(bytes, offset, buffer, length, count);
        length += count;
    }

    private void makeRoom(int count) {
        if (count > buffer.length - length) {
            long needed = (long) length + count;
            checkLength(needed);
            buffer = Arrays.copyOf(buffer, (int) (needed + needed / 4));
        }
    }
}

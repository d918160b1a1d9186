package dev.tilewright.tiled.internal.cells;

import dev.tilewright.tiled.internal.syntax.Element;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;

/** Decodes base64, which may be broken into lines and indented, a piece at a time as it comes. */
public final class Base64Text implements Element.TextSink {
    /** A multiple of four, so that each piece can be decoded alone. */
    private static final int PIECE = 1 << 16;

    private final List<InputStream> pieces = new ArrayList<>(1);
    private byte[] letters = new byte[0];
    private int size;
    private boolean damaged;

    @Override
    public void accept(char[] text, int start, int length) {
        int end = start + length;
        for (int from = start; from < end; ) {
            int count = Math.min(end - from, PIECE - size);
            append(text, from, from + count);
            from += count;
            if (size == PIECE) {
                decode(letters);
            }
        }
    }

    /**
     * The bytes that the text stands for, once all of it has come.
     *
     * @throws IOException if it is not base64
     */
    public InputStream bytes() throws IOException {
        decode(Arrays.copyOf(letters, size));
        if (damaged) {
            throw new IOException("it is not base64");
        }
        return new SequenceInputStream(Collections.enumeration(pieces));
    }

    /** About how many bytes have come so far. */
    long byteCount() {
        return (long) pieces.size() * PIECE / 4 * 3;
    }

    boolean isEmpty() {
        return size == 0 && pieces.isEmpty() && !damaged;
    }

    private void append(char[] text, int from, int to) {
        if (size + to - from > letters.length) {
            letters = Arrays.copyOf(letters, Math.min(PIECE, Math.max(size + to - from, 2 * letters.length)));
        }
        byte[] into = letters;
        int end = size;
        for (int i = from; i < to; i++) {
            if (text[i] > ' ') {
                into[end++] = (byte) Math.min(text[i], Byte.MAX_VALUE);
            }
        }
        size = end;
    }

    private void decode(byte[] piece) {
        try {
            pieces.add(new ByteArrayInputStream(Base64.getDecoder().decode(piece)));
        } catch (IllegalArgumentException e) {
            damaged = true;
        }
        size = 0;
    }
}

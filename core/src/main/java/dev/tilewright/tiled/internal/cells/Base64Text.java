package dev.tilewright.tiled.internal.cells;

import dev.tilewright.tiled.internal.syntax.Element;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;

/** Collects base64, which may be broken into lines and indented. */
public final class Base64Text implements Element.TextSink {
    private byte[] letters = new byte[0];
    private int size;

    @Override
    public void accept(char[] text, int start, int length) {
        if (size + length > letters.length) {
            letters = Arrays.copyOf(letters, Math.max(size + length, letters.length + letters.length / 2));
        }
        int end = size;
        for (int i = start; i < start + length; i++) {
            if (text[i] > ' ') {
                letters[end++] = (byte) Math.min(text[i], Byte.MAX_VALUE);
            }
        }
        size = end;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /**
     * The bytes that the text stands for.
     *
     * @throws IOException if it is not base64
     */
    public byte[] decode() throws IOException {
        try {
            ByteBuffer bytes = Base64.getDecoder().decode(ByteBuffer.wrap(letters, 0, size));
            return bytes.limit() == bytes.capacity() ? bytes.array() : Arrays.copyOf(bytes.array(), bytes.limit());
        } catch (IllegalArgumentException e) {
            throw new IOException("it is not base64", e);
        }
    }
}

package dev.tilewright.game.internal.save.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Bytes in pages of one size, so that growing never copies them. */
final class PagedBuffer extends OutputStream {
    private static final int PAGE = 1 << 16;

    private final List<byte[]> pages = new ArrayList<>();
    private int size;

    int size() {
        return size;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
        if (length > Integer.MAX_VALUE - size) {
            throw new OutOfMemoryError();
        }
        for (int done = 0; done < length; ) {
            if (size % PAGE == 0) {
                pages.add(new byte[PAGE]);
            }
            int part = Math.min(length - done, PAGE - size % PAGE);
            System.arraycopy(bytes, start + done, pages.get(size / PAGE), size % PAGE, part);
            done += part;
            size += part;
        }
    }

    void copy(int start, int end, OutputStream out) throws IOException {
        for (int at = start; at < end; ) {
            int part = Math.min(end - at, PAGE - at % PAGE);
            out.write(pages.get(at / PAGE), at % PAGE, part);
            at += part;
        }
    }
}

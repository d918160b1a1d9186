package dev.tilewright.tiled.internal.cells;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Opens zstd data. The decoder refuses the windows of the highest levels, yet takes a "single segment" of any size,
 * which is its own window. So a frame that has a window gets the header of a single segment as large as the layer.
 */
final class ZstdFrame {
    private static final int MAGIC = 0xfd2fb528;
    /** The magic number, the flags and the window. */
    private static final int START = 6;

    private static final int DICTIONARY = 0x03;
    private static final int CHECKSUM = 0x04;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final int SIZE_IN_FOUR_BYTES = 0x80;
    /** The window's byte for 8 MB. */
    private static final int LARGEST_WINDOW = 13 << 3;

    private ZstdFrame() {}

    /** {@code size} is the number of bytes that the data should unpack to. */
    static InputStream open(InputStream packed, long size) throws IOException {
        byte[] header = packed.readNBytes(START);
        ByteBuffer start = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        if (header.length == START && start.getInt() == MAGIC) {
            int flags = Byte.toUnsignedInt(start.get());
            if ((flags & (SINGLE_SEGMENT | DICTIONARY)) == 0 && Byte.toUnsignedInt(start.get()) > LARGEST_WINDOW) {
                int sizeField = flags >> 6;
                packed.skipNBytes(sizeField == 0 ? 0 : 1L << sizeField);
                header = singleSegment(flags & CHECKSUM, size);
            }
        }
        return new ZstdInputStream(new SequenceInputStream(new ByteArrayInputStream(header), packed));
    }

    private static byte[] singleSegment(int checksum, long size) {
        return ByteBuffer.allocate(2 * Integer.BYTES + 1)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(MAGIC)
                .put((byte) (SIZE_IN_FOUR_BYTES | SINGLE_SEGMENT | checksum))
                .putInt((int) size)
                .array();
    }
}

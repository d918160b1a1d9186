package dev.tilewright.tiled.internal.cells;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Unpacks binary gids a piece at a time, and never much more than the layer has room for. */
final class PackedCells {
    static final Set<String> COMPRESSIONS = Set.of("", "zlib", "gzip", "zstd");

    private static final int PIECE = 1 << 16;
    private static final byte[] GZIP_START = {0x1f, (byte) 0x8b};

    private PackedCells() {}

    /** Fills the block, and stops as soon as it has been given too much. */
    static void unpack(InputStream packed, String compression, CellBlock block) throws IOException {
        byte[] piece = new byte[(int) Math.min(PIECE, (block.size() + 1) * Integer.BYTES)];
        try (InputStream in = open(packed, compression, block.size() * Integer.BYTES, piece.length)) {
            int length = piece.length;
            while (length == piece.length && block.count() <= block.size()) {
                length = read(in, piece);
                if (length % Integer.BYTES != 0) {
                    throw new IOException("it ends in the middle of a tile");
                }
                block.acceptAll(ByteBuffer.wrap(piece, 0, length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asIntBuffer());
            }
        }
    }

    private static int read(InputStream in, byte[] piece) throws IOException {
        try {
            return in.readNBytes(piece, 0, piece.length);
        } catch (EOFException e) {
            throw new IOException("it is cut short", e);
        } catch (RuntimeException e) { // The zstd decoder reports damage by unchecked exceptions of several kinds.
            throw new IOException("it cannot be unpacked", e);
        }
    }

    private static InputStream open(InputStream packed, String compression, long size, int buffer) throws IOException {
        if (compression.isEmpty()) {
            return packed;
        } else if (compression.equals("zstd")) {
            return ZstdFrame.open(packed, size);
        }
        // Tiled takes zlib and gzip for one another.
        PushbackInputStream in = new PushbackInputStream(packed, GZIP_START.length);
        byte[] start = in.readNBytes(GZIP_START.length);
        in.unread(start);
        boolean gzip = Arrays.equals(start, GZIP_START);
        return gzip ? new GZIPInputStream(in, buffer) : new Zlib(in, buffer);
    }

    /** The JDK's stream with a buffer of a useful size, for which it wants an inflater that its caller frees. */
    private static final class Zlib extends InflaterInputStream {
        Zlib(InputStream in, int buffer) {
            super(in, new Inflater(), buffer);
        }

        @Override
        public void close() {
            inf.end();
        }
    }
}

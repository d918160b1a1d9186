package dev.tilewright.desktop.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a PNG row by row. The encoders of the JDK and of libGDX need the whole picture in memory. */
final class PngWriter {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte[] EIGHT_BIT_RGBA = {8, 6, 0, 0, 0};
    private static final byte NO_FILTER = 0;
    private static final int CHUNK_BYTES = 1 << 16;

    private final DataOutputStream out;
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(3);
    private final DeflaterOutputStream rows = new DeflaterOutputStream(packed, deflater, CHUNK_BYTES);
    private final ByteBuffer row;

    PngWriter(OutputStream out, int width, int height) throws IOException {
        this.out = new DataOutputStream(out);
        row = ByteBuffer.allocate(1 + 4 * width);
        this.out.writeLong(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(EIGHT_BIT_RGBA)
                        .array());
    }

    void writeRow(int[] argb) {
        row.clear().put(NO_FILTER);
        for (int pixel : argb) {
            row.putInt(Integer.rotateLeft(pixel, 8));
        }
        try {
            rows.write(row.array());
            if (packed.size() >= CHUNK_BYTES) {
                chunk("IDAT", packed.toByteArray());
                packed.reset();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() throws IOException {
        rows.finish();
        deflater.end();
        chunk("IDAT", packed.toByteArray());
        chunk("IEND", new byte[0]);
        out.flush();
    }

    private void chunk(String type, byte[] data) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(US_ASCII));
        checksum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}

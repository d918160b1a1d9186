package dev.tilewright.game.internal.save.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;

/** The text of archived entities, which zlib makes about a tenth as large. */
public final class ArchiveText {
    /** A larger text would hold up the tick that reads it. */
    public static final int LARGEST = 16 << 20;

    private ArchiveText() {}

    public static byte[] compress(byte[] text) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(text);
        deflater.finish();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        byte[] buffer = new byte[4096];
        while (!deflater.finished()) {
            data.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return data.toByteArray();
    }

    /** Throws {@link FormatException} unless the data is of a text with that checksum. */
    public static byte[] expand(byte[] data, long checksum) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(data))) {
            byte[] text = in.readNBytes(LARGEST);
            if (checksum(text) != checksum) {
                throw new FormatException(0, "the checksum of an archive is wrong");
            }
            return text;
        } catch (IOException e) {
            throw new FormatException(0, "an archive cannot be unpacked");
        }
    }

    public static long checksum(byte[] text) {
        CRC32 crc = new CRC32();
        crc.update(text);
        return crc.getValue();
    }
}

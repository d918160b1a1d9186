package dev.tilewright.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Holds a zip's entry to the size and checksum that the zip states, which the JDK does not. */
final class EntryStream extends InputStream {
    private final InputStream in;
    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long count;

    EntryStream(InputStream in, ZipEntry entry) {
        this.in = in;
        this.entry = entry;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        if (read >= 0) {
            count += read;
            checksum.update(into, offset, read);
        }
        if (count > entry.getSize()) {
            throw new ZipException("it unpacks to more than the " + entry.getSize() + " bytes that the zip states");
        }
        if (read < 0 && checksum.getValue() != entry.getCrc()) {
            throw new ZipException("the zip is damaged");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package dev.tilewright.world.internal.sound;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A WAV file of whole-number or floating-point samples. Editors save many kinds, and libGDX plays only a few. */
public final class Wave {
    private static final int WHOLE = 1;
    private static final int FLOATING = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final int HEADER = 44;

    private final ByteBuffer in;
    private int encoding;
    private int channels;
    private int rate;
    private int bits;
    private int start;
    private int length;

    /**
     * Reads the header. A file that is cut short has the samples that are there.
     *
     * @throws ProblemException if it is damaged or compressed
     */
    public Wave(GameFile file, byte[] bytes) {
        in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 12; at + 8 <= bytes.length && start == 0; ) {
            String chunk = new String(bytes, at, 4, StandardCharsets.ISO_8859_1);
            int size = (int) Math.min(Integer.toUnsignedLong(in.getInt(at + 4)), bytes.length - at - 8);
            if (chunk.equals("fmt ") && size >= 16) {
                readFormat(at + 8, size);
            } else if (chunk.equals("data")) {
                start = at + 8;
                length = size;
            }
            at += 8 + size + (size & 1);
        }
        if (start == 0 || channels == 0 || rate <= 0) {
            throw new ProblemException("bad-sound", file.at(0), "the WAV file is damaged or cut short");
        }
        boolean whole = encoding == WHOLE && (bits == 8 || bits == 16 || bits == 24 || bits == 32);
        if (!whole && !(encoding == FLOATING && (bits == 32 || bits == 64))) {
            throw new ProblemException(
                    "bad-sound", file.at(0), "the WAV file is compressed; export it as PCM, or as Ogg Vorbis");
        }
    }

    /** The same sound as a WAV file of 16 bits and at most two channels. */
    public byte[] plain() {
        int kept = Math.min(channels, 2);
        int frames = length / (channels * bits / 8);
        int size = frames * kept * 2;
        ByteBuffer out = ByteBuffer.allocate(HEADER + size).order(ByteOrder.LITTLE_ENDIAN);
        out.put(ascii("RIFF")).putInt(HEADER - 8 + size).put(ascii("WAVEfmt ")).putInt(16);
        out.putShort((short) WHOLE).putShort((short) kept).putInt(rate).putInt(rate * kept * 2);
        out.putShort((short) (kept * 2)).putShort((short) 16).put(ascii("data")).putInt(size);
        for (int frame = 0; frame < frames; frame++) {
            for (int channel = 0; channel < kept; channel++) {
                out.putShort(sample(start + (frame * channels + channel) * (bits / 8)));
            }
        }
        return out.array();
    }

    private void readFormat(int at, int size) {
        encoding = in.getChar(at) == EXTENSIBLE && size >= 26 ? in.getChar(at + 24) : in.getChar(at);
        channels = in.getChar(at + 2);
        rate = in.getInt(at + 4);
        bits = in.getChar(at + 14);
    }

    private short sample(int at) {
        if (encoding == FLOATING) {
            double level = bits == 32 ? in.getFloat(at) : in.getDouble(at);
            return (short) Math.round(Math.max(-1, Math.min(1, level)) * Short.MAX_VALUE);
        }
        // Eight bits have no sign; of more, the last two bytes are the highest.
        return bits == 8 ? (short) (((in.get(at) & 0xff) - 128) << 8) : in.getShort(at + bits / 8 - 2);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}

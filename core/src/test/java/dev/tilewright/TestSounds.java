package dev.tilewright;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Makes small sound files. */
public final class TestSounds {
    private TestSounds() {}

    public static byte[] wave() {
        return wave(1, 16, new byte[2000]);
    }

    /** A mono WAV file, with a chunk of odd length before its samples as editors leave them. */
    public static byte[] wave(int encoding, int bits, byte[] samples) {
        ByteBuffer out = ByteBuffer.allocate(54 + samples.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF".getBytes(US_ASCII))
                .putInt(46 + samples.length)
                .put("WAVEfmt ".getBytes(US_ASCII))
                .putInt(16);
        out.putShort((short) encoding).putShort((short) 1).putInt(8000).putInt(1000 * bits);
        out.putShort((short) (bits / 8)).putShort((short) bits);
        out.put("note".getBytes(US_ASCII)).putInt(1).putShort((short) 0);
        return out.put("data".getBytes(US_ASCII))
                .putInt(samples.length)
                .put(samples)
                .array();
    }

    /** A second of silence: frames of MPEG-1 layer 3 at 128 kbit/s, with nothing after their headers. */
    public static byte[] mp3() {
        ByteBuffer out = ByteBuffer.allocate(417 * 40);
        for (int frame = 0; frame < 40; frame++) {
            out.putInt(frame * 417, 0xfffb9000);
        }
        return out.array();
    }
}

package dev.tilewright.world.internal.sound;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A WAV file of whole-number or floating-point samples. One that is cut short has the samples that are there. */
final class WaveData implements SoundData {
    private static final int WHOLE = 1;
    private static final int FLOATING = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final int BLOCK = 1024;

    /** In the order of the bits of a file's channel mask. */
    private static final String SPEAKERS = "LRCElrLRClrCLCRlCr";

    private final ByteBuffer in;
    private int encoding;
    private int channels;
    private int mask;
    private int rate;
    private int bits;
    private int start;
    private int length;
    private LoopPoints loop = LoopPoints.WHOLE;

    WaveData(GameFile file, byte[] bytes) {
        in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 12; at + 8 <= bytes.length; ) {
            String chunk = new String(bytes, at, 4, StandardCharsets.ISO_8859_1);
            int size = (int) Math.min(Integer.toUnsignedLong(in.getInt(at + 4)), bytes.length - at - 8);
            if (chunk.equals("fmt ") && size >= 16 && start == 0) {
                readFormat(at + 8, size);
            } else if (chunk.equals("data") && start == 0) {
                start = at + 8;
                length = size;
            } else if (chunk.equals("smpl") && size >= 60 && in.getInt(at + 36) > 0) {
                // A sampler's first loop, which names its last frame.
                loop = new LoopPoints(
                        Integer.toUnsignedLong(in.getInt(at + 52)), Integer.toUnsignedLong(in.getInt(at + 56)) + 1);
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

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public long frames() {
        return length / (channels * bits / 8);
    }

    @Override
    public String speakers() {
        StringBuilder named = new StringBuilder();
        for (int bit = 0; bit < SPEAKERS.length(); bit++) {
            if ((mask >> bit & 1) != 0) {
                named.append(SPEAKERS.charAt(bit));
            }
        }
        return channels > 2 && named.length() == channels
                ? named.toString()
                : Downmix.speakers(channels, "C", "LR", "LRC", "LRlr", "LRClr", "LRCElr", "LRCEClr", "LRCElrlr");
    }

    @Override
    public LoopPoints loop() {
        return loop;
    }

    @Override
    public SampleDecoder decoderAt(long frame) {
        return new SampleDecoder() {
            private int next = (int) frame;

            @Override
            public @Nullable SampleBlock next() {
                int count = (int) Math.min(BLOCK, frames() - next);
                if (count <= 0) {
                    return null;
                }
                float[][] samples = new float[channels][count];
                for (int i = 0; i < count * channels; i++) {
                    samples[i % channels][i / channels] = sample(start + (next * channels + i) * (bits / 8));
                }
                next += count;
                return new SampleBlock(next - count, samples);
            }
        };
    }

    private void readFormat(int at, int size) {
        boolean extensible = in.getChar(at) == EXTENSIBLE && size >= 26;
        encoding = in.getChar(extensible ? at + 24 : at);
        mask = extensible ? in.getInt(at + 20) : 0;
        channels = in.getChar(at + 2);
        rate = in.getInt(at + 4);
        bits = in.getChar(at + 14);
    }

    private float sample(int at) {
        if (encoding == FLOATING) {
            return bits == 32 ? in.getFloat(at) : (float) in.getDouble(at);
        }
        // Eight bits have no sign; of more, the last two bytes are the highest.
        return bits == 8 ? ((in.get(at) & 0xff) - 128) / 128f : in.getShort(at + bits / 8 - 2) / 32768f;
    }
}

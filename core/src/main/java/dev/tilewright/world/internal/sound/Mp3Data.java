package dev.tilewright.world.internal.sound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.BitstreamException;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.MP3Decoder;
import javazoom.jl.decoder.OutputBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An MP3 file. It is coded in packets of a fixed length, with silence before and after the sound. The gapless header of
 * LAME and FFmpeg says how much.
 */
final class Mp3Data implements SoundData {
    /** The frames by which every decoder lags. */
    private static final int DECODER_DELAY = 529;

    /** A packet's bits may lie in so many before it. */
    private static final int LEAD_IN = 30;

    private final byte[] bytes;
    private final int start;
    private final int end;
    private final int rate;
    private final int channels;
    private final int packetFrames;
    private long skipped;
    private long frames;

    Mp3Data(byte[] bytes) {
        this.bytes = bytes;
        start = afterTags();
        end = beforeTags();
        Bitstream stream = stream();
        Header header = read(stream);
        if (header == null) {
            throw new IllegalArgumentException("it has no sound");
        }
        rate = header.getSampleRate();
        channels = header.mode() == Header.SINGLE_CHANNEL ? 1 : 2;
        packetFrames = header.layer() == 1 ? 384 : header.layer() == 3 && header.version() != Header.MPEG1 ? 576 : 1152;
        for (; header != null; header = read(stream)) {
            frames += packetFrames;
            stream.closeFrame();
        }
        trim();
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public long frames() {
        return frames;
    }

    @Override
    public String speakers() {
        return channels == 1 ? "C" : "LR";
    }

    /** With its zeros taken out, a tag in UTF-16 reads as the others do. */
    @Override
    public LoopPoints loop() {
        return LoopPoints.inTags(text(0, start).replace("\0", ""), rate);
    }

    @Override
    public SampleDecoder decoderAt(long frame) {
        return new Mp3Decoder(Math.max(0, (frame + skipped) / packetFrames - LEAD_IN));
    }

    /** A first packet that is named Xing, Info or VBRI holds no sound. */
    private void trim() {
        int first = start;
        while (first < end && bytes[first] != (byte) 0xff) {
            first++;
        }
        String head = text(first, 44);
        int name = Math.max(head.indexOf("Xing"), head.indexOf("Info"));
        long padding = 0;
        skipped = name >= 0 || head.contains("VBRI") ? packetFrames : 0;
        if (name >= 0 && first + name + 144 <= end) {
            int flags = bytes[first + name + 7];
            int lame = first + name + 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 0b100) == 0 ? 0 : 100);
            if (text(lame, 4).matches("LAME|Lav[cf]|L3\\.9|GOGO")) {
                int both = ByteBuffer.wrap(bytes).getInt(lame + 20);
                skipped += (both >> 12 & 0xfff) + DECODER_DELAY;
                padding = Math.max(0, (both & 0xfff) - DECODER_DELAY);
            }
        }
        frames = Math.max(0, frames - skipped - padding);
    }

    private int afterTags() {
        int at = 0;
        while (at + 10 <= bytes.length && text(at, 3).equals("ID3")) {
            int size = 0;
            for (int i = 6; i < 10; i++) {
                size = size << 7 | (bytes[at + i] & 0x7f);
            }
            at = Math.min(bytes.length, at + 10 + size);
        }
        return at;
    }

    /** JLayer would drop the packet before an ID3v1 or APE tag. */
    private int beforeTags() {
        int at = bytes.length
                - (bytes.length >= 128 && text(bytes.length - 128, 3).equals("TAG") ? 128 : 0);
        if (at >= 32 && text(at - 32, 8).equals("APETAGEX")) {
            ByteBuffer footer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            at -= Math.max(0, footer.getInt(at - 20)) + (footer.getInt(at - 12) < 0 ? 32 : 0);
        }
        return Math.max(start, at);
    }

    private String text(int from, int length) {
        return new String(bytes, from, Math.min(length, bytes.length - from), ISO_8859_1);
    }

    private Bitstream stream() {
        return new Bitstream(new ByteArrayInputStream(bytes, start, end - start));
    }

    private static @Nullable Header read(Bitstream stream) {
        try {
            return stream.readFrame();
        } catch (BitstreamException e) {
            return null;
        }
    }

    private final class Mp3Decoder implements SampleDecoder {
        private final Bitstream stream = stream();
        private final MP3Decoder decoder = new MP3Decoder();
        private final OutputBuffer output = new OutputBuffer(channels, false);
        private long next;

        Mp3Decoder(long first) {
            decoder.setOutputBuffer(output);
            for (; next < first && read(stream) != null; next++) {
                stream.closeFrame();
            }
        }

        @Override
        public @Nullable SampleBlock next() {
            Header header = read(stream);
            if (header == null) {
                return null;
            }
            try {
                decoder.decodeFrame(header, stream);
            } catch (DecoderException | IndexOutOfBoundsException e) {
                // What is missing of the packet is silent.
            }
            stream.closeFrame();
            int count = Math.min(output.reset() / 2, packetFrames * channels);
            ByteBuffer pcm = ByteBuffer.wrap(output.getBuffer()).order(ByteOrder.LITTLE_ENDIAN);
            float[][] samples = new float[channels][packetFrames];
            for (int i = 0; i < count; i++) {
                samples[i % channels][i / channels] = pcm.getShort(2 * i) / 32768f;
            }
            return new SampleBlock(next++ * packetFrames - skipped, samples);
        }
    }
}

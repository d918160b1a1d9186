package dev.tilewright.world.internal.sound;

import dev.tilewright.world.internal.sound.SoundData.SampleBlock;
import dev.tilewright.world.internal.sound.SoundData.SampleDecoder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a sound as mono or stereo, and goes from the end of its loop to the start with no frame lost or added. */
public final class SampleStream {
    /** A loop of at most so many frames is decoded once, since starting a decoder costs more than it lasts. */
    private static final int SHORT_LOOP = 1 << 16;

    private final SoundData sound;
    private final Downmix downmix;
    private @Nullable LoopPoints loop;
    private @Nullable List<SampleBlock> shortLoop;
    private SampleDecoder decoder;
    private @Nullable SampleBlock block;
    private long position;

    public SampleStream(SoundData sound) {
        this.sound = sound;
        downmix = new Downmix(sound.speakers());
        decoder = sound.decoderAt(0);
    }

    public int channels() {
        return downmix.channels();
    }

    /** With none, it plays on to the end. */
    public void setLoop(@Nullable LoopPoints points) {
        if (points == null ? loop != null : !points.equals(loop)) {
            loop = points;
            if (shortLoop != null) {
                shortLoop = null;
                decoder = sound.decoderAt(position);
                block = null;
            }
        }
    }

    /** Fills the buffer. It leaves room only at the end of the sound. */
    public void read(ShortBuffer out) {
        while (out.hasRemaining()) {
            if (loop != null && position >= loop.end() && loop.start() < loop.end()) {
                rewind(loop);
            }
            long end = loop == null ? sound.frames() : loop.end();
            while (position < end && (block == null || endOf(block) <= position)) {
                block = decoder.next();
                if (block == null) {
                    return;
                }
            }
            if (position >= end || block == null) {
                return;
            }
            int count = (int) Math.min(Math.min(end, endOf(block)) - position, out.remaining() / channels());
            int from = (int) (position - block.start());
            downmix.mix(block.samples(), from, from + count, out);
            position += count;
        }
    }

    private void rewind(LoopPoints points) {
        position = points.start();
        block = null;
        if (shortLoop == null) {
            decoder = sound.decoderAt(position);
            if (points.end() - points.start() > SHORT_LOOP) {
                return;
            }
            shortLoop = new ArrayList<>();
            for (SampleBlock next = decoder.next();
                    next != null && next.start() < points.end();
                    next = decoder.next()) {
                if (endOf(next) > position) {
                    shortLoop.add(next);
                }
            }
        }
        Iterator<SampleBlock> blocks = shortLoop.iterator();
        decoder = () -> blocks.hasNext() ? blocks.next() : null;
    }

    private static long endOf(SampleBlock block) {
        return block.start() + block.samples()[0].length;
    }
}

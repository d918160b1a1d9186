package dev.tilewright.world.internal.sound;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** A sound file that is held in memory and can be decoded from any frame. A frame is one sample of each channel. */
public interface SoundData {
    /** Frames a second. */
    int rate();

    /** How many there are, without what the encoder added at either end. */
    long frames();

    /** A letter for each channel, as {@link Downmix} reads them. */
    String speakers();

    /** Where the file says that it loops. */
    LoopPoints loop();

    /** Whether a part of the file is unreadable, and is left out. */
    default boolean isDamaged() {
        return false;
    }

    /** Its first block begins at that frame or before, and its last may run past the end. */
    SampleDecoder decoderAt(long frame);

    /** Gives one block after another. */
    interface SampleDecoder {
        /** Null at the end. */
        @Nullable
        SampleBlock next();
    }

    /** Samples from -1 to 1 for each channel, and the number of their first frame. */
    record SampleBlock(long start, float[][] samples) {}

    /**
     * Reads a file by what it holds, whatever it is called.
     *
     * @throws ProblemException if it cannot be played
     */
    static SoundData read(GameFile file) {
        SoundFormat format = SoundFormat.of(file);
        byte[] bytes = file.bytes(SoundFormat.LARGEST_FILE);
        try {
            return switch (format) {
                case WAV -> new WaveData(file, bytes);
                case OGG -> new VorbisData(bytes);
                case MP3 -> new Mp3Data(bytes);
            };
        } catch (ProblemException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            throw damaged(file);
        }
    }

    static ProblemException damaged(GameFile file) {
        return new ProblemException(
                "bad-sound",
                file.at(0),
                "the sound is damaged, or is in a form that cannot be played; export it again as WAV, Ogg Vorbis or MP3");
    }
}

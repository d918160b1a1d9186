package dev.tilewright.gdx.internal.audio;

import static org.lwjgl.openal.AL10.alDeleteBuffers;
import static org.lwjgl.openal.AL10.alGenBuffers;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.sound.SampleStream;
import dev.tilewright.world.internal.sound.SoundData;
import java.nio.ShortBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** The sounds that have been read. Short ones are decoded once, and the rest stream from memory. */
final class SoundBank {
    /** Five seconds at the usual rate. Decoding more at once would be felt. */
    private static final int LONGEST_DECODED = 220_500;

    private final Problems problems;
    private final Map<GameFile, Optional<SoundClip>> kept = new HashMap<>();

    /** The buffer holds all of it, unless that is 0. */
    record SoundClip(GameFile file, SoundData data, int buffer) {}

    SoundBank(Problems problems) {
        this.problems = problems;
    }

    /** Null if it cannot be played, which is reported. */
    @Nullable
    SoundClip effect(GameFile file) {
        return kept.computeIfAbsent(file, unread -> Optional.ofNullable(read(file, true)))
                .orElse(null);
    }

    /** Music is not kept, since a game has much of it and seldom changes it. */
    @Nullable
    SoundClip music(GameFile file) {
        return read(file, false);
    }

    void reportDamage(GameFile file) {
        problems.report(SoundData.damaged(file).problem());
    }

    void dispose() {
        kept.values().stream().flatMap(Optional::stream).forEach(clip -> alDeleteBuffers(clip.buffer));
        kept.clear();
    }

    private @Nullable SoundClip read(GameFile file, boolean decoded) {
        try {
            SoundData data = SoundData.read(file);
            if (data.isDamaged()) {
                reportDamage(file);
            }
            return data.frames() == 0
                    ? null
                    : new SoundClip(file, data, decoded && data.frames() <= LONGEST_DECODED ? decode(data) : 0);
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (RuntimeException | OutOfMemoryError e) {
            reportDamage(file);
        }
        return null;
    }

    private static int decode(SoundData data) {
        SampleStream stream = new SampleStream(data);
        ShortBuffer samples = BufferUtils.createShortBuffer((int) data.frames() * stream.channels());
        stream.read(samples);
        int buffer = alGenBuffers();
        Playback.fill(buffer, samples.flip(), stream.channels(), data.rate());
        return buffer;
    }
}

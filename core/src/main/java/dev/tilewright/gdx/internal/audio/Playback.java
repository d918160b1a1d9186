package dev.tilewright.gdx.internal.audio;

import static org.lwjgl.openal.AL10.AL_BUFFER;
import static org.lwjgl.openal.AL10.AL_BUFFERS_PROCESSED;
import static org.lwjgl.openal.AL10.AL_FORMAT_MONO16;
import static org.lwjgl.openal.AL10.AL_FORMAT_STEREO16;
import static org.lwjgl.openal.AL10.AL_GAIN;
import static org.lwjgl.openal.AL10.AL_LOOPING;
import static org.lwjgl.openal.AL10.AL_PITCH;
import static org.lwjgl.openal.AL10.AL_PLAYING;
import static org.lwjgl.openal.AL10.AL_POSITION;
import static org.lwjgl.openal.AL10.AL_ROLLOFF_FACTOR;
import static org.lwjgl.openal.AL10.AL_SOURCE_RELATIVE;
import static org.lwjgl.openal.AL10.AL_SOURCE_STATE;
import static org.lwjgl.openal.AL10.AL_STOPPED;
import static org.lwjgl.openal.AL10.alBufferData;
import static org.lwjgl.openal.AL10.alDeleteBuffers;
import static org.lwjgl.openal.AL10.alDeleteSources;
import static org.lwjgl.openal.AL10.alGenBuffers;
import static org.lwjgl.openal.AL10.alGenSources;
import static org.lwjgl.openal.AL10.alGetError;
import static org.lwjgl.openal.AL10.alGetSourcei;
import static org.lwjgl.openal.AL10.alSource3f;
import static org.lwjgl.openal.AL10.alSourcePlay;
import static org.lwjgl.openal.AL10.alSourceQueueBuffers;
import static org.lwjgl.openal.AL10.alSourceUnqueueBuffers;
import static org.lwjgl.openal.AL10.alSourcef;
import static org.lwjgl.openal.AL10.alSourcei;
import static org.lwjgl.openal.SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT;
import static org.lwjgl.openal.SOFTDirectChannelsRemix.AL_REMIX_UNMATCHED_SOFT;
import static org.lwjgl.openal.SOFTSourceSpatialize.AL_SOURCE_SPATIALIZE_SOFT;

import dev.tilewright.gdx.internal.audio.SoundBank.SoundClip;
import dev.tilewright.world.internal.sound.LoopPoints;
import dev.tilewright.world.internal.sound.SampleStream;
import java.nio.ShortBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** One sound as it plays on a source of OpenAL. It begins at its first update, and so at the right volume. */
final class Playback {
    private static final int BUFFER_FRAMES = 8192;

    /** Three seconds at the usual rate, so that a stream outlasts the loading of a map. */
    private static final int MOST_QUEUED = 16;

    private static final int MOST_DECODED_AT_ONCE = 4;

    private final SoundClip clip;
    private final SoundBank bank;
    private final Queue<Integer> queued = new ArrayDeque<>();
    private @Nullable SampleStream stream;
    private @Nullable ShortBuffer samples;
    private @Nullable LoopPoints loop;
    private int source;
    private boolean streams;
    private boolean failed;
    private boolean over;

    Playback(SoundClip clip, SoundBank bank) {
        this.clip = clip;
        this.bank = bank;
    }

    /** A stream heeds a change once what is queued has been played. */
    void setLoop(boolean loops, double startSeconds, double endSeconds) {
        loop = loops ? LoopPoints.of(clip.data(), startSeconds, endSeconds) : null;
    }

    /** Call it in each frame. While the device has no source to spare, it waits for one. */
    void update(double gain, double pitch, double pan) {
        if (over || (source == 0 && !takeSource())) {
            return;
        }
        alSourcef(source, AL_GAIN, (float) gain);
        alSourcef(source, AL_PITCH, (float) pitch);
        if (pan != 0) {
            // Stereo goes straight to the speakers until it is panned, which makes it come from one place.
            alSourcei(source, AL_DIRECT_CHANNELS_SOFT, 0);
            alSourcei(source, AL_SOURCE_SPATIALIZE_SOFT, 1);
        }
        alSource3f(source, AL_POSITION, (float) Math.sin(pan * Math.PI / 2), 0, (float) -Math.cos(pan * Math.PI / 2));
        // Read before the queue is, or buffers that end in between would be played again.
        int state = alGetSourcei(source, AL_SOURCE_STATE);
        if (streams) {
            refill();
        }
        over = streams ? queued.isEmpty() : state == AL_STOPPED;
        if (!over && state != AL_PLAYING) {
            alSourcePlay(source);
        }
    }

    /** Whether it has come to its end. */
    boolean isOver() {
        return over;
    }

    /** Whether it has begun. */
    boolean hasSource() {
        return source != 0;
    }

    void dispose() {
        if (source != 0) {
            alDeleteSources(source);
        }
        queued.forEach(buffer -> alDeleteBuffers(buffer));
    }

    static void fill(int buffer, ShortBuffer samples, int channels, int rate) {
        alBufferData(buffer, channels == 1 ? AL_FORMAT_MONO16 : AL_FORMAT_STEREO16, samples, rate);
    }

    private boolean takeSource() {
        alGetError();
        int taken = alGenSources();
        if (alGetError() != 0) {
            return false;
        }
        source = taken;
        alSourcei(source, AL_SOURCE_RELATIVE, 1);
        alSourcef(source, AL_ROLLOFF_FACTOR, 0);
        alSourcei(source, AL_DIRECT_CHANNELS_SOFT, AL_REMIX_UNMATCHED_SOFT);
        streams = clip.buffer() == 0
                || (loop != null && loop.end() - loop.start() < clip.data().frames());
        if (!streams) {
            alSourcei(source, AL_BUFFER, clip.buffer());
            alSourcei(source, AL_LOOPING, loop == null ? 0 : 1);
        }
        return true;
    }

    private void refill() {
        for (int done = alGetSourcei(source, AL_BUFFERS_PROCESSED); done > 0; done--) {
            alDeleteBuffers(alSourceUnqueueBuffers(source));
            queued.remove();
        }
        try {
            for (int i = 0; i < MOST_DECODED_AT_ONCE && queued.size() < MOST_QUEUED && !failed; i++) {
                if (!queueMore()) {
                    break;
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            bank.reportDamage(clip.file());
            failed = true;
        }
    }

    private boolean queueMore() {
        if (stream == null || samples == null) {
            stream = new SampleStream(clip.data());
            samples = BufferUtils.createShortBuffer(BUFFER_FRAMES * stream.channels());
        }
        stream.setLoop(loop);
        stream.read(samples.clear());
        if (!samples.flip().hasRemaining()) {
            return false;
        }
        int buffer = alGenBuffers();
        fill(buffer, samples, stream.channels(), clip.data().rate());
        alSourceQueueBuffers(source, buffer);
        return queued.add(buffer);
    }
}

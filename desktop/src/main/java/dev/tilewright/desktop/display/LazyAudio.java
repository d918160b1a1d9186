package dev.tilewright.desktop.display;

import com.badlogic.gdx.audio.AudioDevice;
import com.badlogic.gdx.audio.AudioRecorder;
import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.backends.lwjgl3.audio.Lwjgl3Audio;
import com.badlogic.gdx.backends.lwjgl3.audio.OpenALLwjgl3Audio;
import com.badlogic.gdx.backends.lwjgl3.audio.mock.MockAudio;
import com.badlogic.gdx.files.FileHandle;
import dev.tilewright.gdx.internal.audio.SoundDevice;
import org.jspecify.annotations.Nullable;

/** libGDX's audio, for a game's own Java code. It opens a device only if that uses it, since the engine does not. */
final class LazyAudio implements Lwjgl3Audio {
    private static final int SOURCES = 48;
    private static final int STREAM_BUFFERS = 9;
    private static final int STREAM_BUFFER_SIZE = 512;

    private @Nullable Lwjgl3Audio device;

    @Override
    public Sound newSound(FileHandle file) {
        return device().newSound(file);
    }

    @Override
    public Music newMusic(FileHandle file) {
        return device().newMusic(file);
    }

    @Override
    public AudioDevice newAudioDevice(int samplingRate, boolean mono) {
        return device().newAudioDevice(samplingRate, mono);
    }

    @Override
    public AudioRecorder newAudioRecorder(int samplingRate, boolean mono) {
        return device().newAudioRecorder(samplingRate, mono);
    }

    @Override
    public boolean switchOutputDevice(@Nullable String name) {
        return device().switchOutputDevice(name);
    }

    @Override
    public String[] getAvailableOutputDevices() {
        return device().getAvailableOutputDevices();
    }

    @Override
    public void update() {
        if (device != null) {
            device.update();
        }
    }

    @Override
    public void dispose() {
        if (device != null) {
            device.dispose();
        }
    }

    private Lwjgl3Audio device() {
        if (device == null) {
            try {
                device = SoundDevice.isSurelyAbsent()
                        ? new MockAudio()
                        : new OpenALLwjgl3Audio(SOURCES, STREAM_BUFFERS, STREAM_BUFFER_SIZE);
            } catch (RuntimeException | LinkageError e) {
                device = new MockAudio();
            }
        }
        return device;
    }
}

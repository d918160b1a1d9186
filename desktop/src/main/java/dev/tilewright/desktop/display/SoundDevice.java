package dev.tilewright.desktop.display;

import com.badlogic.gdx.audio.AudioDevice;
import com.badlogic.gdx.audio.AudioRecorder;
import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.backends.lwjgl3.audio.Lwjgl3Audio;
import com.badlogic.gdx.backends.lwjgl3.audio.Mp3;
import com.badlogic.gdx.backends.lwjgl3.audio.Ogg;
import com.badlogic.gdx.backends.lwjgl3.audio.OpenALLwjgl3Audio;
import com.badlogic.gdx.backends.lwjgl3.audio.Wav;
import com.badlogic.gdx.backends.lwjgl3.audio.mock.MockAudio;
import com.badlogic.gdx.files.FileHandle;
import dev.tilewright.gdx.internal.audio.SoundHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * libGDX's audio with two changes: the device opens at the first sound, and music that is damaged midway ends with a
 * problem instead of ending the application.
 */
final class SoundDevice implements Lwjgl3Audio {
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
                device = isSurelyAbsent()
                        ? new MockAudio()
                        : forgiving(new OpenALLwjgl3Audio(SOURCES, STREAM_BUFFERS, STREAM_BUFFER_SIZE));
            } catch (RuntimeException | LinkageError e) {
                device = new MockAudio();
            }
        }
        return device;
    }

    /** On Linux with no card and no sound server, ALSA fills the terminal with complaints when it is asked for one. */
    private static boolean isSurelyAbsent() {
        return System.getProperty("os.name").equals("Linux")
                && Stream.of("/dev/snd", "/dev/dsp").noneMatch(path -> Files.exists(Path.of(path)))
                && System.getenv().keySet().stream()
                        .noneMatch(name -> name.matches("XDG_RUNTIME_DIR|(PULSE|PIPEWIRE|JACK|ALSA|ALSOFT)_.*"));
    }

    private static Lwjgl3Audio forgiving(OpenALLwjgl3Audio openAl) {
        openAl.registerMusic("wav", (audio, source) -> new Wav.Music(audio, source) {
            @Override
            public int read(byte[] buffer) {
                return orEnd(this, source, () -> super.read(buffer));
            }
        });
        openAl.registerMusic("ogg", (audio, source) -> new Ogg.Music(audio, source) {
            @Override
            public int read(byte[] buffer) {
                return orEnd(this, source, () -> super.read(buffer));
            }
        });
        openAl.registerMusic("mp3", (audio, source) -> new Mp3.Music(audio, source) {
            @Override
            public int read(byte[] buffer) {
                return orEnd(this, source, () -> super.read(buffer));
            }
        });
        return openAl;
    }

    private static int orEnd(Music music, FileHandle file, IntSupplier read) {
        try {
            return read.getAsInt();
        } catch (RuntimeException e) {
            if (!(file instanceof SoundHandle handle)) {
                throw e;
            }
            handle.failed(e);
            music.setLooping(false);
            return 0;
        }
    }
}

package dev.tilewright.gdx.internal.audio;

import static org.lwjgl.openal.ALC10.alcCloseDevice;
import static org.lwjgl.openal.ALC10.alcCreateContext;
import static org.lwjgl.openal.ALC10.alcDestroyContext;
import static org.lwjgl.openal.ALC10.alcGetContextsDevice;
import static org.lwjgl.openal.ALC10.alcGetCurrentContext;
import static org.lwjgl.openal.ALC10.alcGetInteger;
import static org.lwjgl.openal.ALC10.alcGetString;
import static org.lwjgl.openal.ALC10.alcOpenDevice;
import static org.lwjgl.openal.EXTThreadLocalContext.alcSetThreadContext;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC11;
import org.lwjgl.openal.EXTDisconnect;
import org.lwjgl.openal.SOFTHRTF;
import org.lwjgl.openal.SOFTReopenDevice;
import org.lwjgl.openal.SOFTXHoldOnDisconnect;

/**
 * An OpenAL context: the application's if it has one, or else the engine's own. libGDX's sounds and music are not used,
 * since they cannot loop exactly or begin at a volume.
 */
public final class SoundDevice {
    private static final double SECONDS_BETWEEN_POLLS = 1;

    private final long device;
    private final long context;
    private final boolean own;
    private @Nullable String usualDevice;
    private double sincePoll;

    private SoundDevice(long device, long context, boolean own) {
        this.device = device;
        this.context = context;
        this.own = own;
    }

    /** Null where there is no sound to be had. */
    static @Nullable SoundDevice open() {
        long shared = alcGetCurrentContext();
        if (shared != 0) {
            return new SoundDevice(alcGetContextsDevice(shared), shared, false);
        }
        long device = isSurelyAbsent() ? 0 : alcOpenDevice((ByteBuffer) null);
        // On headphones, OpenAL would colour each sound as if it came from a speaker in a room.
        long context = device == 0 ? 0 : alcCreateContext(device, new int[] {SOFTHRTF.ALC_HRTF_SOFT, 0, 0});
        if (context == 0) {
            if (device != 0) {
                alcCloseDevice(device);
            }
            return null;
        }
        SoundDevice opened = new SoundDevice(device, context, true);
        opened.usualDevice = usualDevice();
        opened.use(() -> {
            AL.createCapabilities(ALC.createCapabilities(device));
            AL10.alDisable(SOFTXHoldOnDisconnect.AL_STOP_SOURCES_ON_DISCONNECT_SOFT);
        });
        return opened;
    }

    /** On Linux with no card and no sound server, ALSA fills the terminal with complaints when it is asked for one. */
    public static boolean isSurelyAbsent() {
        return System.getProperty("os.name").equals("Linux")
                && Stream.of("/dev/snd", "/dev/dsp").noneMatch(path -> Files.exists(Path.of(path)))
                && System.getenv().keySet().stream()
                        .noneMatch(name -> name.matches("XDG_RUNTIME_DIR|(PULSE|PIPEWIRE|JACK|ALSA|ALSOFT)_.*"));
    }

    /** Does work in this context, and leaves the application's as it was. */
    void use(Runnable work) {
        alcSetThreadContext(context);
        try {
            work.run();
        } finally {
            alcSetThreadContext(0);
        }
    }

    /** Now and then, moves to the system's usual device if this one is unplugged or another has taken its place. */
    void watch(double seconds) {
        sincePoll += seconds;
        if (own && sincePoll >= SECONDS_BETWEEN_POLLS) {
            sincePoll = 0;
            String usual = usualDevice();
            if (alcGetInteger(device, EXTDisconnect.ALC_CONNECTED) == 0 || !Objects.equals(usual, usualDevice)) {
                usualDevice = usual;
                SOFTReopenDevice.alcReopenDeviceSOFT(device, (ByteBuffer) null, (IntBuffer) null);
            }
        }
    }

    void close() {
        if (own) {
            alcDestroyContext(context);
            alcCloseDevice(device);
        }
    }

    /** Other systems move a program's sound by themselves, and take long to answer. */
    private static @Nullable String usualDevice() {
        if (!System.getProperty("os.name").startsWith("Windows")) {
            return null;
        }
        // Asking for the list is what makes OpenAL look again. Its first is the usual one.
        return alcGetString(0, ALC11.ALC_ALL_DEVICES_SPECIFIER);
    }
}

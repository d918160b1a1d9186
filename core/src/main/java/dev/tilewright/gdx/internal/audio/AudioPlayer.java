package dev.tilewright.gdx.internal.audio;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.sound.Track;
import dev.tilewright.world.sound.Sound;
import dev.tilewright.world.sound.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plays what a game's {@link Sound} asks for. It outlasts a restart, so that the same music plays on. */
public final class AudioPlayer {
    private static final double SECONDS_TO_DUCK = 0.25;
    private static final double SECONDS_TO_RECOVER = 0.75;

    /** How soon to look again for a device, which may be plugged in later. ALSA complains aloud each time. */
    private static final double SECONDS_TO_RETRY =
            System.getProperty("os.name").equals("Linux") ? Double.POSITIVE_INFINITY : 5;

    private final Supplier<Sound> sound;
    private final SoundBank bank;
    private final EffectPlayer effects;
    private final MusicPlayer music;
    private final List<Voice> starting = new ArrayList<>();
    private @Nullable SoundDevice device;
    private double untilRetry;
    private double musicVolume = 1;
    private double effectsVolume = 1;

    /** How far the music has ducked, from 0 to 1. */
    private double ducked;

    public AudioPlayer(Supplier<Sound> sound, Problems problems) {
        this.sound = sound;
        Function<String, Optional<GameFile>> files = path -> sound.get().find(path, null);
        bank = new SoundBank(problems);
        effects = new EffectPlayer(bank, files);
        music = new MusicPlayer(bank, files);
    }

    /** Takes the player's volumes, from 0 to 1. They are squared, so that equal steps sound about equal. */
    public void setVolumes(double music, double effects) {
        musicVolume = music * music;
        effectsVolume = effects * effects;
    }

    /** Plays an effect of the interface's own. */
    public void play(String path) {
        if (!path.isEmpty()) {
            starting.add(sound.get().voiceOfInterface(path));
        }
    }

    /** One frame. While the game stands still its loops are silent, and a menu may have music of its own. */
    public void update(double seconds, boolean still, boolean talking, @Nullable Track instead) {
        Sound wishes = sound.get();
        starting.addAll(wishes.takeStarted());
        List<Voice> loops = still ? List.of() : wishes.wantedLoops();
        Track track = instead != null ? instead : wishes.wantedMusic();
        untilRetry -= seconds;
        if (device == null
                && untilRetry <= 0
                && !(starting.isEmpty() && loops.isEmpty() && track.path().isEmpty())) {
            open();
        }
        if (device != null) {
            device.watch(seconds);
            device.use(() -> {
                effects.start(starting);
                effects.update(loops, effectsVolume);
                boolean ducks = talking || effects.ducks();
                ducked = Math.max(0, Math.min(1, ducked + seconds / (ducks ? SECONDS_TO_DUCK : -SECONDS_TO_RECOVER)));
                music.update(track, seconds, musicVolume * (1 - ducked * wishes.ducking()));
            });
        }
        starting.clear();
    }

    /** Falls silent and frees all sounds. They are loaded again when they are next wanted. */
    public void release() {
        if (device != null) {
            device.use(() -> {
                effects.dispose();
                music.dispose();
                bank.dispose();
            });
        }
    }

    /** Also gives up the device, until the next sound. */
    public void close() {
        release();
        if (device != null) {
            device.close();
            device = null;
            untilRetry = 0;
        }
    }

    private void open() {
        untilRetry = SECONDS_TO_RETRY;
        try {
            device = SoundDevice.open();
        } catch (RuntimeException | LinkageError e) {
            // This backend has no OpenAL, or its library cannot be loaded.
            untilRetry = Double.POSITIVE_INFINITY;
        }
    }
}

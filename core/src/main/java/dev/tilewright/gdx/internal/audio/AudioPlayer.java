package dev.tilewright.gdx.internal.audio;

import com.badlogic.gdx.Audio;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.sound.Cue;
import dev.tilewright.world.internal.sound.Track;
import dev.tilewright.world.sound.Sound;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plays what a game's {@link Sound} asks for. It outlasts a restart, so that the same music plays on. */
public final class AudioPlayer {
    private final Supplier<Sound> sound;
    private final Function<String, Optional<GameFile>> files;
    private final SoundEffects effects;
    private final MusicPlayer jukebox;
    private double musicVolume = 1;
    private double effectsVolume = 1;

    public AudioPlayer(Audio audio, Supplier<Sound> sound, Problems problems) {
        this.sound = sound;
        files = path -> sound.get().find(path, null);
        effects = new SoundEffects(audio, problems);
        jukebox = new MusicPlayer(audio, problems);
    }

    /** Takes the player's volumes, from 0 to 1. They are squared, so that equal steps sound about equal. */
    public void setVolumes(double music, double effects) {
        musicVolume = music * music;
        effectsVolume = effects * effects;
    }

    /** Plays an effect of the interface's own. */
    public void play(String path) {
        files.apply(path).ifPresent(file -> effects.play(new Cue(file, 1, 1, 0, false), effectsVolume));
    }

    /** One frame. While the game stands still its loops are silent, and a menu may have music of its own. */
    public void update(double seconds, boolean still, @Nullable Track instead) {
        Sound wishes = sound.get();
        for (Cue cue = wishes.nextCue(); cue != null; cue = wishes.nextCue()) {
            effects.play(cue, effectsVolume);
        }
        effects.keep(still ? List.of() : wishes.wantedLoops(), effectsVolume, files);
        jukebox.update(instead != null ? instead : wishes.wantedMusic(), seconds, musicVolume, files);
    }

    /** Falls silent and frees all sounds. They are loaded again when they are next wanted. */
    public void release() {
        effects.dispose();
        jukebox.dispose();
    }
}

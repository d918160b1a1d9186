package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.audio.AudioPlayer;
import dev.tilewright.gdx.internal.menu.Theme;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.world.internal.sound.Track;
import org.jspecify.annotations.Nullable;

/** All that is heard: the game's sound and the menus', at the player's volumes. An application may have no audio. */
final class AudioMixer {
    private final Play play;
    private final Preferences preferences;
    private final @Nullable Track titleMusic;
    private @Nullable AudioPlayer speakers;

    AudioMixer(Play play, Preferences preferences, Theme theme) {
        this.play = play;
        this.preferences = preferences;
        titleMusic = theme.music.isEmpty() ? null : Track.music(theme.music, 0.5);
    }

    void update(double seconds, boolean held, boolean onTitleScreen) {
        // An application that has turned its audio off has libGDX's stand-in.
        if (speakers == null
                && Gdx.audio != null
                && !Gdx.audio.getClass().getSimpleName().equals("MockAudio")) {
            speakers = new AudioPlayer(() -> play.game().sound(), play.game().problems());
            applyVolumes();
        }
        if (speakers != null) {
            speakers.update(seconds, held, play.game().ui().talking(), onTitleScreen ? titleMusic : null);
        }
    }

    void playEffect(String path) {
        if (speakers != null) {
            speakers.play(path);
        }
    }

    void applyVolumes() {
        double master = preferences.volume(Volume.MASTER);
        if (speakers != null) {
            speakers.setVolumes(master * preferences.volume(Volume.MUSIC), master * preferences.volume(Volume.EFFECTS));
        }
    }

    void close() {
        if (speakers != null) {
            speakers.close();
        }
    }

    void release() {
        if (speakers != null) {
            speakers.release();
        }
    }
}

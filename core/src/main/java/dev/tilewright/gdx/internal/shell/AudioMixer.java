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
        if (speakers == null && Gdx.audio != null) {
            speakers = new AudioPlayer(
                    Gdx.audio, () -> play.game().sound(), play.game().problems());
            applyVolumes();
        }
        if (speakers != null) {
            speakers.update(seconds, held, onTitleScreen ? titleMusic : null);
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

    void release() {
        if (speakers != null) {
            speakers.release();
        }
    }
}

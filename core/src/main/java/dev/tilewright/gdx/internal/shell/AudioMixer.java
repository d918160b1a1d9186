package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.audio.AudioPlayer;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.world.internal.sound.Track;
import org.jspecify.annotations.Nullable;

/** All that is heard: the game's sound and the menus', at the player's volumes. An application may have no audio. */
final class AudioMixer {
    private final Play play;
    private final Preferences preferences;
    private @Nullable Track titleMusic;
    private @Nullable AudioPlayer audioPlayer;

    AudioMixer(Play play, Preferences preferences) {
        this.play = play;
        this.preferences = preferences;
    }

    /** The music is the title screen's while that shows, and otherwise the empty text. */
    void update(double seconds, boolean held, String music) {
        titleMusic = music.isEmpty() ? null : titleMusic != null ? titleMusic : Track.music(music, 0.5);
        // An application that has turned its audio off has libGDX's stand-in.
        if (audioPlayer == null
                && Gdx.audio != null
                && !Gdx.audio.getClass().getSimpleName().equals("MockAudio")) {
            audioPlayer = new AudioPlayer(() -> play.game().sound(), play.game().problems());
            applyVolumes();
        }
        if (audioPlayer != null) {
            audioPlayer.update(seconds, held, play.game().ui().talking(), titleMusic);
        }
    }

    void playEffect(String path) {
        if (audioPlayer != null) {
            audioPlayer.play(path);
        }
    }

    void applyVolumes() {
        double master = preferences.volume(Volume.MASTER);
        if (audioPlayer != null) {
            audioPlayer.setVolumes(
                    master * preferences.volume(Volume.MUSIC), master * preferences.volume(Volume.EFFECTS));
        }
    }

    void close() {
        if (audioPlayer != null) {
            audioPlayer.close();
        }
    }

    void release() {
        if (audioPlayer != null) {
            audioPlayer.release();
        }
    }
}

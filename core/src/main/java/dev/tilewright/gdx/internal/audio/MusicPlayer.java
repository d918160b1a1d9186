package dev.tilewright.gdx.internal.audio;

import com.badlogic.gdx.Audio;
import com.badlogic.gdx.audio.Music;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.sound.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams the music that is wanted, and fades from one piece to the next. */
final class MusicPlayer {
    /** More than this many pieces at once are a script that changes its mind in every tick. */
    private static final int MOST_FADING = 3;

    private final Audio audio;
    private final Problems problems;
    private final List<Voice> voices = new ArrayList<>();
    private Track wanted = Track.music("", 0);
    private @Nullable Voice current;

    private static final class Voice {
        final Music music;
        double level;

        /** How far the level moves in a second. */
        double speed;

        Voice(Music music) {
            this.music = music;
        }
    }

    MusicPlayer(Audio audio, Problems problems) {
        this.audio = audio;
        this.problems = problems;
    }

    @SuppressWarnings("ReferenceEquality") // An equal track is a new call, which plays an ended jingle again.
    void update(Track track, double seconds, double volume, Function<String, Optional<GameFile>> files) {
        if (track != wanted) {
            change(track, files);
        }
        for (int i = voices.size() - 1; i >= 0; i--) {
            Voice voice = voices.get(i);
            double goal = voice == current ? track.volume() : 0;
            double step = Double.isFinite(voice.speed) ? voice.speed * seconds : 1;
            voice.level += Math.max(-step, Math.min(step, goal - voice.level));
            voice.music.setVolume((float) Math.max(0, voice.level * volume));
            if (voice != current && (voice.level <= 0 || voices.size() - i > MOST_FADING)) {
                voices.remove(i).music.dispose();
            }
        }
    }

    void dispose() {
        voices.forEach(voice -> voice.music.dispose());
        voices.clear();
        current = null;
        wanted = Track.music("", 0);
    }

    private void change(Track track, Function<String, Optional<GameFile>> files) {
        boolean another = !track.path().equals(wanted.path());
        boolean ended = current != null && !wanted.loop() && !current.music.isPlaying();
        if (another || ended) {
            current = files.apply(track.path())
                    .map(file -> start(file, track.loop()))
                    .orElse(null);
        } else if (current != null) {
            current.music.setLooping(track.loop());
        }
        if (ended || !track.equals(wanted)) {
            for (Voice voice : voices) {
                double way = Math.abs((voice == current ? track.volume() : 0) - voice.level);
                voice.speed = track.fade() == 0 ? Double.POSITIVE_INFINITY : way / track.fade();
            }
        }
        wanted = track;
    }

    private @Nullable Voice start(GameFile file, boolean loop) {
        Music music = null;
        try {
            music = audio.newMusic(new SoundHandle(file, problems));
            music.setVolume(0);
            music.setLooping(loop);
            music.play();
        } catch (RuntimeException e) {
            problems.report(SoundHandle.problem(file, e));
            if (music != null) {
                music.dispose();
            }
            return null;
        }
        Voice voice = new Voice(music);
        voices.add(voice);
        return voice;
    }
}

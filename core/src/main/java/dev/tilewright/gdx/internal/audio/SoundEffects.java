package dev.tilewright.gdx.internal.audio;

import com.badlogic.gdx.Audio;
import com.badlogic.gdx.audio.Sound;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.sound.Cue;
import dev.tilewright.world.internal.sound.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The short sounds, each decoded once. */
final class SoundEffects {
    private final Audio audio;
    private final Problems problems;
    private final Map<GameFile, Optional<Sound>> loaded = new HashMap<>();
    private final Map<String, PlayingLoop> looping = new HashMap<>();

    private record PlayingLoop(Sound sound, long id) {}

    SoundEffects(Audio audio, Problems problems) {
        this.audio = audio;
        this.problems = problems;
    }

    void play(Cue cue, double volume) {
        if (cue.stops()) {
            loaded.getOrDefault(cue.file(), Optional.empty()).ifPresent(this::silence);
        } else {
            load(cue.file())
                    .ifPresent(sound ->
                            sound.play((float) (cue.volume() * volume), (float) cue.pitch(), (float) cue.pan()));
        }
    }

    /** Keeps these loops going, and no others. */
    void keep(List<Track> wanted, double volume, Function<String, Optional<GameFile>> files) {
        if (wanted.isEmpty() && looping.isEmpty()) {
            return;
        }
        looping.entrySet().removeIf(loop -> {
            boolean over = wanted.stream().noneMatch(track -> track.path().equals(loop.getKey()));
            if (over) {
                loop.getValue().sound.stop(loop.getValue().id);
            }
            return over;
        });
        for (Track track : wanted) {
            PlayingLoop loop = looping.computeIfAbsent(track.path(), path -> files.apply(path)
                    .flatMap(this::load)
                    .map(sound -> new PlayingLoop(sound, sound.loop(0)))
                    .orElse(null));
            if (loop != null) {
                loop.sound.setPan(loop.id, (float) track.pan(), (float) (track.volume() * volume));
                loop.sound.setPitch(loop.id, (float) track.pitch());
            }
        }
    }

    void dispose() {
        loaded.values().forEach(sound -> sound.ifPresent(Sound::dispose));
        loaded.clear();
        looping.clear();
    }

    private void silence(Sound sound) {
        sound.stop();
        looping.values().removeIf(loop -> loop.sound == sound);
    }

    private Optional<Sound> load(GameFile file) {
        return loaded.computeIfAbsent(file, unloaded -> {
            try {
                return Optional.of(audio.newSound(new SoundHandle(file, problems)));
            } catch (RuntimeException | OutOfMemoryError e) {
                problems.report(SoundHandle.problem(file, e));
                return Optional.empty();
            }
        });
    }
}

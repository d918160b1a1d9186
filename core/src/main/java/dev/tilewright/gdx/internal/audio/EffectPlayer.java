package dev.tilewright.gdx.internal.audio;

import dev.tilewright.files.GameFile;
import dev.tilewright.gdx.internal.audio.SoundBank.SoundClip;
import dev.tilewright.world.sound.Voice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plays the game's voices. Loops and single effects each have their own share of sources, so neither starves the other. */
final class EffectPlayer {
    private static final int MOST_LOOPS = 32;
    private static final int MOST_SINGLE = 48;
    private static final Comparator<Voice> LOUDEST_FIRST =
            Comparator.comparingDouble(Voice::loudness).reversed();

    private final SoundBank bank;
    private final Function<String, Optional<GameFile>> files;
    private final Map<Voice, Playback> single = new LinkedHashMap<>();
    private final Map<Voice, Playback> looping = new HashMap<>();

    EffectPlayer(SoundBank bank, Function<String, Optional<GameFile>> files) {
        this.bank = bank;
        this.files = files;
    }

    /** Ten coins in one frame sound as the loudest of them, not ten times as loud. The oldest effect makes room. */
    void start(List<Voice> voices) {
        Set<String> started = new HashSet<>();
        for (Voice voice : voices.stream().sorted(LOUDEST_FIRST).toList()) {
            Playback playback = !voice.isStopped() && started.add(voice.file()) ? playbackOf(voice) : null;
            if (playback != null) {
                single.put(voice, playback);
            }
            if (single.size() > MOST_SINGLE) {
                single.remove(single.keySet().iterator().next()).dispose();
            }
        }
    }

    /** Keeps the loudest of these loops going, and no others. */
    void update(List<Voice> loops, double volume) {
        List<Voice> heard = new ArrayList<>();
        for (Voice voice : loops) {
            // One that a script has turned down keeps its place in the file.
            if (voice.loudness() > 0 || (!voice.isStopped() && voice.volume() == 0 && looping.containsKey(voice))) {
                heard.add(voice);
            }
        }
        if (heard.size() > MOST_LOOPS) {
            heard.sort(LOUDEST_FIRST);
            heard.subList(MOST_LOOPS, heard.size()).clear();
        }
        looping.entrySet().removeIf(loop -> !heard.contains(loop.getKey()) && end(loop.getValue()));
        heard.forEach(voice -> looping.computeIfAbsent(voice, this::playbackOf));
        looping.forEach((voice, playback) -> steer(voice, playback, volume));
        single.entrySet().removeIf(effect -> {
            Playback playback = effect.getValue();
            steer(effect.getKey(), playback, volume);
            return (effect.getKey().isStopped() || playback.isOver() || !playback.hasSource()) && end(playback);
        });
    }

    /** Whether a voice is heard under which music should be quieter. */
    boolean ducks() {
        return ducks(single) || ducks(looping);
    }

    void dispose() {
        for (Map<Voice, Playback> playing : List.of(single, looping)) {
            playing.values().forEach(Playback::dispose);
            playing.clear();
        }
    }

    private @Nullable Playback playbackOf(Voice voice) {
        SoundClip clip = files.apply(voice.file()).map(bank::effect).orElse(null);
        return clip == null ? null : new Playback(clip, bank);
    }

    private static void steer(Voice voice, Playback playback, double volume) {
        playback.setLoop(voice.loops(), voice.loopStart(), voice.loopEnd());
        playback.update(voice.loudness() * volume, voice.pitch(), voice.heardPan());
    }

    private static boolean ducks(Map<Voice, Playback> playing) {
        return playing.keySet().stream().anyMatch(voice -> voice.ducks() && voice.loudness() > 0);
    }

    private static boolean end(Playback playback) {
        playback.dispose();
        return true;
    }
}

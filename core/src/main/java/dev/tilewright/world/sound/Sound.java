package dev.tilewright.world.sound;

import dev.tilewright.Difference;
import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.sound.SoundFiles;
import dev.tilewright.world.internal.sound.SpatialAudio;
import dev.tilewright.world.internal.sound.Track;
import dev.tilewright.world.internal.types.JavaValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Plays effects and music from WAV, Ogg Vorbis and MP3 files, named by paths from the game's folder. A file that is
 * missing or damaged is reported, and the script goes on. A map's property {@code music} plays when the map is entered.
 */
public final class Sound {
    private static final List<String> EFFECT_OPTIONS =
            List.of("volume", "pitch", "pan", "fade", "loop", "loopStart", "loopEnd", "from", "range", "duck");
    private static final List<String> MUSIC_OPTIONS = List.of("volume", "fade", "loop", "loopStart", "loopEnd");
    private static final double USUAL_FADE = 0.5;
    private static final double USUAL_DUCKING = 0.5;
    private static final double LONGEST = 1e6;
    private static final int MOST_STARTED = 256;
    private static final int MOST_PLAIN_LOOPS = 256;
    private static final int MOST_LOOPS = 4096;

    private final Simulation simulation;
    private final SoundFiles files;

    /** The single effects that no sound device has been told of yet. With no device, nobody takes them. */
    private final List<Voice> started = new ArrayList<>();

    private double startedAt;

    @Saved("voices")
    private List<Voice> voices = new ArrayList<>();

    @Saved("serial")
    private long serial;

    /** For each file that has been stopped, the last voice that had begun by then. */
    @Saved("stops")
    private Map<String, Long> stops = new TreeMap<>();

    @Saved("listener")
    private @Nullable Entity listener;

    @Saved("ducking")
    private double ducking;

    @Saved("music")
    private Track music = Track.music("", 0);

    /** The loops that come from no entity, once more as they were begun, since saves and hashes of 0.1 have only these. */
    @Saved("loops")
    private List<Track> loops = new ArrayList<>();

    /** The map whose property has been heeded. */
    @Saved("map")
    private String map = "";

    /** The sound of a world. */
    @Internal
    public Sound(World world) {
        simulation = Simulation.of(world);
        files = new SoundFiles(world);
        ducking = simulation.release.has(Difference.MUSIC_DUCKING) ? USUAL_DUCKING : 0;
    }

    /** Plays an effect once. */
    public void play(String file) {
        start(file);
    }

    /** Plays an effect with the options of {@link #start(String, Map)}. */
    public void play(String file, Map<String, ?> options) {
        start(file, options);
    }

    /** Plays an effect once, and returns its voice. */
    @Exposed(name = "play")
    public Voice start(String file) {
        checkMayChange();
        return cue(new Voice(this, pathOf(file, null), ++serial));
    }

    /**
     * Plays an effect with any of the options {@code volume} (0 to 1), {@code pitch} (0.25 to 4), {@code pan} (-1 for
     * left to 1 for right), {@code fade} (seconds), {@code loop} with {@code loopStart} and {@code loopEnd} (seconds),
     * {@code from} (an entity) with {@code range} (pixels), and {@code duck}. A loop goes on until it is stopped or its
     * entity is removed, or with no entity until the next map. Playing it again changes it, and gives the same voice.
     */
    @Exposed(name = "play")
    public Voice start(String file, Map<String, ?> options) {
        checkMayChange();
        Options given = new Options(options, EFFECT_OPTIONS);
        Track wanted = trackOf(file, given, 0, false);
        Entity from = options.get("from") == null
                ? null
                : (Entity) JavaValues.toJava(options.get("from"), Entity.class, "from");
        double range = given.number("range", 0, 0, LONGEST);
        boolean ducks = given.get("duck", Boolean.class, false);
        Voice going = wanted.loop() ? takeLoop(wanted.path(), from) : null;
        Voice voice = going != null ? going : voiceOf(wanted);
        voice.from = from;
        voice.range = range;
        voice.ducks = ducks;
        tune(voice, wanted);
        if (!wanted.loop()) {
            return cue(voice);
        }
        voices.add(voice);
        if (from == null) {
            loops.add(wanted);
        }
        return voice;
    }

    /** Silences an effect, however often it is playing. */
    @Exposed
    public void stop(String file) {
        checkMayChange();
        String path = pathOf(file, null);
        loops.removeIf(loop -> loop.path().equals(path));
        simulation.costs.work(voices.size());
        voices.stream().filter(voice -> voice.path.equals(path)).forEach(Voice::end);
        if (find(path, null).isPresent()) {
            stops.put(path, serial);
        }
    }

    /** The entity that hears. While it is nil, that is whom the camera follows, or else the middle of the view. */
    @Exposed(field = true)
    public @Nullable Entity listener() {
        return listener;
    }

    /** Sets the entity that hears. */
    public void setListener(@Nullable Entity listener) {
        checkMayChange();
        this.listener = listener;
    }

    /** The share of its volume that music loses under a dialogue, or under an effect with {@code duck}; from 0 to 1. */
    @Exposed(field = true)
    public double ducking() {
        return ducking;
    }

    /** Sets how far music ducks. */
    public void setDucking(double ducking) {
        checkMayChange();
        this.ducking = Options.within("ducking", ducking, 0, 1);
    }

    /** Fades over to music that loops. If it is already playing, it goes on undisturbed. */
    @Exposed
    public void music(String file) {
        music(file, Map.of());
    }

    /**
     * Plays music with any of the options {@code volume} (0 to 1), {@code fade} (seconds), and {@code loop} with
     * {@code loopStart} and {@code loopEnd} (seconds).
     */
    @Exposed
    public void music(String file, Map<String, ?> options) {
        checkMayChange();
        Track wanted = trackOf(file, new Options(options, MUSIC_OPTIONS), USUAL_FADE, true);
        followMap();
        music = wanted;
    }

    /** Fades the music out in half a second. */
    @Exposed
    public void stopMusic() {
        stopMusic(USUAL_FADE);
    }

    /** Fades the music out in so many seconds. */
    @Exposed
    public void stopMusic(double seconds) {
        music("", Map.of("fade", seconds));
    }

    /** The file of the music that was last started, unless it was stopped. */
    @Exposed(field = true)
    public @Nullable String track() {
        followMap();
        return music.path().isEmpty() ? null : music.path();
    }

    /** The music that should be heard. */
    @Internal
    public Track wantedMusic() {
        return music;
    }

    /** The effects that loop, of which some may have been stopped. */
    @Internal
    public List<Voice> wantedLoops() {
        return voices;
    }

    /** Hands over the single effects that no sound device has yet been told of. */
    @Internal
    public List<Voice> takeStarted() {
        List<Voice> taken = List.copyOf(started);
        started.clear();
        return taken;
    }

    /** A voice for a menu's own sound, which is no part of the game. */
    @Internal
    public Voice voiceOfInterface(String path) {
        return new Voice(this, path, Long.MAX_VALUE);
    }

    /** The file at a path if it can be played. Otherwise that is reported, where the path is written if that is known. */
    @Internal
    public Optional<GameFile> find(String path, @Nullable Location written) {
        return path.isEmpty() ? Optional.empty() : files.find(path, written);
    }

    /** Looks for each file again when it is next wanted, for when files have come or gone. */
    @Internal
    public void forgetFiles() {
        files.forget();
    }

    /** Heeds the property of a map that has been entered. Scripts' calls do this first, so that an init overrules it. */
    @Internal
    public void followMap() {
        if (voices.isEmpty() && !loops.isEmpty()) {
            // A save of 0.1 has been loaded.
            loops.forEach(loop -> voices.add(tune(voiceOf(loop), loop)));
        }
        if (!simulation.hasMap() || map.equals(simulation.shown().path())) {
            return;
        }
        map = simulation.shown().path();
        loops.clear();
        voices.stream().filter(voice -> voice.from == null).forEach(Voice::end);
        Property property = simulation
                .settings
                .reserved()
                .find(simulation.shown().tileMap().properties(), "music")
                .orElse(null);
        if (property != null && property.value() instanceof FileRef file) {
            // The map's reader has reported a file that is missing.
            boolean exists = simulation.files.find(file.path()).isPresent();
            music = Track.music(exists ? pathOf(file.path(), property.location()) : "", USUAL_FADE);
        } else if (property != null && property.value() instanceof String text) {
            String beside = GamePaths.sibling(map, text);
            boolean isBeside = simulation.files.find(beside).isPresent();
            music = Track.music(pathOf(isBeside ? beside : text, property.location()), USUAL_FADE);
        }
    }

    private String pathOf(String file, @Nullable Location written) {
        return find(file, written).map(GameFile::path).orElse(file);
    }

    /** The seconds of all ticks. Sounds play on while the world is paused, so its own time would not do. */
    double now() {
        return simulation.tick() * simulation.dt;
    }

    void checkMayChange() {
        simulation.checkMayChange();
    }

    SpatialAudio hearing() {
        return new SpatialAudio(simulation, listener);
    }

    double secondsOf(String path) {
        return files.secondsOf(path);
    }

    boolean hasStopped(String path, long voice) {
        return !stops.isEmpty() && voice <= stops.getOrDefault(path, 0L);
    }

    void forgetPlainLoop(Voice voice) {
        if (voice.loop && voice.from == null) {
            loops.removeIf(loop -> loop.path().equals(voice.path));
        }
    }

    private Track trackOf(String file, Options given, double fade, boolean loop) {
        double volume = given.number("volume", 1, 0, 1);
        double pitch = given.number("pitch", 1, 0.25, 4);
        double pan = given.number("pan", 0, -1, 1);
        double seconds = given.number("fade", fade, 0, 3600);
        double start = given.number("loopStart", 0, 0, LONGEST);
        double end = given.number("loopEnd", 0, 0, LONGEST);
        if (end != 0 && end <= start) {
            throw new IllegalArgumentException("loopEnd must be after loopStart");
        }
        return new Track(
                pathOf(file, null), volume, pitch, pan, seconds, given.get("loop", Boolean.class, loop), start, end);
    }

    private Voice voiceOf(Track wanted) {
        Voice voice = new Voice(this, wanted.path(), ++serial);
        voice.loop = wanted.loop();
        voice.ramp(0, 0);
        return voice;
    }

    private static Voice tune(Voice voice, Track wanted) {
        voice.loopStart = wanted.loopStart();
        voice.loopEnd = wanted.loopEnd();
        voice.tune(wanted.pitch(), wanted.pan());
        voice.ramp(wanted.volume(), wanted.fade());
        return voice;
    }

    /** Takes that loop off the lists if it is going, and makes sure of room for one. */
    private @Nullable Voice takeLoop(String path, @Nullable Entity from) {
        followMap();
        simulation.costs.work(4L * voices.size());
        voices.removeIf(Voice::isStopped);
        for (int i = 0; i < voices.size(); i++) {
            Voice voice = voices.get(i);
            if (voice.from == from && voice.path.equals(path) && !voice.isEnding()) {
                forgetPlainLoop(voice);
                return voices.remove(i);
            }
        }
        boolean plainFull = from == null && loops.size() >= simulation.costs.share(MOST_PLAIN_LOOPS);
        if (plainFull || voices.size() >= simulation.costs.share(MOST_LOOPS)) {
            throw new LimitException(
                    (plainFull ? loops : voices).size() + " effects are looping already; stop one first");
        }
        return null;
    }

    private Voice cue(Voice voice) {
        // What happens on a map that ticks while the player is elsewhere is not heard.
        if (simulation.repeating
                || (voice.from == null && simulation.hasMap() && !SpatialAudio.isHeard(simulation.map()))) {
            return voice;
        }
        if (now() - startedAt > 0.5) {
            started.clear();
        }
        if (started.isEmpty()) {
            startedAt = now();
        }
        for (int i = 0; i < started.size(); i++) {
            if (started.get(i).from == voice.from
                    && started.get(i).path.equals(voice.path)
                    && !started.get(i).isStopped()) {
                return voice;
            }
        }
        if (started.size() < MOST_STARTED && find(voice.path, null).isPresent()) {
            started.add(voice);
        }
        return voice;
    }
}

package dev.tilewright.world.sound;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.sound.Cue;
import dev.tilewright.world.internal.sound.SoundFiles;
import dev.tilewright.world.internal.sound.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plays effects and music from WAV, Ogg Vorbis and MP3 files, named by paths from the game's folder. A file that is
 * missing or damaged is reported, and the script goes on. A map's property {@code music} plays when the map is entered.
 */
public final class Sound {
    private static final List<String> EFFECT_OPTIONS = List.of("volume", "pitch", "pan", "loop");
    private static final List<String> MUSIC_OPTIONS = List.of("volume", "fade", "loop");
    private static final double USUAL_FADE = 0.5;
    private static final int MOST_CUES = 64;
    private static final int MOST_LOOPS = 16;

    private final World world;
    private final SoundFiles files;
    private final List<Cue> cues = new ArrayList<>();

    @Saved("music")
    private Track music = Track.music("", 0);

    @Saved("loops")
    private List<Track> loops = new ArrayList<>();

    /** The map whose property has been heeded. */
    @Saved("map")
    private String map = "";

    /** The sound of a world. */
    @Internal
    public Sound(World world) {
        this.world = world;
        files = new SoundFiles(world);
    }

    /** Plays an effect once. */
    @Exposed
    public void play(String file) {
        Simulation.of(world).checkMayChange();
        cue(file, 1, 1, 0, false);
    }

    /**
     * Plays an effect with any of the options {@code volume} (0 to 1), {@code pitch} (0.25 to 4), {@code pan} (-1 for
     * left to 1 for right) and {@code loop}. A loop goes on until {@code stop} or the next map, and playing it again
     * changes its volume, pitch and pan.
     */
    @Exposed
    public void play(String file, Map<String, ?> options) {
        Simulation.of(world).checkMayChange();
        Options given = new Options(options, EFFECT_OPTIONS);
        double volume = given.number("volume", 1, 0, 1);
        double pitch = given.number("pitch", 1, 0.25, 4);
        double pan = given.number("pan", 0, -1, 1);
        if (!given.get("loop", Boolean.class, false)) {
            cue(file, volume, pitch, pan, false);
            return;
        }
        followMap();
        String path = pathOf(file, null);
        loops.removeIf(loop -> loop.path().equals(path));
        if (loops.size() >= Simulation.of(world).costs.share(MOST_LOOPS)) {
            throw new LimitException(loops.size() + " effects are looping already; stop one first");
        }
        loops.add(new Track(path, volume, pitch, pan, 0, true));
    }

    /** Silences an effect, however often it is playing. */
    @Exposed
    public void stop(String file) {
        Simulation.of(world).checkMayChange();
        String path = pathOf(file, null);
        loops.removeIf(loop -> loop.path().equals(path));
        cue(file, 0, 1, 0, true);
    }

    /** Fades over to music that loops. If it is already playing, it goes on undisturbed. */
    @Exposed
    public void music(String file) {
        music(file, Map.of());
    }

    /** Plays music with any of the options {@code volume} (0 to 1), {@code fade} (seconds) and {@code loop}. */
    @Exposed
    public void music(String file, Map<String, ?> options) {
        Simulation.of(world).checkMayChange();
        Options given = new Options(options, MUSIC_OPTIONS);
        double volume = given.number("volume", 1, 0, 1);
        double fade = given.number("fade", USUAL_FADE, 0, 3600);
        followMap();
        music = new Track(pathOf(file, null), volume, 1, 0, fade, given.get("loop", Boolean.class, true));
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

    /** The effects that should be looping. */
    @Internal
    public List<Track> wantedLoops() {
        return loops;
    }

    /** Takes the earliest effect that no sound device has yet been told of. */
    @Internal
    public @Nullable Cue nextCue() {
        return cues.isEmpty() ? null : cues.remove(0);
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
        if (!Simulation.of(world).hasMap() || map.equals(world.map())) {
            return;
        }
        map = world.map();
        loops.clear();
        Property property = world.tileMap().properties().find("music").orElse(null);
        if (property != null && property.value() instanceof FileRef file) {
            // The map's reader has reported a file that is missing.
            boolean exists = Simulation.of(world).files.find(file.path()).isPresent();
            music = Track.music(exists ? pathOf(file.path(), property.location()) : "", USUAL_FADE);
        } else if (property != null && property.value() instanceof String text) {
            String beside = GamePaths.sibling(map, text);
            boolean isBeside = Simulation.of(world).files.find(beside).isPresent();
            music = Track.music(pathOf(isBeside ? beside : text, property.location()), USUAL_FADE);
        }
    }

    private String pathOf(String file, @Nullable Location written) {
        return find(file, written).map(GameFile::path).orElse(file);
    }

    /** Ten coins in one frame sound as one, not ten times as loud. With no device, nobody ever takes the cues. */
    private void cue(String path, double volume, double pitch, double pan, boolean stops) {
        GameFile file = find(path, null).orElse(null);
        if (stops) {
            cues.removeIf(cue -> cue.file().equals(file));
        }
        if (file != null && cues.size() < MOST_CUES && !isCued(file)) {
            cues.add(new Cue(file, volume, pitch, pan, stops));
        }
    }

    private boolean isCued(GameFile file) {
        for (int i = 0; i < cues.size(); i++) {
            if (!cues.get(i).stops() && cues.get(i).file().equals(file)) {
                return true;
            }
        }
        return false;
    }
}

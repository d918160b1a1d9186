package dev.tilewright.world.internal.sound;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.NameLocator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds each sound once, and reports those that are missing or are no sounds, with or without a sound device. */
public final class SoundFiles {
    /** Past this many, the paths are made up as the game runs, and looking for each would be slow. */
    private static final int MOST_MISSING = 100;

    private static final int MOST_PATHS = 10_000;

    private final World world;
    private final GameFiles files;
    private final Problems problems;
    private final Map<String, Optional<GameFile>> known = new HashMap<>();
    private final Map<GameFile, Double> lengths = new HashMap<>();
    private int missing;

    public SoundFiles(World world) {
        this.world = world;
        files = Simulation.of(world).files;
        problems = Simulation.of(world).problems;
    }

    public void forget() {
        known.clear();
        lengths.clear();
        missing = 0;
    }

    /** With no place where the path is written, the scripts are searched for it. */
    public Optional<GameFile> find(String path, @Nullable Location written) {
        Optional<GameFile> file = known.get(path);
        if (file != null) {
            return file;
        }
        if (known.size() >= MOST_PATHS) {
            return Optional.empty();
        }
        file = files.find(path);
        if (file.isEmpty() && missing++ < MOST_MISSING) {
            problems.reportRecurring(Problem.error("missing-file", place(path, written), whyNot(path)));
        } else if (file.isPresent() && !file.get().path().equals(GamePaths.normalize(path))) {
            problems.warning(
                    "letter-case",
                    place(path, written),
                    "the sound " + Wording.quote(path) + " is really named "
                            + Wording.quote(file.get().path()));
        }
        try {
            file.ifPresent(SoundFiles::check);
        } catch (ProblemException e) {
            problems.report(e.problem());
            file = Optional.empty();
        }
        known.put(path, file);
        return file;
    }

    /** How long a sound is, or 0 if it cannot be played. */
    public double secondsOf(String path) {
        return find(path, null)
                .map(file -> lengths.computeIfAbsent(file, this::measure))
                .orElse(0.0);
    }

    private double measure(GameFile file) {
        try {
            SoundData data = SoundData.read(file);
            return data.frames() / (double) data.rate();
        } catch (ProblemException e) {
            problems.report(e.problem());
            return 0;
        }
    }

    private static void check(GameFile file) {
        if (SoundFormat.of(file) == SoundFormat.WAV) {
            var unused = SoundData.read(file);
        }
    }

    private Location place(String path, @Nullable Location written) {
        Entity caller = Simulation.of(world).guard.current();
        TypeDefinition type = caller == null ? null : EntityState.of(caller).definition;
        return written != null
                ? written
                : NameLocator.of(path, "sound", files, type != null ? type.owner() : Location.of(path));
    }

    private String whyNot(String path) {
        if (files.forbids(path)) {
            return "the sound " + Wording.quote(path) + " is outside the game's folder";
        }
        List<String> all = files.walk("assets").stream().map(GameFile::path).toList();
        String hint = GamePaths.didYouMean(path, all);
        return "there is no sound " + Wording.quote(path)
                + (hint.isEmpty() ? "; paths are from the game's folder" : hint);
    }
}

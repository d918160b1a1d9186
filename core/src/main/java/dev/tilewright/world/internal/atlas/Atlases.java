package dev.tilewright.world.internal.atlas;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A game's atlases. Each is read once, however its path is spelled, and again when it has been edited. */
public final class Atlases {
    /** A script can spell one path in endless ways. */
    private static final int MOST_SPELLINGS = 10_000;

    private final GameFiles files;
    private final Problems problems;
    private final Map<String, AtlasHandle> byPath = new HashMap<>();
    private final Map<GameFile, AtlasHandle> byFile = new HashMap<>();

    /** Leads to the last good version of a file. */
    public static final class AtlasHandle {
        private SpriteAtlas atlas = SpriteAtlas.EMPTY;
        private @Nullable Problem failure;
        private boolean reported;

        public SpriteAtlas atlas() {
            return atlas;
        }
    }

    public Atlases(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    /** The atlas that a script asks for. That it is missing or damaged stops the script. */
    public AtlasHandle require(String path) {
        AtlasHandle handle = find(path);
        if (handle == null) {
            throw new IllegalArgumentException(
                    "there is no atlas " + Wording.quote(path) + "; paths are from the game's folder");
        } else if (handle.failure != null) {
            throw new IllegalArgumentException(handle.failure.location() + ": " + handle.failure.message());
        }
        return handle;
    }

    /** The atlas that a sprite has, as one from a save does. If it is gone or damaged, it is reported and empty. */
    public AtlasHandle of(String path) {
        AtlasHandle handle = find(path);
        if (handle == null) {
            handle = new AtlasHandle();
            handle.failure = Problem.error(
                    "missing-file", Location.of(path), "a sprite has this atlas, which is not in the game's folder");
            byPath.put(path, handle);
        }
        if (handle.failure != null && !handle.reported) {
            handle.reported = true;
            problems.report(handle.failure);
        }
        return handle;
    }

    /** Reads those again that pass a test. */
    public void reload(Predicate<GameFile> edited) {
        byFile.forEach((file, handle) -> {
            if (edited.test(file)) {
                Problem failure = read(files.find(file.path()).orElse(file), handle);
                if (failure != null) {
                    problems.report(failure);
                }
            }
        });
        byPath.clear();
    }

    private @Nullable AtlasHandle find(String path) {
        AtlasHandle handle = byPath.get(path);
        GameFile file = handle != null ? null : files.find(path).orElse(null);
        if (file != null) {
            handle = byFile.get(file);
            if (handle == null) {
                handle = new AtlasHandle();
                byFile.put(file, handle);
                read(file, handle);
            }
            if (byPath.size() >= MOST_SPELLINGS) {
                byPath.clear();
            }
            byPath.put(path, handle);
        }
        return handle;
    }

    private @Nullable Problem read(GameFile file, AtlasHandle handle) {
        try {
            handle.atlas = SpriteAtlas.read(file, files, problems);
            handle.failure = null;
            return null;
        } catch (ProblemException e) {
            handle.failure = handle.atlas == SpriteAtlas.EMPTY ? e.problem() : null;
            return e.problem();
        }
    }
}

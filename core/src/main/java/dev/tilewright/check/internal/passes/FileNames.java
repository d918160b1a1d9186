package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reports paths whose files are missing or spelt in another letter case. */
final class FileNames {
    private final GameFiles files;
    private final Problems problems;
    private @Nullable List<String> assets;

    FileNames(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    /** Reports the path unless it is empty or right. */
    void check(String path, Location location) {
        check(path, location, Problem::error);
    }

    /** For a path that the game may never use, so that a missing file is only a warning. */
    void checkLeniently(String path, Location location) {
        if (!files.forbids(path)) {
            check(path, location, Problem::warning);
        }
    }

    private void check(String path, Location location, Gravity ifMissing) {
        if (path.isEmpty() || path.equals(".") || path.contains("://")) {
            return;
        }
        GameFile file = files.find(path).orElse(null);
        if (file == null && files.forbids(path)) {
            problems.error("missing-file", location, "the file " + quote(path) + " is outside the game's folder");
        } else if (file == null && files.walk(path).isEmpty()) {
            if (assets == null) {
                assets = files.walk("assets").stream().map(GameFile::path).toList();
            }
            problems.report(ifMissing.of(
                    "missing-file", location, "there is no file " + quote(path) + GamePaths.didYouMean(path, assets)));
        } else if (file != null) {
            checkCase(path, file.path(), location, problems);
        }
    }

    /** The path as written may be the whole of the real one or a part of it. */
    static void checkCase(String written, String real, Location location, Problems problems) {
        String part = GamePaths.normalize(written).replace("../", "");
        if (!real.contains(part) && real.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT))) {
            problems.warning(
                    "letter-case",
                    location,
                    "the file " + quote(written) + " is really called " + quote(real) + "; mend the letter case");
        }
    }

    private interface Gravity {
        Problem of(String code, Location location, String message);
    }
}

package dev.tilewright.tiled.internal.syntax;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.internal.MapLimits;

/** The file that elements come from, and where what is wrong with them is reported. */
record SourceFile(GameFile file, Problems problems) {
    ProblemException broken(int line, String message) {
        return new ProblemException("broken-map", file.at(line), message);
    }

    ProblemException cutShort(int line) {
        return broken(line, "the file ends too early, as if it was cut short; restore it or save it again");
    }

    ProblemException conflict(int line) {
        return broken(line, "a merge conflict marker is left here; keep one side and remove the markers");
    }

    ProblemException tooLong(int line) {
        return MapLimits.exceeded(
                file.at(line), "a value here has more than " + MapLimits.VALUE + " characters", MapLimits.VALUE);
    }

    ProblemException nestedTooDeeply(int line) {
        return MapLimits.exceeded(
                file.at(line), "things are nested " + (MapLimits.NESTING + 1) + " deep here", MapLimits.NESTING);
    }
}

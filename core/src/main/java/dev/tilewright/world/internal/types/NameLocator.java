package dev.tilewright.world.internal.types;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import java.util.List;

/** Finds where a name is written, for a mistake that is reported without stopping the script that made it. */
public final class NameLocator {
    private static final int LARGEST_SCRIPT = 1 << 20;

    private NameLocator() {}

    /**
     * The first line of the game's code with this text in quotes, or else the line of Java that is calling. A line that
     * also names the service goes first, since the same word may mean something else in another file.
     */
    public static Location of(String text, String service, GameFiles files, Location otherwise) {
        Location first = null;
        for (GameFile file : files.walk("scripts")) {
            if (file.path().endsWith(".lua") || file.path().endsWith(".java")) {
                List<String> lines = lines(file);
                for (int i = 0; i < lines.size(); i++) {
                    if (lines.get(i).contains('"' + text + '"') || lines.get(i).contains("'" + text + "'")) {
                        if (lines.get(i).contains(service + ":") || lines.get(i).contains(service + ".")) {
                            return file.at(i + 1);
                        }
                        first = first == null ? file.at(i + 1) : first;
                    }
                }
            }
        }
        return first != null ? first : JavaSources.of(new Throwable(), otherwise);
    }

    /** A script's lines, or none if it is gone or too large. */
    public static List<String> lines(GameFile file) {
        try {
            return file.text(LARGEST_SCRIPT).lines().toList();
        } catch (ProblemException e) {
            // Whoever loads the script reports that.
            return List.of();
        }
    }
}

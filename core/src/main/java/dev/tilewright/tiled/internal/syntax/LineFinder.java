package dev.tilewright.tiled.internal.syntax;

import dev.tilewright.files.GameFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Second looks at a file, which keep nothing. Each gives the line of what it seeks, or 0 if there is none. */
public final class LineFinder {
    private static final List<String> CONFLICT_MARKERS = List.of("<<<<<<<", "=======", ">>>>>>>");

    private LineFinder() {}

    private interface Seeker {
        /** Skips to what is sought, and tells whether it is there. */
        boolean seek(TextFile text) throws IOException;
    }

    /** The XML element of a name that has a number, counted from 1. */
    public static int lineOfElement(GameFile file, String name, int number) {
        String tag = "<" + name;
        return lineOf(file, text -> {
            int count = 0;
            while (count < number && text.skipPast(tag)) {
                count += Character.isLetter(text.peek()) ? 0 : 1;
            }
            return count == number;
        });
    }

    static int lineOfCharacter(GameFile file, long position) {
        return lineOf(file, text -> {
            while (text.position() < position && text.peek() >= 0) {
                text.skip();
            }
            return true;
        });
    }

    /** The first line before a position that starts with a merge conflict marker. */
    static int lineOfConflict(GameFile file, long end) {
        return lineOf(file, text -> {
            do {
                for (String marker : CONFLICT_MARKERS) {
                    if (text.skip(marker)) {
                        return true;
                    }
                }
            } while (text.skipLine() && text.position() <= end);
            return false;
        });
    }

    static boolean holdsMarker(String text) {
        return text.lines().anyMatch(line -> CONFLICT_MARKERS.stream().anyMatch(line::startsWith));
    }

    private static int lineOf(GameFile file, Seeker seeker) {
        try (InputStream in = file.open()) {
            TextFile text = new TextFile(in, file);
            return seeker.seek(text) ? text.skippedLines() + 1 : 0;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}

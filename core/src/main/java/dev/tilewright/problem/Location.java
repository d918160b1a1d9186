package dev.tilewright.problem;

/**
 * A place in a file.
 *
 * @param file the file's name as the user should read it
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Location(String file, int line) {
    /** A whole file. */
    public static Location of(String file) {
        return new Location(file, 0);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}

package dev.tilewright.tiled;

/**
 * The value of a file property. The file need not exist, and both paths are empty if the property is.
 *
 * @param fromMap the path from the map's folder, as Tiled reports it
 * @param path the path from the game's folder
 */
public record FileRef(String fromMap, String path) {
    /** Whether no file is named. */
    public boolean isEmpty() {
        return path.isEmpty();
    }
}

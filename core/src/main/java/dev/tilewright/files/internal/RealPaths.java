package dev.tilewright.files.internal;

import java.io.IOException;
import java.nio.file.Path;

/** Makes paths comparable, whatever links lead to them. */
public final class RealPaths {
    private RealPaths() {}

    /** Follows links, and on Windows and macOS letter case, as far as the path exists. */
    public static Path of(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path parent = path.getParent();
            return parent == null ? path : of(parent).resolve(path.getFileName());
        }
    }
}

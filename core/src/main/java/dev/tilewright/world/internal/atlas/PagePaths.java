package dev.tilewright.world.internal.atlas;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;

/** Finds the pictures that atlases and fonts name, which tools write as they were on the day of the export. */
public final class PagePaths {
    private PagePaths() {}

    /** Where a path leads from the file that has it. Of an absolute one, only the last name still holds. */
    public static String beside(GameFile owner, String written) {
        String path = written.replace('\\', '/');
        return GamePaths.sibling(owner.path(), GamePaths.isAbsolute(path) ? GamePaths.fileName(path) : path);
    }

    /** The same for a file's only page. If that is not there, the two may have been renamed together. */
    public static String only(GameFile owner, String written, GameFiles files) {
        String named = beside(owner, written);
        String twin = beside(owner, GamePaths.baseName(owner.path()) + ".png");
        return written.isEmpty()
                        || (files.find(named).isEmpty() && files.find(twin).isPresent())
                ? twin
                : named;
    }
}

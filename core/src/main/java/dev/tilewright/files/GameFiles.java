package dev.tilewright.files;

import dev.tilewright.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files of a game, named by paths from its folder with {@code /} between the parts. */
public interface GameFiles {
    /** The files in a folder. No path leads out of it, whether by {@code ..}, from the root or through a link. */
    static GameFiles in(Path folder) {
        return new Folder(folder, "", true);
    }

    /** The files in a folder and anywhere else, for a map that the user has named. */
    static GameFiles around(Path folder) {
        return new Folder(folder, "", false);
    }

    /** These files, and behind them others for the paths that these lack. */
    default GameFiles over(GameFiles behind) {
        return new LayeredFiles(List.of(this, behind));
    }

    /**
     * The file at a path. Where there is none, one whose path differs only in letter case or in how accents are
     * encoded will do, and {@link GameFile#path()} tells its real spelling.
     */
    Optional<GameFile> find(String path);

    /** The files directly in a folder, sorted by path. Hidden ones are left out. */
    List<GameFile> list(String folder);

    /** The files in a folder and its subfolders, sorted by path. Hidden ones are left out. */
    List<GameFile> walk(String folder);

    /** Whether the path is out of bounds, which a message should then say instead of calling the file missing. */
    boolean forbids(String path);

    /** Those that the file of this name may refer to. */
    @Internal
    default GameFiles seenFrom(String name) {
        return this;
    }
}

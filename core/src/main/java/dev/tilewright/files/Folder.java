package dev.tilewright.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Files in a folder of any file system. */
final class Folder implements GameFiles {
    private final Path root;
    private final String namePrefix;
    private final boolean confined;
    private final FolderListings listings = new FolderListings();

    /** The prefix goes before each path in messages. A confined folder gives no file that lies outside it. */
    Folder(Path root, String namePrefix, boolean confined) {
        Path real = real(root);
        this.root = real != null ? real : root.toAbsolutePath().normalize();
        this.namePrefix = namePrefix;
        this.confined = confined;
    }

    @Override
    public Optional<GameFile> find(String path) {
        String spelled = spell(GamePaths.normalize(path));
        return Optional.ofNullable(spelled == null ? null : file(spelled));
    }

    @Override
    public List<GameFile> list(String folder) {
        return collect(folder, false);
    }

    @Override
    public List<GameFile> walk(String folder) {
        return collect(folder, true);
    }

    @Override
    public boolean forbids(String path) {
        if (!confined) {
            return false;
        }
        String normal = GamePaths.normalize(path);
        String spelled = spell(normal);
        return GamePaths.climbsOut(normal) || (spelled != null && reachable(spelled) == null);
    }

    private List<GameFile> collect(String folder, boolean deep) {
        List<GameFile> found = new ArrayList<>();
        String spelled = spell(GamePaths.normalize(folder));
        if (spelled != null) {
            collect(spelled, deep, new HashSet<>(), found);
        }
        found.sort(Comparator.comparing(GameFile::path));
        return found;
    }

    private void collect(String folder, boolean deep, Set<Path> visited, List<GameFile> found) {
        Path real = reachable(folder);
        if (real == null || !visited.add(real)) {
            return;
        }
        for (String name : FolderListings.namesIn(real)) {
            // A backslash in a name would be read as a separator, and could lead back to where it started.
            if (name.startsWith(".") || name.contains("\\")) {
                continue;
            }
            String path = GamePaths.join(folder, name);
            GameFile file = file(path);
            if (file != null) {
                found.add(file);
            } else if (deep) {
                collect(path, true, visited, found);
            }
        }
    }

    private @Nullable GameFile file(String path) {
        Path real = reachable(path);
        return real != null && Files.isRegularFile(real) ? new GameFile(path, namePrefix + path, real, null) : null;
    }

    /** Where a path really leads, unless that is nowhere or out of bounds. */
    private @Nullable Path reachable(String path) {
        try {
            Path real = real(root.resolve(path));
            return real == null || (confined && !real.startsWith(root)) ? null : real;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The path as the file system spells it, or null if nothing is there. */
    private @Nullable String spell(String path) {
        if (confined && GamePaths.climbsOut(path)) {
            return null;
        }
        if (path.isEmpty() || path.equals("..") || GamePaths.folder(path).equals(path)) {
            return path;
        }
        String folder = spell(GamePaths.folder(path));
        if (folder == null) {
            return null;
        }
        try {
            String typed = GamePaths.fileName(path);
            String name = typed.equals("..") ? typed : listings.spell(root.resolve(folder), typed);
            return name == null ? null : GamePaths.join(folder, name);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static @Nullable Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return null;
        }
    }
}

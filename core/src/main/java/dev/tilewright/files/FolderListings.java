package dev.tilewright.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a name is really spelled, from a cached listing of its folder. Where letter case is ignored, asking the
 * system would not do: on macOS, Java 17 gives back what it was asked, and later ones list every folder above.
 */
final class FolderListings {
    /** The coarsest clock of a file system. A change this soon after another may leave the folder's time as it was. */
    private static final long TIME_STEP_MILLIS = 2000;

    private final Map<Path, Listing> cache = new ConcurrentHashMap<>();

    private record Listing(long changed, boolean settled, Set<String> names, Map<String, String> byFolded) {}

    /** The name as the folder has it, or null if nothing there has it in any letter case. */
    @Nullable
    String spell(Path folder, String name) {
        long changed;
        try {
            changed = Files.getLastModifiedTime(folder).toMillis();
        } catch (IOException e) {
            return null;
        }
        Listing listing = cache.get(folder);
        if (listing == null || listing.changed != changed || !(listing.settled || listing.names.contains(name))) {
            listing = list(folder, changed);
            cache.put(folder, listing);
        }
        String spelled = listing.names.contains(name) ? name : listing.byFolded.get(GamePaths.folded(name));
        // A folder may be entered but not listed, and a short name of Windows is in no listing.
        return spelled == null && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) ? name : spelled;
    }

    /** What is in a folder now, sorted. */
    static List<String> namesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static Listing list(Path folder, long changed) {
        boolean settled = Math.abs(System.currentTimeMillis() - changed) > TIME_STEP_MILLIS;
        List<String> names = namesIn(folder);
        Map<String, String> byFolded = new HashMap<>();
        for (String name : names) {
            byFolded.putIfAbsent(GamePaths.folded(name), name);
        }
        return new Listing(changed, settled, new HashSet<>(names), byFolded);
    }
}

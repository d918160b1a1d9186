package dev.tilewright.files.internal;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Compares folders with how they were, and tells of changed files once their writer seems to have finished. */
final class FolderScanner {
    /** How long changed files must stand still. A save in pieces, or of several files, then arrives as one. */
    static final long QUIET_MILLIS = 50;

    /** A file that is gone or empty is most likely in the midst of being saved. */
    static final long DOUBTFUL_MILLIS = 120;

    /** A file that is written without end must not hold up the others for longer than this. */
    static final long PATIENCE_MILLIS = 80;

    /** Some file systems count time in steps this long, within which only its contents show that a file has changed. */
    private static final long COARSEST_CLOCK_MILLIS = 2500;

    private static final int LARGEST_COMPARED = 1 << 20;

    private final Map<Path, Integer> depths = new HashMap<>();

    /** When each changed file will have stood still for long enough. */
    private final Map<Path, Long> unsettled = new HashMap<>();

    private Map<Path, Stamp> stamps = new HashMap<>();

    /** The key tells a file that was renamed into place from the one before. The checksum is -1 if none was taken. */
    private record Stamp(long size, long nanos, @Nullable Object key, long checksum, boolean young) {
        boolean differsFrom(Stamp other) {
            return size != other.size
                    || nanos != other.nanos
                    || !Objects.equals(key, other.key)
                    || (checksum >= 0 && other.checksum >= 0 && checksum != other.checksum);
        }
    }

    /** Takes in a folder, which need not exist yet, to a depth. What is in it now is no change. */
    void add(Path folder, int depth) {
        if (depths.getOrDefault(folder, 0) < depth) {
            depths.put(folder, depth);
            Map<Path, Stamp> found = new HashMap<>();
            walk(folder, depth, found);
            found.forEach(stamps::putIfAbsent);
        }
    }

    /** Looks at every file. Returns those that are new, changed or gone, and have stood still since. */
    Set<Path> scan(long millis) {
        Map<Path, Stamp> found = new HashMap<>();
        depths.forEach((folder, depth) -> walk(folder, depth, found));
        found.forEach((file, stamp) -> compare(file, stamp, millis));
        stamps.keySet().stream().filter(file -> !found.containsKey(file)).forEach(file -> compare(file, null, millis));
        stamps = found;
        return settled(millis);
    }

    /** As {@link #scan}, but looks only at the files that have not stood still yet. */
    Set<Path> followUp(long millis) {
        for (Path file : Set.copyOf(unsettled.keySet())) {
            Stamp stamp = stampOf(file);
            compare(file, stamp, millis);
            stamps.compute(file, (key, old) -> stamp);
        }
        return settled(millis);
    }

    boolean isSettled() {
        return unsettled.isEmpty();
    }

    private void compare(Path file, @Nullable Stamp now, long millis) {
        Stamp before = stamps.get(file);
        if (now == null ? before != null : (before == null || now.differsFrom(before))) {
            unsettled.put(file, millis + (now == null || now.size == 0 ? DOUBTFUL_MILLIS : QUIET_MILLIS));
        }
    }

    private Set<Path> settled(long millis) {
        Set<Path> ready = new TreeSet<>();
        boolean overdue = false;
        for (Map.Entry<Path, Long> file : unsettled.entrySet()) {
            if (millis >= file.getValue()) {
                ready.add(file.getKey());
                overdue |= millis >= file.getValue() + PATIENCE_MILLIS;
            }
        }
        if (ready.size() < unsettled.size() && !overdue) {
            return Set.of();
        }
        unsettled.keySet().removeAll(ready);
        return ready;
    }

    private void walk(Path folder, int depth, Map<Path, Stamp> found) {
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    return !inner.equals(folder) && isScratch(inner)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && !isScratch(file)) {
                        found.put(file, stampOf(file, attributes));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException goneOrALoop) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            // The listing broke off, which must not look as if the rest had been deleted.
            stamps.forEach((file, stamp) -> {
                if (file.startsWith(folder)) {
                    found.putIfAbsent(file, stamp);
                }
            });
        }
    }

    private @Nullable Stamp stampOf(Path file) {
        try {
            return stampOf(file, Files.readAttributes(file, BasicFileAttributes.class));
        } catch (IOException gone) {
            return null;
        }
    }

    private Stamp stampOf(Path file, BasicFileAttributes attributes) {
        long nanos = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        boolean coarse = nanos % 10_000_000 == 0;
        boolean young = coarse && Math.abs(System.currentTimeMillis() - nanos / 1_000_000) < COARSEST_CLOCK_MILLIS;
        Stamp before = stamps.get(file);
        boolean compared = (young || (before != null && before.young)) && attributes.size() <= LARGEST_COMPARED;
        return new Stamp(attributes.size(), nanos, attributes.fileKey(), compared ? checksum(file) : -1, young);
    }

    private static long checksum(Path file) {
        try {
            CRC32 sum = new CRC32();
            sum.update(Files.readAllBytes(file));
            return sum.getValue();
        } catch (IOException e) {
            return -1;
        }
    }

    /** Hidden files, and what editors write beside a file as they save it. */
    private static boolean isScratch(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".") || name.startsWith("#") || name.endsWith("~") || name.endsWith(".tmp");
    }
}

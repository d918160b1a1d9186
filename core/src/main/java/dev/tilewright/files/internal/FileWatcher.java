package dev.tilewright.files.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Tells which files are new, changed or gone. It polls, on a thread of its own, because the JDK's WatchService takes
 * seconds on macOS and hears nothing on network and container mounts.
 */
public final class FileWatcher implements AutoCloseable {
    private static final long SCAN_MILLIS = 40;
    private static final long FOLLOW_UP_MILLIS = 10;

    /** In a very large game it rests this many times as long as a scan takes, so as to leave the processor to the game. */
    private static final int REST = 2;

    private final FolderScanner scanner = new FolderScanner();
    private final BlockingQueue<Set<Path>> batches = new LinkedBlockingQueue<>();

    /** The depth to which each folder is watched, by its real path. */
    private final Map<Path, Integer> roots = new ConcurrentHashMap<>();

    private final Thread thread = new Thread(this::run, "tilewright-watch");

    /** Watches nothing yet. */
    public FileWatcher() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Watches a game's scripts, assets and mods, and the files directly in its folder. */
    public FileWatcher addGame(Path folder) {
        return addFolder(folder)
                .addTree(folder.resolve("scripts"))
                .addTree(folder.resolve("assets"))
                .addTree(folder.resolve("mods"));
    }

    /** Watches a folder and its subfolders, from now on. It need not exist yet. */
    public FileWatcher addTree(Path folder) {
        return add(folder, Integer.MAX_VALUE);
    }

    /** Watches the files directly in a folder, from now on. */
    public FileWatcher addFolder(Path folder) {
        return add(folder, 1);
    }

    /** Whether it watches a file, by whichever path. */
    public boolean covers(Path realFile) {
        return roots.entrySet().stream()
                .anyMatch(root -> realFile.startsWith(root.getKey())
                        && realFile.getNameCount() - root.getKey().getNameCount() <= root.getValue());
    }

    /** The files that have changed since the last call, without waiting. */
    public Set<Path> poll() {
        if (batches.isEmpty()) {
            return Set.of();
        }
        Set<Path> changed = new TreeSet<>();
        while (!batches.isEmpty()) {
            changed.addAll(batches.remove());
        }
        return changed;
    }

    /** Waits until some files have changed. */
    public Set<Path> take() throws InterruptedException {
        Set<Path> changed = new TreeSet<>(batches.take());
        changed.addAll(poll());
        return changed;
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private FileWatcher add(Path folder, int depth) {
        Path real = real(folder);
        // A folder that is known costs no wait for the scan that may be under way.
        if (roots.getOrDefault(real, 0) < depth) {
            roots.put(real, depth);
            synchronized (scanner) {
                scanner.add(folder.toAbsolutePath().normalize(), depth);
            }
        }
        return this;
    }

    private void run() {
        try {
            for (long nextScan = now(); ; Thread.sleep(pause(nextScan))) {
                synchronized (scanner) {
                    long start = now();
                    Set<Path> changed = start >= nextScan ? scanner.scan(start) : scanner.followUp(start);
                    if (start >= nextScan) {
                        nextScan = now() + Math.max(SCAN_MILLIS, REST * (now() - start));
                    }
                    if (!changed.isEmpty()) {
                        batches.add(changed);
                    }
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private long pause(long nextScan) {
        synchronized (scanner) {
            return scanner.isSettled() ? Math.max(1, nextScan - now()) : FOLLOW_UP_MILLIS;
        }
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException notThereYet) {
            return folder.toAbsolutePath().normalize();
        }
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}

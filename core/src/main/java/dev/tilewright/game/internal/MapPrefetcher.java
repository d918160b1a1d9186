package dev.tilewright.game.internal;

import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.TileMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Reads maps on a thread of its own. What is wrong with one is reported only when it is taken, so a game goes the same
 * way however far the reading has come.
 */
final class MapPrefetcher {
    /** Maps that were read and never wanted make room for newer ones. */
    private static final int MOST_WAITING = 48;

    private final Problems problems;
    private final MapReader reader;
    private final Map<String, CompletableFuture<TileMap>> waiting = new LinkedHashMap<>();

    /** Its one thread ends when it has nothing to do, so a game needs no closing. */
    private final ThreadPoolExecutor executor =
            new ThreadPoolExecutor(0, 1, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "map reader");
                thread.setDaemon(true);
                return thread;
            });

    /** What has been found wrong with each map and not reported yet. */
    private final Map<String, List<Problem>> unreported = new ConcurrentHashMap<>();

    /** The map that is being read. The reader's lock guards it. */
    private String reading = "";

    MapPrefetcher(GameFiles files, Problems problems) {
        this.problems = problems;
        Problems own = new Problems();
        own.listen(problem ->
                unreported.computeIfAbsent(reading, path -> new ArrayList<>()).add(problem));
        reader = new MapReader(files, own);
    }

    void start(String path) {
        if (!waiting.containsKey(path) && waiting.size() < MOST_WAITING) {
            waiting.put(path, CompletableFuture.supplyAsync(() -> read(path), executor));
        }
    }

    /** The map, which is read now if it is not ready, so that it waits for no map that nobody needs yet. */
    TileMap take(String path) {
        CompletableFuture<TileMap> started = waiting.remove(path);
        if (waiting.size() >= MOST_WAITING - 1) {
            waiting.values().forEach(stale -> stale.cancel(false));
            waiting.clear();
        }
        boolean ready = started != null && !started.cancel(false) && !started.isCompletedExceptionally();
        TileMap map = started != null && ready ? started.join() : read(path);
        Objects.requireNonNullElse(unreported.remove(path), List.<Problem>of()).forEach(problems::report);
        return map;
    }

    private TileMap read(String path) {
        synchronized (reader) {
            reading = path;
            return reader.read(path);
        }
    }
}

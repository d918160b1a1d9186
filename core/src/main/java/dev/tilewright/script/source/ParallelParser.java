package dev.tilewright.script.source;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Scripts that are about to be loaded in order. Where there are many, a second thread reads and parses them
 * ahead. Nobody waits for it, and a script is the same whichever thread parsed it.
 */
public final class ParallelParser {
    private static final int FEWEST_FOR_A_THREAD = 16;

    private final Map<GameFile, ScriptSource> ready = new ConcurrentHashMap<>();
    private final Set<GameFile> claimed = ConcurrentHashMap.newKeySet();

    public ParallelParser(List<GameFile> files) {
        if (files.size() >= FEWEST_FOR_A_THREAD) {
            Thread reader = new Thread(() -> readAhead(files), "script reader");
            reader.setDaemon(true);
            reader.start();
        }
    }

    /** A file that cannot be read is thrown as a problem. */
    public ScriptSource take(GameFile file) {
        claimed.add(file);
        ScriptSource source = ready.remove(file);
        return source != null ? source : new ScriptSource(file);
    }

    private void readAhead(List<GameFile> files) {
        for (GameFile file : files) {
            if (claimed.add(file)) {
                try {
                    ScriptSource source = new ScriptSource(file);
                    source.parse();
                    ready.put(file, source);
                } catch (ProblemException | LuaException | StackOverflowError | OutOfMemoryError e) {
                    // Taking the file will meet this again, and throw it to whoever can report it.
                    ready.remove(file);
                }
            }
        }
    }
}

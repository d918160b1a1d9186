package dev.tilewright.script.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.Location;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** The text of a script, however its editor saved it. */
public final class ScriptSource {
    private static final int MOST_BYTES = 8 << 20;

    private final GameFile file;
    private final String text;
    private @Nullable Map<String, Integer> lines;
    private @Nullable Prototype parsed;
    private int length;

    /** Reads it now. A file that cannot be read is thrown as a problem. */
    public ScriptSource(GameFile file) {
        this.file = file;
        text = file.text(MOST_BYTES);
    }

    public GameFile file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Makes a function of it. A syntax error is thrown as {@link LuaException}. */
    public LuaValue load(Environment environment) {
        Prototype ready = parsed;
        parsed = null;
        return ready != null ? environment.load(ready, length) : environment.load(text.getBytes(UTF_8), file.name());
    }

    /** Does the slow part of the next {@link #load} and {@link #locate} now. It needs no runtime, so any thread may do it. */
    void parse() {
        byte[] bytes = text.getBytes(UTF_8);
        length = bytes.length;
        parsed = Lua.parse(bytes, file.name());
        lines();
    }

    /** Where a key of a table is written, such as {@code input.jump}; or else the nearest table around it. */
    public Location locate(String path) {
        String key = path;
        while (!lines().containsKey(key) && !key.isEmpty()) {
            key = key.substring(0, Math.max(0, key.lastIndexOf('.')));
        }
        return file.at(lines().getOrDefault(key, 1));
    }

    /** Whether it has a table or an assignment anywhere. */
    public boolean hasSettings() {
        return !lines().isEmpty();
    }

    private Map<String, Integer> lines() {
        if (lines == null) {
            lines = KeyLines.of(text);
        }
        return lines;
    }
}

package dev.tilewright.desktop.command;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.ModuleLoader;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.base.PackageLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The modules of {@code tilewright lua}: the files in the script's own folder. */
final class LuaFolder implements ModuleLoader {
    private final Path script;
    private final Terminal terminal;
    private final Lua lua;
    private final Environment environment;
    private final PackageLibrary packages;
    /** As in a game, a file runs once under all its names. */
    private final Map<Path, LuaString> firstNames = new HashMap<>();

    private final Set<Path> running = new HashSet<>();

    LuaFolder(Path script, Terminal terminal, Lua lua, Environment environment) {
        this.script = script;
        this.terminal = terminal;
        this.lua = lua;
        this.environment = environment;
        packages = environment.addRequire(this);
    }

    PackageLibrary packages() {
        return packages;
    }

    LuaValue compile(Path file) {
        try {
            return environment.load(Files.readAllBytes(terminal.resolve(file)), file.toString());
        } catch (IOException e) {
            throw new LuaException("cannot read " + file);
        }
    }

    @Override
    public String defaultPath() {
        return "?.lua;?/init.lua";
    }

    @Override
    public boolean hasFile(String path) {
        try {
            Path file = terminal.resolve(script.resolveSibling(path));
            return file.startsWith(terminal.resolve(script).getParent()) && Files.isRegularFile(file);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    @Override
    public boolean hasModule(String name) {
        return find(name) != null;
    }

    @Override
    public @Nullable LuaValue load(String name) {
        Path file = find(name);
        if (file == null) {
            return null;
        }
        LuaString key = Strings.of(name);
        LuaValue known = firstNames.containsKey(file) ? packages.loaded().rawget(firstNames.get(file)) : NIL;
        if (!known.isnil()) {
            return known;
        }
        if (!running.add(file)) {
            throw new LuaException("modules require each other in a circle: " + file + " is still loading");
        }
        try {
            LuaValue value = packages.valueOf(key, lua.call(compile(file), key));
            firstNames.put(file, key);
            return value;
        } finally {
            running.remove(file);
        }
    }

    private @Nullable Path find(String name) {
        return packages.pathsOf(name).stream()
                .filter(this::hasFile)
                .map(path -> script.resolveSibling(path).normalize())
                .findFirst()
                .orElse(null);
    }
}

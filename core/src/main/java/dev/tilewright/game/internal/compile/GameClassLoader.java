package dev.tilewright.game.internal.compile;

import dev.tilewright.world.internal.types.JavaSources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Holds one game's compiled classes, so that two games may each have a {@code Chest}. */
final class GameClassLoader extends ClassLoader implements JavaSources.Compiled {
    private final Map<String, CompiledClass> classes = new HashMap<>();

    GameClassLoader(List<CompiledClass> compiled, ClassLoader parent) {
        super(GameClasses.FOLDER + "/", parent);
        compiled.forEach(type -> classes.put(type.name(), type));
    }

    @Override
    public String sourceOf(String className) {
        return Objects.requireNonNull(classes.get(className)).source();
    }

    /** Looks here first, since the parent opens every jar that it has before it gives up. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        CompiledClass compiled = classes.get(name);
        if (compiled == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, compiled.bytes(), 0, compiled.bytes().length);
    }
}

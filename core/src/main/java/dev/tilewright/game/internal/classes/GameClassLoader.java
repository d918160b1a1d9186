package dev.tilewright.game.internal.classes;

import dev.tilewright.world.internal.JavaSources;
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

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        CompiledClass compiled = classes.get(name);
        if (compiled == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, compiled.bytes(), 0, compiled.bytes().length);
    }
}

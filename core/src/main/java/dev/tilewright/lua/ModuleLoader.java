package dev.tilewright.lua;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Where one environment's {@code require} finds files. Paths are from the host's own folder, and never lead out of it. */
public interface ModuleLoader {
    /** What {@code package.path} is at first. */
    String defaultPath();

    boolean hasFile(String path);

    /** Whether {@link #load} would find a module. */
    boolean hasModule(String name);

    /** The value of a module, which runs now if it has to; or null if there is no file for it. */
    @Nullable
    LuaValue load(String name);

    /** Hears of a {@code require} that {@code package.loaded} has answered. */
    default void reused(String name) {}

    /** What to add to the message that a module is missing. */
    default String hint(String name) {
        return "";
    }
}

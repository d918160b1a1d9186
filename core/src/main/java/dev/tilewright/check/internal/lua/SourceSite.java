package dev.tilewright.check.internal.lua;

import dev.tilewright.problem.Location;

/** A line of a function. */
public record SourceSite(LuaFunctionInfo function, int line) {
    public Location location() {
        return function.script().file().at(line);
    }
}

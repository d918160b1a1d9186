package dev.tilewright.check.internal.lua;

import dev.tilewright.problem.Location;

/** A line of a function. */
public record SourceSite(LuaFunctionInfo routine, int line) {
    public Location location() {
        return routine.script().file().at(line);
    }
}

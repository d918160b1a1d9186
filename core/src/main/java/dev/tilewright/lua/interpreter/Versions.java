package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.vm.Body;
import org.jspecify.annotations.Nullable;

/** Decides when a function is compiled, from its start or from a place within, and when that is done afresh. */
public final class Versions {
    public final Profile profile;
    public final boolean frozen;

    Versions(Profile profile, boolean frozen) {
        this.profile = profile;
        this.frozen = frozen;
    }

    /** Counts a call, and returns the compiled body if this one made the function hot. */
    @Nullable
    Body bodyIfHot() {
        return null;
    }

    /** Counts an arrival at a place, and returns compiled code that goes on from there, if there is any. */
    @Nullable
    Entry entryIfHot(int pc) {
        return null;
    }
}

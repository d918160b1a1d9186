package dev.tilewright.world.internal.view;

import dev.tilewright.problem.Wording;

/** The one error for a script that names a picture which is not there. */
public final class MissingPicture {
    private MissingPicture() {}

    public static IllegalArgumentException at(String path) {
        return new IllegalArgumentException(
                "there is no picture " + Wording.quote(path) + "; paths are from the game's folder");
    }
}

package dev.tilewright.game.internal.save.disk;

import dev.tilewright.game.SaveSlot;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.util.List;

/** A game's way to the player's saves. Its answers come from outside the simulation, so a recording keeps them. */
public interface Slots {
    /** The newest first. */
    List<SaveSlot> list();

    /** The text of a slot's save, or of the one before it. It throws {@link ProblemException} unless that is sound. */
    byte[] read(String slot, boolean previous);

    /** Replaces a slot's save, or throws {@link ProblemException}. */
    void write(String slot, byte[] text, Problems problems);

    /** What the player keeps outside the slots. */
    ProfileStore profile();

    /** Takes a slot's saves away, if it has any, or throws {@link ProblemException}. */
    void delete(String slot);
}

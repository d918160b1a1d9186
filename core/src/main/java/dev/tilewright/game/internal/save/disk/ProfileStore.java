package dev.tilewright.game.internal.save.disk;

import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import java.util.function.Consumer;

/** Where the text of a profile is kept. What it gives comes from outside the simulation, so a recording keeps it. */
public interface ProfileStore {
    /** Sound text, or the empty text if there is none. What is wrong with the stored one goes to the listener. */
    String readProfile(Consumer<Problem> trouble);

    /** Replaces the text, or throws {@link ProblemException}. */
    void writeProfile(String text);

    /** An empty one that touches no file. */
    static ProfileStore inMemory() {
        return new ProfileStore() {
            private String kept = "";

            @Override
            public String readProfile(Consumer<Problem> trouble) {
                return kept;
            }

            @Override
            public void writeProfile(String text) {
                kept = text;
            }
        };
    }
}

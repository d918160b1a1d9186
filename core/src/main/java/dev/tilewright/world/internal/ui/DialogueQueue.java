package dev.tilewright.world.internal.ui;

import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.Collection;
import java.util.List;

/** The limit on the dialogues that wait for their turn. */
public final class DialogueQueue {
    private static final int ALWAYS_ALLOWED = 64;
    private static final int PART_OF_ACTIVITIES = 10;

    /** Their texts are not weighed with a script's memory, so a long one counts as several. */
    private static final int CHARACTERS_OF_ONE = 10_000;

    private DialogueQueue() {}

    /** Throws if no other may join these. */
    public static void checkRoom(List<Dialogue> waiting, Simulation simulation) {
        if (waiting.size() < simulation.costs.share(ALWAYS_ALLOWED)) {
            return;
        }
        long load = 0;
        for (Dialogue dialogue : waiting) {
            simulation.costs.work(8L + dialogue.pages.size() + dialogue.choices.size() + dialogue.values.size());
            load += 1
                    + (length(dialogue.pages) + length(dialogue.choices) + length(dialogue.values.values()))
                            / CHARACTERS_OF_ONE;
        }
        if (load >= simulation.costs.share(simulation.limits.activities() / PART_OF_ACTIVITIES)) {
            throw new LimitException(waiting.size() + " dialogues are waiting already; wait for each, or look at"
                    + " ui.talking first (limits.activities in game.lua allows more)");
        }
    }

    private static long length(Collection<?> texts) {
        long length = 0;
        for (Object text : texts) {
            length += text instanceof String string ? string.length() + 1 : 1;
        }
        return length;
    }
}

package dev.tilewright.game.internal.save.write;

import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.List;

/** The scenery that is just as its map has it, as runs of objects whose ids and serials go up by one. */
final class SceneryRuns {
    /** Each is the first id, the first serial and the count. */
    private final List<long[]> runs = new ArrayList<>();

    void add(EntityState entity) {
        long[] run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (run != null && entity.id == run[0] + run[2] && entity.sequence == run[1] + run[2]) {
            run[2]++;
        } else {
            runs.add(new long[] {entity.id, entity.sequence, 1});
        }
    }

    List<List<Long>> written() {
        return runs.stream().map(run -> List.of(run[0], run[1], run[2])).toList();
    }
}

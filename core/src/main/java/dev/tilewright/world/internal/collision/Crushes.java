package dev.tilewright.world.internal.collision;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.motion.CrushListener;
import java.util.ArrayList;
import java.util.List;

/** Tells entities that they are crushed. That waits for the end of the tick, since it is found in the midst of a move. */
public final class Crushes {
    private static final String CALLBACK = "crush";

    @Saved("untold")
    private final List<Crush> untold = new ArrayList<>();

    private record Crush(Entity entity, Entity by) {}

    /** A body is pressed. If it was in the last tick too, that is no news. */
    void note(BodyState body, EntityState by) {
        long now = by.simulation.tick();
        if (now >= body.crushedUntil) {
            untold.add(new Crush(body.entity.api, by.api));
        }
        body.crushedUntil = now + 2;
    }

    /** Those that the callbacks cause wait for the next tick. */
    public void tell() {
        if (untold.isEmpty()) {
            return;
        }
        List<Crush> crushes = List.copyOf(untold);
        untold.clear();
        for (Crush crush : crushes) {
            EntityState entity = EntityState.of(crush.entity);
            entity.simulation.guard.run(entity, () -> tell(entity, crush.by));
        }
    }

    private static void tell(EntityState entity, Entity by) {
        Behavior behavior = entity.behavior;
        if (behavior != null && behavior.hasMethod(CALLBACK)) {
            behavior.call(CALLBACK, by);
        } else if (entity.api instanceof CrushListener listener) {
            listener.crush(by);
        }
    }
}

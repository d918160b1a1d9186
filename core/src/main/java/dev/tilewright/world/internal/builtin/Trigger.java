package dev.tilewright.world.internal.builtin;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes something happen when the first visitor steps in, and when the last steps out. */
@EntityType
public class Trigger extends Sensor {
    @Property(description = "The event that it emits, with the visitor.")
    String event = "";

    @Property(description = "The event that it emits when the last visitor leaves.")
    String leaveEvent = "";

    @Property(description = "The object whose methods it calls.")
    @Nullable
    Entity target;

    @Property(description = "The target's method that it calls, with the visitor.")
    String call = "";

    @Property(description = "The target's method that it calls when the last visitor leaves.")
    String leaveCall = "";

    @Property(description = "A key of world.state that it sets to true.")
    String sets = "";

    @Property(description = "Whether it works only the first time.")
    boolean once;

    @Saved("visitors")
    private List<Entity> visitors = new ArrayList<>();

    @Saved("spent")
    private boolean spent;

    /** Made by the registry. */
    public Trigger(Input input) {
        super(input);
    }

    @Override
    protected void init() {
        super.init();
        for (String method : List.of(call, leaveCall)) {
            if (!method.isEmpty() && (target == null || !(target.responds(method) || method.equals("remove")))) {
                warn("calls " + Wording.quote(method) + ", but "
                        + (target == null ? "has no target" : target + " has no such method"));
            }
        }
    }

    @Override
    void setOff(Entity visitor) {
        if (spent) {
            return;
        }
        boolean first = visitors.isEmpty();
        if (action.isEmpty()) {
            visitors.add(visitor);
        }
        if (first) {
            spent = once;
            if (!sets.isEmpty()) {
                world().state().put(sets, true);
            }
            fire(event, call, visitor);
        }
    }

    @Override
    protected void leave(Entity other) {
        if (visitors.remove(other) && visitors.isEmpty()) {
            fire(leaveEvent, leaveCall, other);
        }
    }

    private void fire(String name, String method, Entity visitor) {
        Entity called = target;
        if (called != null && called.responds(method)) {
            Simulation.of(world()).guard.run(EntityState.of(called), () -> called.call(method, visitor));
        } else if (called != null && method.equals("remove")) {
            called.remove();
        }
        if (!name.isEmpty()) {
            world().emit(name, visitor);
        }
    }
}

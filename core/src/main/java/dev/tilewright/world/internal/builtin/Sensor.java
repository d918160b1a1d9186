package dev.tilewright.world.internal.builtin;

import dev.tilewright.Difference;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Property;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.motion.Body;

/** What is set off by the hero, on touch or by an action nearby. */
public abstract class Sensor extends Entity {
    /** How far off the hero may stand to use it, since a solid cannot be overlapped. */
    private static final double REACH = 4;

    @Property(description = "The type that sets it off; empty for the hero.")
    String by = "";

    @Property(description = "The input action that sets it off from nearby; empty to do so on touch.")
    String action = "";

    private final Input input;

    Sensor(Input input) {
        this.input = input;
    }

    abstract void setOff(Entity visitor);

    @Override
    protected void init() {
        if (!action.isEmpty() && !isActionKnown()) {
            warn("has the action " + Wording.quote(action) + ", which is not bound"
                    + Wording.didYouMean(action, input.bindings().actions()));
        }
    }

    @Override
    protected void update(double dt) {
        if (action.isEmpty() || !isActionKnown() || !input.pressed(action)) {
            return;
        }
        Body body = body();
        double width = body.right() - body.left() + 2 * REACH;
        double height = body.bottom() - body.top() + 2 * REACH;
        for (Entity near : world().inRect(body.left() - REACH, body.top() - REACH, width, height)) {
            if (near != this && admits(near)) {
                setOff(near);
                return;
            }
        }
    }

    @Override
    protected void touch(Entity other) {
        if (action.isEmpty() && admits(other)) {
            setOff(other);
        }
    }

    /** A mistake is only a warning, since the object may have been named so with no thought of this type. */
    final void warn(String fault) {
        MapObject object = EntityState.of(this).object;
        Simulation.of(world())
                .problems
                .warning(
                        "wrong-value",
                        object != null
                                ? object.location()
                                : world().tileMap().file().at(0),
                        this + " " + fault);
    }

    /** In 0.1 the hero is whatever is called so, and whatever the camera follows; with no such, whatever is persistent. */
    private boolean admits(Entity other) {
        if (!by.isEmpty()) {
            return other.is(by);
        }
        Simulation simulation = Simulation.of(world());
        if (simulation.release.has(Difference.STATED_PLAYER)) {
            return simulation.players.includes(EntityState.of(other));
        }
        Entity followed = world().camera().target();
        return other.is("player")
                || other.is("hero")
                || (followed == null ? other.persistent() : other == followed || other.is(followed.type()));
    }

    private boolean isActionKnown() {
        return input.bindings().actions().contains(action);
    }
}

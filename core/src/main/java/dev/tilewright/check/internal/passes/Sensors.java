package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.internal.builtin.Sensor;
import dev.tilewright.world.internal.builtin.Trigger;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Behavior;
import java.util.List;
import java.util.Set;

/** Doors, triggers and signs that name an action, a type or a method which does not exist. */
@CheckPass
final class Sensors implements Check {
    @Override
    public void run(Inspection inspection) {
        for (TileMap map : inspection.maps()) {
            for (Entity entity : inspection.entities(map)) {
                if (entity instanceof Sensor) {
                    checkCause(entity, inspection.game());
                }
                if (entity instanceof Trigger) {
                    checkCall(entity, "call", inspection);
                    checkCall(entity, "leaveCall", inspection);
                }
            }
        }
    }

    private static void checkCause(Entity sensor, Game game) {
        String action = PlacedEntity.text(sensor, "action");
        Set<String> actions = game.input().bindings().actions();
        if (!action.isEmpty() && !actions.contains(action)) {
            game.problems()
                    .warning(
                            "unknown-action",
                            PlacedEntity.location(sensor, "action"),
                            sensor + " has the action " + quote(action) + ", which is not bound"
                                    + didYouMean(action, actions));
        }
        String by = PlacedEntity.text(sensor, "by");
        EntityRegistry registry = game.registry();
        if (!by.isEmpty() && registry.find(by).isEmpty() && !registry.isBroken(by)) {
            game.problems()
                    .warning(
                            "unknown-type",
                            PlacedEntity.location(sensor, "by"),
                            sensor + " is set off by the unknown type " + quote(by) + registry.suggestionFor(by));
        }
    }

    private static void checkCall(Entity trigger, String property, Inspection inspection) {
        String method = PlacedEntity.text(trigger, property);
        if (method.isEmpty()) {
            return;
        }
        Location location = PlacedEntity.location(trigger, property);
        if (!(trigger.properties().get("target") instanceof Entity target)) {
            inspection
                    .problems()
                    .warning("unknown-method", location, trigger + " calls " + quote(method) + ", but has no target");
        } else if (!method.equals("remove")
                && !target.responds(method)
                && !inspection.game().registry().isBroken(target.type())) {
            Behavior behavior = EntityState.of(target).behavior;
            inspection
                    .problems()
                    .warning(
                            "unknown-method",
                            location,
                            trigger + " calls " + quote(method) + ", but " + target + " has no such method"
                                    + didYouMean(method, behavior == null ? List.of() : behavior.methods()));
        }
    }
}

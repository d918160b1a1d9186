package dev.tilewright.world.internal.sim;

import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.Hook;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Catches up with what moves children without moving their parent: its sprite, their own moves, and its travels. */
public final class Attachments {
    private final Simulation simulation;

    @Saved("parents")
    private final Set<EntityState> parents = new LinkedHashSet<>();

    Attachments(Simulation simulation) {
        this.simulation = simulation;
    }

    void add(EntityState parent) {
        parents.add(parent);
    }

    /** Called when a plane's entities have updated, before they touch. */
    void place(Plane plane) {
        if (!parents.isEmpty()) {
            for (EntityState parent : parents) {
                if (plane.holds(parent)) {
                    parent.attachment().placeChildren(false);
                }
            }
        }
    }

    /** Called when a tick ends. It brings children to the maps that their parents have gone to. */
    void endTick() {
        if (parents.isEmpty()) {
            return;
        }
        parents.removeIf(parent -> parent.attachment().children().isEmpty());
        Map<EntityState, MapInstance> moves = new LinkedHashMap<>();
        for (EntityState parent : parents) {
            if (Attachment.parentOf(parent) == null) {
                addStrays(parent, parent.map, moves);
            }
        }
        simulation.transfers.move(moves);
        for (EntityState parent : parents) {
            for (EntityState child : parent.attachment().children()) {
                child.attachment().place(parent, moves.containsKey(child));
            }
        }
        moves.keySet().forEach(child -> simulation.guard.run(child, Hook.ARRIVE, null));
    }

    private static void addStrays(EntityState parent, MapInstance home, Map<EntityState, MapInstance> moves) {
        for (EntityState child : parent.attachment().children()) {
            if (child.map.plane != home.plane) {
                moves.put(child, home);
            }
            addStrays(child, home, moves);
        }
    }
}

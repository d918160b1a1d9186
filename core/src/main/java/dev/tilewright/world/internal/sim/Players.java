package dev.tilewright.world.internal.sim;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who the players are: those whom doors and edges take to another map, and around whom a seamless world is awake. */
public final class Players {
    private final Simulation simulation;

    /** The one that a script has named. */
    @Saved("named")
    private @Nullable Entity named;

    Players(Simulation simulation) {
        this.simulation = simulation;
    }

    public void name(@Nullable Entity entity) {
        simulation.checkMayChange();
        named = entity;
    }

    /** The first player, whose map is the one in play. */
    public @Nullable EntityState first() {
        List<EntityState> all = all();
        return all.isEmpty() ? null : all.get(0);
    }

    /** The one that was named, then those of the players' types; with neither, the earliest persistent entity. */
    public List<EntityState> all() {
        Plane plane = simulation.shown().plane;
        List<EntityState> all = new ArrayList<>(2);
        if (named != null && plane.holds(EntityState.of(named))) {
            all.add(EntityState.of(named));
        }
        for (String type : simulation.settings.playerTypes()) {
            for (Entity entity : plane.all(map -> map.members.ofType(type))) {
                if (!all.contains(EntityState.of(entity))) {
                    all.add(EntityState.of(entity));
                }
            }
        }
        Entity persistent = all.isEmpty() ? plane.earliest(Players::firstPersistent) : null;
        if (persistent != null) {
            all.add(EntityState.of(persistent));
        }
        return all;
    }

    public boolean includes(EntityState entity) {
        return all().contains(entity);
    }

    private static @Nullable Entity firstPersistent(MapInstance map) {
        EntityList lively = map.members.lively();
        map.simulation.costs.work(lively.size());
        for (int i = 0; i < lively.size(); i++) {
            if (lively.get(i).persistent && map.holds(lively.get(i))) {
                return lively.get(i).api;
            }
        }
        return null;
    }
}

package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.Box;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.collision.CollisionWorld;
import dev.tilewright.world.internal.navigation.Navigator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The maps whose entities meet: they block, touch and find each other. That is one map, or those maps of a seamless
 * world that tick. It holds no state of the game.
 */
public final class Plane implements EntityGroup {
    private final Simulation simulation;

    /** Those that have {@code touch} or {@code leave}. */
    final EntityList feeling = new EntityList(this);

    /** By path. It is replaced and never changed, so that it can be walked while scripts run. */
    private List<MapInstance> maps = List.of();

    private @Nullable CollisionWorld collision;
    private @Nullable Navigator navigator;
    private boolean updating;
    long departures;

    Plane(Simulation simulation) {
        this.simulation = simulation;
    }

    public List<MapInstance> maps() {
        return maps;
    }

    @Override
    public boolean holds(EntityState entity) {
        return !entity.removed && entity.map != null && entity.map.plane == this;
    }

    @Override
    public long departures() {
        return departures;
    }

    @Override
    public CostMeter costs() {
        return simulation.costs;
    }

    /** Whether its entities are in the midst of their updates. */
    public boolean isUpdating() {
        return updating;
    }

    /** Where everything on it is. */
    public CollisionWorld collision() {
        if (collision == null) {
            collision = new CollisionWorld(this, feeling, simulation);
        }
        return collision;
    }

    /** Finds routes on it. */
    public Navigator navigator() {
        if (navigator == null) {
            navigator = new Navigator(this, simulation);
        }
        return navigator;
    }

    /** Forgets where everything is, for when entities or tiles have been changed behind the engine's back. */
    public void forgetCollision() {
        navigator = null;
        if (collision != null) {
            collision.close();
            collision = null;
        }
        for (MapInstance map : maps) {
            for (int i = 0; i < map.entities().size(); i++) {
                map.entities().get(i).collider = null;
            }
        }
    }

    /** The box on the ground around the cells of its maps. */
    public Box ground() {
        return Box.around(maps.stream()
                .map(MapInstance::tileMap)
                .flatMap(map -> map.geometry().groundBounds(map.cells()).corners().stream())
                .toList());
    }

    /** The map whose cells cover a point, if any does. */
    public @Nullable MapInstance mapAt(double x, double y) {
        for (int i = 0; i < maps.size(); i++) {
            if (maps.get(i).covers(x, y)) {
                return maps.get(i);
            }
        }
        return null;
    }

    /** The entities of one list of each of its maps, in the order they were spawned. */
    public List<Entity> all(Function<MapInstance, EntityList> list) {
        if (maps.size() == 1) {
            return list.apply(maps.get(0)).present();
        }
        List<Entity> all = new ArrayList<>();
        maps.forEach(map -> all.addAll(list.apply(map).present()));
        all.sort(Comparator.comparingLong(entity -> EntityState.of(entity).sequence));
        return all;
    }

    /** The earliest of the entities that a function finds on its maps. */
    public @Nullable Entity earliest(Function<MapInstance, @Nullable Entity> find) {
        Entity earliest = null;
        for (int i = 0; i < maps.size(); i++) {
            Entity found = find.apply(maps.get(i));
            if (found != null
                    && (earliest == null || EntityState.of(found).sequence < EntityState.of(earliest).sequence)) {
                earliest = found;
            }
        }
        return earliest;
    }

    /** Takes a map from the plane that it was on, if any. Never call it while entities move or touch. */
    @SuppressWarnings("ConstantConditions") // A new map has no plane yet.
    void add(MapInstance map) {
        Plane left = map.plane;
        map.plane = this;
        navigator = null;
        if (left != null) {
            left.drop(map);
        }
        maps = Stream.concat(maps.stream(), Stream.of(map))
                .sorted(MapInstance.BY_PATH)
                .toList();
        for (EntityState entity : map.entities().states()) {
            if (entity.feeling) {
                feeling.add(entity);
            }
        }
        feeling.tidy(false);
        if (collision != null) {
            collision.add(map);
        }
    }

    /** Lists anew those of its maps' entities that feel. */
    void relist() {
        if (navigator != null) {
            navigator.endTick();
        }
        feeling.clear();
        for (MapInstance map : maps) {
            for (int i = 0; i < map.entities().size(); i++) {
                if (map.entities().get(i).feeling && map.holds(map.entities().get(i))) {
                    feeling.add(map.entities().get(i));
                }
            }
        }
        feeling.tidy(false);
    }

    void admit(EntityState entity) {
        if (collision != null) {
            collision.add(entity);
        }
    }

    void dismiss(EntityState entity) {
        departures++;
        if (collision != null && entity.collider != null) {
            collision.remove(entity.collider);
        }
        entity.collider = null;
    }

    /** One tick: every entity's update, and then the overlaps that have begun and ended. */
    void tick() {
        if (navigator != null) {
            navigator.endTick();
        }
        updating = true;
        for (int i = 0; i < maps.size(); i++) {
            simulation.guard.tickAll(maps.get(i).members.ticking);
        }
        updating = false;
        simulation.attachments.place(this);
        if (collision != null || feeling.size() > 0) {
            collision().endTick();
        }
    }

    private void drop(MapInstance map) {
        navigator = null;
        maps = maps.stream().filter(other -> other != map).toList();
        map.entities().states().forEach(this::dismiss);
        feeling.tidy(true);
        if (collision != null) {
            collision.remove(map);
        }
    }
}

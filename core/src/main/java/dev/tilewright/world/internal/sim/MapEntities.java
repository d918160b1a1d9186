package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.internal.navigation.Journey;
import dev.tilewright.world.internal.time.EventListeners;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.Hook;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entities that are on one map, in the lists that ticks, queries and events go by. */
public final class MapEntities implements EntityGroup {
    /** Who listens for which event. */
    public final EventListeners listeners;

    public final EntityIndex index;

    final EntityList entities = new EntityList(this);
    final EntityList ticking = new EntityList(this);

    private final EntityList lively = new EntityList(this);
    private final List<EntityList> lists = List.of(entities, lively, ticking);
    private final MapInstance map;
    private final Simulation simulation;
    private int population;
    private long departures;

    MapEntities(MapInstance map) {
        this.map = map;
        simulation = map.simulation;
        listeners = new EventListeners(simulation, this::holds);
        index = new EntityIndex(this);
    }

    @Override
    public boolean holds(EntityState entity) {
        return map.holds(entity);
    }

    /** Gives maps the entities that a snapshot has put back, in the order of spawning, and renews all that lists them. */
    public static void relist(Map<MapInstance, List<EntityState>> restored) {
        Set<Plane> planes = new LinkedHashSet<>();
        restored.keySet().forEach(map -> {
            planes.add(map.plane);
            for (int i = 0; i < map.members.entities.size(); i++) {
                if (!map.holds(map.members.entities.get(i))) {
                    map.plane.dismiss(map.members.entities.get(i));
                }
            }
        });
        restored.forEach((map, entities) -> map.members.relist(entities));
        planes.forEach(Plane::relist);
        // An entity's first need of its collider is what brings the archived ones back.
        restored.keySet().stream().filter(map -> map.archivedUpTo != 0).forEach(map -> map.plane.forgetCollision());
    }

    private void relist(List<EntityState> restored) {
        simulation.archiver.population += restored.size() - population;
        population = restored.size();
        lists.forEach(EntityList::clear);
        index.clear();
        listeners.clear();
        for (int i = 0; i < restored.size(); i++) {
            EntityState entity = restored.get(i);
            entities.add(entity);
            index.add(entity);
            listeners.addAll(entity);
            if (entity.lively) {
                lively.add(entity);
            }
            if (entity.ticking) {
                ticking.add(entity);
            }
            if (entity.collider == null || !entity.collider.restore()) {
                entity.collider = null;
                map.plane.admit(entity);
            }
        }
    }

    /** Where work that is done on it for a script is counted. */
    @Override
    public CostMeter costs() {
        return simulation.costs;
    }

    @Override
    public long departures() {
        return departures;
    }

    /** Every entity but the scenery that is still just as the map has it. */
    public EntityList lively() {
        return lively;
    }

    /** The entities of a type and its subtypes. */
    public EntityList ofType(String type) {
        return index.ofType(type);
    }

    /** The entity that is here and has an id. */
    public @Nullable EntityState withId(long id) {
        EntityState found = id < 0 ? index.withId(id) : id <= Integer.MAX_VALUE ? map.placed.ofObject((int) id) : null;
        return found != null && found.id == id && holds(found) ? found : null;
    }

    /** How many entities are here. */
    public int population() {
        return population;
    }

    public void add(EntityState entity) {
        entity.map = map;
        entity.lively = false;
        entity.ticking = false;
        entity.feeling = false;
        map.plane.admit(entity);
        population++;
        simulation.archiver.population++;
        entities.add(entity);
        index.add(entity);
        listeners.addAll(entity);
        if (entity.definition != null || entity.object == null || entity.id < 0) {
            enliven(entity);
        }
        enlist(entity);
    }

    void remove(EntityState entity) {
        population--;
        simulation.archiver.population--;
        departures++;
        map.plane.dismiss(entity);
        index.remove(entity);
    }

    /** Lets go of entities that are in an archive. To a program that still holds one, it has been removed. */
    void unload(List<EntityState> archived) {
        map.plane.forgetCollision();
        map.placed.forget(archived);
        for (EntityState entity : archived) {
            if (!entity.removed) {
                remove(entity);
            }
            entity.removed = true;
            entity.id = 0;
            entity.sequence = -entity.sequence;
        }
        tidy(true);
        lists.forEach(EntityList::trim);
        index.forgetTypes();
        listeners.clear();
        entities.states().forEach(listeners::addAll);
    }

    /** Lets an entity go that is on its way to another map, or to one that is not known yet. Tidy thoroughly afterwards. */
    @SuppressWarnings("NullAway") // It is on no map for a moment, so that the lists of this one drop it.
    void depart(EntityState entity, @Nullable MapInstance to) {
        // Its references are to objects of this map, so they are read while it is here.
        var unused = entity.properties();
        if (entity.body != null && (to == null || to.plane != map.plane)) {
            entity.body.lift();
        }
        remove(entity);
        entity.map = null;
        if (entity.id >= 0) {
            entity.id = simulation.spawner.nextId();
        }
    }

    /** Takes in an entity that has departed from another map, in place of its counterpart if it has one. */
    void receive(EntityState entity, @Nullable MapObject counterpart) {
        String layer = entity.layer == null ? "" : entity.layer.name();
        entity.layer = counterpart != null
                ? map.defaults.layerOf(counterpart)
                : map.defaults.findLayer(layer).orElseGet(map.defaults::actorLayer);
        if (counterpart != null) {
            EntityState replaced = map.placed.ofObject(counterpart.id());
            if (replaced != null && replaced.id > 0 && holds(replaced)) {
                replaced.remove();
            }
            map.placed.standInFor(counterpart.id(), entity);
        }
        add(entity);
    }

    /** Runs {@code init} of those that an edit or a load has added. */
    public void initNewcomers() {
        for (EntityState entity : lively.states()) {
            if (entity.awaitsInit && entity.runs()) {
                entity.awaitsInit = false;
                simulation.guard.run(entity, Hook.INIT, null);
            }
        }
    }

    /** Whether any of its entities is walking to a place, for which it must tick. */
    boolean hasJourney() {
        for (int i = 0; i < ticking.size(); i++) {
            if (holds(ticking.get(i)) && ticking.get(i).runs() && Journey.isOn(ticking.get(i))) {
                return true;
            }
        }
        return false;
    }

    public void enliven(EntityState entity) {
        if (!entity.lively) {
            entity.lively = true;
            lively.add(entity);
        }
    }

    /** Puts the entity on the lists that its callbacks and activities call for. */
    public void enlist(EntityState entity) {
        if (!entity.feeling && (entity.handles(Hook.TOUCH) || entity.handles(Hook.LEAVE))) {
            entity.feeling = true;
            map.plane.feeling.add(entity);
        }
        entity.driven = entity.body != null && entity.body.isDriven() && Attachment.parentOf(entity) == null;
        if (!entity.ticking && (entity.driven || entity.scheduler != null || entity.handles(Hook.UPDATE))) {
            entity.ticking = true;
            ticking.add(entity);
        }
    }

    /** A tick in which the world stands still, for a pause or else for a dialogue or a screen. */
    void tickStill(boolean paused) {
        for (int i = 0, count = ticking.size(); i < count; i++) {
            Scheduler scheduler = ticking.get(i).scheduler;
            if (scheduler != null) {
                scheduler.tickStill();
            }
        }
        for (int i = 0, count = lively.size(); paused && i < count; i++) {
            simulation.guard.run(lively.get(i), Hook.PAUSED, null);
        }
    }

    /** Tells those that listen for an event, in the order they were spawned. */
    public void emit(String event, List<@Nullable Object> values) {
        listeners.emit(event, values);
    }

    public void tidy(boolean thoroughly) {
        for (int i = 0; i < lists.size(); i++) {
            lists.get(i).tidy(thoroughly);
        }
        index.tidy(thoroughly);
        map.plane.feeling.tidy(thoroughly);
    }
}

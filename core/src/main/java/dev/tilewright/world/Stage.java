package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.property.TiledValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One map in play: its tiles as they are now, and its entities. It stands still while the player is elsewhere. */
@Internal
public final class Stage {
    /** How many entities have ever left, from which rosters tell when tidying pays. */
    long departures;

    final Looks looks;
    final Box bounds;
    final Directory directory = new Directory(this);
    final Roster ticking = new Roster(this);
    final Roster listening = new Roster(this);

    private final TileMap map;
    private final Tiles tiles;
    private final TiledValues values;
    private final Map<Integer, Entity> byObjectId = new HashMap<>();
    private final Roster entities = new Roster(this);
    private final Roster lively = new Roster(this);
    private final List<Roster> rosters = List.of(entities, lively, ticking, listening);
    private int population;

    Stage(TileMap map, Problems problems) {
        values = new TiledValues(this::ofObject, problems);
        this.map = map;
        looks = new Looks(map);
        bounds = map.bounds();
        tiles = new Tiles(map);
    }

    public TileMap map() {
        return map;
    }

    /** The map's path from the game's folder. */
    public String path() {
        return map.file().path();
    }

    /** The box around the map's cells, in the pixels of its picture. */
    public Box bounds() {
        return bounds;
    }

    public Tiles tiles() {
        return tiles;
    }

    /** Reads properties of this map, whose references lead to its entities. */
    public TiledValues values() {
        return values;
    }

    /** Every entity. */
    public Roster entities() {
        return entities;
    }

    /** Every entity but the scenery that is still just as the map has it. */
    public Roster lively() {
        return lively;
    }

    /** The entities of a type and its subtypes. */
    public Roster ofType(String type) {
        return directory.ofType(type);
    }

    /** The entity that stands for an object of the map. It may have been removed, or have travelled on. */
    public @Nullable Entity ofObject(int objectId) {
        return byObjectId.get(objectId);
    }

    /** Whether the entity is here and not removed. */
    public boolean holds(Entity entity) {
        return entity.stage == this && !entity.removed;
    }

    /** How many entities are here. */
    public int population() {
        return population;
    }

    void standFor(int objectId, Entity entity) {
        byObjectId.putIfAbsent(objectId, entity);
    }

    void standInFor(int objectId, Entity traveller) {
        byObjectId.put(objectId, traveller);
    }

    void add(Entity entity) {
        entity.stage = this;
        entity.lively = false;
        entity.ticking = false;
        entity.listening = false;
        population++;
        entities.add(entity);
        directory.add(entity);
        if (entity.definition != null || entity.object == null || entity.id() < 0) {
            enliven(entity);
        }
        enlist(entity);
    }

    void remove(Entity entity) {
        population--;
        departures++;
        directory.removeName(entity);
    }

    void enliven(Entity entity) {
        if (!entity.lively) {
            entity.lively = true;
            lively.add(entity);
        }
    }

    /** Puts the entity on the rosters that its callbacks and activities call for. */
    void enlist(Entity entity) {
        if (!entity.ticking && (entity.agenda != null || entity.handles(Hook.UPDATE))) {
            entity.ticking = true;
            ticking.add(entity);
        }
        if (!entity.listening && entity.agenda != null && entity.agenda.listens()) {
            entity.listening = true;
            listening.add(entity);
        }
    }

    void tidy(boolean thoroughly) {
        for (int i = 0; i < rosters.size(); i++) {
            rosters.get(i).tidy(thoroughly);
        }
        directory.tidy(thoroughly);
    }
}

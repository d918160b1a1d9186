package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.Game;
import dev.tilewright.lua.vm.Meter;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapEntities;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.Restorable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All the state of one game between two ticks. */
public final class GameSnapshot {
    private static final ClassLayout OF_METER = ClassLayout.ofPrimitives(Meter.class);

    final Snapshots snapshots;
    final int generation;

    private final long tick;
    private final ObjectSnapshot objects;
    private final List<Baseline.Batch> modules;
    private final int lastIdentity;
    private final List<MapContent> maps = new ArrayList<>();

    private record MapContent(MapInstance map, List<EntityState> entities, TileMap tileMap, Object editStamp) {}

    GameSnapshot(Game game, Snapshots snapshots) {
        this.snapshots = snapshots;
        generation = snapshots.generation();
        Simulation simulation = Simulation.of(game.world());
        Scripts scripts = game.scripts();
        tick = simulation.tick();
        modules = scripts.baseline().later();
        lastIdentity = scripts.lua().lastIdentity();

        SnapshotTaker taker = new SnapshotTaker(snapshots, scripts.baseline());
        taker.addSingleton(simulation);
        simulation.savedParts().values().forEach(taker::addSingleton);
        game.services().forEach((type, service) -> taker.addSingleton(service));
        scripts.forEachStateful(taker::addSingleton);
        taker.addSingleton(game.orphans());
        taker.follow(scripts.state());
        scripts.baseline().external().forEach(taker::follow);
        for (MapInstance map : simulation.maps.all()) {
            List<EntityState> entities = map.entities().states();
            maps.add(new MapContent(map, entities, map.tileMap(), map.editStamp));
            taker.addSingleton(map);
            taker.addSingleton(map.cellProperties);
            for (int i = 0; i < entities.size(); i++) {
                taker.addEntity(entities.get(i));
                taker.catchUp();
            }
        }
        taker.catchUp();
        taker.addFields(scripts.state().shape.machine.meter, OF_METER);
        objects = taker.objects;
    }

    public long tick() {
        return tick;
    }

    /** About how much memory it takes. */
    public long bytes() {
        return objects.bytes();
    }

    void restore(Game game) {
        Simulation simulation = Simulation.of(game.world());
        Set<MapInstance> before = new LinkedHashSet<>(simulation.maps.all());
        List<MapInstance> edited = maps.stream()
                .filter(content -> !before.contains(content.map)
                        || content.map.tileMap() != content.tileMap
                        || content.map.editStamp != content.editStamp)
                .map(MapContent::map)
                .toList();
        edited.forEach(map -> map.plane.forgetCollision());
        for (MapInstance map : before) {
            // Those that it knows nothing of stay so.
            for (int i = 0; i < map.entities().size(); i++) {
                map.entities().get(i).removed = true;
            }
        }
        Baseline baseline = game.scripts().baseline();
        baseline.setLater(modules);
        for (Origin origin : baseline.all()) {
            if (!origin.isUntouched()) {
                origin.reset();
            }
        }
        List<Restorable> told = objects.restore();
        game.scripts().lua().setLastIdentity(lastIdentity);

        Map<MapInstance, List<EntityState>> entities = new LinkedHashMap<>();
        before.forEach(map -> entities.put(map, List.of()));
        for (MapContent content : maps) {
            entities.put(content.map, content.entities);
        }
        MapEntities.relist(entities);
        told.forEach(Restorable::restored);
        for (MapInstance map : edited) {
            map.tileStore
                    .layers()
                    .forEach(
                            live -> map.tileStore.tell(live.layer, map.tileMap().cells()));
        }
    }
}

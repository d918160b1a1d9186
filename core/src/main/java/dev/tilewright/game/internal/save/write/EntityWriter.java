package dev.tilewright.game.internal.save.write;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.MapReferences;
import dev.tilewright.game.internal.save.OrphanedData;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.Component;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SavedNames;
import dev.tilewright.world.internal.time.MethodTask;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one entity's line. */
final class EntityWriter {
    private final ValuePath path;
    private final JavaWriter java;
    private final Bridge bridge;
    private final boolean firstHash;
    private final boolean keepsScripts;
    private final OrphanedData orphans;
    private final EntityState blank = EntityState.of(new Entity());
    private final Map<MapInstance, MapReferences> maps;
    private final Map<TypeDefinition, Set<String>> unsaved = new HashMap<>();

    EntityWriter(ObjectGraph graph, JavaWriter java, Game game, Map<MapInstance, MapReferences> maps) {
        path = graph.path;
        firstHash = graph.hashes;
        this.java = java;
        bridge = game.scripts().bridge();
        orphans = game.orphans();
        keepsScripts = graph.keepsScripts;
        this.maps = maps;
    }

    /** Null for scenery that is just as the map has it. */
    @Nullable
    Node write(Entity entity) {
        TypeDefinition type = EntityState.of(entity).definition;
        boolean asPlaced = type == null && isAsPlaced(entity);
        if (asPlaced
                && !EntityState.of(entity).lively
                && EntityTable.of(entity) == null
                && Component.isAbsentFrom(EntityState.of(entity))
                && EntityState.of(entity).scheduler == null) {
            return null;
        }
        Node node = Node.of("serial", EntityState.of(entity).sequence)
                .add("id", entity.id())
                .add(type == null ? "scenery" : "type", entity.type())
                .addIfAny("name", entity.name())
                .add("box", List.of(entity.x(), entity.y(), entity.width(), entity.height()))
                .addIfAny("removed", entity.removed())
                .addIfAny("stopped", EntityState.of(entity).stopped)
                .addIfAny("awaitsInit", EntityState.of(entity).awaitsInit);
        if (entity.persistent() != (type != null && type.persistent()) || entity.persistent()) {
            node.add("persistent", entity.persistent());
        }
        int bare = node.size();
        path.begin(new ValuePath.PathRoot(
                entity, "self", EntityState.of(entity).map.tileMap().file().at(0)));
        if (entity.id() < 0) {
            addOrigin(entity, node);
        }
        addState(entity, type, node);
        addComponents(entity, node);
        return asPlaced && node.size() == bare ? null : node;
    }

    private static boolean isAsPlaced(Entity entity) {
        MapObject object = EntityState.of(entity).object;
        if (object == null
                || entity.id() < 0
                || entity.persistent()
                || !EntityState.of(entity).runs()) {
            return false;
        }
        return entity.name().equals(object.name())
                && object.box().equals(new Box(entity.x(), entity.y(), entity.width(), entity.height()));
    }

    /** All that the object of its id would say, if it had one. */
    private void addOrigin(Entity entity, Node node) {
        MapInstance instance = EntityState.of(entity).home();
        Layer layer = EntityState.of(entity).layer;
        if (layer != null && instance == EntityState.of(entity).map) {
            node.add("layer", Objects.requireNonNull(maps.get(instance)).numberOf(layer));
        }
        MapObject object = EntityState.of(entity).object;
        Tile tile = EntityState.of(entity).tile;
        boolean found = (object == null && tile == null) || addOrigin(instance, entity, node);
        for (MapInstance other : maps.keySet()) {
            if (!found && addOrigin(other, entity, node)) {
                node.add("from", other.path());
                found = true;
            }
        }
        path.enter("properties");
        node.addIfAny("properties", java.value(entity.properties(), Object.class));
        path.leave();
    }

    private boolean addOrigin(MapInstance home, Entity entity, Node node) {
        MapReferences parts = Objects.requireNonNull(maps.get(home));
        MapObject object = EntityState.of(entity).object;
        if (object == null) {
            String tile = parts.nameOf(Objects.requireNonNull(EntityState.of(entity).tile));
            int flips = EntityState.of(entity).tileFlags >>> SaveWriter.FLIP_SHIFT;
            node.addIfAny("tile", tile).addIfAny("flips", tile == null || flips == 0 ? null : (long) flips);
            return tile != null;
        }
        List<MapReferences.ObjectOnMap> namesakes = parts.objects(object.id());
        for (int i = 0; i < namesakes.size(); i++) {
            if (namesakes.get(i).object().location().equals(object.location())) {
                node.add("object", (long) object.id()).addIfAny("twin", i == 0 ? null : (long) i);
                return true;
            }
        }
        return false;
    }

    private void addState(Entity entity, @Nullable TypeDefinition type, Node node) {
        if (entity.getClass() != Entity.class) {
            node.addIfAny("fields", java.marked(entity));
        }
        EntityTable entityTable = EntityTable.of(entity);
        if (entityTable == null) {
            return;
        }
        Table usual = type instanceof LuaType script
                ? script.methods()
                : bridge.classOf(entity.getClass()).metatable();
        Set<String> leftOut =
                type instanceof LuaType script ? unsaved.computeIfAbsent(type, any -> script.unsaved()) : Set.of();
        node.addIfAny("state", java.lua.entries(entityTable.table(), usual, leftOut));
        Table edited = entityTable.editedProperties(bridge);
        if (edited != null) {
            path.enter("properties");
            node.add("editedProperties", java.lua.entries(edited, null, Set.of()));
            path.leave();
        }
    }

    private void addComponents(Entity entity, Node node) {
        EntityState state = EntityState.of(entity);
        for (Component component : Component.ALL) {
            Object part = component.savedField.get(state);
            if (part != null && (!firstHash || SavedNames.isOfFirstRelease(EntityState.class, component.name()))) {
                node.addIfAny(component.name(), java.changes(part, component.fresh(state)));
            }
        }
        if (!Component.VALUES.isEmpty()) {
            node.addIfAny("engine", java.changes(Component.VALUES, state, blank));
        }
        Scheduler scheduler = EntityState.of(entity).scheduler;
        if (scheduler != null) {
            List<Object> activities = new ArrayList<>();
            List<Activity> dormant = orphans.activities.getOrDefault(entity, List.of());
            for (Activity activity : dormant.isEmpty()
                    ? scheduler.activities()
                    : Stream.concat(scheduler.activities().stream(), dormant.stream())
                            .toList()) {
                boolean ofJava = Scheduler.runsFunction(activity) && !(Scheduler.codeOf(activity) instanceof LuaBacked);
                if (ofJava || (!keepsScripts && Scheduler.runsFunction(activity))) {
                    path.warn(
                            "has a " + SavedClass.of(activity.getClass()).kind() + " that was given a function, which "
                                    + (ofJava
                                            ? "a save cannot keep in Java"
                                            : "only the saves of a game with engine = \"0.2\" keep")
                                    + "; give it a method's name, or start it again in restore");
                } else {
                    if (keepsScripts && Scheduler.codeOf(activity) instanceof MethodTask task && task.isOpaque()) {
                        path.warn("has the task " + Wording.quote(Scheduler.methodOf(activity))
                                + ", which will begin again after a load; return Steps to have it go on");
                    }
                    path.enter("activities");
                    activities.add(java.object(activity, Activity.class));
                    path.leave();
                }
            }
            node.addIfAny("activities", activities);
        }
    }
}

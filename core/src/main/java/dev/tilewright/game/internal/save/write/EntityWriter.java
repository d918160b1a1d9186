package dev.tilewright.game.internal.save.write;

import dev.tilewright.game.internal.save.MapReferences;
import dev.tilewright.game.internal.save.SavedClass;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.MapInstance;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.motion.Body;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Scheduler;
import dev.tilewright.world.view.Sprite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one entity's line. */
final class EntityWriter {
    private final ValuePath trail;
    private final JavaWriter java;
    private final Bridge bridge;
    private final Map<MapInstance, MapReferences> maps;
    private final Map<TypeDefinition, Set<String>> unsaved = new HashMap<>();

    EntityWriter(ValuePath trail, JavaWriter java, Bridge bridge, Map<MapInstance, MapReferences> maps) {
        this.trail = trail;
        this.java = java;
        this.bridge = bridge;
        this.maps = maps;
    }

    /** Null for scenery that is just as the map has it. */
    @Nullable
    Node write(Entity entity) {
        TypeDefinition type = Backstage.definition(entity);
        boolean asPlaced = type == null && isAsPlaced(entity);
        if (asPlaced
                && !Backstage.isLively(entity)
                && EntityTable.of(entity) == null
                && Backstage.body(entity) == null
                && Backstage.agenda(entity) == null) {
            return null;
        }
        Node node = Node.of("serial", Backstage.sequence(entity))
                .add("id", entity.id())
                .add(type == null ? "scenery" : "type", entity.type())
                .addIfAny("name", entity.name())
                .add("box", List.of(entity.x(), entity.y(), entity.width(), entity.height()))
                .addIfAny("removed", entity.removed())
                .addIfAny("stopped", Backstage.isStopped(entity))
                .addIfAny("awaitsInit", Backstage.awaitsInit(entity));
        if (entity.persistent() != (type != null && type.persistent()) || entity.persistent()) {
            node.add("persistent", entity.persistent());
        }
        int bare = node.size();
        trail.begin(new ValuePath.PathRoot(
                entity, "self", Backstage.stage(entity).map().file().at(0)));
        if (entity.id() < 0) {
            addOrigin(entity, node);
        }
        addState(entity, type, node);
        addComponents(entity, node);
        return asPlaced && node.size() == bare ? null : node;
    }

    private static boolean isAsPlaced(Entity entity) {
        MapObject object = Backstage.object(entity);
        if (object == null || entity.id() < 0 || entity.persistent() || !Backstage.runs(entity)) {
            return false;
        }
        return entity.name().equals(object.name())
                && object.box().equals(new Box(entity.x(), entity.y(), entity.width(), entity.height()));
    }

    /** All that the object of its id would say, if it had one. */
    private void addOrigin(Entity entity, Node node) {
        MapInstance stage = Backstage.stage(entity);
        Layer layer = Backstage.layer(entity);
        if (layer != null) {
            node.add("layer", Objects.requireNonNull(maps.get(stage)).numberOf(layer));
        }
        MapObject object = Backstage.object(entity);
        Tile tile = Backstage.tile(entity);
        boolean found = (object == null && tile == null) || addOrigin(stage, entity, node);
        for (MapInstance other : maps.keySet()) {
            if (!found && addOrigin(other, entity, node)) {
                node.add("from", other.path());
                found = true;
            }
        }
        trail.enter("properties");
        node.addIfAny("properties", java.value(entity.properties(), Object.class));
        trail.leave();
    }

    private boolean addOrigin(MapInstance home, Entity entity, Node node) {
        MapReferences parts = Objects.requireNonNull(maps.get(home));
        MapObject object = Backstage.object(entity);
        if (object == null) {
            String tile = parts.nameOf(Objects.requireNonNull(Backstage.tile(entity)));
            int flips = Backstage.tileFlags(entity) >>> SaveWriter.FLIP_SHIFT;
            node.addIfAny("tile", tile).addIfAny("flips", tile == null || flips == 0 ? null : (long) flips);
            return tile != null;
        }
        List<MapReferences.PlacedObject> namesakes = parts.objects(object.id());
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
        EntityTable peer = EntityTable.of(entity);
        if (peer == null) {
            return;
        }
        Table usual = type instanceof LuaType script
                ? script.methods()
                : bridge.classOf(entity.getClass()).metatable();
        Set<String> leftOut =
                type instanceof LuaType script ? unsaved.computeIfAbsent(type, any -> script.unsaved()) : Set.of();
        node.addIfAny("state", java.lua.entries(peer.table(), usual, leftOut));
        Table edited = peer.editedProperties(bridge);
        if (edited != null) {
            trail.enter("properties");
            node.add("editedProperties", java.lua.entries(edited, null, Set.of()));
            trail.leave();
        }
    }

    private void addComponents(Entity entity, Node node) {
        Sprite sprite = Backstage.sprite(entity);
        if (sprite != null) {
            node.addIfAny("sprite", java.changes(sprite, new Sprite(entity)));
        }
        Body body = Backstage.body(entity);
        if (body != null) {
            node.addIfAny("body", java.changes(body, new Body(entity)));
        }
        Scheduler agenda = Backstage.agenda(entity);
        if (agenda != null) {
            List<Object> activities = new ArrayList<>();
            for (Activity activity : agenda.activities()) {
                if (Scheduler.runsFunction(activity)) {
                    trail.warn("has a " + SavedClass.of(activity.getClass()).kind()
                            + " that was given a function, which a save cannot"
                            + " keep; give it a method's name, or start it again in restore");
                } else {
                    trail.enter("activities");
                    activities.add(java.object(activity, Activity.class));
                    trail.leave();
                }
            }
            node.addIfAny("activities", activities);
        }
    }
}

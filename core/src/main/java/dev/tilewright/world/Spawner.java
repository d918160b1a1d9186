package dev.tilewright.world;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyConverter;
import dev.tilewright.world.property.PropertyType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The one route by which entities come to be, from maps, scripts and Java: construct, add, assign, then init. */
final class Spawner {
    /** What a spawn's values can say beside properties. */
    private static final Set<String> PLACEMENT = Set.of("x", "y", "width", "height", "name", "layer");

    private final World world;

    /** Ids that no map object can have count down from -1. */
    @Saved
    private long lastId;

    @Saved
    private long lastSequence;

    Spawner(World world) {
        this.world = world;
    }

    long lastSequence() {
        return lastSequence;
    }

    /** Makes sure that no later entity takes the id or the place of one from a save. */
    void reserve(long id, long sequence) {
        lastId = Math.min(lastId, id);
        lastSequence = Math.max(lastSequence, sequence);
    }

    long nextId() {
        return --lastId;
    }

    /** A spawn that a script or Java code asks for. What is wrong with the call is thrown back to the caller. */
    Entity spawn(String type, Map<String, ?> values) {
        MapInstance stage = world.stage();
        TypeDefinition definition = world.registry
                .find(type)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no type " + Wording.quote(type) + world.registry.suggestionFor(type)));
        int most = world.toll.share(world.limits.entities());
        if (stage.population() >= most) {
            throw new LimitException(
                    "the map has " + most + " entities, which is the limit; does the spawning ever end?");
        }
        // Those that are removed take up room until the tick ends.
        if (lastSequence - world.lastOfEarlierTicks >= most) {
            throw new LimitException(most + " entities have been spawned in one tick; does the spawning ever end?");
        }
        Entity entity = construct(definition, type);
        world.toll.spawn(entity);
        Tile tile = stage.looks.tileOf(definition);
        entity.tile = tile;
        entity.layer =
                values.get("layer") == null ? stage.looks.actorLayer() : stage.looks.layer(text(values, "layer"));
        entity.place(
                text(values, "name"),
                Entity.checkedPosition("x", number(values, "x", 0)),
                Entity.checkedPosition("y", number(values, "y", 0)),
                Entity.checked("width", number(values, "width", tile == null ? 0 : tile.width()), 0),
                Entity.checked("height", number(values, "height", tile == null ? 0 : tile.height()), 0));
        Map<String, @Nullable Object> properties = properties(entity, values, stage);
        add(entity, stage, nextId());
        assign(entity, properties);
        world.guard.run(entity, Hook.INIT, null);
        return entity;
    }

    /** The entity of a map's object, which has no properties yet: they may refer to objects still to come. */
    Entity place(MapObject object, Layer layer, MapInstance stage) {
        Entity entity = construct(object, layer);
        // A merge can leave two objects with one id, which then stays with the first.
        add(entity, stage, stage.ofObject(object.id()) == null ? object.id() : nextId());
        stage.standFor(object.id(), entity);
        return entity;
    }

    /** The entity of a map's object, which is on no map yet. */
    Entity construct(MapObject object, Layer layer) {
        Entity entity = construct(typeOf(object), object.type());
        Box box = object.box();
        entity.place(object.name(), box.x(), box.y(), box.width(), box.height());
        entity.layer = layer;
        setObject(entity, object);
        return entity;
    }

    static void setObject(Entity entity, MapObject object) {
        entity.object = object;
        if (object.shape() instanceof Shape.TileImage image) {
            entity.tile = image.tile();
            entity.tileFlags = image.flags();
        }
    }

    /** An entity of the type, or scenery if there is none or its constructor fails. */
    Entity construct(@Nullable TypeDefinition definition, String written) {
        if (definition != null) {
            try {
                Entity entity = definition.construct();
                if (entity.world != null) {
                    throw new IllegalStateException("its constructor must make a new entity each time");
                }
                entity.world = world;
                entity.type = definition.name();
                entity.definition = definition;
                entity.behavior = definition.behaviorOf(entity);
                entity.setPersistent(definition.persistent());
                return entity;
            } catch (Throwable fault) {
                world.guard.report(
                        "the type " + Wording.quote(definition.name()) + " cannot be made", definition.owner(), fault);
            }
        }
        Entity scenery = new Entity();
        scenery.world = world;
        scenery.type = written;
        return scenery;
    }

    void add(Entity entity, MapInstance stage, long id) {
        entity.id = id;
        entity.sequence = ++lastSequence;
        stage.add(entity);
    }

    /** Gives an entity all of its properties, and makes the declared ones its fields. */
    void assign(Entity entity, Map<String, @Nullable Object> properties) {
        entity.properties = properties;
        if (properties.get("persistent") instanceof Boolean persistent) {
            entity.setPersistent(persistent);
        }
        Behavior behavior = entity.behavior;
        if (behavior == null) {
            return;
        }
        try {
            for (Declaration declaration : declarations(entity)) {
                if (!EntityFields.BUILT_IN.contains(declaration.name())) {
                    behavior.set(declaration.name(), properties.get(declaration.name()));
                }
            }
        } catch (Throwable fault) {
            world.guard.stop(entity, fault);
        }
    }

    static List<Declaration> declarations(Entity entity) {
        return entity.definition == null ? List.of() : entity.definition.properties();
    }

    /** The type that an object names, with a warning if there is none such. */
    @Nullable
    TypeDefinition typeOf(MapObject object) {
        if (object.type().isBlank()) {
            return null;
        }
        TypeDefinition definition = world.registry.find(object.type()).orElse(null);
        if (definition == null && !world.registry.isBroken(object.type())) {
            world.problems.warning(
                    "unknown-type",
                    object.location(),
                    "object " + object.id() + " has the unknown type " + Wording.quote(object.type())
                            + world.registry.suggestionFor(object.type()));
        }
        return definition;
    }

    private static Map<String, @Nullable Object> properties(Entity entity, Map<String, ?> values, MapInstance stage) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        Map<String, @Nullable Object> ofTile = Map.of();
        if (entity.tile != null) {
            ofTile = stage.values()
                    .of(entity.tile.properties(), optional(declarations(entity)), entity.type, entity.tile.location());
            properties.putAll(ofTile);
        }
        // Sorted, since the order of Map.of differs from run to run.
        new TreeMap<String, @Nullable Object>(values).forEach((name, value) -> {
            if (!PLACEMENT.contains(name)) {
                properties.put(name, value);
            }
        });
        for (Declaration declaration : declarations(entity)) {
            String name = declaration.name();
            if (values.get(name) != null) {
                properties.put(name, convert(values, name, declaration.type()));
            } else if (declaration.required()
                    && (entity.tile == null
                            || entity.tile.properties().find(name).isEmpty())) {
                throw new IllegalArgumentException(entity.type + " needs the property " + Wording.quote(name));
            } else if (!ofTile.containsKey(name)) {
                properties.put(name, declaration.defaultValue());
            }
        }
        return properties.isEmpty() ? Map.of() : Collections.unmodifiableMap(properties);
    }

    static List<Declaration> optional(List<Declaration> declarations) {
        return declarations.stream()
                .filter(declaration -> !declaration.required())
                .toList();
    }

    private static double number(Map<String, ?> values, String name, double otherwise) {
        return values.get(name) == null
                ? otherwise
                : (Double) Objects.requireNonNull(convert(values, name, PropertyType.Plain.FLOAT));
    }

    private static String text(Map<String, ?> values, String name) {
        return (String) Objects.requireNonNull(convert(values, name, PropertyType.Plain.STRING));
    }

    private static @Nullable Object convert(Map<String, ?> values, String name, PropertyType type) {
        try {
            return PropertyConverter.convert(type, values.get(name));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + " " + e.getMessage(), e);
        }
    }
}

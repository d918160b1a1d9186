package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.Declaration;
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
public final class Spawner {
    /** What a spawn's values can say beside properties. */
    private static final Set<String> PLACEMENT = Set.of("x", "y", "width", "height", "name", "layer");

    private static final String RAISE = " (limits.entities in game.lua allows more)";

    private final Simulation simulation;

    /** Ids that no map object can have count down from -1. */
    @Saved("lastId")
    private long lastId;

    @Saved("lastSequence")
    private long lastSequence;

    Spawner(Simulation simulation) {
        this.simulation = simulation;
    }

    public long lastSequence() {
        return lastSequence;
    }

    public long lastId() {
        return lastId;
    }

    /** Makes sure that no later entity takes the id or the place of one from a save. */
    public void reserve(long id, long sequence) {
        lastId = Math.min(lastId, id);
        lastSequence = Math.max(lastSequence, sequence);
    }

    long nextId() {
        return --lastId;
    }

    /** A spawn that a script or Java code asks for. What is wrong with the call is thrown back to the caller. */
    public EntityState spawn(String type, Map<String, ?> values, MapInstance instance) {
        TypeDefinition definition = simulation
                .registry
                .find(type)
                .filter(found -> !TypeNames.isSystem(found.name()))
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no type " + Wording.quote(type) + simulation.registry.suggestionFor(type)));
        checkRoom(instance);
        EntityState entity = make(definition, values, instance);
        simulation.guard.run(entity, Hook.INIT, null);
        return entity;
    }

    /** Throws unless one more entity may be spawned. */
    void checkRoom(MapInstance instance) {
        int most = simulation.costs.share(simulation.limits.entities());
        if (instance.members.population() >= most) {
            throw new LimitException(
                    "the map has " + most + " entities, which is the limit; does the spawning ever end?" + RAISE);
        }
        // Those that are removed take up room until the tick ends.
        if (lastSequence - simulation.lastOfEarlierTicks >= most) {
            throw new LimitException(
                    most + " entities have been spawned in one tick; does the spawning ever end?" + RAISE);
        }
    }

    /** An entity on a map with its properties, whose {@code init} has not run. */
    EntityState make(TypeDefinition definition, Map<String, ?> values, MapInstance instance) {
        EntityState entity = construct(definition, definition.name());
        simulation.costs.spawn(entity.api);
        Tile tile = instance.defaults.tileOf(definition);
        entity.tile = tile;
        entity.layer = values.get("layer") == null
                ? instance.defaults.actorLayer()
                : instance.defaults.layer(text(values, "layer"));
        entity.place(
                text(values, "name"),
                Numbers.position("x", number(values, "x", 0)),
                Numbers.position("y", number(values, "y", 0)),
                Numbers.extent("width", number(values, "width", tile == null ? 0 : tile.width())),
                Numbers.extent("height", number(values, "height", tile == null ? 0 : tile.height())));
        Map<String, @Nullable Object> properties = properties(entity, values, instance);
        add(entity, instance, nextId());
        assign(entity, properties);
        return entity;
    }

    /** The entity of a map's object, which has no properties yet: they may refer to objects still to come. */
    public EntityState place(MapObject object, Layer layer, MapInstance instance) {
        EntityState entity = construct(object, layer);
        // A merge can leave two objects with one id, which then stays with the first.
        add(entity, instance, instance.placed.ofObject(object.id()) == null ? object.id() : nextId());
        instance.placed.standFor(object.id(), entity);
        return entity;
    }

    /** The entity of a map's object, which is on no map yet. */
    public EntityState construct(MapObject object, Layer layer) {
        EntityState entity = construct(typeOf(object), object.type());
        Box box = object.box();
        entity.place(object.name(), box.x(), box.y(), box.width(), box.height());
        entity.layer = layer;
        entity.setObject(object);
        return entity;
    }

    /** An entity of the type, or scenery if there is none or its constructor fails. */
    public EntityState construct(@Nullable TypeDefinition definition, String written) {
        if (definition != null) {
            try {
                EntityState entity = EntityState.of(definition.construct());
                if (entity.simulation != null) {
                    throw new IllegalStateException("its constructor must make a new entity each time");
                }
                entity.simulation = simulation;
                entity.type = definition.name();
                entity.definition = definition;
                entity.behavior = definition.behaviorOf(entity.api);
                entity.persistent = definition.persistent();
                return entity;
            } catch (Throwable fault) {
                simulation.guard.report(
                        "the type " + Wording.quote(definition.name()) + " cannot be made", definition.owner(), fault);
            }
        }
        EntityState scenery = EntityState.of(new Entity());
        scenery.simulation = simulation;
        scenery.type = written;
        return scenery;
    }

    public void add(EntityState entity, MapInstance instance, long id) {
        entity.id = id;
        entity.sequence = ++lastSequence;
        instance.members.add(entity);
    }

    /** Gives an entity all of its properties, and makes the declared ones its fields. */
    public void assign(EntityState entity, Map<String, @Nullable Object> properties) {
        entity.properties = properties;
        if (simulation.settings.reserved().get(properties, "persistent") instanceof Boolean persistent) {
            entity.persistent = persistent;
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
            simulation.guard.stop(entity, fault);
        }
    }

    public static List<Declaration> declarations(EntityState entity) {
        return entity.definition == null ? List.of() : entity.definition.properties();
    }

    /** The type that an object names, with a warning if there is none such. */
    public @Nullable TypeDefinition typeOf(MapObject object) {
        if (object.type().isBlank()) {
            return null;
        }
        TypeDefinition definition = simulation
                .registry
                .find(object.type())
                .filter(type -> !TypeNames.isSystem(type.name()))
                .orElse(null);
        if (definition == null && !simulation.registry.isBroken(object.type())) {
            simulation.problems.warning(
                    "unknown-type",
                    object.location(),
                    "object " + object.id() + " has the unknown type " + Wording.quote(object.type())
                            + adviceOn(object.type()));
        }
        return definition;
    }

    private String adviceOn(String unknownType) {
        if (simulation.registry.find(TypeNames.SYSTEMS + unknownType).isPresent()) {
            return "; that is a system, which runs without an object";
        }
        String nearest = simulation.registry.suggestionFor(unknownType);
        return nearest.isEmpty() ? "; no script in scripts/entities has that name" : nearest;
    }

    private static Map<String, @Nullable Object> properties(
            EntityState entity, Map<String, ?> values, MapInstance instance) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        Map<String, @Nullable Object> ofTile = Map.of();
        if (entity.tile != null) {
            ofTile = instance.values()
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

    public static List<Declaration> optional(List<Declaration> declarations) {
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

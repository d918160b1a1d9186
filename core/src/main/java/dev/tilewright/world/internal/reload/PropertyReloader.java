package dev.tilewright.world.internal.reload;

import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.MapPopulator;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.sim.Spawner;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TiledValues;
import dev.tilewright.world.property.Declaration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives living entities the properties that their files now give. A value that was edited in Tiled always arrives. A new
 * default arrives unless play has changed the field, so that a wounded enemy stays wounded.
 */
final class PropertyReloader {
    private final Simulation simulation;
    private final Map<TypeDefinition, Before> types = new IdentityHashMap<>();
    private final Map<EntityState, Before> before = new IdentityHashMap<>();
    private final Map<EntityState, Tile> tiles = new IdentityHashMap<>();
    private final Set<EntityState> edited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<EntityState> unassigned = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<MapInstance, MapPopulator> populators = new IdentityHashMap<>();

    private record Before(Map<String, Declaration> declarations, boolean persistent) {}

    PropertyReloader(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Notes what its type declares and its tile gives, before they change. */
    void remember(EntityState entity) {
        if (entity.definition != null) {
            before.put(entity, types.computeIfAbsent(entity.definition, PropertyReloader::describe));
        }
        if (entity.object == null && entity.tile != null) {
            tiles.put(entity, entity.tile);
        }
    }

    /** Its object has been edited. */
    void markEdited(EntityState entity) {
        edited.add(entity);
    }

    /** It is new, or new to its type. */
    void assignAll(EntityState entity) {
        unassigned.add(entity);
    }

    void update(MapInstance instance) {
        for (EntityState entity : instance.entities().states()) {
            if (unassigned.contains(entity)) {
                simulation.spawner.assign(entity, valuesOf(entity));
            } else if (entity.properties != null || edited.contains(entity)) {
                refit(entity);
            }
        }
    }

    private void refit(EntityState entity) {
        Map<String, @Nullable Object> old = Objects.requireNonNullElse(entity.properties, Map.of());
        Map<String, @Nullable Object> fresh = valuesOf(entity);
        entity.properties = fresh;
        TypeDefinition type = entity.definition;
        Before was = before.get(entity);
        boolean byType = type != null && type.persistent();
        if (!Objects.equals(
                        simulation.settings.reserved().get(old, "persistent"),
                        simulation.settings.reserved().get(fresh, "persistent"))
                || (type != null && was != null && was.persistent != byType)) {
            entity.persistent =
                    simulation.settings.reserved().get(fresh, "persistent") instanceof Boolean marked ? marked : byType;
        }
        try {
            for (Declaration declaration : Spawner.declarations(entity)) {
                String name = declaration.name();
                if (!EntityFields.BUILT_IN.contains(name) && takes(entity, name, old.get(name), fresh.get(name))) {
                    Objects.requireNonNull(entity.behavior).set(name, fresh.get(name));
                }
            }
        } catch (RuntimeException fault) {
            simulation.guard.stop(entity, fault);
        }
    }

    private boolean takes(EntityState entity, String name, @Nullable Object was, @Nullable Object now) {
        Declaration earlier = earlier(entity, name);
        if (earlier == null) {
            return entity.api.get(name) == null;
        }
        return !same(was, now) && (edited.contains(entity) || isUntouched(entity, earlier, was));
    }

    private Map<String, @Nullable Object> valuesOf(EntityState entity) {
        MapInstance home = homeOf(entity);
        if (home != null) {
            return populators
                    .computeIfAbsent(home, instance -> new MapPopulator(simulation, instance))
                    .valuesOf(entity);
        }
        // What a spawn was given is known only by its differing from what its tile and its type would give.
        Before was = before.get(entity);
        Map<String, @Nullable Object> usual = was == null
                ? Map.of()
                : usual(
                        tiles.get(entity),
                        was.declarations.values(),
                        new TiledValues(entity.map.placed::entityOf, new Problems()),
                        entity);
        Map<String, @Nullable Object> values = new LinkedHashMap<>(entity.properties());
        usual(entity.tile, Spawner.declarations(entity), entity.map.values(), entity)
                .forEach((name, value) -> {
                    if (values.get(name) == null || same(values.get(name), usual.get(name))) {
                        values.put(name, value);
                    }
                });
        for (Declaration declaration : Spawner.declarations(entity)) {
            values.put(declaration.name(), converted(declaration, values.get(declaration.name())));
        }
        return values.isEmpty() ? Map.of() : Collections.unmodifiableMap(values);
    }

    private static Map<String, @Nullable Object> usual(
            @Nullable Tile tile, Collection<Declaration> declarations, TiledValues reader, EntityState entity) {
        List<Declaration> optional = Spawner.optional(List.copyOf(declarations));
        return reader.of(tile == null ? Properties.EMPTY : tile.properties(), optional, entity.type, entity.location());
    }

    /** The map that its object is on, which a traveller has left. */
    private @Nullable MapInstance homeOf(EntityState entity) {
        if (entity.object == null) {
            return null;
        }
        for (MapInstance instance : simulation.maps.all()) {
            if (instance.tileMap().file().name().equals(entity.object.location().file())) {
                return instance;
            }
        }
        return entity.map;
    }

    private @Nullable Declaration earlier(EntityState entity, String name) {
        Before was = before.get(entity);
        return was == null ? null : was.declarations.get(name);
    }

    private static Before describe(TypeDefinition type) {
        Map<String, Declaration> declarations = new HashMap<>();
        type.properties().forEach(declaration -> declarations.put(declaration.name(), declaration));
        return new Before(declarations, type.persistent());
    }

    private static @Nullable Object converted(Declaration declaration, @Nullable Object value) {
        try {
            return value == null ? declaration.defaultValue() : PropertyConverter.convert(declaration.type(), value);
        } catch (IllegalArgumentException misfit) {
            return declaration.defaultValue();
        }
    }

    private static boolean isUntouched(EntityState entity, Declaration declaration, @Nullable Object given) {
        Object field = entity.api.get(declaration.name());
        try {
            return same(given, field)
                    || (field != null && same(given, PropertyConverter.convert(declaration.type(), field)));
        } catch (IllegalArgumentException misfit) {
            return false;
        }
    }

    /** Numbers are compared by their value, since a script gives every one back as a Double. */
    @SuppressWarnings("ReferenceEquality") // A script's table may hold itself.
    private static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one == other) {
            return true;
        }
        if (one instanceof Number a && other instanceof Number b) {
            return a.doubleValue() == b.doubleValue();
        }
        if (one instanceof List<?> a && other instanceof List<?> b) {
            return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> same(a.get(i), b.get(i)));
        }
        if (one instanceof Map<?, ?> a && other instanceof Map<?, ?> b) {
            return a.size() == b.size() && a.keySet().stream().allMatch(key -> same(a.get(key), b.get(key)));
        }
        return Objects.equals(one, other);
    }
}

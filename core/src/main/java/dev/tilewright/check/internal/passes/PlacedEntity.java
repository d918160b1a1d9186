package dev.tilewright.check.internal.passes;

import static java.util.Objects.requireNonNull;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;

/** What the map says of an entity. */
final class PlacedEntity {
    private PlacedEntity() {}

    /** A property that is text, or else the empty text. */
    static String text(Entity entity, String property) {
        return entity.properties().get(property) instanceof String text ? text : "";
    }

    static Properties properties(Entity entity) {
        MapObject object = EntityState.of(entity).object;
        return object != null
                ? object.properties()
                : requireNonNull(EntityState.of(entity).tile).properties();
    }

    /** Where the property is written, or else the entity. */
    static Location location(Entity entity, String property) {
        MapObject object = EntityState.of(entity).object;
        return properties(entity)
                .find(property)
                .filter(given -> !given.fromClass())
                .map(Property::location)
                .orElseGet(() -> object != null
                        ? object.location()
                        : requireNonNull(EntityState.of(entity).tile).location());
    }
}

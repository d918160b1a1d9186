package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.Set;
import java.util.stream.Collectors;

/** Unknown types, wrong values, missing properties and references that lead nowhere. */
@CheckPass
final class ObjectValues implements Check {
    @Override
    public void run(Inspection inspection) {
        for (TileMap map : inspection.maps()) {
            Set<Integer> ids = map.objects().stream().map(MapObject::id).collect(Collectors.toSet());
            // Making the entities reports all that the declarations rule out, by the very rules of play.
            for (Entity entity : inspection.entities(map)) {
                MapObject object = EntityState.of(entity).object;
                TypeDefinition type = EntityState.of(entity).definition;
                for (Property property : object == null ? Properties.EMPTY : object.properties()) {
                    boolean declared = type != null
                            && type.properties().stream()
                                    .anyMatch(declaration -> declaration.name().equals(property.name()));
                    if (!declared
                            && property.value() instanceof ObjectRef ref
                            && ref.id() != 0
                            && !ids.contains(ref.id())) {
                        inspection
                                .problems()
                                .warning(
                                        "missing-object",
                                        property.location(),
                                        "the property " + quote(property.name()) + " of object "
                                                + requireNonNull(object).id() + " refers to object " + ref.id()
                                                + ", which is not on the map");
                    }
                }
            }
        }
    }
}

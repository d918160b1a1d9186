package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Pairs travellers with the objects that they replace on the next map, such as the hero who is placed on each map so
 * that it can be played alone. A counterpart has the same type and name; failing that, the same type, where either has no name.
 */
public final class Counterparts {
    private Counterparts() {}

    public static Map<EntityState, MapObject> of(List<EntityState> travellers, TileMap map) {
        boolean asks =
                !travellers.isEmpty() && travellers.get(0).simulation.release.has(Difference.STATED_PLAYER);
        return of(travellers, map, asks ? travellers.get(0).simulation.players.first() : null);
    }

    static Map<EntityState, MapObject> of(List<EntityState> travellers, TileMap map, @Nullable EntityState player) {
        Map<EntityState, MapObject> pairs = new IdentityHashMap<>();
        Set<Integer> taken = new HashSet<>();
        List<BiPredicate<String, String>> rules =
                List.of(String::equals, (one, other) -> one.isEmpty() || other.isEmpty());
        for (BiPredicate<String, String> namesAgree : rules) {
            for (EntityState traveller : travellers) {
                for (int i = 0; i < map.objects().size() && !pairs.containsKey(traveller); i++) {
                    MapObject object = map.objects().get(i);
                    if (namesAgree.test(traveller.name(), object.name())
                            && typesAgree(traveller, object)
                            && (traveller == player || isMeant(traveller, object))
                            && taken.add(object.id())) {
                        pairs.put(traveller, object);
                    }
                }
            }
        }
        return pairs;
    }

    public static boolean typesAgree(EntityState traveller, MapObject object) {
        if (object.type().isEmpty()) {
            return traveller.type.isEmpty()
                    && !object.name().isEmpty()
                    && object.name().equals(traveller.name());
        }
        String type = traveller
                .simulation
                .registry
                .find(object.type())
                .map(TypeDefinition::name)
                .orElse(object.type());
        return TypeNames.key(type).equals(TypeNames.key(traveller.type));
    }

    /** A pet that follows the player is not the unnamed animal of its type that happens to live on the next map. */
    private static boolean isMeant(EntityState traveller, MapObject object) {
        Simulation simulation = traveller.simulation;
        return !simulation.release.has(Difference.STATED_PLAYER)
                || (!object.name().isEmpty() && object.name().equals(traveller.name()))
                || simulation
                        .settings
                        .reserved()
                        .get(object.properties(), "persistent", Boolean.class)
                        .orElse(traveller.definition != null && traveller.definition.persistent());
    }
}

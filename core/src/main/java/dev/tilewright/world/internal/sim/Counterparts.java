package dev.tilewright.world.internal.sim;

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

/**
 * Pairs travellers with the objects that they replace on the next map, such as the hero who is placed on each map so
 * that it can be played alone. A counterpart has the same type and name; failing that, the same type, where either has no name.
 */
public final class Counterparts {
    private Counterparts() {}

    public static Map<EntityState, MapObject> of(List<EntityState> travellers, TileMap map) {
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
}

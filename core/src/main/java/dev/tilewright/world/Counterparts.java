package dev.tilewright.world;

import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.TileMap;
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
final class Counterparts {
    private Counterparts() {}

    static Map<Entity, MapObject> of(List<Entity> travellers, TileMap map) {
        Map<Entity, MapObject> pairs = new IdentityHashMap<>();
        Set<Integer> taken = new HashSet<>();
        List<BiPredicate<String, String>> rules =
                List.of(String::equals, (one, other) -> one.isEmpty() || other.isEmpty());
        for (BiPredicate<String, String> namesAgree : rules) {
            for (Entity traveller : travellers) {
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

    static boolean typesAgree(Entity traveller, MapObject object) {
        if (object.type().isEmpty()) {
            return traveller.type.isEmpty()
                    && !object.name().isEmpty()
                    && object.name().equals(traveller.name());
        }
        String type = traveller
                .world()
                .registry
                .find(object.type())
                .map(TypeDefinition::name)
                .orElse(object.type());
        return TypeNames.key(type).equals(TypeNames.key(traveller.type));
    }
}

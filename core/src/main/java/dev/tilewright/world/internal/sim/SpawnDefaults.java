package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.BlendMode;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tile and the layer that a map offers to an entity that was not placed on it in Tiled. */
public final class SpawnDefaults {
    private final TileMap map;
    private final Simulation simulation;
    private @Nullable Map<String, Tile> tilesByType;
    private @Nullable Layer actorLayer;

    SpawnDefaults(TileMap map, Simulation simulation) {
        this.simulation = simulation;
        this.map = map;
    }

    /** The first tile of the map's tilesets that has the type, or else the nearest type that it extends. */
    public @Nullable Tile tileOf(TypeDefinition type) {
        if (tilesByType == null) {
            Map<String, Tile> index = new HashMap<>();
            map.tilesets().stream()
                    .flatMap(tileset -> tileset.tiles().stream())
                    .filter(tile -> !tile.type().isEmpty())
                    .forEach(tile -> index.putIfAbsent(TypeNames.key(tile.type()), tile));
            tilesByType = index;
        }
        Tile tile = tilesByType.get(TypeNames.key(type.name()));
        List<String> supertypes = tile != null || tilesByType.isEmpty() ? List.of() : type.supertypes();
        for (int i = 0; tile == null && i < supertypes.size(); i++) {
            tile = tilesByType.get(TypeNames.key(supertypes.get(i)));
        }
        return tile;
    }

    /**
     * Where the action is: the visible object layer with the most tile objects that have a type, or else the top one. From
     * 0.2 on, a layer that is not blended and the player's come before that, and any objects with a type after it.
     */
    public @Nullable Layer actorLayer() {
        if (actorLayer == null) {
            Comparator<ObjectLayer> busier = Comparator.comparingLong(layer -> layer.objects().stream()
                    .filter(object -> !object.type().isEmpty() && object.tile().isPresent())
                    .count());
            if (simulation.release.has(Difference.SPAWN_LAYER)) {
                busier = Comparator.<ObjectLayer, Boolean>comparing(
                                layer -> layer.style().blendMode() == BlendMode.NORMAL)
                        .thenComparing(layer -> layer.objects().stream().anyMatch(this::isPlayer))
                        .thenComparing(busier)
                        .thenComparingLong(layer -> layer.objects().stream()
                                .filter(object -> !object.type().isEmpty())
                                .count());
            }
            Comparator<ObjectLayer> order = busier;
            actorLayer = map.allLayers().stream()
                    .filter(layer ->
                            layer instanceof ObjectLayer && layer.style().visible())
                    .map(ObjectLayer.class::cast)
                    .reduce((lower, upper) -> order.compare(lower, upper) > 0 ? lower : upper)
                    .orElse(null);
        }
        return actorLayer;
    }

    Layer layerOf(MapObject object) {
        return map.allLayers().stream()
                .filter(layer -> layer instanceof ObjectLayer objects
                        && objects.objects().stream().anyMatch(candidate -> candidate == object))
                .findFirst()
                .orElseThrow();
    }

    Optional<Layer> findLayer(String name) {
        return map.allLayers().stream()
                .filter(layer -> layer.name().equals(name))
                .findFirst();
    }

    public Layer layer(String name) {
        return findLayer(name)
                .orElseThrow(() -> new IllegalArgumentException(map.file() + " has no layer " + Wording.quote(name)
                        + Wording.didYouMean(
                                name, map.allLayers().stream().map(Layer::name).toList())));
    }

    private boolean isPlayer(MapObject object) {
        return simulation.settings.playerTypes().stream()
                .anyMatch(type -> TypeNames.key(type).equals(TypeNames.key(object.type())));
    }
}

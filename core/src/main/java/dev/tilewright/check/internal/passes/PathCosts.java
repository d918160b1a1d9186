package dev.tilewright.check.internal.passes;

import dev.tilewright.Difference;
import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.navigation.TileCosts;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.ReservedProperties;
import java.util.LinkedHashSet;
import java.util.Set;

/** Values of {@code pathCost} that routes cannot use as they are. */
@CheckPass
final class PathCosts implements Check {
    @Override
    public void run(Inspection inspection) {
        if (!inspection.game().world().release().has(Difference.PATHFINDING)) {
            return;
        }
        Set<Tileset> tilesets = new LinkedHashSet<>();
        for (TileMap map : inspection.maps()) {
            tilesets.addAll(map.tilesets());
            map.allLayers().forEach(layer -> check(layer.properties(), inspection));
        }
        tilesets.forEach(tileset -> tileset.tiles().forEach(tile -> check(tile.properties(), inspection)));
    }

    private static void check(Properties properties, Inspection inspection) {
        ReservedProperties reserved =
                Simulation.of(inspection.game().world()).settings.reserved();
        for (Property property : properties) {
            if (TileCosts.isCost(property.name(), reserved) && !isUsable(TileCosts.numberIn(property.value()))) {
                inspection
                        .problems()
                        .warning(
                                "bad-path-cost",
                                property.location(),
                                Wording.quote(property.name()) + " must be a number from 0.1 to 1000, but is "
                                        + Wording.quote(String.valueOf(property.value()))
                                        + "; a tile that no route may cross should be solid");
            }
        }
    }

    private static boolean isUsable(double cost) {
        return cost >= TileCosts.LEAST && cost <= TileCosts.MOST;
    }
}

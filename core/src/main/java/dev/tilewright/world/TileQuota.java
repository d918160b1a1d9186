package dev.tilewright.world;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.LimitException;
import java.util.Map;

/** What scripts may change on one map. It cannot be released as their memory can, so it has limits of its own. */
final class TileQuota {
    private static final int MOST_CELLS = 1_400_000;
    private static final int MOST_PROPERTY_BYTES = 24 << 20;

    /** A change apart from all others makes a whole block of what collides and is drawn. */
    private static final int MOST_BLOCKS = 16_384;

    private static final int BLOCK_SHIFT = 4;

    private final World world;
    private final TileMap map;
    private final LongMap<Boolean> blocks = new LongMap<>();
    private int cells;
    private long propertyBytes;

    TileQuota(World world, TileMap map) {
        this.world = world;
        this.map = map;
    }

    /** Notes that so many more cells differ from the map, or fewer. */
    void countCells(int more) {
        cells += more;
    }

    /** Throws unless a cell may get another tile, with which it loses its own properties. */
    void allowTile(int column, int row, boolean firstChange, Map<String, Object> properties) {
        allow(column, row, firstChange && cells >= world.simulation.costs.share(MOST_CELLS));
        propertyBytes -= bytesOf(properties);
    }

    /** Throws unless a cell's own properties may change so. */
    void allowProperties(int column, int row, Map<String, Object> before, Map<String, Object> after) {
        long growth = bytesOf(after) - bytesOf(before);
        world.simulation.costs.work(bytesOf(before));
        allow(column, row, growth > 0 && propertyBytes + growth > world.simulation.costs.share(MOST_PROPERTY_BYTES));
        propertyBytes += growth;
    }

    private void allow(int column, int row, boolean full) {
        world.simulation.costs.work(100);
        long block = Tiles.key(column >> BLOCK_SHIFT, row >> BLOCK_SHIFT);
        if (full || (blocks.size >= world.simulation.costs.share(MOST_BLOCKS) && !blocks.containsKey(block))) {
            throw new LimitException("too many tiles of " + map.file() + " have been changed; does that ever end?");
        }
        blocks.put(block, true);
    }

    private static long bytesOf(Map<String, Object> properties) {
        long bytes = properties.isEmpty() ? 0 : 150;
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            bytes += 64
                    + 2L * property.getKey().length()
                    + (property.getValue() instanceof String text ? 2L * text.length() : 0);
        }
        return bytes;
    }
}

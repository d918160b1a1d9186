package dev.tilewright.render.picture;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The average colour of each tile, whose alpha is how much of a cell the tile covers. */
public final class TileColors {
    /** The sum of each tile's alphas above its 24 bits of colour. It goes by ids, since tiles would keep their tileset from being collected. */
    private final Map<Tileset, Map<Integer, Long>> known = new WeakHashMap<>();

    /** One colour over another, as {@code 0xAARRGGBB}. */
    public static int over(int below, int above) {
        return above >>> 24 == 0 ? below : AsepriteBlend.NORMAL.apply(below, above, 255, false);
    }

    /** Clear for no tile, and for one whose picture is missing or damaged. */
    public int of(@Nullable Tile tile, MapGeometry map) {
        if (tile == null) {
            return 0;
        }
        Map<Integer, Long> colors = known.computeIfAbsent(tile.tileset(), key -> new HashMap<>());
        if (!colors.containsKey(tile.id())) {
            measure(tile, colors);
        }
        long measured = colors.getOrDefault(tile.id(), 0L);
        double ofBox =
                switch (map.orientation()) {
                    case ISOMETRIC, STAGGERED -> 0.5;
                    case HEXAGONAL -> 0.75;
                    default -> 1;
                };
        double area =
                ofBox * Math.min((double) tile.width() * tile.height(), (double) map.tileWidth() * map.tileHeight());
        return (int) Math.min(255, (measured >>> 24) / Math.max(1, area)) << 24 | ((int) measured & 0xffffff);
    }

    public void forget() {
        known.clear();
    }

    /** Measures all the tiles that share its picture, which is then decoded only once. */
    private static void measure(Tile wanted, Map<Integer, Long> colors) {
        var sharing = wanted.tileset().tiles().stream()
                .filter(tile -> tile.picture() == wanted.picture())
                .toList();
        sharing.forEach(tile -> colors.put(tile.id(), 0L));
        colors.put(wanted.id(), 0L);
        try {
            if (!wanted.picture().isMissing()) {
                Decoder.read(wanted.picture(), (width, height, pixels) -> {
                    sharing.forEach(tile -> colors.put(tile.id(), average(tile, width, height, pixels)));
                    return colors;
                });
            }
        } catch (ProblemException e) {
            // Drawing the map has reported it.
        }
    }

    private static long average(Tile tile, int width, int height, Pixels pixels) {
        long[] sums = new long[3];
        long alpha = 0;
        for (int y = Math.max(0, tile.y()); y < Math.min(height, tile.y() + tile.height()); y++) {
            for (int x = Math.max(0, tile.x()); x < Math.min(width, tile.x() + tile.width()); x++) {
                int argb = pixels.at(x, y);
                alpha += argb >>> 24;
                for (int i = 0; i < 3; i++) {
                    sums[i] += (long) (argb >> (8 * i) & 255) * (argb >>> 24);
                }
            }
        }
        if (alpha == 0) {
            return 0;
        }
        return alpha << 24 | (sums[2] / alpha) << 16 | (sums[1] / alpha) << 8 | sums[0] / alpha;
    }
}

package dev.tilewright.tiled.internal;

import java.util.List;
import java.util.Map;

/**
 * What a tileset says about choosing its tiles by terrain.
 *
 * @param probabilities by their ids, those of the tiles that do not have 1
 */
public record Autotiling(List<WangSet> sets, Map<Integer, Double> probabilities, Transformations allowed) {
    public static final Autotiling NONE =
            new Autotiling(List.of(), Map.of(), new Transformations(false, false, false, false));

    /** How a tile may be turned to fit. */
    public record Transformations(boolean flipsX, boolean flipsY, boolean rotates, boolean prefersPlain) {}
}

package dev.tilewright.render.world;

import dev.tilewright.tiled.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Ranks a layer's objects so that they look as they do in Tiled, and entities can still be sorted in among them. */
final class DrawOrder {
    /** Behind any feet, so that what is spawned into a layer that was ordered by hand comes in front. */
    private static final long BY_HAND = -(1L << 39);

    /** In a deeper pile, the lower ones are behind by way of the upper ones. */
    private static final int DEEPEST_PILE = 500;

    private DrawOrder() {}

    /** For a layer whose order is the file's. */
    static List<StaticObject> byHand(List<StaticObject> staticObjects) {
        return IntStream.range(0, staticObjects.size())
                .mapToObj(i -> staticObjects.get(i).withRank(BY_HAND + i))
                .toList();
    }

    /**
     * For a layer that Tiled draws from the top down. Tiled goes by anchors, which need not be at the feet, so an object
     * is brought forward where it would otherwise fall behind one that it covers in Tiled.
     *
     * @param staticObjects in Tiled's order, and ranked by their feet
     */
    static List<StaticObject> byFeet(List<StaticObject> staticObjects) {
        if (IntStream.range(1, staticObjects.size())
                .allMatch(i -> staticObjects.get(i - 1).isBehind(staticObjects.get(i)))) {
            return staticObjects;
        }
        List<StaticObject> ranked = new ArrayList<>(staticObjects);
        CullingGrid earlier = new CullingGrid();
        for (int i = 0; i < ranked.size(); i++) {
            int index = i;
            Box box = ranked.get(i).bounds();
            earlier.find(
                    CullingGrid.cell(box.x()),
                    CullingGrid.cell(box.y()),
                    CullingGrid.cell(box.right()),
                    CullingGrid.cell(box.bottom()),
                    DEEPEST_PILE,
                    other -> ranked.set(index, inFront(ranked.get(index), ranked.get(other))));
            earlier.add(box);
        }
        return ranked;
    }

    private static StaticObject inFront(StaticObject staticObject, StaticObject earlier) {
        return staticObject.isBehind(earlier) && staticObject.overlaps(earlier)
                ? staticObject.withRank(earlier.rank() + 1)
                : staticObject;
    }
}

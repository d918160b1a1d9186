package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds how far a box that a wall has stopped must shift along it, to clear its corner or to enter a gap in it. */
final class CornerCorrection extends ShapeQuery {
    /** The way on must be free for so many pixels, or for the rest of the move. */
    private static final double OPENING = 1;

    /** The coordinates at which the entity would be flush with the end of a shape ahead. */
    private final List<Double> places = new ArrayList<>();

    private boolean alongX;
    private double lowEdge;
    private double highEdge;

    CornerCorrection(CollisionWorld collisions) {
        super(collisions);
    }

    /**
     * The nearest x, if the wall is level, or else y, from which the way on is free; NaN if there is none. It may be
     * anywhere on the stretch that the move has slid along, so that a fast one misses no gap, but never behind that.
     *
     * @param sweep is set up for the entity, which has come from its collider's place to x, y
     * @param sideways the part of the move along the wall
     * @param rest the part that the wall has stopped
     */
    double find(
            Sweep sweep,
            Collider collider,
            double x,
            double y,
            boolean level,
            double sideways,
            double rest,
            double reach) {
        alongX = level;
        lowEdge = level ? collider.left : collider.top;
        highEdge = level ? collider.right : collider.bottom;
        double start = level ? collider.x : collider.y;
        double end = level ? x : y;
        double least = sideways > 0 ? start + MARGIN : end - reach;
        double most = sideways < 0 ? start - MARGIN : end + reach;
        double ahead = Math.copySign(Math.min(Math.abs(rest), OPENING), rest);
        places.clear();
        askFor(collider, null);
        if (level) {
            setBox(least + lowEdge, y + collider.top + ahead, most + highEdge, y + collider.bottom + ahead);
        } else {
            setBox(x + collider.left + ahead, least + lowEdge, x + collider.right + ahead, most + highEdge);
        }
        aim(0, 0);
        scan(false);
        collisions.charge(places.size());
        places.removeIf(place -> place < least - slack || place > most + slack);
        places.sort(Comparator.<Double>comparingDouble(place -> Math.abs(place - end))
                .thenComparingDouble(place -> place));
        for (double place : places) {
            sweep.setBox(collider, level ? place : x, level ? y : place);
            if (!sweep.run(level ? 0 : ahead, level ? ahead : 0)) {
                sweep.setBox(collider, x, y);
                if (!sweep.run(level ? place - x : 0, level ? 0 : place - y)
                        || (1 - sweep.first.time) * Math.abs(place - end) <= slack) {
                    return place;
                }
            }
        }
        return Double.NaN;
    }

    @Override
    void meet(Convex shape, Obstacle obstacle, Solidity kind) {
        if (kind != Solidity.OPEN) {
            places.add((alongX ? obstacle.x + shape.left : obstacle.y + shape.top) - highEdge);
            places.add((alongX ? obstacle.x + shape.right : obstacle.y + shape.bottom) - lowEdge);
        }
    }
}

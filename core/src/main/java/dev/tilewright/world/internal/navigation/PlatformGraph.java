package dev.tilewright.world.internal.navigation;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.internal.collision.BoxCaster;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places at which a body with gravity can stand or hold on: at most one in each half of a cell, found as searches ask. */
final class PlatformGraph {
    /** Places are found for so many rows of a column at once. */
    private static final int BAND = 8;

    final NavigationGrid lattice;
    final JumpAbility ability;
    final TileCosts costs;

    private final Box ground;
    private final LongMap<List<Foothold>> bands = new LongMap<>();

    /** A place, by the middle of the body. */
    static final class Foothold {
        final long column;
        final long row;
        final double x;
        final double y;
        final boolean onLadder;

        /** The move toward the goal that an earlier search has found, and where it leads. */
        @Nullable
        PlatformMove onward;

        @Nullable
        Foothold next;

        /** The search that has last come to it. */
        @Nullable
        Object closedBy;

        Foothold(long column, long row, double x, double y, boolean onLadder) {
            this.column = column;
            this.row = row;
            this.x = x;
            this.y = y;
            this.onLadder = onLadder;
        }
    }

    PlatformGraph(NavigationGrid lattice, Box ground, JumpAbility ability, TileCosts costs) {
        this.lattice = lattice;
        this.ground = ground;
        this.ability = ability;
        this.costs = costs;
    }

    /** The row of the cell that the feet of a body with its middle at y are in, or on top of. */
    long rowOf(double y, BoxCaster box) {
        return (long) Math.floor((y + box.halfHeight + 0.5) / lattice.height());
    }

    @Nullable
    Foothold at(long column, long row, PlatformPhysics physics) {
        for (Foothold place : band(column, Math.floorDiv(row, BAND), physics)) {
            if (place.row == row) {
                return place;
            }
        }
        return null;
    }

    /** Those of a column from one row to another, from the top down. */
    List<Foothold> between(long column, long firstRow, long lastRow, PlatformPhysics physics) {
        List<Foothold> places = new ArrayList<>();
        for (long band = Math.floorDiv(firstRow, BAND); band * BAND <= lastRow; band++) {
            for (Foothold place : band(column, band, physics)) {
                if (place.row >= firstRow && place.row <= lastRow) {
                    places.add(place);
                }
            }
        }
        return places;
    }

    private List<Foothold> band(long column, long band, PlatformPhysics physics) {
        List<Foothold> places = bands.get(NavigationGrid.key(column, band));
        if (places == null) {
            places = new ArrayList<>(2);
            double x = lattice.xOf(column);
            for (long row = band * BAND; row < (band + 1) * BAND && x >= ground.x() && x <= ground.right(); row++) {
                Foothold place = find(column, row, physics);
                if (place != null) {
                    places.add(place);
                }
            }
            bands.put(NavigationGrid.key(column, band), places);
        }
        return places;
    }

    private @Nullable Foothold find(long column, long row, PlatformPhysics physics) {
        BoxCaster box = physics.box;
        double x = lattice.xOf(column);
        double top = lattice.yOf(row) - box.halfHeight;
        double y = physics.restingY(x, top - 0.5, lattice.height());
        if (!Double.isNaN(y) && box.isOpen(x, y, 0, 0)) {
            return new Foothold(column, row, x, y, false);
        }
        return ability.climb() > 0 && box.hasLadder(x, top, 0) && box.isOpen(x, top, 0, 0)
                ? new Foothold(column, row, x, top, true)
                : null;
    }
}

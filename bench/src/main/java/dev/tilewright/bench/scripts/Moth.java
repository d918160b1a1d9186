package dev.tilewright.bench.scripts;

import static java.util.Objects.requireNonNull;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Property;
import org.jspecify.annotations.Nullable;

/** The Java twin of the moth that the benchmark writes in Lua. */
final class Moth extends Entity {
    @Property
    double pace = 30;

    @Property
    double rest;

    @Property
    @Nullable
    Entity lamp;

    String side = "";

    private final boolean swept;

    /** A swept moth goes by {@code move}, and any other by setting its place. */
    Moth(boolean swept) {
        this.swept = swept;
    }

    @Override
    protected void update(double dt) {
        Entity goal = requireNonNull(lamp);
        double east = goal.x() - x();
        double south = goal.y() - y();
        double gap = Math.sqrt(east * east + south * south);
        if (gap > 4 && swept) {
            move(east / gap * pace * dt, south / gap * pace * dt);
        } else if (gap > 4) {
            setX(x() + east / gap * pace * dt);
            setY(y() + south / gap * pace * dt);
        }
        rest -= dt;
        if (rest <= 0) {
            rest = 1.5;
            side = east < 0 ? "west" : "east";
        }
    }
}

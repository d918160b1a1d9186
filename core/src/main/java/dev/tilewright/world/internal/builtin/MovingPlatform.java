package dev.tilewright.world.internal.builtin;

import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.navigation.Follow;
import dev.tilewright.world.motion.Repeat;
import dev.tilewright.world.time.Activity;
import org.jspecify.annotations.Nullable;

/** A solid that travels in the shape of a path from where it is placed, and carries what stands on it. */
@EntityType
public class MovingPlatform extends Entity {
    @Property(description = "The polyline, polygon or ellipse that it travels in the shape of.")
    @Nullable
    Entity path;

    @Property(description = "Pixels a second.")
    double speed = 40;

    @Property(description = "What it does at the end of the path. A closed path has no end to bounce from.")
    Repeat mode = Repeat.BOUNCE;

    @Property(description = "The seconds that it rests at each end.")
    double pause;

    @Property(description = "Whether it is under way. Its methods go and stop change this.")
    boolean moving = true;

    @Property(description = "Whether it is in the way at first.")
    boolean solid = true;

    @Property(description = "Whether it can be jumped through from below.")
    boolean oneWay;

    @Saved("journey")
    private @Nullable Follow journey;

    /** Made by the registry. */
    public MovingPlatform() {}

    /** Sets it going. */
    @Exposed
    public void go() {
        moving = true;
    }

    /** Stops it where it is. */
    @Exposed
    public void stop() {
        moving = false;
    }

    @Override
    protected void update(double dt) {
        if (journey == null && path != null) {
            Repeat repeat = mode == Repeat.BOUNCE && Follow.isClosed(path) ? Repeat.LOOP : mode;
            journey = Follow.along(path, 0, repeat)
                    .from(this)
                    .resting(pause > 0 ? Activity.ticksIn(pause, world().dt()) : 0);
        }
        if (journey != null && moving && speed > 0 && !journey.done()) {
            journey.advance(this, speed);
        }
    }
}

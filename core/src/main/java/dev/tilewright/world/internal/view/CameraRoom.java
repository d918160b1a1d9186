package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.builtin.CameraBounds;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.time.Activity;
import org.jspecify.annotations.Nullable;

/** The rectangle that a camera keeps within, which slides over when its target goes from one room to the next. */
public final class CameraRoom {
    @Saved("room")
    private @Nullable Entity room;

    /** The middle of the view as it was when the room changed, while it slides. */
    @Saved("from")
    private @Nullable Point from;

    @Saved("ticks")
    private long ticks;

    @Saved("elapsed")
    private long elapsed;

    /** Takes the room that the target is in, with no slide. */
    public void cut(@Nullable Entity target) {
        room = target == null ? null : CameraBounds.around(EntityState.of(target));
        from = null;
    }

    /** One tick. The point is the middle of the view that was last shown. */
    public void tick(@Nullable Entity target, double x, double y, double dt) {
        CameraBounds now = target == null ? null : CameraBounds.around(EntityState.of(target));
        if (now != room) {
            double seconds = (now != null ? now : room) instanceof CameraBounds either ? either.slideSeconds() : 0;
            room = now;
            from = seconds > 0 ? new Point(x, y) : null;
            ticks = seconds > 0 ? Activity.ticksIn(seconds, dt) : 0;
            elapsed = 0;
        }
        if (from != null && ++elapsed >= ticks) {
            from = null;
        }
    }

    /** The room's rectangle, or else that of the map. */
    public Box bounds(Box ofMap) {
        return room instanceof CameraBounds bounds ? bounds.onScreen() : ofMap;
    }

    /** Where the middle of the view is on its way to an x. */
    public double slideX(double x) {
        return from == null ? x : x + (from.x() - x) * shareLeft();
    }

    public double slideY(double y) {
        return from == null ? y : y + (from.y() - y) * shareLeft();
    }

    private double shareLeft() {
        double time = (double) elapsed / ticks;
        return 1 - time * time * (3 - 2 * time);
    }
}

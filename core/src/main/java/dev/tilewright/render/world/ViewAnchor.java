package dev.tilewright.render.world;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.view.CameraInterpolator;
import org.jspecify.annotations.Nullable;

/** What a view moves with: its camera's target, or else the camera. All that keeps pace with it is rounded with it. */
public final class ViewAnchor {
    private static final double SAME = 1e-7;

    /** In the pixels of the map's picture, in this frame. */
    public double x;

    public double y;

    /** How far it has come in the last tick. */
    private double stepX;

    private double stepY;
    private @Nullable EntityState entity;

    public void follow(EntityState target, MapGeometry geometry, double share) {
        entity = target;
        boolean glides = target.glides();
        x = geometry.screenX(target.x(), target.y());
        y = geometry.screenY(target.x(), target.y());
        stepX = glides ? x - geometry.screenX(target.previousX(), target.previousY()) : 0;
        stepY = glides ? y - geometry.screenY(target.previousX(), target.previousY()) : 0;
        x -= stepX * (1 - share);
        y -= stepY * (1 - share);
    }

    public void follow(CameraInterpolator camera) {
        entity = null;
        x = camera.x;
        y = camera.y;
        stepX = camera.stepX;
        stepY = camera.stepY;
    }

    /** Whether an entity that has come so far in the last tick is rounded with it along either axis. */
    boolean leads(EntityState other, double acrossBy, double downBy) {
        return other == entity || keepsPace(acrossBy, stepX) || keepsPace(downBy, stepY);
    }

    /** Rounds the x of an entity that has come so far in the last tick. */
    double snapX(EntityState other, double at, double step, double scale) {
        return snap(at, other == entity || keepsPace(step, stepX), x, scale);
    }

    double snapY(EntityState other, double at, double step, double scale) {
        return snap(at, other == entity || keepsPace(step, stepY), y, scale);
    }

    private static boolean keepsPace(double step, double ofLeader) {
        return ofLeader != 0 && Math.abs(step - ofLeader) < SAME;
    }

    private static double snap(double at, boolean keepsPace, double anchor, double scale) {
        return keepsPace
                ? QuadBatch.snap(anchor, scale) + QuadBatch.snap(at - anchor, scale)
                : QuadBatch.snap(at, scale);
    }
}

package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import org.jspecify.annotations.Nullable;

/** What the player sees of the world. */
public final class Camera {
    private final World world;

    /** The middle of the view, in the pixels of the map's picture. */
    @Exposed
    @Saved
    public double x;

    /** The middle of the view, in the pixels of the map's picture. */
    @Exposed
    @Saved
    public double y;

    @Saved
    private @Nullable Entity target;

    /** The camera of a world. */
    @Internal
    public Camera(World world) {
        this.world = world;
    }

    /** The entity that it follows, if any. */
    @Exposed(field = true)
    public @Nullable Entity target() {
        return target;
    }

    /** Keeps an entity in the middle of the view; with none, it stays where it is. */
    @Exposed
    public void follow(@Nullable Entity entity) {
        target = entity;
    }

    /** Called at the end of each tick. */
    @Internal
    public void tick() {
        if (target != null) {
            MapGeometry geometry = world.tileMap().geometry();
            x = geometry.screenX(target.x() + target.width() / 2, target.y() + target.height() / 2);
            y = geometry.screenY(target.x() + target.width() / 2, target.y() + target.height() / 2);
        }
    }

    /** Called when a map has been entered: jumps to where it belongs, with no glide. */
    @Internal
    public void cut() {
        Box bounds = world.tileMap().bounds();
        x = bounds.x() + bounds.width() / 2;
        y = bounds.y() + bounds.height() / 2;
        tick();
    }
}

package dev.tilewright.world.internal.builtin;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.types.OnlyWith;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A room: while the camera's target is inside this rectangle, the view keeps within it. */
@EntityType
@OnlyWith(Difference.CAMERA_BOUNDS)
public class CameraBounds extends Entity {
    @Property(description = "About how many seconds the view takes to slide into it; 0 cuts.")
    double slide = 0.3;

    /** Made by the registry. */
    public CameraBounds() {}

    /** The smallest that holds the middle of an entity, if any does. */
    public static @Nullable CameraBounds around(EntityState target) {
        if (target.removed || !target.simulation.release.has(Difference.CAMERA_BOUNDS)) {
            return null;
        }
        double x = target.x() + target.width() / 2;
        double y = target.y() + target.height() / 2;
        CameraBounds smallest = null;
        List<MapInstance> maps = target.map.plane.maps();
        for (int m = 0; m < maps.size(); m++) {
            EntityList rooms = maps.get(m).members.index.ofClass(CameraBounds.class);
            for (int i = 0; i < rooms.size(); i++) {
                CameraBounds room = (CameraBounds) rooms.get(i).api;
                if (maps.get(m).holds(rooms.get(i))
                        && rooms.get(i).box().contains(x, y)
                        && (smallest == null || room.area() < smallest.area())) {
                    smallest = room;
                }
            }
        }
        return smallest;
    }

    /** The box around it in the map's picture. */
    public Box onScreen() {
        EntityState state = EntityState.of(this);
        MapGeometry geometry = state.map.tileMap().geometry();
        return Box.around(state.box().corners().stream()
                .map(corner ->
                        new Point(geometry.screenX(corner.x(), corner.y()), geometry.screenY(corner.x(), corner.y())))
                .toList());
    }

    public double slideSeconds() {
        return slide;
    }

    private double area() {
        return width() * height();
    }
}

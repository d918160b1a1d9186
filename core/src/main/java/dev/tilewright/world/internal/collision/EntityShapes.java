package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.collision.geometry.GroundShapes;
import dev.tilewright.world.internal.collision.geometry.Outline;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.ReservedProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Works out an entity's real shape and its solidity from what the designer gave it. */
final class EntityShapes {
    private final GroundShapes shapes;
    private final ReservedProperties reserved;
    private final Alignment tileAnchor;
    private final Map<Layer, CollisionFlags> layers;

    EntityShapes(TileMap map, Map<Layer, CollisionFlags> layers, ReservedProperties reserved) {
        this.reserved = reserved;
        shapes = new GroundShapes(map.geometry());
        tileAnchor = map.geometry().orientation().tileAnchor();
        this.layers = layers;
    }

    /** Scenery is solid by its tile's collision shapes. For an entity with a type they are only its hitbox. */
    CollisionFlags flagsOf(EntityState entity) {
        MapObject object = entity.object;
        boolean scenery = entity.definition == null;
        CollisionFlags flags = scenery && object != null
                ? CollisionFlags.of(object.properties(), reserved)
                : CollisionFlags.of(entity.properties(), reserved);
        List<MapObject> drawn = collisionShapes(entity);
        if (!drawn.isEmpty()) {
            flags = flags.or(CollisionFlags.of(drawn.get(0).properties(), reserved));
        }
        if (object != null && entity.id >= 0) {
            flags = flags.or(layers.getOrDefault(entity.layer, CollisionFlags.UNSAID));
        }
        return scenery && !drawn.isEmpty() ? flags.or(CollisionFlags.SOLID) : flags;
    }

    /** Its convex pieces, from its top left. */
    List<Convex> shapeOf(EntityState entity) {
        BodyState body = entity.body;
        Point shift = shiftOf(entity);
        if (body != null && body.hasBox) {
            return box(shift.x() + body.boxX, shift.y() + body.boxY, body.boxWidth, body.boxHeight);
        }
        MapObject object = entity.object;
        Tile tile = entity.tile;
        List<Convex> pieces = new ArrayList<>();
        if (tile != null) {
            Box box = new Box(0, 0, entity.width(), entity.height());
            Alignment anchor = object != null ? object.anchor() : tileAnchor;
            double rotation = object != null ? object.rotation() : 0;
            for (MapObject shape : collisionShapes(entity)) {
                pieces.addAll(shapes.inBox(shape, tile, entity.tileFlags, box, anchor, rotation)
                        .moved(shift.x(), shift.y())
                        .pieces());
            }
        }
        if (!pieces.isEmpty()) {
            return pieces;
        }
        return object == null || isUprightBox(object)
                ? box(shift.x(), shift.y(), entity.width(), entity.height())
                : outlineOf(entity, object).pieces();
    }

    /** The shape of its object, from its top left. */
    Outline outlineOf(EntityState entity, MapObject object) {
        Point shift = shiftOf(entity);
        return shapes.ofObject(object, entity.width(), entity.height()).moved(shift.x(), shift.y());
    }

    /** An entity is in the way where it is seen, which is off its coordinates by its layer's offset. */
    Point shiftOf(EntityState entity) {
        Layer layer = entity.layer;
        return layer == null
                ? new Point(0, 0)
                : shapes.toGround(
                        new Point(layer.style().offsetX(), layer.style().offsetY()));
    }

    private static boolean isUprightBox(MapObject object) {
        Shape shape = object.shape();
        return object.rotation() == 0 && (shape instanceof Shape.Rectangle || shape instanceof Shape.TileImage);
    }

    private static List<Convex> box(double x, double y, double width, double height) {
        return List.of(Convex.box(x, y, x + width, y + height));
    }

    private List<MapObject> collisionShapes(EntityState entity) {
        List<MapObject> all = entity.tile == null ? List.of() : entity.map.layers.shapesOf(entity.tile);
        return all.isEmpty()
                ? all
                : all.stream()
                        .filter(shape -> GroundShapes.hasExtent(shape)
                                && !FrameBoxes.isBox(shape, entity.simulation.release)
                                && !CollisionFlags.of(shape.properties(), reserved)
                                        .isNeverSolid())
                        .toList();
    }
}

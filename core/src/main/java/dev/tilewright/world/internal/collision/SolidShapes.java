package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;

/** The shapes of what is solid from every side, for casting shadows. Asking charges nobody, and changes no answer. */
public final class SolidShapes {
    private final IntArray found = new IntArray();

    /** Takes a convex piece of a tile, whose origin is at x, y. */
    public interface TileVisitor {
        void visit(Convex shape, double x, double y, TileLayer layer, int column, int row);
    }

    /** Takes a convex piece of an entity, whose origin is the entity's top left. */
    public interface EntityVisitor {
        void visit(Convex shape, EntityState entity);
    }

    /** Whether an entity is solid. One that has just come is known to be after {@link #catchUp}. */
    public static boolean isSolid(EntityState entity) {
        return entity.collider != null && entity.collider.kind == Solidity.SOLID;
    }

    public static void catchUp(CollisionWorld world) {
        world.solids();
    }

    /** Hands over every piece of a map's tiles that may reach into an area. */
    public static void tilesNear(MapInstance map, Box area, TileVisitor visitor) {
        map.collision().terrains()[map.plane.maps().indexOf(map)].piecesNear(area, piece -> {
            if (piece.kind == Solidity.SOLID) {
                visitor.visit(piece.shape, piece.x, piece.y, piece.layer, piece.column, piece.row);
            }
        });
    }

    /** Hands over the pieces of the entities that may reach into an area. */
    public void entitiesNear(
            CollisionWorld world, double left, double top, double right, double bottom, EntityVisitor visitor) {
        found.clear();
        if (!world.solids().isEmpty()) {
            world.solids().find(left, top, right, bottom, found);
        }
        for (int i = 0; i < found.size; i++) {
            Collider collider = world.inSlot(found.get(i));
            for (int j = 0; collider.kind == Solidity.SOLID && j < collider.pieces.length; j++) {
                visitor.visit(collider.pieces[j], collider.entity);
            }
        }
    }
}

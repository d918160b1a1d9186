package dev.tilewright.world.internal.collision;

import dev.tilewright.Difference;
import dev.tilewright.Release;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.collision.Hitboxes.NamedBox;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The hitboxes and hurtboxes that are drawn on tiles in Tiled's collision editor, and count while their tile shows. */
final class FrameBoxes {
    private static final String HITBOX = "hitbox";
    private static final String HURTBOX = "hurtbox";

    private final Map<Tileset, Boolean> drawnIn = new IdentityHashMap<>();

    /** Whether a tile's collision shape is such a box, and so in nobody's way. */
    static boolean isBox(MapObject shape, Release release) {
        if (shape.type().isEmpty() || !release.has(Difference.HITBOX_SHAPES)) {
            return false;
        }
        String type = TypeNames.key(shape.type());
        return type.equals(HITBOX) || type.equals(HURTBOX);
    }

    /** Whether an entity has a type, and any tile of its own tile's set has such a box. */
    boolean mayBeOn(EntityState entity) {
        return entity.tile != null
                && entity.definition != null
                && drawnIn.computeIfAbsent(entity.tile.tileset(), tileset -> tileset.tiles().stream()
                        .flatMap(tile -> tile.collisionShapes().stream())
                        .anyMatch(shape -> isBox(shape, entity.simulation.release)));
    }

    /** Those that a script has set, and those of the tile that the entity shows just now, as large and where that is drawn. */
    List<NamedBox> allOf(EntityState entity) {
        List<NamedBox> set = entity.hitboxes().boxes;
        Tile own = entity.tile;
        Tile shown = own != null && mayBeOn(entity) ? entity.sprite().animator().tile() : null;
        if (own == null || shown == null) {
            return set;
        }
        boolean stretched = entity.sprite().animator().isAsPlaced();
        MapObject object = entity.object;
        double scaleX = stretched
                ? entity.width() / Math.max(1, shown.width())
                : object == null ? 1 : object.width() / Math.max(1, own.width());
        double scaleY = stretched
                ? entity.height() / Math.max(1, shown.height())
                : object == null ? 1 : object.height() / Math.max(1, own.height());
        Tileset.Placement placement = shown.tileset().placement();
        List<NamedBox> all = new ArrayList<>(set);
        for (MapObject shape : shown.collisionShapes()) {
            if (isBox(shape, entity.simulation.release) && all.size() < set.size() + Hitboxes.MOST) {
                String kind = TypeNames.key(shape.type());
                Box box = shape.box();
                all.add(new NamedBox(
                        shape.name().isEmpty() ? kind : shape.name(),
                        kind.equals(HITBOX),
                        entity.width() / 2 + (box.x() + placement.offsetX() - shown.width() / 2.0) * scaleX,
                        entity.height() + (box.y() + placement.offsetY() - shown.height()) * scaleY,
                        box.width() * scaleX,
                        box.height() * scaleY));
            }
        }
        return all;
    }
}

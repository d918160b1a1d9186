package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SliceKey;
import dev.tilewright.world.view.Sprite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places the slices of a sprite's atlas in the world. */
public final class SpriteSlices {
    private SpriteSlices() {}

    /** The slice's box in the frame that shows, or null if that frame lacks it. */
    public static @Nullable Box inWorld(Sprite sprite, String name) {
        SliceKey key = AnimationNames.slice(sprite.animator(), name);
        AtlasFrame whole = sprite.animator().atlasFrame();
        if (key == null || whole == null) {
            return null;
        }
        Entity entity = sprite.entity();
        AtlasFrame.PixelBox box = key.box();
        double left = entity.width() / 2
                + whole.middleX(sprite.flipX)
                - whole.width() / 2.0
                + (sprite.flipX ? whole.width() - box.x() - box.width() : box.x());
        double top =
                entity.height() - whole.originY() + (sprite.flipY ? whole.height() - box.y() - box.height() : box.y());
        return Box.around(List.of(drawnAt(sprite, left, top), drawnAt(sprite, left + box.width(), top + box.height())));
    }

    /** Where a point that is measured from the top left of the entity's box is drawn. */
    private static Point drawnAt(Sprite sprite, double x, double y) {
        Entity entity = sprite.entity();
        double aroundX = sprite.pivotX * entity.width();
        double aroundY = sprite.pivotY * entity.height();
        return new Point(
                entity.x() + sprite.offsetX + aroundX + (x - aroundX) * sprite.scale * sprite.scaleX,
                entity.y() + sprite.offsetY + aroundY + (y - aroundY) * sprite.scale * sprite.scaleY);
    }
}

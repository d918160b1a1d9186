package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.view.Sprite;

/** Where a point of an entity's picture is once its sprite has been flipped, scaled, turned and shifted. */
public final class SpriteTransform {
    private SpriteTransform() {}

    /** Both points are from the entity's top left. */
    public static Point apply(EntityState entity, double x, double y) {
        Sprite sprite = entity.sprite;
        if (sprite == null && entity.tileFlags == 0 && (entity.object == null || entity.object.rotation() == 0)) {
            return new Point(x, y);
        }
        // Tiled has flipped or turned it. A sprite that is not kept leaves the entity as it was.
        return apply(sprite != null ? sprite : new Sprite(entity.api), entity.width(), entity.height(), x, y);
    }

    private static Point apply(Sprite sprite, double width, double height, double x, double y) {
        double pivotX = sprite.pivotX * width;
        double pivotY = sprite.pivotY * height;
        double across = ((sprite.flipX ? width - x : x) - pivotX) * sprite.scale * sprite.scaleX;
        double down = ((sprite.flipY ? height - y : y) - pivotY) * sprite.scale * sprite.scaleY;
        double cos = 1;
        double sin = 0;
        if (sprite.rotation != 0) {
            double radians = Math.toRadians(sprite.rotation);
            boolean square = sprite.rotation % 90 == 0;
            cos = square ? Math.rint(StrictMath.cos(radians)) : StrictMath.cos(radians);
            sin = square ? Math.rint(StrictMath.sin(radians)) : StrictMath.sin(radians);
        }
        return new Point(
                pivotX + across * cos - down * sin + sprite.offsetX,
                pivotY + across * sin + down * cos + sprite.offsetY);
    }

    /** Whether a point can be on a map. A sprite's numbers are not checked, and may be anything. */
    public static boolean isSound(double x, double y) {
        return Math.abs(x) < Numbers.FARTHEST && Math.abs(y) < Numbers.FARTHEST;
    }
}

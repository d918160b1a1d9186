package dev.tilewright.render.world;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.view.SpriteAnimator;
import dev.tilewright.world.view.Sprite;
import org.jspecify.annotations.Nullable;

/**
 * The short way for what a crowd is made of: sprites on an orthogonal map that show one frame or tile, neither turned
 * nor scaled. It gives the pixels that {@link SpriteRenderer} would, in half the time.
 */
final class PlainSprites {
    /** Of the entity that was last added: the bottom of its box, and whether it was in sight and so made an item. */
    double feet;

    boolean seen;

    private final MapView view;
    private final QuadBatch batch;
    private final PictureCache pictures;
    private final boolean orthogonal;
    private final boolean snaps;
    private ViewAnchor leader = new ViewAnchor();
    private double behind;

    // The last sheet and the last tile's picture in this frame, for thousands in a row have the same.
    private String sheetPath = "";
    private @Nullable Image sheet;
    private @Nullable Picture picture;
    private @Nullable Image tiles;

    // The entity that is being added.
    private double left;
    private double top;

    PlainSprites(MapView view, PictureCache pictures, boolean pixelArt) {
        this.view = view;
        this.pictures = pictures;
        snaps = pixelArt;
        batch = view.batch();
        orthogonal = view.map().geometry().orientation() == Orientation.ORTHOGONAL;
    }

    /** Starts a frame, a share of the way through the last tick. */
    void seek(double share, ViewAnchor ofView) {
        behind = 1 - share;
        leader = ofView;
        sheetPath = "";
        sheet = null;
        picture = null;
    }

    /** Adds an entity to the sorted quads, if it is in sight. Returns false if it needs the long way. */
    boolean add(EntityState entity, SortedQuads sortedQuads) {
        Sprite sprite = entity.sprite;
        if (!orthogonal || sprite == null || !isPlain(sprite) || !place(entity)) {
            return false;
        }
        SpriteAnimator animator = sprite.animator();
        Tile tile = animator.tile();
        if (tile != null) {
            return addTile(entity, sprite, tile, sortedQuads);
        }
        if (!animator.sheet().equals(sheetPath)) {
            sheetPath = animator.sheet();
            sheet = sheetPath.isEmpty() ? null : pictures.find(sheetPath);
        }
        if (sheet == null) {
            return false;
        }
        int width = animator.frameWidth() == 0 ? sheet.width() : animator.frameWidth();
        int height = animator.frameWidth() == 0 ? sheet.height() : animator.frameHeight();
        long x = (long) animator.numberedFrame() * width;
        long y = 0;
        if (x + width > sheet.width()) {
            int across = Math.max(1, sheet.width() / width) * width;
            y = x / across * height;
            x %= across;
        }
        left += (entity.width() - width) / 2;
        top += entity.height() - height;
        return y + height <= sheet.height()
                && add(sheet, (int) x, (int) y, width, height, width, height, sprite, sortedQuads);
    }

    private static boolean isPlain(Sprite sprite) {
        return sprite.animator().isPlain()
                && sprite.visible
                && sprite.rotation == 0
                && sprite.scale == 1
                && sprite.scaleX == 1
                && sprite.scaleY == 1
                && sprite.offsetX == 0
                && sprite.offsetY == 0;
    }

    /** Finds its box in this frame, unless it is rounded with the view's leader. */
    private boolean place(EntityState entity) {
        boolean glides = entity.glides();
        double stepX = glides ? entity.x() - entity.previousX() : 0;
        double stepY = glides ? entity.y() - entity.previousY() : 0;
        left = entity.x() - stepX * behind;
        top = entity.y() - stepY * behind;
        feet = top + entity.height();
        if (snaps) {
            left = QuadBatch.snap(left, batch.scale());
            top = QuadBatch.snap(top, batch.scale());
        }
        return !leader.leads(entity, stepX, stepY);
    }

    private boolean addTile(EntityState entity, Sprite sprite, Tile tile, SortedQuads sortedQuads) {
        Tileset.Placement rules = tile.tileset().placement();
        boolean turned = (entity.tileFlags & Gid.FLIPPED_DIAGONALLY) != 0;
        if (turned || rules.keepsAspect() || rules.offsetX() != 0 || rules.offsetY() != 0) {
            return false;
        }
        if (tile.picture() != picture) {
            picture = tile.picture();
            tiles = view.pictures().image(picture);
        }
        double width = entity.width();
        double height = entity.height();
        if (!sprite.animator().isAsPlaced()) {
            MapObject object = entity.object;
            Tile own = entity.tile;
            if (object != null && own != null && (object.width() != own.width() || object.height() != own.height())) {
                return false;
            }
            left += (width - tile.width()) / 2;
            top += height - tile.height();
            width = tile.width();
            height = tile.height();
        }
        return tiles != null
                && add(tiles, tile.x(), tile.y(), tile.width(), tile.height(), width, height, sprite, sortedQuads);
    }

    private boolean add(
            Image image,
            int x,
            int y,
            int across,
            int down,
            double width,
            double height,
            Sprite sprite,
            SortedQuads sortedQuads) {
        double right = left + width;
        double bottom = top + height;
        seen = right > batch.left() && bottom > batch.top() && left < batch.right() && top < batch.bottom();
        return !seen
                || sortedQuads.addUpright(
                        image,
                        x,
                        y,
                        across,
                        down,
                        sprite.flipX ? right : left,
                        sprite.flipY ? bottom : top,
                        sprite.flipX ? left : right,
                        sprite.flipY ? top : bottom,
                        Colors.fade(sprite.tint.isSet() ? sprite.tint.argb() : Colors.WHITE, sprite.alpha));
    }
}

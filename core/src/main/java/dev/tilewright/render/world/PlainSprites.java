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
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.view.SpriteAnimator;
import dev.tilewright.world.view.Sprite;
import java.util.List;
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
    private ViewAnchor viewAnchor = new ViewAnchor();
    private double behind;

    // The last sheet and the last tile's picture in this frame, for thousands in a row have the same.
    private String sheetPath = "";
    private @Nullable Image sheet;
    private @Nullable Picture picture;
    private @Nullable Image tiles;

    // The same for the last page of an atlas, and the frames of the last Aseprite file.
    private String pagePath = "";
    private @Nullable Image page;
    private @Nullable SpriteAtlas layered;
    private String layer = "";
    private List<Image> frames = List.of();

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
        viewAnchor = ofView;
        sheetPath = "";
        sheet = null;
        picture = null;
        pagePath = "";
        layered = null;
    }

    /** Adds an entity to the sorted quads, if it is in sight. Returns false if it needs the long way. */
    boolean add(EntityState entity, SortedQuads sortedQuads) {
        Sprite sprite = entity.sprite;
        if (!orthogonal || sprite == null || !isPlain(sprite) || !place(entity)) {
            return false;
        }
        SpriteAnimator animator = sprite.animator();
        Tile tile = animator.tile();
        SpriteAtlas atlas = animator.atlas();
        if (atlas != null) {
            return addAtlasFrame(entity, sprite, atlas, sortedQuads);
        } else if (tile != null) {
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
        return sprite.animator().parts().isEmpty()
                && sprite.visible
                && sprite.rotation == 0
                && sprite.scale == 1
                && sprite.scaleX == 1
                && sprite.scaleY == 1
                && sprite.offsetX == 0
                && sprite.offsetY == 0;
    }

    /** Finds its box in this frame, unless it is rounded with the view's anchor. */
    private boolean place(EntityState entity) {
        double stepX = 0;
        double stepY = 0;
        if (entity.glides()) {
            stepX = entity.x() - entity.previousX();
            stepY = entity.y() - entity.previousY();
        }
        left = entity.x() - stepX * behind;
        top = entity.y() - stepY * behind;
        feet = top + entity.height();
        if (snaps) {
            left = QuadBatch.snap(left, batch.scale());
            top = QuadBatch.snap(top, batch.scale());
        }
        return !viewAnchor.leads(entity, stepX, stepY);
    }

    /** A frame that is stored on its side goes the long way. */
    private boolean addAtlasFrame(EntityState entity, Sprite sprite, SpriteAtlas atlas, SortedQuads sortedQuads) {
        int number = sprite.animator().numberedFrame();
        AtlasFrame frame = atlas.frame(number);
        Image image = frame == null || frame.turns() != 0 ? null : imageOf(sprite.animator(), atlas, frame, number);
        if (frame == null || image == null) {
            return false;
        }
        AtlasFrame.PixelBox kept = frame.region();
        double across = frame.left() - frame.originX();
        double down = frame.top() - frame.originY();
        left += entity.width() / 2 + (sprite.flipX ? -across - kept.width() : across);
        top += entity.height() + (sprite.flipY ? frame.height() - 2 * frame.top() - kept.height() + down : down);
        return add(
                image,
                kept.x(),
                kept.y(),
                kept.width(),
                kept.height(),
                kept.width(),
                kept.height(),
                sprite,
                sortedQuads);
    }

    private @Nullable Image imageOf(SpriteAnimator animator, SpriteAtlas atlas, AtlasFrame frame, int number) {
        if (!frame.page().isEmpty()) {
            if (!frame.page().equals(pagePath)) {
                pagePath = frame.page();
                page = pictures.find(pagePath);
            }
            return page != null && frame.fits(page.width(), page.height()) ? page : null;
        }
        if (atlas != layered || !animator.atlasLayer().equals(layer)) {
            layered = atlas;
            layer = animator.atlasLayer();
            frames = pictures.frames(animator.sheet(), layer);
        }
        return number < frames.size() ? frames.get(number) : null;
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

package dev.tilewright.render.world;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.render.map.MapView;
import dev.tilewright.render.picture.Placeholder;
import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.collision.Collider;
import dev.tilewright.world.internal.collision.SolidShapes;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.SpriteAnimator;
import dev.tilewright.world.internal.view.TileAnimations;
import dev.tilewright.world.view.Sprite;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out how an entity looks, and draws that. */
final class SpriteRenderer {
    private static final int FLIPS = Gid.FLIPPED_HORIZONTALLY | Gid.FLIPPED_VERTICALLY;

    /** The side of the placeholder for a picture whose size is not known. */
    private static final int UNKNOWN_SIZE = 16;

    private final MapView view;
    private final MapGeometry geometry;
    private final PictureCache pictureCache;
    private final AtlasPoser atlasPoser;
    private final boolean snaps;
    private final Alignment usualAnchor;
    private final Placeholder placeholder = new Placeholder();
    private final Set<String> faultySheets = new HashSet<>();
    private ViewAnchor viewAnchor = new ViewAnchor();
    private double behind;
    private long milliseconds;

    /** Pixel art is drawn at whole pixels of the window, as the camera is. */
    SpriteRenderer(MapView view, PictureCache pictureCache, boolean pixelArt) {
        this.view = view;
        this.pictureCache = pictureCache;
        atlasPoser = new AtlasPoser(pictureCache);
        snaps = pixelArt;
        geometry = view.map().geometry();
        usualAnchor = geometry.orientation().tileAnchor();
    }

    /** Sets the moment: a share of the way through the last tick, and the time of tile animations. */
    void seek(double share, long now, ViewAnchor ofView) {
        viewAnchor = ofView;
        behind = 1 - share;
        milliseconds = now;
    }

    /** Poses an entity where it is at this moment. */
    void pose(EntityState state, SpritePose pose) {
        Entity entity = state.api;
        Alignment anchor = anchor(entity);
        double across = anchor.x() * state.width();
        double down = anchor.y() * state.height();
        double tickLeft = geometry.screenX(state.x() + across, state.y() + down) - across;
        double tickTop = geometry.screenY(state.x() + across, state.y() + down) - down;
        double stepX = 0;
        double stepY = 0;
        if (state.glides()) {
            stepX = tickLeft + across - geometry.screenX(state.previousX() + across, state.previousY() + down);
            stepY = tickTop + down - geometry.screenY(state.previousX() + across, state.previousY() + down);
        }
        double left = tickLeft - stepX * behind;
        double top = tickTop - stepY * behind;
        pose.feet = top + state.height();
        if (snaps) {
            left = viewAnchor.snapX(state, left, stepX, view.batch().scale());
            top = viewAnchor.snapY(state, top, stepY, view.batch().scale());
        }
        pose.glideX = left - tickLeft;
        pose.glideY = top - tickTop;
        pose(entity, left, top, pose);
    }

    /**
     * Has an entity's quads take the light of the ground that it stands on, if it is solid or the map is isometric.
     * Its picture would otherwise reach up into the shadow behind it. It is drawn so far from where it is.
     */
    void stand(EntityState entity, double glideX, double glideY, Quads quads, int first) {
        Collider box = SolidShapes.isSolid(entity) ? entity.collider : null;
        if (geometry.orientation() != Orientation.ISOMETRIC) {
            if (box != null) {
                double x = geometry.screenX(entity.x(), entity.y()) + glideX;
                double y = geometry.screenY(entity.x(), entity.y()) + glideY;
                quads.stand(first, x + box.left, y + box.top, x + box.right, y + box.bottom);
            }
        } else if (box != null || entity.width() <= 2 * geometry.tileWidth()) {
            double groundX = box != null ? box.centerX() : entity.x() + entity.width() / 2;
            double groundY = box != null ? box.centerY() : entity.y() + entity.height();
            double x = geometry.screenX(groundX, groundY) + glideX;
            double y = geometry.screenY(groundX, groundY) + glideY;
            double half = (box != null ? box.right - box.left : entity.width()) / 4;
            quads.stand(first, x - half, y, x + half, y);
        }
    }

    /** Poses an entity with its box upright on the screen, from a top left corner. */
    void pose(Entity entity, double left, double top, SpritePose pose) {
        pose.image = null;
        pose.text = null;
        pose.partCount = 0;
        Sprite sprite = EntityState.of(entity).sprite;
        if (sprite == null) {
            poseAsPlaced(entity, left, top, pose);
        } else {
            poseSprite(sprite, left, top, pose);
        }
    }

    /** Poses a tile at its own size, animated. */
    void pose(Tile tile, double left, double top, SpritePose pose) {
        pose.text = null;
        pose.partCount = 0;
        pose.visible = true;
        pose.color = Colors.WHITE;
        pose.at.set(left, top, tile.width(), tile.height());
        Tile frame = TileAnimations.frameOf(tile, milliseconds);
        pose.show(view.pictures().image(frame.picture()), frame);
    }

    /** The point of an entity's box at which its upright picture is fixed to the ground. */
    Alignment anchor(Entity entity) {
        MapObject object = EntityState.of(entity).object;
        boolean placed =
                object != null && (object.shape() instanceof Shape.TileImage || object.shape() instanceof Shape.Text);
        return object != null && placed ? object.anchor() : usualAnchor;
    }

    void draw(SpritePose pose) {
        QuadBatch batch = view.batch();
        if (!pose.visible) {
            return;
        }
        if (pose.image != null) {
            pose.addTo(batch.quads());
        } else if (pose.text != null) {
            view.texts()
                    .draw(
                            pose.text,
                            pose.at.x(),
                            pose.at.y(),
                            pose.at.width(),
                            pose.at.height(),
                            pose.rotation,
                            (pose.color >>> 24) / 255.0);
        } else {
            placeholder.add(batch.quads(), pose.at);
        }
    }

    private void poseAsPlaced(Entity entity, double left, double top, SpritePose pose) {
        MapObject object = EntityState.of(entity).object;
        Tile own = EntityState.of(entity).tile;
        Tile frame = own == null ? null : TileAnimations.frameOf(own, milliseconds);
        pose.visible = fillBox(entity, frame, EntityState.of(entity).tileFlags, left, top, pose)
                && (object == null || object.visible());
        pose.depth = 0;
        pose.color = object == null ? Colors.WHITE : Colors.fade(Colors.WHITE, object.opacity());
        pose.rotation = object == null ? 0 : object.rotation();
        if (object != null) {
            Alignment pivot = object.anchor();
            pose.at.rotate(left + pivot.x() * entity.width(), top + pivot.y() * entity.height(), pose.rotation);
        }
    }

    private void poseSprite(Sprite sprite, double left, double top, SpritePose pose) {
        Entity entity = sprite.entity();
        SpriteAnimator animator = sprite.animator();
        Tile tile = animator.tile();
        int flags = (EntityState.of(entity).tileFlags & ~FLIPS)
                | (sprite.flipX ? Gid.FLIPPED_HORIZONTALLY : 0)
                | (sprite.flipY ? Gid.FLIPPED_VERTICALLY : 0);
        double middle = left + entity.width() / 2;
        double bottom = top + entity.height();
        boolean hasPicture = true;
        if (animator.isAsPlaced()) {
            hasPicture = fillBox(entity, tile, flags, left, top, pose);
        } else if (tile != null) {
            standTile(entity, tile, flags, middle, bottom, pose);
        } else if (animator.atlas() != null) {
            standAtlasFrame(sprite, middle, bottom, pose);
        } else if (!animator.sheet().isEmpty()) {
            standFrame(sprite, middle, bottom, pose);
        } else {
            hasPicture = false;
        }
        double pivotX = left + sprite.pivotX * entity.width();
        double pivotY = top + sprite.pivotY * entity.height();
        if (sprite.scale != 1 || sprite.scaleX != 1 || sprite.scaleY != 1) {
            pose.at.scale(pivotX, pivotY, sprite.scale * sprite.scaleX, sprite.scale * sprite.scaleY);
        }
        pose.at.rotate(pivotX, pivotY, sprite.rotation);
        if (sprite.offsetX != 0 || sprite.offsetY != 0) {
            pose.at.move(snap(sprite.offsetX), snap(sprite.offsetY));
        }
        pose.visible = hasPicture && sprite.visible;
        pose.depth = sprite.depth;
        pose.rotation = sprite.rotation;
        pose.color = Colors.fade(sprite.tint.isSet() ? sprite.tint.argb() : Colors.WHITE, sprite.alpha);
        if (!animator.isPlain()) {
            atlasPoser.complete(sprite, pose);
        }
    }

    /** Shows a tile or the object's text over the entity's box, and returns false if there is neither. */
    private boolean fillBox(Entity entity, @Nullable Tile tile, int flags, double left, double top, SpritePose pose) {
        pose.at.set(view.tiles().place(tile, flags, left, top, entity.width(), entity.height()));
        if (tile != null) {
            pose.show(view.pictures().image(tile.picture()), tile);
            return true;
        }
        MapObject object = EntityState.of(entity).object;
        if (object != null && object.shape() instanceof Shape.Text text) {
            pose.text = text;
            return true;
        }
        return object != null && object.shape() instanceof Shape.TileImage;
    }

    /** An object that was resized in Tiled shows its other tiles as much larger. */
    private void standTile(Entity entity, Tile tile, int flags, double middle, double bottom, SpritePose pose) {
        double width = tile.width();
        double height = tile.height();
        MapObject object = EntityState.of(entity).object;
        Tile own = EntityState.of(entity).tile;
        if (object != null && own != null && own.width() > 0 && own.height() > 0) {
            width *= object.width() / own.width();
            height *= object.height() / own.height();
        }
        pose.at.set(view.tiles().place(tile, flags, middle - width / 2, bottom - height, width, height));
        pose.show(view.pictures().image(tile.picture()), tile);
    }

    private void standFrame(Sprite sprite, double middle, double bottom, SpritePose pose) {
        SpriteAnimator animator = sprite.animator();
        Image sheet = pictureCache.find(animator.sheet());
        boolean whole = animator.frameWidth() == 0;
        int width = !whole ? animator.frameWidth() : sheet == null ? UNKNOWN_SIZE : sheet.width();
        int height = !whole ? animator.frameHeight() : sheet == null ? UNKNOWN_SIZE : sheet.height();
        int frame = animator.numberedFrame();
        if (sheet != null && !pose.show(sheet, width, height, frame) && faultySheets.add(animator.sheet())) {
            warn(sprite.entity(), SpritePose.noSuchFrame(animator.sheet(), sheet, width, height, frame));
        }
        pose.at.center(middle, bottom - height / 2.0, sprite.flipX ? -width : width, sprite.flipY ? -height : height);
    }

    private static void standAtlasFrame(Sprite sprite, double middle, double bottom, SpritePose pose) {
        AtlasFrame frame = sprite.animator().atlasFrame();
        if (frame == null) {
            pose.at.center(middle, bottom - UNKNOWN_SIZE / 2.0, UNKNOWN_SIZE, UNKNOWN_SIZE);
        } else {
            pose.at.center(
                    middle + frame.middleX(sprite.flipX),
                    bottom + frame.middleY(),
                    sprite.flipX ? -frame.width() : frame.width(),
                    sprite.flipY ? -frame.height() : frame.height());
        }
    }

    private void warn(Entity entity, String message) {
        TypeDefinition type = EntityState.of(entity).definition;
        Simulation.of(entity.world())
                .problems
                .warning(
                        "missing-frame",
                        type != null ? type.owner() : view.map().file().at(0),
                        entity + ": " + message);
    }

    private double snap(double coordinate) {
        return snaps ? view.batch().snap(coordinate) : coordinate;
    }
}

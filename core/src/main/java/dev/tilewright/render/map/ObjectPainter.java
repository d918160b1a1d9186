package dev.tilewright.render.map;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws objects as they are in the file. Tiles and text show, and shapes do not. */
public final class ObjectPainter {
    /** Text with no box is not cut off, and may be anywhere. */
    private static final Box EVERYWHERE = new Box(-1e15, -1e15, 2e15, 2e15);

    private final MapView view;
    private final MapGeometry geometry;

    ObjectPainter(MapView view, MapGeometry geometry) {
        this.view = view;
        this.geometry = geometry;
    }

    /** Whether there is anything of it to see. */
    public static boolean shows(MapObject object) {
        return object.visible() && (object.shape() instanceof Shape.TileImage || object.shape() instanceof Shape.Text);
    }

    /** A layer's objects in the order in which Tiled draws them. */
    public List<MapObject> inOrder(ObjectLayer layer) {
        List<MapObject> objects = new ArrayList<>(layer.objects());
        if (layer.topDown()) {
            objects.sort(Comparator.comparingDouble(object -> geometry.screenY(object.x(), object.y())));
        }
        return objects;
    }

    /** The y on the screen of the bottom of its unrotated box. */
    public double feet(MapObject object) {
        return geometry.screenY(object.x(), object.y()) + (1 - object.anchor().y()) * object.height();
    }

    /** The box on the screen around all that it covers. */
    public Box bounds(MapObject object) {
        if (object.shape() instanceof Shape.Text && (object.width() <= 0 || object.height() <= 0)) {
            return EVERYWHERE;
        }
        QuadTransform at = object.shape() instanceof Shape.TileImage image
                ? place(object, image.tile(), image.flags())
                : place(object, null, 0);
        return new Box(at.left(), at.top(), at.right() - at.left(), at.bottom() - at.top());
    }

    /** Where the tile of an object goes for good, or null if it is animated or has none. */
    public @Nullable QuadTransform stillPlace(MapObject object) {
        return object.shape() instanceof Shape.TileImage image
                        && image.tile() != null
                        && image.tile().animation().isEmpty()
                ? new QuadTransform().set(place(object, image.tile(), image.flags()))
                : null;
    }

    public void draw(MapObject object) {
        if (object.shape() instanceof Shape.TileImage image) {
            Tile frame = image.tile() == null ? null : view.animation().frameOf(image.tile());
            QuadTransform at = place(object, frame, image.flags());
            QuadBatch batch = view.batch();
            if (batch.sees(at)) {
                view.tiles().add(batch.quads(), frame, at, Colors.fade(Colors.WHITE, object.opacity()));
            }
        } else if (object.shape() instanceof Shape.Text text) {
            double x = geometry.screenX(object.x(), object.y());
            double y = geometry.screenY(object.x(), object.y());
            view.texts().draw(text, x, y, object.width(), object.height(), object.rotation(), object.opacity());
        }
    }

    private QuadTransform place(MapObject object, @Nullable Tile tile, int flags) {
        double x = geometry.screenX(object.x(), object.y());
        double y = geometry.screenY(object.x(), object.y());
        double left = x - object.anchor().x() * object.width();
        double top = y - object.anchor().y() * object.height();
        return view.tiles()
                .place(tile, flags, left, top, object.width(), object.height())
                .rotate(x, y, object.rotation());
    }
}

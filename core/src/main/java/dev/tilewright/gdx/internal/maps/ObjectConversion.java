package dev.tilewright.gdx.internal.maps;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.objects.EllipseMapObject;
import com.badlogic.gdx.maps.objects.PointMapObject;
import com.badlogic.gdx.maps.objects.PolygonMapObject;
import com.badlogic.gdx.maps.objects.PolylineMapObject;
import com.badlogic.gdx.maps.objects.RectangleMapObject;
import com.badlogic.gdx.maps.objects.TextMapObject;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.objects.TiledMapTileMapObject;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Shape;
import java.util.ArrayList;
import java.util.List;

/** Converts objects, counting them from the bottom left of a box: the map's, or that of the tile whose shapes they are. */
final class ObjectConversion {
    private static final int CAPSULE_STEPS = 8;

    private final TileConversion tiles;
    private final PropertyConversion properties;
    private final Box frame;

    ObjectConversion(TileConversion tiles, PropertyConversion properties, Box frame) {
        this.tiles = tiles;
        this.properties = properties;
        this.frame = frame;
    }

    com.badlogic.gdx.maps.MapObject convert(MapObject object) {
        float x = (float) (object.x() - frame.x());
        float y = (float) (frame.bottom() - object.y());
        float bottom = object.shape() instanceof Shape.TileImage ? y : y - (float) object.height();
        com.badlogic.gdx.maps.MapObject converted = shaped(object, x, y, bottom);
        converted.setName(object.name().isEmpty() ? null : object.name());
        converted.setVisible(object.visible());
        converted.setOpacity((float) object.opacity());
        MapProperties into = converted.getProperties();
        into.put("id", object.id());
        into.put("x", x);
        into.put("y", bottom);
        into.put("width", (float) object.width());
        into.put("height", (float) object.height());
        if (object.rotation() != 0) {
            into.put("rotation", (float) object.rotation());
        }
        properties.add(object.type(), object.properties(), into);
        return converted;
    }

    private com.badlogic.gdx.maps.MapObject shaped(MapObject object, float x, float y, float bottom) {
        float width = (float) object.width();
        float height = (float) object.height();
        Shape shape = object.shape();
        if (shape instanceof Shape.TileImage image) {
            return tile(object, image, x, y);
        } else if (shape instanceof Shape.Polygon polygon) {
            return polygon(polygon.points(), x, y);
        } else if (shape instanceof Shape.Capsule) {
            return polygon(capsule(width, height), x, y);
        } else if (shape instanceof Shape.Polyline line) {
            PolylineMapObject converted = new PolylineMapObject(vertices(line.points(), 2));
            converted.getPolyline().setPosition(x, y);
            return converted;
        } else if (shape instanceof Shape.Ellipse) {
            return new EllipseMapObject(x, bottom, width, height);
        } else if (shape instanceof Shape.Marker) {
            return new PointMapObject(x, bottom);
        } else if (shape instanceof Shape.Text text) {
            return styled(new TextMapObject(x, bottom, width, height, text.text()), text);
        }
        return new RectangleMapObject(x, bottom, width, height);
    }

    private TiledMapTileMapObject tile(MapObject object, Shape.TileImage image, float x, float y) {
        TiledMapTile tile = tiles.get(image.tile());
        TiledMapTileMapObject converted = new TiledMapTileMapObject(
                tile, (image.flags() & Gid.FLIPPED_HORIZONTALLY) != 0, (image.flags() & Gid.FLIPPED_VERTICALLY) != 0);
        TextureRegion region = converted.getTextureRegion();
        converted.getProperties().put("gid", tile.getId() | image.flags());
        converted.setX(x);
        converted.setY(y);
        converted.setScaleX((float) object.width() / region.getRegionWidth());
        converted.setScaleY((float) object.height() / region.getRegionHeight());
        converted.setRotation((float) object.rotation());
        return converted;
    }

    private static PolygonMapObject polygon(List<Point> points, float x, float y) {
        PolygonMapObject converted = new PolygonMapObject(vertices(points, 3));
        converted.getPolygon().setPosition(x, y);
        return converted;
    }

    /** libGDX refuses a shape with fewer points than the least, so the last is repeated. */
    private static float[] vertices(List<Point> points, int least) {
        float[] vertices = new float[2 * Math.max(least, points.size())];
        for (int i = 0; i < vertices.length / 2 && !points.isEmpty(); i++) {
            Point point = points.get(Math.min(i, points.size() - 1));
            vertices[2 * i] = (float) point.x();
            vertices[2 * i + 1] = (float) -point.y();
        }
        return vertices;
    }

    /** Two half circles, at the ends of the longer side. */
    private static List<Point> capsule(double width, double height) {
        double radius = Math.min(width, height) / 2;
        List<Point> points = new ArrayList<>();
        for (int end = 0; end < 2; end++) {
            Point center = end == 0 ? new Point(width - radius, height - radius) : new Point(radius, radius);
            for (int step = 0; step <= CAPSULE_STEPS; step++) {
                double angle = Math.PI * (end + (double) step / CAPSULE_STEPS - (width > height ? 0.5 : 0));
                points.add(new Point(center.x() + radius * Math.cos(angle), center.y() + radius * Math.sin(angle)));
            }
        }
        return points;
    }

    private static TextMapObject styled(TextMapObject converted, Shape.Text text) {
        converted.setFontFamily(text.fontFamily());
        converted.setPixelSize(text.pixelSize());
        converted.setColor(PropertyConversion.color(text.color()));
        converted.setWrap(text.wrap());
        converted.setBold(text.bold());
        converted.setItalic(text.italic());
        converted.setUnderline(text.underline());
        converted.setStrikeout(text.strikeout());
        converted.setKerning(text.kerning());
        String horizontal = List.of("left", "center", "right")
                .get((int) (2 * text.alignment().x()));
        converted.setHorizontalAlign(text.justify() ? "justify" : horizontal);
        converted.setVerticalAlign(List.of("top", "center", "bottom")
                .get((int) (2 * text.alignment().y())));
        return converted;
    }
}

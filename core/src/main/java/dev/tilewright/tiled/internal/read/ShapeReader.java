package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.TiledNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Reads the child of an object that gives it a shape. */
final class ShapeReader {
    private static final int USUAL_FONT_SIZE = 16;

    private ShapeReader() {}

    /** The shape, or null if the element is something else. */
    static @Nullable Shape read(Element element) {
        return switch (element.name()) {
            case "ellipse" -> new Shape.Ellipse();
            case "capsule" -> new Shape.Capsule();
            case "point" -> new Shape.Marker();
            case "polygon" -> new Shape.Polygon(points(element));
            case "polyline" -> new Shape.Polyline(points(element));
            case "text" -> text(element);
            default -> null;
        };
    }

    private static List<Point> points(Element element) {
        List<Point> points = new ArrayList<>();
        for (StringTokenizer pairs = new StringTokenizer(element.text("points")); pairs.hasMoreTokens(); ) {
            String pair = pairs.nextToken();
            int comma = pair.indexOf(',');
            double x = TiledNumbers.parse(pair.substring(0, Math.max(0, comma)));
            double y = TiledNumbers.parse(pair.substring(comma + 1));
            if (Double.isNaN(x) || Double.isNaN(y)) {
                throw element.broken(
                        "a " + element.name() + " has " + quote(pair) + " where a point such as 3,4 should be");
            }
            points.add(new Point(x, y));
        }
        return points;
    }

    private static Shape text(Element text) {
        String family = text.text("fontfamily");
        int size = text.integer("pixelsize", USUAL_FONT_SIZE);
        return new Shape.Text(
                text.content(),
                family.isEmpty() ? "sans-serif" : family,
                size > 0 ? size : USUAL_FONT_SIZE,
                text.markedColor("color", Color.BLACK),
                text.flag("wrap", false),
                text.flag("bold", false),
                text.flag("italic", false),
                text.flag("underline", false),
                text.flag("strikeout", false),
                text.flag("kerning", true),
                alignment(text.text("halign"), text.text("valign")),
                text.text("halign").equals("justify"));
    }

    private static Alignment alignment(String horizontal, String vertical) {
        int column = horizontal.equals("center") ? 1 : horizontal.equals("right") ? 2 : 0;
        int row = vertical.equals("center") ? 1 : vertical.equals("bottom") ? 2 : 0;
        return Alignment.values()[3 * row + column];
    }
}

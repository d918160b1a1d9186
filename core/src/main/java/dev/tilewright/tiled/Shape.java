package dev.tilewright.tiled;

import dev.tilewright.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an object is. Most shapes fill the object's box. */
public sealed interface Shape {
    /** The box itself. */
    record Rectangle() implements Shape {}

    /** The ellipse that fits the box. */
    record Ellipse() implements Shape {}

    /** The box with its two shorter sides rounded off. */
    record Capsule() implements Shape {}

    /** Tiled's point object, which has no size. */
    record Marker() implements Shape {}

    /** A closed outline, with points counted from the object's position. */
    record Polygon(List<Point> points) implements Shape {
        /** Keeps a copy of the points. */
        public Polygon {
            points = List.copyOf(points);
        }
    }

    /** An open line, with points counted from the object's position. */
    record Polyline(List<Point> points) implements Shape {
        /** Keeps a copy of the points. */
        public Polyline {
            points = List.copyOf(points);
        }
    }

    /**
     * A tile, stretched over the box.
     *
     * @param tile null if the tile, its tileset or the object's template is missing, so that a placeholder is drawn
     * @param flags the flips, as in {@link Gid}
     */
    record TileImage(@Nullable Tile tile, int flags) implements Shape {}

    /**
     * Text in the box.
     *
     * @param alignment where the text sits in the box
     * @param justify whether wrapped lines are spread to the box's width
     */
    record Text(
            String text,
            String fontFamily,
            int pixelSize,
            Color color,
            boolean wrap,
            boolean bold,
            boolean italic,
            boolean underline,
            boolean strikeout,
            boolean kerning,
            Alignment alignment,
            boolean justify)
            implements Shape {
        /** Made by the reader. */
        @Internal
        public Text {}
    }
}

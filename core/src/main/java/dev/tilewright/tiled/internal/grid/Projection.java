package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import java.util.ArrayList;
import java.util.List;

/** The affine map from (x, y) to (xx·x + xy·y + x0, yx·x + yy·y + y0). */
public record Projection(double xx, double xy, double x0, double yx, double yy, double y0) {
    public double x(double x, double y) {
        return xx * x + xy * y + x0;
    }

    public double y(double x, double y) {
        return yx * x + yy * y + y0;
    }

    /** The way back. A skew that flattens the map to a line has none, and Tiled then leaves points where they are. */
    public Projection inverse() {
        double scale = xx * yy - xy * yx;
        if (scale == 0) {
            return new Projection(1, 0, 0, 0, 1, 0);
        }
        return new Projection(
                yy / scale,
                -xy / scale,
                (xy * y0 - yy * x0) / scale,
                -yx / scale,
                xx / scale,
                (yx * x0 - xx * y0) / scale);
    }

    /** The upright box around where a box goes. */
    public Box around(Box box) {
        List<Point> corners = new ArrayList<>();
        for (Point corner : box.corners()) {
            corners.add(new Point(x(corner.x(), corner.y()), y(corner.x(), corner.y())));
        }
        return Box.around(corners);
    }

    /** The same, but with the origin staying where it is. */
    public Projection withoutOffset() {
        return new Projection(xx, xy, 0, yx, yy, 0);
    }
}

package dev.tilewright.render.world;

import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.ShortArray;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import java.util.List;

/** Cuts shapes into quads. No two parts of a shape overlap, so that a translucent one is even. */
final class ShapeTessellator {
    private static final int MOST_SEGMENTS = 256;
    private static final int MOST_CORNERS = 2000;

    /** The axes of the plane that the shapes lie in, in the batch's coordinates. */
    final QuadTransform plane = new QuadTransform().set(0, 0, 1, 1);

    private final QuadBatch batch;
    private final QuadTransform at = new QuadTransform();
    private final EarClippingTriangulator triangulator = new EarClippingTriangulator();
    private final FloatArray outline = new FloatArray();

    ShapeTessellator(QuadBatch batch) {
        this.batch = batch;
    }

    void rectangle(double x, double y, double width, double height, int argb) {
        if (width > 0 && height > 0) {
            fill(at.set(x, y, width, height), argb);
        }
    }

    void frame(double x, double y, double width, double height, double thickness, int argb) {
        if (2 * thickness >= Math.min(width, height)) {
            rectangle(x, y, width, height, argb);
            return;
        }
        rectangle(x, y, width, thickness, argb);
        rectangle(x, y + height - thickness, width, thickness, argb);
        rectangle(x, y + thickness, thickness, height - 2 * thickness, argb);
        rectangle(x + width - thickness, y + thickness, thickness, height - 2 * thickness, argb);
    }

    void line(double fromX, double fromY, double toX, double toY, double thickness, int argb) {
        fill(at.line(fromX, fromY, toX, toY, thickness), argb);
    }

    /** A ring between two radii, of which the inner is 0 for a disc. */
    void ring(double x, double y, double inner, double outer, int argb) {
        if (outer <= inner || !batch.sees(at.center(x, y, 2 * outer, 2 * outer).within(plane))) {
            return;
        }
        // So many keep every edge within a fifth of a pixel of the circle.
        int segments = 4 * (int) Math.min(MOST_SEGMENTS / 4.0, 2 + 1.25 * Math.sqrt(outer * batch.scale()));
        double cos = 1;
        double sin = 0;
        for (int i = 1; i <= segments; i++) {
            double angle = 2 * Math.PI * (i % segments) / segments;
            double nextCos = Math.cos(angle);
            double nextSin = Math.sin(angle);
            fill(
                    x + cos * inner,
                    y + sin * inner,
                    x + cos * outer,
                    y + sin * outer,
                    x + nextCos * outer,
                    y + nextSin * outer,
                    x + nextCos * inner,
                    y + nextSin * inner,
                    argb);
            cos = nextCos;
            sin = nextSin;
        }
    }

    void polygon(List<Double> corners, int argb) {
        if (corners.size() % 2 != 0 || corners.size() < 6 || corners.size() > 2 * MOST_CORNERS) {
            throw new IllegalArgumentException("a polygon needs x and y of 3 to " + MOST_CORNERS
                    + " corners, but was given " + corners.size() + " numbers");
        }
        // Floats are exact enough only near the shape.
        double x = corners.get(0);
        double y = corners.get(1);
        outline.clear();
        for (int i = 0; i < corners.size(); i += 2) {
            outline.add((float) (corners.get(i) - x), (float) (corners.get(i + 1) - y));
        }
        ShortArray triangles = triangulator.computeTriangles(outline);
        for (int i = 0; i < triangles.size; i += 3) {
            int a = 2 * triangles.get(i);
            int b = 2 * triangles.get(i + 1);
            int c = 2 * triangles.get(i + 2);
            fill(
                    x + outline.get(a),
                    y + outline.get(a + 1),
                    x + outline.get(b),
                    y + outline.get(b + 1),
                    x + outline.get(c),
                    y + outline.get(c + 1),
                    x + outline.get(c),
                    y + outline.get(c + 1),
                    argb);
        }
    }

    private void fill(QuadTransform quad, int argb) {
        if (batch.sees(quad.within(plane))) {
            batch.quads().fill(quad, argb);
        }
    }

    private void fill(
            double x1, double y1, double x2, double y2, double x3, double y3, double x4, double y4, int argb) {
        batch.quads()
                .fill(
                        plane.xOf(x1, y1),
                        plane.yOf(x1, y1),
                        plane.xOf(x2, y2),
                        plane.yOf(x2, y2),
                        plane.xOf(x3, y3),
                        plane.yOf(x3, y3),
                        plane.xOf(x4, y4),
                        plane.yOf(x4, y4),
                        argb);
    }
}

package dev.tilewright.render.world;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.view.Canvas;
import java.util.List;

/** A canvas's rectangles, circles, lines and polygons, each charged for the share of the view that it covers. */
final class CanvasShapes {
    private static final int QUADS_OF_A_CIRCLE = 32;

    private final Canvas canvas;
    private final QuadBatch batch;
    private final ShapeTessellator tessellator;
    private final CanvasState state;
    private final DrawCost drawCost;
    private final QuadTransform at = new QuadTransform();

    CanvasShapes(Canvas canvas, QuadBatch batch, ShapeTessellator tessellator, CanvasState state, DrawCost drawCost) {
        this.canvas = canvas;
        this.batch = batch;
        this.tessellator = tessellator;
        this.state = state;
        this.drawCost = drawCost;
    }

    void rectangle(double x, double y, double width, double height, Color color) {
        pay(1, x, y, width, height);
        tessellator.rectangle(x, y, width, height, state.color(color.argb()));
    }

    void rectangle(double x, double y, double width, double height, Color color, double thickness) {
        pay(4, x, y, width, height);
        tessellator.frame(x, y, width, height, thickness, state.color(color.argb()));
    }

    void circle(double x, double y, double radius, Color color, double thickness) {
        pay(QUADS_OF_A_CIRCLE, x - radius, y - radius, 2 * radius, 2 * radius);
        tessellator.ring(x, y, Math.max(0, radius - thickness), radius, state.color(color.argb()));
    }

    void line(double fromX, double fromY, double toX, double toY, Color color, double thickness) {
        double zoom = state.isTurned() ? Math.max(tessellator.plane.width(), tessellator.plane.height()) : 1;
        drawCost.shape(
                1, zoom * Math.hypot(toX - fromX, toY - fromY) / canvas.width(), zoom * thickness / canvas.height());
        tessellator.line(fromX, fromY, toX, toY, thickness, state.color(color.argb()));
    }

    void polygon(List<Double> corners, Color color) {
        tessellator.polygon(corners, state.color(color.argb()));
        // Cutting it into triangles compares each corner with all the others.
        at.set(0, 0, span(corners, 0), span(corners, 1))
                .within(state.isTurned() ? tessellator.plane : BatchCanvas.SCREEN);
        drawCost.shape(
                corners.size() + corners.size() * corners.size() / 16,
                at.width() / canvas.width(),
                at.height() / canvas.height());
    }

    /** What is out of sight costs next to nothing. */
    private void pay(int quads, double x, double y, double across, double down) {
        double share = batch.shareOf(at.set(x, y, across, down).within(tessellator.plane));
        drawCost.shape(share > 0 ? quads : 1, share, 1);
    }

    /** How far a polygon reaches along x (0) or y (1). */
    private static double span(List<Double> corners, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = axis; i < corners.size(); i += 2) {
            least = Math.min(least, corners.get(i));
            most = Math.max(most, corners.get(i));
        }
        return most - least;
    }
}

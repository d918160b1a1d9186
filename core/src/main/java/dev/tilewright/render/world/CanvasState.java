package dev.tilewright.render.world;

import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The canvas's transform, clip, tint and blend mode, with the stack that {@code push} and {@code pop} keep them on. */
final class CanvasState {
    private static final int DEEPEST = 64;

    /** From the canvas's coordinates to the batch's, for shapes. */
    final QuadTransform plane;

    private final QuadBatch batch;
    private final DrawCost drawCost;

    /** The plane of a callback that has transformed nothing: the screen, or the map's ground. */
    private final QuadTransform base = new QuadTransform().set(0, 0, 1, 1);

    private final QuadTransform step = new QuadTransform();
    private final QuadTransform upright = new QuadTransform();
    private final List<CanvasLevel> stack = new ArrayList<>();
    private final CanvasLevel now = new CanvasLevel();

    /** What a callback starts with. Widgets give it a clip. */
    private final CanvasLevel first = new CanvasLevel();

    private int depth;

    /** The batch's style from before a blend mode was set. */
    private @Nullable Style ownStyle;

    private static final class CanvasLevel {
        final QuadTransform transform = new QuadTransform().set(0, 0, 1, 1);
        boolean turned;
        int tint = Colors.WHITE;
        double alpha = 1;

        @Nullable
        Blend blend;

        boolean clipped;
        double left;
        double top;
        double right;
        double bottom;

        void set(CanvasLevel other) {
            transform.set(other.transform);
            turned = other.turned;
            tint = other.tint;
            alpha = other.alpha;
            blend = other.blend;
            clipped = other.clipped;
            left = other.left;
            top = other.top;
            right = other.right;
            bottom = other.bottom;
        }

        void narrow(QuadTransform box) {
            left = clipped ? Math.max(left, box.left()) : box.left();
            top = clipped ? Math.max(top, box.top()) : box.top();
            right = clipped ? Math.min(right, box.right()) : box.right();
            bottom = clipped ? Math.min(bottom, box.bottom()) : box.bottom();
            clipped = true;
        }
    }

    CanvasState(QuadBatch batch, QuadTransform plane, DrawCost drawCost) {
        this.batch = batch;
        this.plane = plane;
        this.drawCost = drawCost;
    }

    /** Sets what the canvas's coordinates mean: those of a plane that is moved by some pixels. */
    void setBase(QuadTransform ground, double dx, double dy) {
        base.set(ground).move(dx, dy);
        reset();
    }

    /** Undoes all that a callback has left set. */
    void reset() {
        depth = 0;
        restore(first);
    }

    void push() {
        if (depth == DEEPEST) {
            throw new IllegalStateException("push was called " + DEEPEST + " times with no pop");
        } else if (depth == stack.size()) {
            stack.add(new CanvasLevel());
        }
        stack.get(depth++).set(now);
    }

    void pop() {
        if (depth == 0) {
            throw new IllegalStateException("there is nothing to pop; call push first");
        }
        restore(stack.get(--depth));
    }

    void translate(double x, double y) {
        transform(step.set(x, y, 1, 1));
    }

    void rotate(double degrees) {
        now.turned = true;
        transform(step.set(0, 0, 1, 1).rotate(0, 0, degrees));
    }

    void scale(double across, double down) {
        now.turned = true;
        transform(step.set(0, 0, across, down));
    }

    /** Narrows the clip to the upright box around a rectangle. */
    void clip(double x, double y, double width, double height) {
        now.narrow(step.set(x, y, Math.max(0, width), Math.max(0, height)).within(plane));
        applyClip();
    }

    /** Replaces the clip that callbacks start with, in the batch's coordinates, or with null lifts it. */
    void setOuterClip(@Nullable QuadTransform box) {
        first.clipped = false;
        if (box != null) {
            first.narrow(box);
        }
        reset();
    }

    void setTint(int argb) {
        now.tint = argb;
    }

    void setAlpha(double alpha) {
        now.alpha = alpha;
    }

    @Nullable
    Blend blend() {
        return now.blend;
    }

    /** With null, it blends as the layer does. */
    void setBlend(@Nullable Blend blend) {
        if (blend != now.blend) {
            now.blend = blend;
            Style own = ownStyle != null ? ownStyle : batch.style();
            ownStyle = blend == null ? null : own;
            drawCost.batch();
            batch.setStyle(blend == null ? own : new Style(blend, own.opacity(), own.tint()));
        }
    }

    /** A colour with the tint and the alpha. */
    int color(int argb) {
        return Colors.fade(Colors.multiply(argb, now.tint), now.alpha);
    }

    /** Whether it is rotated or scaled, and not only moved. */
    boolean isTurned() {
        return now.turned;
    }

    /** What pictures and text lie in, which stand upright at a point of the plane. It holds until the next call. */
    QuadTransform uprightAt(double x, double y) {
        QuadTransform own = now.transform;
        return upright.set(own).move(left(x, y) - own.x(), top(x, y) - own.y());
    }

    double left(double x, double y) {
        return batch.snap(plane.xOf(x, y));
    }

    double top(double x, double y) {
        return batch.snap(plane.yOf(x, y));
    }

    private void transform(QuadTransform by) {
        now.transform.set(by.within(now.transform));
        plane.set(now.transform).within(base);
    }

    private void restore(CanvasLevel level) {
        boolean clips = now.clipped || level.clipped;
        setBlend(level.blend);
        now.set(level);
        plane.set(now.transform).within(base);
        if (clips) {
            applyClip();
        }
    }

    private void applyClip() {
        drawCost.batch();
        if (now.clipped) {
            // Within the view, so that no edge overflows on its way to whole pixels.
            double left = Math.min(Math.max(now.left, batch.left()), batch.right());
            double top = Math.min(Math.max(now.top, batch.top()), batch.bottom());
            double right = Math.max(left, Math.min(now.right, batch.right()));
            double bottom = Math.max(top, Math.min(now.bottom, batch.bottom()));
            batch.clip(left, top, right - left, bottom - top);
        } else {
            batch.unclip();
        }
    }
}

package dev.tilewright.render.gl;

/**
 * Where a picture goes: the corner at which its top left lands, and the vectors along its top and its left edge. It is
 * mutable so that a frame allocates nothing.
 */
public final class QuadTransform {
    double x;
    double y;
    double acrossX;
    double acrossY;
    double downX;
    double downY;

    /** An upright rectangle. A negative width or height mirrors the picture. */
    public QuadTransform set(double left, double top, double width, double height) {
        return set(left, top, width, 0, 0, height);
    }

    public QuadTransform set(double x, double y, double acrossX, double acrossY, double downX, double downY) {
        this.x = x;
        this.y = y;
        this.acrossX = acrossX;
        this.acrossY = acrossY;
        this.downX = downX;
        this.downY = downY;
        return this;
    }

    public QuadTransform set(QuadTransform other) {
        return set(other.x, other.y, other.acrossX, other.acrossY, other.downX, other.downY);
    }

    /** An upright rectangle around a centre. */
    public QuadTransform center(double centerX, double centerY, double width, double height) {
        return set(centerX - width / 2, centerY - height / 2, width, height);
    }

    /** A straight stroke between two points. */
    public QuadTransform line(double fromX, double fromY, double toX, double toY, double thickness) {
        double alongX = toX - fromX;
        double alongY = toY - fromY;
        double length = Math.sqrt(alongX * alongX + alongY * alongY);
        double sideX = length == 0 ? 0 : -alongY / length * thickness;
        double sideY = length == 0 ? 0 : alongX / length * thickness;
        return set(fromX - sideX / 2, fromY - sideY / 2, alongX, alongY, sideX, sideY);
    }

    /** Takes itself as measured in the edges of a frame, from the frame's corner. */
    public QuadTransform within(QuadTransform frame) {
        return set(
                frame.x + x * frame.acrossX + y * frame.downX,
                frame.y + x * frame.acrossY + y * frame.downY,
                acrossX * frame.acrossX + acrossY * frame.downX,
                acrossX * frame.acrossY + acrossY * frame.downY,
                downX * frame.acrossX + downY * frame.downX,
                downX * frame.acrossY + downY * frame.downY);
    }

    public QuadTransform move(double dx, double dy) {
        x += dx;
        y += dy;
        return this;
    }

    /** Stretches it away from a point. A negative factor mirrors it there. */
    public QuadTransform scale(double pivotX, double pivotY, double factorX, double factorY) {
        return set(
                pivotX + (x - pivotX) * factorX,
                pivotY + (y - pivotY) * factorY,
                acrossX * factorX,
                acrossY * factorY,
                downX * factorX,
                downY * factorY);
    }

    /** Turns it clockwise around a point. Quarter turns are exact, so that turned tiles leave no seam. */
    public QuadTransform rotate(double pivotX, double pivotY, double degrees) {
        if (degrees == 0) {
            return this;
        }
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        if (degrees % 90 == 0) {
            cos = Math.rint(cos);
            sin = Math.rint(sin);
        }
        double dx = x - pivotX;
        double dy = y - pivotY;
        return set(
                pivotX + dx * cos - dy * sin,
                pivotY + dx * sin + dy * cos,
                acrossX * cos - acrossY * sin,
                acrossX * sin + acrossY * cos,
                downX * cos - downY * sin,
                downX * sin + downY * cos);
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** The x of the point that is so many top edges across and so many left edges down from the corner. */
    public double xOf(double across, double down) {
        return x + across * acrossX + down * downX;
    }

    public double yOf(double across, double down) {
        return y + across * acrossY + down * downY;
    }

    /** The length of the top edge. */
    public double width() {
        return Math.sqrt(acrossX * acrossX + acrossY * acrossY);
    }

    /** The length of the left edge. */
    public double height() {
        return Math.sqrt(downX * downX + downY * downY);
    }

    public double left() {
        return x + Math.min(0, acrossX) + Math.min(0, downX);
    }

    public double right() {
        return x + Math.max(0, acrossX) + Math.max(0, downX);
    }

    public double top() {
        return y + Math.min(0, acrossY) + Math.min(0, downY);
    }

    public double bottom() {
        return y + Math.max(0, acrossY) + Math.max(0, downY);
    }
}

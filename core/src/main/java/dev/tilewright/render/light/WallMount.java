package dev.tilewright.render.light;

/** Finds where a light that is inside a solid, as a torch on a wall is, casts its shadows from: just outside it. */
final class WallMount {
    /** A side that faces down the screen is the one that is seen, and so counts as this much nearer. */
    private static final double FRONT = 0.3;

    /** The share of a cell that it stands off the wall, so that it does not just graze the face. */
    private static final double CLEARANCE = 0.3;

    /** From the light to that place. */
    double x;

    double y;

    /** The edges are counted from the light. The last two numbers point down the screen. */
    void find(Edges edges, double cell, double downX, double downY) {
        double reach = 3 * cell;
        double nearestOutside = reach;
        double nearestInside = reach;
        double best = Double.POSITIVE_INFINITY;
        double[] at = edges.ends;
        for (int i = 0; i < edges.length; i += 4) {
            if ((at[i] > reach && at[i + 2] > reach)
                    || (at[i] < -reach && at[i + 2] < -reach)
                    || (at[i + 1] > reach && at[i + 3] > reach)
                    || (at[i + 1] < -reach && at[i + 3] < -reach)) {
                continue;
            }
            double dx = at[i + 2] - at[i];
            double dy = at[i + 3] - at[i + 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            double along = LightSource.within(-(at[i] * dx + at[i + 1] * dy) / (length * length), 0, 1);
            double nearX = at[i] + dx * along;
            double nearY = at[i + 1] + dy * along;
            double distance = Math.sqrt(nearX * nearX + nearY * nearY);
            double depth = (at[i] * dy - at[i + 1] * dx) / length;
            if (depth < -0.01) {
                nearestOutside = Math.min(nearestOutside, distance);
            } else if (depth > 0.01 || (distance < 0.01 && length > 0)) {
                nearestInside = Math.min(nearestInside, distance);
                double weighed = (dy * downX - dx * downY) / length > 0.5 ? distance * FRONT : distance;
                if (weighed < best) {
                    best = weighed;
                    x = nearX + dy / length * cell * CLEARANCE;
                    y = nearY - dx / length * cell * CLEARANCE;
                }
            }
        }
        if (nearestOutside <= nearestInside + 1e-6) {
            x = 0;
            y = 0;
        }
    }
}

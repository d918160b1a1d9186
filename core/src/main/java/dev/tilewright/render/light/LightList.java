package dev.tilewright.render.light;

import java.util.ArrayList;
import java.util.List;

/** The lights that reach into a view. */
final class LightList {
    /** Each pixel costs the GPU once for each light on it, so lights may cover the view this many times over. */
    static final int MOST_COVERS = 2048;

    // The box on the ground around all that the view sees.
    double left;
    double top;
    double right;
    double bottom;

    int size;

    /** How many of them cast shadows. */
    int shadowed;

    /** Whether some were left out. */
    boolean overflowed;

    private final List<LightSource> sources = new ArrayList<>();
    private double covers;

    void clear() {
        size = 0;
        shadowed = 0;
        covers = 0;
        overflowed = false;
    }

    LightSource get(int index) {
        return sources.get(index);
    }

    /** The one to fill in, which is the same until it is kept. */
    LightSource next() {
        if (size == sources.size()) {
            sources.add(new LightSource());
        }
        return sources.get(size);
    }

    boolean keepIfSeen() {
        LightSource light = next();
        double across = Math.min(right, light.x + light.radius) - Math.max(left, light.x - light.radius);
        double down = Math.min(bottom, light.y + light.radius) - Math.max(top, light.y - light.radius);
        if (light.strength == 0 || !(light.light.sun || (across > 0 && down > 0))) {
            return false;
        }
        // A sun's shadows take several passes of their own.
        covers += light.light.sun ? 64 : across * down / ((right - left) * (bottom - top));
        overflowed = covers > MOST_COVERS;
        if (!overflowed) {
            size++;
            shadowed += light.light.shadows ? 1 : 0;
        }
        return !overflowed;
    }
}

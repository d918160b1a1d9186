package dev.tilewright.render.light;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.tiled.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Fades one map's ambient into the next in a seamless world. The view is drawn with the darkest of them, and what each
 * place has more than that goes into the light map.
 */
public final class AmbientBlend {
    /** The pixels on each side of a border over which it fades. */
    private static final double REACH = 48;

    /** The side of the squares within which the fade is linear, in texels of the light map. */
    private static final int STEP = 16;

    private final List<MapLights> maps = new ArrayList<>();
    private int darkest;
    private boolean even;

    /** Starts a view with the ambient of the map that its camera is on. */
    public void begin(MapLights own) {
        maps.clear();
        darkest = own.ambient();
        even = true;
    }

    /** Adds a map if its ambient reaches into the view's rectangle. */
    public void add(MapLights map, double left, double top, double right, double bottom) {
        Box box = map.bounds();
        if (box.x() - REACH < right
                && box.right() + REACH > left
                && box.y() - REACH < bottom
                && box.bottom() + REACH > top) {
            int ambient = map.ambient();
            maps.add(map);
            even &= ambient == darkest;
            darkest = Colors.darker(darkest, ambient);
        }
    }

    /** What no place of the view is darker than. */
    public int darkest() {
        return darkest;
    }

    boolean isEven() {
        return even;
    }

    /** Adds what is more than the darkest to a light map that covers a rectangle. */
    void draw(LightBatch batch, double left, double top, double width, double height, double texel) {
        double step = STEP * texel;
        for (double y = Math.floor(top / step) * step; y < top + height; y += step) {
            for (double x = Math.floor(left / step) * step; x < left + width; x += step) {
                batch.beginAmbient();
                for (int corner = 0; corner < 4; corner++) {
                    double cornerX = corner == 1 || corner == 2 ? x + step : x;
                    double cornerY = corner < 2 ? y : y + step;
                    batch.addAmbient(
                            2 * (cornerX - left) / width - 1,
                            1 - 2 * (cornerY - top) / height,
                            above(cornerX, cornerY));
                }
            }
        }
        batch.flush();
    }

    /** The mean of the ambients around a point, less the darkest. */
    private int above(double x, double y) {
        int mean = darkest;
        double total = 0;
        for (int i = 0; i < maps.size(); i++) {
            Box box = maps.get(i).bounds();
            double weight = (rise(x - box.x()) - rise(x - box.right())) * (rise(y - box.y()) - rise(y - box.bottom()));
            if (weight > 0) {
                total += weight;
                mean = Colors.mix(mean, maps.get(i).ambient(), weight / total);
            }
        }
        return mean - darkest;
    }

    /** From 0 to 1 across a border that is so many pixels back. */
    private static double rise(double pixels) {
        double share = Math.max(0, Math.min(1, 0.5 + pixels / (2 * REACH)));
        return share * share * (3 - 2 * share);
    }
}

package dev.tilewright.render.map;

import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Style;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import org.jspecify.annotations.Nullable;

/** A layer of any kind in a {@link MapView}, with where and how it shows in this frame. */
public final class LayerView {
    private final Layer layer;
    private final Runnable own;
    private final Runnable objects;
    private @Nullable LayerStyle source;
    private Style style = Style.PLAIN;
    private boolean shown;
    private double shiftX;
    private double shiftY;

    LayerView(Layer layer, Runnable own, Runnable objects) {
        this.layer = layer;
        this.own = own;
        this.objects = objects;
    }

    public Layer layer() {
        return layer;
    }

    public boolean shown() {
        return shown;
    }

    public Style style() {
        return style;
    }

    /** Its offset and its parallax together. */
    public double shiftX() {
        return shiftX;
    }

    public double shiftY() {
        return shiftY;
    }

    /** Draws its tiles or its picture, once it has been {@link MapView#enter entered}. */
    public void drawOwn() {
        own.run();
    }

    void drawObjects() {
        objects.run();
    }

    /** Takes its style as it is now, and how far the view's middle is from the origin of parallax. */
    void prepare(LayerStyle now, double awayX, double awayY, QuadBatch batch) {
        if (now != source) {
            source = now;
            style = new Style(
                    Blend.valueOf(now.blendMode().name()),
                    now.opacity(),
                    now.tint().argb());
            shown = now.visible() && now.opacity() > 0;
        }
        shiftX = batch.snap(now.offsetX() + awayX * (1 - now.parallaxX()));
        shiftY = batch.snap(now.offsetY() + awayY * (1 - now.parallaxY()));
    }
}

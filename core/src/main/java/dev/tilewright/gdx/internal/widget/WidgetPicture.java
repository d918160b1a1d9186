package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;

/** The picture, frame or tile that a widget's properties name, if they name one. */
final class WidgetPicture {
    private final WidgetHost host;
    private final WidgetInstance model;

    WidgetPicture(WidgetHost host, WidgetInstance model) {
        this.host = host;
        this.model = model;
    }

    boolean exists() {
        return !name().isEmpty();
    }

    /** Its width (0) or its height (1). */
    double size(int axis) {
        if (!exists() || isTile()) {
            return exists() ? host.canvas().tileSize(name(), axis) : 0;
        }
        if (frameSize(axis) > 0) {
            return frameSize(axis);
        }
        return axis == 0 ? host.canvas().imageWidth(name()) : host.canvas().imageHeight(name());
    }

    void draw(double x, double y, double width, double height) {
        if (exists()) {
            int frame = frameSize(0) > 0 ? (int) model.number(WidgetProperty.FRAME, 0) : 0;
            host.canvas().fit(name(), isTile(), frameSize(0), frameSize(1), frame, x, y, width, height);
        }
    }

    /** Frames are square unless both sides are given. */
    private int frameSize(int axis) {
        double across = model.number(WidgetProperty.FRAME_WIDTH, model.number(WidgetProperty.FRAME_HEIGHT, 0));
        return (int) (axis == 0 ? across : model.number(WidgetProperty.FRAME_HEIGHT, across));
    }

    private boolean isTile() {
        return !model.string(WidgetProperty.TILE).isEmpty();
    }

    private String name() {
        return model.string(isTile() ? WidgetProperty.TILE : WidgetProperty.IMAGE);
    }
}

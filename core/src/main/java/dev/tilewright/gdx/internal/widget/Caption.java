package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.view.TextStyle;
import org.jspecify.annotations.Nullable;

/** A text that does not wrap, and is written smaller where it would be too wide. */
final class Caption {
    private final WidgetHost host;
    private RichText text = RichText.EMPTY;
    private @Nullable TextStyle fittedFrom;
    private double fittedTo;
    private TextStyle fitted = TextStyle.PLAIN;
    private double fittedWidth;
    private double fittedHeight;

    Caption(WidgetHost host) {
        this.host = host;
    }

    void set(RichText shown) {
        text = shown;
        fittedFrom = null;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    double width(TextStyle style) {
        return Math.ceil(host.canvas().widthOf(text, style));
    }

    double height(TextStyle style) {
        return Math.ceil(host.canvas().heightOf(text, style));
    }

    /** Draws it in the middle of a box's height. The alignment is from 0, where lines begin, to 1. */
    void draw(TextStyle style, double x, double y, double width, double height, double align) {
        if (text.isEmpty() || width <= 0) {
            return;
        }
        if (fittedFrom != style || fittedTo != width) {
            fittedFrom = style;
            fittedTo = width;
            double natural = host.canvas().widthOf(text, style);
            fitted = natural > width ? style.size(Math.max(1, style.size() * width / natural)) : style;
            fittedWidth = host.canvas().widthOf(text, fitted);
            fittedHeight = host.canvas().heightOf(text, fitted);
        }
        double left = x + (width - fittedWidth) * (host.mirrored ? 1 - align : align);
        host.canvas().write(text, left, y + (height - fittedHeight) / 2, fitted, 1);
    }
}

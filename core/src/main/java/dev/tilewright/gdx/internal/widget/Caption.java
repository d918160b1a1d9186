package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.view.TextStyle;
import org.jspecify.annotations.Nullable;

/** A text that does not wrap, and is written smaller where it would be too wide. */
final class Caption {
    private static final double SMALLEST = 0.5;
    private static final double SLACK = 0.01;

    private final WidgetHost host;
    private RichText text = RichText.EMPTY;
    private @Nullable TextStyle fittedFrom;
    private double fittedTo;
    private TextStyle fitted = TextStyle.PLAIN;
    private RichText cut = RichText.EMPTY;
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
            fit(style, width);
            fittedHeight = host.canvas().heightOf(cut, fitted);
        }
        double left = x + (width - fittedWidth) * (host.mirrored ? 1 - align : align);
        host.canvas().write(cut, left, y + (height - fittedHeight) / 2, fitted, 1);
    }

    /** A bitmap font has only some sizes, and no font should get tiny, so what is still too wide loses its end. */
    private void fit(TextStyle style, double width) {
        cut = text;
        fitted = style;
        fittedWidth = host.canvas().widthOf(text, style);
        double smallest = Math.max(1, SMALLEST * style.size());
        while (fittedWidth > width + SLACK && fitted.size() > smallest) {
            fitted = fitted.size(Math.max(smallest, fitted.size() * Math.min(0.98, width / fittedWidth)));
            fittedWidth = host.canvas().widthOf(text, fitted);
        }
        for (String words = text.words(); fittedWidth > width + SLACK && !words.isEmpty(); ) {
            int kept = (int) (words.codePointCount(0, words.length()) * width / fittedWidth);
            words = words.substring(0, words.offsetByCodePoints(0, kept));
            cut = RichText.plain(words + "…");
            fittedWidth = host.canvas().widthOf(cut, fitted);
        }
    }
}

package dev.tilewright.render.map;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.text.Font;
import dev.tilewright.render.text.TextBox;
import dev.tilewright.render.text.TextLayout;
import dev.tilewright.tiled.Shape;

/** Draws Tiled's text objects. */
public final class TextObjects {
    /**
     * The designer sized the box for a font that may be narrower than ours, so text that would be cut off is tried at
     * these shares of its size.
     */
    private static final double[] SIZES = {1, 0.94, 0.88, 0.82, 0.76};

    private final RenderContext context;
    private final TextBox box = new TextBox();

    TextObjects(RenderContext context) {
        this.context = context;
    }

    /** Draws text in a box that is turned around its top left, with an opacity from 0 to 1. */
    public void draw(Shape.Text text, double x, double y, double width, double height, double degrees, double opacity) {
        box.x = x;
        box.y = y;
        box.width = width;
        box.height = height;
        box.rotation = degrees;
        box.color = Colors.fade(text.color().argb(), opacity);
        box.alignX = text.alignment().x();
        box.alignY = text.alignment().y();
        box.justified = text.justify();
        box.italic = text.italic();
        box.underline = text.underline();
        box.strikeout = text.strikeout();
        box.clipped = width > 0 && height > 0;
        QuadBatch batch = context.batch();
        Style style = batch.style();
        // Tiled neither tints nor blends text.
        box.color = Colors.fade(box.color, style.opacity());
        batch.setStyle(Style.PLAIN);
        context.text().draw(fit(text), box);
        batch.setStyle(style);
    }

    private TextLayout fit(Shape.Text text) {
        for (double share : SIZES) {
            TextLayout layout = layout(text, share);
            if (layout.width() * box.size <= box.width + 1 && layout.height() * box.size <= box.height + 1) {
                return layout;
            }
        }
        return layout(text, 1);
    }

    private TextLayout layout(Shape.Text text, double share) {
        Font font = context.text().fonts().ofFamily(text.fontFamily());
        box.size = font.fit(text.pixelSize() * share);
        float width = text.wrap() && box.width > 0 ? (float) (box.width / box.size) : Float.POSITIVE_INFINITY;
        return context.text().layout(font, text.text(), width, text.bold(), text.kerning());
    }
}

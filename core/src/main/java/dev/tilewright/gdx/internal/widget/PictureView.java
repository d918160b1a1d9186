package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import org.jspecify.annotations.Nullable;

/** A picture, what a script draws by itself, or empty room. */
final class PictureView extends WidgetView {
    private final WidgetPicture picture;
    private double naturalWidth;
    private double naturalHeight;

    PictureView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        picture = new WidgetPicture(host, model);
    }

    /** With one side given, the other keeps the picture's shape. */
    @Override
    void measureContent() {
        double blank = model.node.kind() == WidgetKind.CANVAS ? 2 * style().text.size() : 0;
        naturalWidth = picture.exists() ? picture.size(0) : blank;
        naturalHeight = picture.exists() ? picture.size(1) : blank;
        if (picture.exists()) {
            double scale = model.number(
                            WidgetProperty.WIDTH,
                            naturalWidth * model.number(WidgetProperty.HEIGHT, naturalHeight) / naturalHeight)
                    / naturalWidth;
            naturalWidth *= scale;
            naturalHeight *= scale;
        }
        box.prefWidth = naturalWidth + 2 * style().padding;
        box.minWidth = box.prefWidth;
    }

    @Override
    void fitContent() {
        box.prefHeight = naturalHeight * Math.min(1, width / Math.max(1, naturalWidth)) + 2 * style().padding;
        box.minHeight = box.prefHeight;
    }

    @Override
    void drawContent(WidgetStyle style) {
        double padding = style().padding;
        double across = width - 2 * padding;
        double down = height - 2 * padding;
        Object draw = model.node.given(WidgetProperty.DRAW);
        if (draw != null) {
            model.callReadOnly(
                    draw,
                    host.canvas(),
                    x + padding,
                    y + padding,
                    across,
                    down,
                    model.item(),
                    model.index() > 0 ? model.index() : null);
            host.canvas().resetState();
        } else {
            double shown = Math.min(across, naturalWidth * down / Math.max(1, naturalHeight));
            picture.draw(leftOf(padding + (across - shown) * style.alignOr(0.5), shown), y + padding, shown, down);
        }
    }
}

package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import org.jspecify.annotations.Nullable;

/** One line of a form: a picture and a text where the line begins, and at its end the part that shows a value. */
abstract class ControlView extends WidgetView {
    /** How small its text may get before the widgets beside it give way too. */
    private static final double SMALLEST = 0.7;

    private final Caption caption;
    private final WidgetPicture picture;
    private double pictureWidth;
    private double pictureHeight;
    private double captionWidth;
    private double wantedWidth;

    ControlView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        caption = new Caption(host);
        picture = new WidgetPicture(host, model);
    }

    /** The width that its value's part wants, or 0 if it has none. */
    abstract double measureValue();

    abstract void drawValue(WidgetStyle style, double left, double across);

    /** Whether the value's part takes all the room that the text leaves. */
    boolean stretchesValue() {
        return caption.isEmpty();
    }

    @Override
    void reread() {
        caption.set(model.text(WidgetProperty.TEXT));
    }

    @Override
    void measureContent() {
        pictureWidth = picture.size(0);
        pictureHeight = picture.size(1);
        captionWidth = caption.width(style().text);
        wantedWidth = Math.ceil(measureValue());
        double fixed = 2 * style().padding + pictureRoom() + valueGap();
        box.prefWidth = fixed + captionWidth + wantedWidth;
        box.minWidth = fixed + SMALLEST * (captionWidth + wantedWidth);
    }

    @Override
    void fitContent() {
        box.prefHeight = Math.max(caption.height(style().text), pictureHeight) + 2 * Math.floor(style().padding / 2);
        box.minHeight = box.prefHeight;
    }

    @Override
    void drawContent(WidgetStyle style) {
        double start = style().padding;
        double room = width - 2 * start - pictureRoom() - valueGap() - valueWidth();
        double spare = wantedWidth > 0 ? 0 : Math.floor(Math.max(0, room - captionWidth) * style.alignOr(0));
        picture.draw(
                leftOf(start + spare, pictureWidth),
                y + Math.floor((height - pictureHeight) / 2),
                pictureWidth,
                pictureHeight);
        caption.draw(style.text, leftOf(start + spare + pictureRoom(), room - spare), y, room - spare, height, 0);
        if (wantedWidth > 0) {
            drawValue(style, valueLeft(), valueWidth());
        }
    }

    final double valueLeft() {
        return leftOf(width - style().padding - valueWidth(), valueWidth());
    }

    /** Short of room, the text and the value shrink alike. */
    final double valueWidth() {
        double room = Math.max(0, width - 2 * style().padding - pictureRoom() - valueGap());
        if (wantedWidth == 0 || captionWidth + wantedWidth > room) {
            return Math.floor(room * wantedWidth / Math.max(1, captionWidth + wantedWidth));
        }
        return stretchesValue() ? room - captionWidth : wantedWidth;
    }

    final double em() {
        return style().text.size();
    }

    private double pictureRoom() {
        return pictureWidth + (pictureWidth > 0 && !caption.isEmpty() ? style().gap : 0);
    }

    private double valueGap() {
        return wantedWidth > 0 && !caption.isEmpty() ? Math.rint(em()) : 0;
    }
}

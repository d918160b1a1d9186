package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import dev.tilewright.world.view.TextStyle;
import org.jspecify.annotations.Nullable;

/** A cell of a grid: an item's picture, or else its text, with its count in the corner. */
final class SlotView extends WidgetView {
    private static final Color SHADE = Color.of(0xe0000000);

    private final WidgetPicture picture;
    private final Caption text;
    private final Caption count;
    private TextStyle countStyle = TextStyle.PLAIN;

    SlotView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        picture = new WidgetPicture(host, model);
        text = new Caption(host);
        count = new Caption(host);
    }

    /** Whether its item's text is left to the tooltip. */
    boolean hidesText() {
        return picture.exists();
    }

    @Override
    void reread() {
        text.set(hidesText() ? RichText.EMPTY : model.text(WidgetProperty.TEXT));
        count.set(model.text(WidgetProperty.COUNT));
        countStyle = style().text
                .size(Math.max(1, 0.8 * style().text.size()))
                .color(Color.WHITE)
                .outline(SHADE);
    }

    @Override
    void measureContent() {
        double side = Math.max(Math.max(picture.size(0), picture.size(1)), model.number(WidgetProperty.FRAME_WIDTH, 0));
        box.prefWidth = Math.max(side, Math.rint(2 * style().text.size())) + 2 * style().padding;
    }

    @Override
    void fitContent() {
        box.prefHeight = width;
    }

    @Override
    void drawContent(WidgetStyle style) {
        double padding = style().padding;
        picture.draw(x + padding, y + padding, width - 2 * padding, height - 2 * padding);
        text.draw(style.text, x + padding, y, width - 2 * padding, height, style.alignOr(0.5));
        int line = host.theme.line;
        count.draw(countStyle, x + line, y + height - line - countStyle.size(), width - 2 * line, countStyle.size(), 1);
    }
}

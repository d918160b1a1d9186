package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import org.jspecify.annotations.Nullable;

/** A button, a tab, or the row of a list. */
final class ButtonView extends ControlView {
    private final Caption detail;

    ButtonView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        detail = new Caption(host);
    }

    @Override
    void reread() {
        super.reread();
        detail.set(model.text(model.get(WidgetProperty.DETAIL) != null ? WidgetProperty.DETAIL : WidgetProperty.COUNT));
    }

    @Override
    double measureValue() {
        return detail.width(style().text);
    }

    @Override
    void drawValue(WidgetStyle style, double left, double across) {
        detail.draw(style.text, left, y, across, height, 1);
    }
}

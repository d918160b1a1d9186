package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import org.jspecify.annotations.Nullable;

/** A switch, whose knob is at the end of the line when it is on. */
final class ToggleView extends ControlView {
    ToggleView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
    }

    @Override
    double measureValue() {
        return 2 * side();
    }

    @Override
    boolean stretchesValue() {
        return false;
    }

    @Override
    void drawValue(WidgetStyle style, double left, double across) {
        boolean on = model.flag(WidgetProperty.VALUE);
        double top = y + Math.floor((height - side()) / 2);
        int line = host.theme.line;
        double knob = Math.floor(across / 2) - line;
        host.fill(left, top, across, side(), on ? style.accent : host.theme.border);
        host.fill(
                on != host.mirrored ? left + across - line - knob : left + line,
                top + line,
                knob,
                side() - 2 * line,
                on ? host.theme.panel : style.text.color());
    }

    @Override
    boolean takes(UiAction action) {
        if (action.dx() == 0 || (parent != null && parent.model.node.kind() == WidgetKind.ROW)) {
            return false;
        }
        click();
        return true;
    }

    private double side() {
        return Math.rint(0.8 * em());
    }
}

package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.widget.WidgetEvents;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import org.jspecify.annotations.Nullable;

/** A slider, or a progress bar, which is one that cannot be moved. */
final class SliderView extends ControlView {
    private static final int EMS = 7;

    /** It runs ahead of the game's while events are on their way. */
    private double value = Double.NaN;

    SliderView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
    }

    @Override
    double measureValue() {
        return EMS * em();
    }

    @Override
    void fitContent() {
        super.fitContent();
        if (!isTarget() && stretchesValue()) {
            box.prefHeight = Math.rint(0.6 * em()) + 2 * style().padding;
        }
    }

    @Override
    void drawValue(WidgetStyle style, double left, double across) {
        double least = model.number(WidgetProperty.MIN, 0);
        double range = model.number(WidgetProperty.MAX, 1) - least;
        double filled = range > 0 ? Math.rint(across * Math.max(0, Math.min(1, (value() - least) / range))) : 0;
        int line = host.theme.line;
        double thickness =
                isTarget() ? 2 * line : stretchesValue() ? height - 2 * style().padding : Math.rint(0.6 * em());
        double top = y + Math.floor((height - thickness) / 2);
        host.fill(left, top, across, thickness, host.theme.border);
        host.fill(host.mirrored ? left + across - filled : left, top, filled, thickness, style.accent);
        if (isTarget()) {
            host.fill(
                    left + (host.mirrored ? across - filled : filled) - line,
                    top - 2 * line,
                    2 * line,
                    6 * line,
                    style.accent);
        }
    }

    @Override
    boolean takes(UiAction action) {
        if (action.dx() != 0) {
            slideTo(value() + (host.mirrored ? -action.dx() : action.dx()) * WidgetEvents.stepOf(model));
        }
        return action.dx() != 0;
    }

    @Override
    boolean drag(double pointerX, boolean begins) {
        double share = (pointerX - valueLeft()) / Math.max(1, valueWidth());
        share = host.mirrored ? 1 - share : share;
        if (begins && share < -0.1) {
            return false;
        }
        double least = model.number(WidgetProperty.MIN, 0);
        slideTo(least + share * (model.number(WidgetProperty.MAX, 1) - least));
        return true;
    }

    private void slideTo(double wanted) {
        double snapped = WidgetEvents.snapped(model, wanted);
        if (snapped != value()) {
            value = snapped;
            send(UiEvent.Type.CHANGE, Double.toString(snapped));
        }
    }

    private double value() {
        if (!host.isWaiting() || Double.isNaN(value)) {
            value = model.number(WidgetProperty.VALUE, model.number(WidgetProperty.MIN, 0));
        }
        return value;
    }
}

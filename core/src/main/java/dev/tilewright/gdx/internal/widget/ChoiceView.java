package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.widget.WidgetInstance;
import org.jspecify.annotations.Nullable;

/** One of several options, between the arrows that step through them. */
final class ChoiceView extends ControlView {
    /** It is as wide as the widest of so many options, so that it keeps its size. */
    private static final int MOST_MEASURED = 50;

    private final Caption option;
    private int chosen = 1;
    private int clickedWay = 1;

    ChoiceView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        option = new Caption(host);
    }

    @Override
    void reread() {
        super.reread();
        option.set(model.text(model.value(), false));
    }

    @Override
    double measureValue() {
        double widest = option.width(style().text);
        for (int i = 1; i <= Math.min(model.options(), MOST_MEASURED); i++) {
            widest = Math.max(widest, host.canvas().widthOf(model.text(model.option(i), false), style().text));
        }
        return widest + 2 * arrowRoom();
    }

    @Override
    void drawValue(WidgetStyle style, double left, double across) {
        double middle = y + Math.floor(height / 2);
        host.drawArrow(left + Math.floor(arrowRoom() / 2), middle, -1, 0, style.accent);
        host.drawArrow(left + across - Math.floor(arrowRoom() / 2), middle, 1, 0, style.accent);
        option.draw(style.text, left + arrowRoom(), y, across - 2 * arrowRoom(), height, 0.5);
    }

    @Override
    boolean takes(UiAction action) {
        if (action.dx() != 0) {
            step(host.mirrored ? -action.dx() : action.dx());
        }
        return action.dx() != 0;
    }

    @Override
    boolean drag(double pointerX, boolean begins) {
        double fromStart = host.mirrored ? valueLeft() + valueWidth() - pointerX : pointerX - valueLeft();
        clickedWay = Math.abs(fromStart) < arrowRoom() ? -1 : 1;
        return false;
    }

    @Override
    void click() {
        step(clickedWay);
        clickedWay = 1;
    }

    private void step(int way) {
        if (model.options() > 0) {
            chosen = Math.floorMod((host.isWaiting() ? chosen : model.chosen()) - 1 + way, model.options()) + 1;
            send(UiEvent.Type.CHANGE, String.valueOf(chosen));
        }
    }

    @Override
    boolean update() {
        boolean changed = super.update();
        chosen = changed && !host.isWaiting() ? model.chosen() : chosen;
        return changed;
    }

    private double arrowRoom() {
        return Math.rint(0.75 * em());
    }
}

package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Buttons;
import dev.tilewright.game.internal.history.History;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.view.TextStyle;
import java.util.Locale;

/** The bar that shows a play's history. The left button scrubs through it, and the right one marks a loop. */
final class TimelinePanel {
    static final double HEIGHT = PanelPainter.ROW + 8;

    private static final double LABEL_WIDTH = 64;
    private static final double BUTTON_WIDTH = 52;
    private static final double SNAP = 4;
    private static final Color LOOP = Color.of(0x8073c2fb);

    private final HistoryControls controls;
    private final History history;
    private Box track = new Box(0, 0, 1, 0);
    private int button = -1;
    private long pressedAt;
    private long draggedTo;

    TimelinePanel(HistoryControls controls) {
        this.controls = controls;
        history = controls.history;
    }

    /** Returns whether the press was on the bar. */
    boolean press(Point at, int pressed) {
        if (button >= 0 || !track.contains(at.x(), at.y())) {
            return false;
        }
        button = pressed;
        pressedAt = tickAt(at.x());
        controls.setScrubbing(true);
        drag(at);
        return true;
    }

    void drag(Point at) {
        draggedTo = tickAt(at.x());
    }

    /** However many times the pointer has moved, one seek in a frame is enough. */
    void frame() {
        if (button == Buttons.LEFT) {
            controls.goTo(draggedTo);
        }
    }

    void release(int released) {
        if (released == button) {
            frame();
            if (button != Buttons.LEFT) {
                controls.loop(Math.min(pressedAt, draggedTo), Math.max(pressedAt, draggedTo));
            }
            button = -1;
            controls.setScrubbing(false);
        }
    }

    /** Draws it above a height, and returns where it begins. */
    double draw(PanelPainter painter, double bottom) {
        double width = painter.canvas().width();
        double top = bottom - HEIGHT;
        painter.panel(new Box(-1, top - 1, width + 2, HEIGHT + 1));
        Box loopButton = new Box(0, top, BUTTON_WIDTH, HEIGHT);
        History.Loop loop = history.loop();
        painter.button(loopButton, () -> controls.toggleLoop(HistoryControls.USUAL_LOOP_SECONDS));
        painter.write("Loop", PanelPainter.PAD, top + 4, loop != null ? PanelPainter.ACCENT : PanelPainter.TEXT);
        track = new Box(BUTTON_WIDTH, top, Math.max(1, width - BUTTON_WIDTH - LABEL_WIDTH), HEIGHT);
        painter.fill(span(history.oldest(), history.newest(), 4), PanelPainter.RULE);
        painter.fill(span(history.oldest(), controls.now(), 4), PanelPainter.DIM.color());
        if (button >= 0 && button != Buttons.LEFT) {
            painter.fill(span(Math.min(pressedAt, draggedTo), Math.max(pressedAt, draggedTo), 16), LOOP);
        } else if (loop != null) {
            painter.fill(span(loop.from(), loop.to(), 16), LOOP);
        }
        for (History.TickMarker mark : history.marks()) {
            drawMark(painter, mark);
        }
        painter.fill(new Box(xOf(controls.now()) - 1, top + 3, 3, HEIGHT - 6), PanelPainter.GOLD);
        double behind = controls.secondsOf(history.newest() - controls.now());
        painter.write(
                behind == 0 ? "now" : String.format(Locale.ROOT, "−%.1f s", behind),
                width - PanelPainter.PAD,
                top + 4,
                PanelPainter.TEXT.align(TextStyle.Align.RIGHT));
        return top;
    }

    /** Offers the way back from an error, above a height. */
    void drawOffer(PanelPainter painter, double bottom) {
        History.TickMarker error = controls.offer();
        if (error != null) {
            String note = "Shift+F9 goes back to tick " + (error.tick() - 1) + ", before the error";
            painter.button(label(painter, note, painter.canvas().width() / 2, bottom), controls::goBeforeError);
        }
    }

    private void drawMark(PanelPainter painter, History.TickMarker mark) {
        double x = xOf(mark.tick());
        Color color = mark.problem() != null ? PanelPainter.ERROR.color() : PanelPainter.BLUE;
        painter.fill(new Box(x - 1, track.y() + 6, 2, HEIGHT - 12), color);
        if (painter.isPointedAt(new Box(x - SNAP, track.y(), 2 * SNAP, HEIGHT))) {
            label(painter, mark.text(), x, track.y());
        }
    }

    private static Box label(PanelPainter painter, String text, double middle, double bottom) {
        double room = painter.canvas().width();
        double width = Math.min(room, Math.ceil(painter.width(text, PanelPainter.TEXT)) + 2 * PanelPainter.PAD);
        double x = Math.floor(Math.max(0, Math.min(room - width, middle - width / 2)));
        Box box = new Box(x, bottom - HEIGHT - PanelPainter.PAD, width, HEIGHT);
        painter.panel(box);
        painter.write(text, x + PanelPainter.PAD, box.y() + 4, width - PanelPainter.PAD, PanelPainter.TEXT);
        return box;
    }

    private Box span(long from, long to, double height) {
        return new Box(xOf(from), track.y() + (HEIGHT - height) / 2, xOf(to) - xOf(from), height);
    }

    private double xOf(long tick) {
        double length = Math.max(1, history.newest() - history.oldest());
        return Math.rint(track.x() + track.width() * (tick - history.oldest()) / length);
    }

    /** Near a mark it is the tick before that. */
    private long tickAt(double x) {
        for (History.TickMarker mark : history.marks()) {
            if (Math.abs(xOf(mark.tick()) - x) <= SNAP) {
                return mark.tick() - 1;
            }
        }
        double share = Math.max(0, Math.min(1, (x - track.x()) / track.width()));
        return history.oldest() + Math.round(share * (history.newest() - history.oldest()));
    }
}

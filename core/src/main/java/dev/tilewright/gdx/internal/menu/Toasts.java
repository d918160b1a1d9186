package dev.tilewright.gdx.internal.menu;

import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** Short notes at the top of the view, which go by themselves. */
public final class Toasts {
    private static final int MOST = 3;
    private static final double SLIDE_SECONDS = 0.15;

    private final Theme theme;
    private final List<Toast> toasts = new ArrayList<>();

    private record Toast(String text, double from, double until) {}

    public Toasts(Theme theme) {
        this.theme = theme;
    }

    /** A longer note stays longer, and one that is showing already stays on. */
    public void add(String text, double now) {
        double from = toasts.removeIf(toast -> toast.text.equals(text)) ? now - SLIDE_SECONDS : now;
        toasts.add(new Toast(text, from, now + Math.min(8, 1.5 + text.length() / 20.0)));
        if (toasts.size() > MOST) {
            toasts.remove(0);
        }
    }

    public void draw(Canvas canvas, double now) {
        if (toasts.isEmpty()) {
            return;
        }
        toasts.removeIf(toast -> toast.until <= now);
        double y = theme.padding;
        for (Toast toast : toasts) {
            double room = Math.max(1, canvas.width() - 4 * theme.padding);
            double width = Math.min(room, Math.ceil(canvas.textWidth(toast.text, theme.plain)) + 1);
            TextStyle style = theme.plain.width(width).align(TextStyle.Align.CENTER);
            double height = Math.ceil(canvas.textHeight(toast.text, style)) + theme.padding;
            double shown = Math.min(1, Math.min(now - toast.from, toast.until - now) / SLIDE_SECONDS);
            double left = Math.floor((canvas.width() - width) / 2);
            double top = y - (1 - shown) * (y + height);
            theme.box(canvas, left - theme.padding, top, width + 2 * theme.padding, height);
            canvas.text(toast.text, left, top + theme.gap, style);
            y += height + theme.line;
        }
    }
}

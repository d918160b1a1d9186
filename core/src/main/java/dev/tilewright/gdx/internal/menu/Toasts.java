package dev.tilewright.gdx.internal.menu;

import dev.tilewright.gdx.internal.widget.Bubble;
import dev.tilewright.gdx.internal.widget.WidgetHost;
import dev.tilewright.world.internal.text.RichText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short notes at the top of the view, which go by themselves. */
public final class Toasts {
    private static final int MOST = 3;
    private static final double SLIDE_SECONDS = 0.15;

    private final List<Toast> toasts = new ArrayList<>();

    private static final class Toast {
        final RichText text;
        final double from;
        final double until;

        @Nullable
        WidgetHost host;

        @Nullable
        Bubble bubble;

        Toast(RichText text, double from, double until) {
            this.text = text;
            this.from = from;
            this.until = until;
        }
    }

    /** A longer note stays longer, and one that is showing already stays on. */
    public void add(RichText text, double now) {
        double from = toasts.removeIf(toast -> toast.text.equals(text)) ? now - SLIDE_SECONDS : now;
        toasts.add(new Toast(text, from, now + Math.min(8, 1.5 + text.text().length() / 20.0)));
        if (toasts.size() > MOST) {
            toasts.remove(0);
        }
    }

    public void draw(WidgetHost host, double now) {
        if (toasts.isEmpty()) {
            return;
        }
        toasts.removeIf(toast -> toast.until <= now);
        double across = host.width();
        double y = host.theme.padding;
        for (Toast toast : toasts) {
            if (toast.bubble == null || toast.host != host) {
                toast.host = host;
                toast.bubble = new Bubble(host, toast.text, "toast", across - 2 * host.theme.padding);
            }
            double shown = Math.min(1, Math.min(now - toast.from, toast.until - now) / SLIDE_SECONDS);
            toast.bubble.draw(
                    Math.floor((across - toast.bubble.width) / 2), y - (1 - shown) * (y + toast.bubble.height));
            y += toast.bubble.height + host.theme.line;
        }
    }
}

package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.widget.WidgetProperty;
import org.jspecify.annotations.Nullable;

/** The tooltip of the widget that the pointer or the focus has rested on. */
final class Tooltip {
    private static final double DELAY = 0.3;
    private static final int WIDEST_EMS = 18;

    private final WidgetHost host;
    private @Nullable WidgetView subject;
    private double since;
    private @Nullable Bubble bubble;
    private boolean known;

    Tooltip(WidgetHost host) {
        this.host = host;
    }

    /** What widgets show has changed. */
    void forget() {
        known = false;
    }

    void draw(@Nullable WidgetView rested) {
        if (rested != subject) {
            // Going from one tooltip to the next needs no second wait.
            since = bubble != null ? since : host.seconds;
            subject = rested;
            bubble = null;
            known = false;
        }
        if (rested == null || host.seconds < since + DELAY) {
            return;
        }
        WidgetView owner = rested.closest(Tooltip::hasOne);
        if (!known) {
            known = true;
            RichText text = owner == null ? RichText.EMPTY : textOf(owner);
            bubble = text.isEmpty()
                    ? null
                    : new Bubble(host, text, "tooltip", Math.min(host.width, WIDEST_EMS * host.theme.size));
        }
        if (bubble != null && owner != null) {
            double below = owner.y + owner.height + host.theme.line;
            double top = below + bubble.height <= host.height
                    ? below
                    : Math.max(0, owner.y - host.theme.line - bubble.height);
            bubble.draw(Math.max(0, Math.min(host.width - bubble.width, owner.leftOf(0, bubble.width))), top);
        }
    }

    private static boolean hasOne(WidgetView view) {
        return view.model.get(WidgetProperty.TOOLTIP) != null || (view instanceof SlotView slot && slot.hidesText());
    }

    private static RichText textOf(WidgetView view) {
        RichText tooltip = view.model.text(WidgetProperty.TOOLTIP);
        return view instanceof SlotView slot && slot.hidesText()
                ? tooltip.under(view.model.text(WidgetProperty.TEXT))
                : tooltip;
    }
}

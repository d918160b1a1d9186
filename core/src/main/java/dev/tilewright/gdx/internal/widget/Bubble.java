package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.Settings;
import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.view.TextStyle;

/** A text in a box of its own, such as a tooltip or a toast. */
public final class Bubble {
    public final double width;
    public final double height;
    private final WidgetHost host;
    private final WidgetStyle style;
    private final TextStyle wrapped;
    private RichText text;

    public Bubble(WidgetHost host, RichText text, String styleName, double widest) {
        this.host = host;
        this.text = text;
        style = host.theme.style("panel", styleName);
        double inner = Math.max(
                1, Math.min(widest - 2 * style.padding, Math.ceil(host.canvas().widthOf(text, style.text) + 0.01)));
        wrapped = style.text
                .width(inner)
                .align(
                        style.alignOr(0) == 0.5
                                ? TextStyle.Align.CENTER
                                : (style.alignOr(0) == 1) != host.mirrored
                                        ? TextStyle.Align.RIGHT
                                        : TextStyle.Align.LEFT);
        width = inner + 2 * style.padding;
        height = Math.ceil(host.canvas().heightOf(text, wrapped)) + 2 * paddingY();
    }

    public void draw(double x, double y) {
        try {
            host.drawBox(style, x, y, width, height);
            host.canvas().write(text, x + style.padding, y + paddingY(), wrapped, 1);
        } catch (IllegalArgumentException | IllegalStateException missing) {
            host.game
                    .problems()
                    .error(
                            "bad-widget",
                            Location.of(Settings.FILE),
                            Wording.quote(Wording.shorten(text.words(), 40)) + ": " + missing.getMessage());
            text = RichText.plain(text.words());
            style.picture = "";
        }
    }

    private double paddingY() {
        return style.picture.isEmpty() ? Math.min(style.padding, host.theme.gap) : style.padding;
    }
}

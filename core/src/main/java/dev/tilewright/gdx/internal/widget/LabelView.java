package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import dev.tilewright.world.view.TextStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that wraps. The title of a column is one too, and shares the column's model. */
final class LabelView extends WidgetView {
    /** Lines that are longer are hard to read. */
    private static final int WIDEST_EMS = 28;

    private static final int NARROWEST_EMS = 5;

    /** How much of it a typewriter has got to. */
    double share = 1;

    private final WidgetProperty property;
    private RichText text = RichText.EMPTY;
    private @Nullable WidgetStyle wrappedFor;
    private TextStyle wrapped = TextStyle.PLAIN;
    private double textHeight;

    LabelView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent, WidgetProperty property) {
        super(host, model, parent);
        this.property = property;
        styleNames = isTitle() ? List.of("title") : styleNames;
    }

    @Override
    boolean update() {
        return !isTitle() && super.update();
    }

    @Override
    boolean isTarget() {
        return !isTitle() && super.isTarget();
    }

    @Override
    @Nullable
    Object own(WidgetProperty wanted) {
        return isTitle() ? null : super.own(wanted);
    }

    @Override
    void reread() {
        text = model.text(property);
    }

    @Override
    void measureContent() {
        double em = style().text.size();
        double natural = host.canvas().widthOf(text, style().text) + 0.01;
        box.prefWidth = Math.min(natural, WIDEST_EMS * em) + 2 * style().padding;
        box.minWidth = Math.min(natural, NARROWEST_EMS * em) + 2 * style().padding;
    }

    @Override
    void fitContent() {
        wrappedFor = null;
        textHeight = host.canvas().heightOf(text, wrapped(style()));
        box.prefHeight = textHeight + 2 * style().padding;
        box.minHeight = box.prefHeight;
    }

    @Override
    void drawContent(WidgetStyle style) {
        host.canvas().write(text, x + style().padding, y + (height - textHeight) / 2, wrapped(style), share);
    }

    private TextStyle wrapped(WidgetStyle style) {
        if (wrappedFor != style) {
            wrappedFor = style;
            double align = host.mirrored ? 1 - style.alignOr(0) : style.alignOr(0);
            wrapped = style.text
                    .width(Math.max(1, Math.min(1e6, width - 2 * style().padding)))
                    .align(
                            align == 0
                                    ? TextStyle.Align.LEFT
                                    : align == 1 ? TextStyle.Align.RIGHT : TextStyle.Align.CENTER);
        }
        return wrapped;
    }

    private boolean isTitle() {
        return property == WidgetProperty.TITLE;
    }
}

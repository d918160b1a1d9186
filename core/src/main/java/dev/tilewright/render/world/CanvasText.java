package dev.tilewright.render.world;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.text.Font;
import dev.tilewright.render.text.TextBox;
import dev.tilewright.render.text.TextLayout;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.view.TextStyle;
import org.jspecify.annotations.Nullable;

/** Measures and writes the canvas's text. */
final class CanvasText {
    private static final int LONGEST_MARKUP = 100_000;

    /** The one in play, if any. */
    @Nullable
    World world;

    /** Whether the engine's tools are drawing. */
    boolean forTools;

    private final RenderContext context;
    private final CanvasState state;
    private final DrawCost drawCost;
    private final double usualSize;
    private final TextBox box = new TextBox();

    CanvasText(
            RenderContext context, CanvasState state, DrawCost drawCost, double usualSize, TextBox.IconPainter icons) {
        this.context = context;
        this.state = state;
        this.drawCost = drawCost;
        this.usualSize = usualSize;
        box.icons = icons;
    }

    /** Markup is for the game's own callbacks. What the engine writes, such as an error, is plain. */
    TextLayout layout(String text, TextStyle style) {
        if (world != null && Simulation.of(world).isDrawing() && text.length() <= LONGEST_MARKUP) {
            return layout(Simulation.of(world).richTexts.of(text), style);
        }
        drawCost.text(text.length(), 0);
        return context.text().layout(font(style), text, ems(style), style.bold(), true);
    }

    TextLayout layout(RichText text, TextStyle style) {
        drawCost.text(text.text().length(), 0);
        return context.text().layout(font(style), text, ems(style), style.bold());
    }

    double size(TextStyle style) {
        return font(style).fit(style.size() > 0 ? style.size() : usualSize);
    }

    void draw(TextLayout layout, int letters, double x, double y, TextStyle style, double share) {
        QuadTransform upright = state.uprightAt(x, y);
        box.size = size(style);
        box.width = style.width();
        box.alignX = style.align().ordinal() / 2.0;
        box.share = share;
        box.seconds = world == null ? 0 : world.tick() * world.dt();
        box.tint = state.color(Colors.WHITE);
        box.transform = state.isTurned() ? upright : null;
        double left = state.isTurned() ? 0 : upright.x();
        double top = state.isTurned() ? 0 : upright.y();
        boolean outlined = style.outline().isSet();
        drawCost.text(letters * (outlined ? 9 : 1), box.size * Math.max(upright.width(), upright.height()));

        double drop = Math.max(1 / context.batch().scale(), font(style).shadowDrop(box.size));
        double opacity = style.color().alpha() / 255.0;
        box.shadow = true;
        if (style.shadow().isSet()) {
            double fall = outlined ? 2 * drop : drop;
            write(layout, left + fall, top + fall, Colors.fade(style.shadow().argb(), opacity));
        }
        for (int around = 0; outlined && around < 9; around++) {
            int across = around % 3 - 1;
            int down = around / 3 - 1;
            if (across != 0 || down != 0) {
                // The copies pile up, so they fade faster than the letters.
                write(
                        layout,
                        left + across * drop,
                        top + down * drop,
                        Colors.fade(style.outline().argb(), opacity * opacity));
            }
        }
        box.shadow = false;
        write(layout, left, top, style.color().argb());
    }

    private void write(TextLayout layout, double left, double top, int argb) {
        box.x = left;
        box.y = top;
        box.color = argb;
        context.text().draw(layout, box);
    }

    private float ems(TextStyle style) {
        return style.width() > 0 ? (float) (style.width() / size(style)) : Float.POSITIVE_INFINITY;
    }

    private Font font(TextStyle style) {
        return forTools
                ? context.text().fonts().forTools()
                : context.text().fonts().named(style.font());
    }
}

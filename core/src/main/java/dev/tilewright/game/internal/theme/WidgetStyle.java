package dev.tilewright.game.internal.theme;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.widget.WidgetProperty;
import dev.tilewright.world.view.TextStyle;

/** How one widget looks in one state. A theme fills it in, and after that it does not change. */
public final class WidgetStyle {
    public TextStyle text = TextStyle.PLAIN;
    public Color accent = Color.WHITE;

    /** A nine-slice picture, or the empty text. */
    public String picture = "";

    public int slice;
    public Color fill = Color.UNSET;

    /** The colour of a state, which lies over the usual background so that it suits any. */
    public Color overlay = Color.UNSET;

    public Color border = Color.UNSET;

    /** From 0 for the start of a line to 1 for its end, or NaN if nothing was said. */
    public double align = Double.NaN;

    public double padding;
    public double gap;
    public String sound = "";

    public boolean hasBackground() {
        return !picture.isEmpty() || (fill.isSet() && fill.alpha() > 0);
    }

    public double alignOr(double otherwise) {
        return Double.isNaN(align) ? otherwise : align;
    }

    public static Color faded(Color color, double share) {
        return Color.of((int) (color.alpha() * share) << 24 | (color.argb() & 0xffffff));
    }

    /** Takes a value that its property has checked. */
    void set(WidgetProperty property, Object value, boolean ofState) {
        switch (property) {
            case COLOR -> text = text.color((Color) value);
            case SHADOW -> text = text.shadow((Color) value);
            case SIZE -> text = text.size(Math.max(1, Math.min(1000, (Double) value)));
            case FONT -> text = text.font((String) value);
            case BOLD -> text = text.bold((Boolean) value);
            case ACCENT -> accent = (Color) value;
            case BACKGROUND -> setBackground((String) value, ofState);
            case SLICE -> slice = ((Double) value).intValue();
            case BORDER -> border = (Color) value;
            case ALIGN -> align = value.equals("left") ? 0 : value.equals("center") ? 0.5 : 1;
            case PADDING -> padding = (Double) value;
            case GAP -> gap = (Double) value;
            case SOUND -> sound = (String) value;
            default -> {}
        }
    }

    private void setBackground(String background, boolean ofState) {
        Color color = Color.parse(background).orElse(Color.UNSET);
        if (color.isSet() && ofState) {
            overlay = color;
            return;
        }
        fill = color;
        overlay = Color.UNSET;
        picture = color.isSet() ? "" : background;
        // A picture has an edge of its own, and what has no background needs none.
        border = color.isSet() ? border : Color.UNSET;
    }
}

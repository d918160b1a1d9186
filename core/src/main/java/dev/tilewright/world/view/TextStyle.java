package dev.tilewright.world.view;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.Options;
import java.util.List;
import java.util.Map;

/** How text is written. It never changes, so keep one in a constant and drawing with it allocates nothing. */
public final class TextStyle {
    /** White text of the game's usual size, from the left and on as many lines as it has. */
    public static final TextStyle PLAIN =
            new TextStyle(0, Color.WHITE, Align.LEFT, 0, false, Color.UNSET, "", Color.UNSET);

    private static final List<String> OPTIONS =
            List.of("size", "color", "align", "width", "bold", "shadow", "font", "outline");

    private final double size;
    private final Color color;
    private final Align align;
    private final double width;
    private final boolean bold;
    private final Color shadow;
    private final String font;
    private final Color outline;

    /** Where lines sit within the style's width; with no width, which part of them is at the given x. */
    public enum Align {
        /** At the left. */
        LEFT,
        /** In the middle. */
        CENTER,
        /** At the right. */
        RIGHT
    }

    private TextStyle(
            double size,
            Color color,
            Align align,
            double width,
            boolean bold,
            Color shadow,
            String font,
            Color outline) {
        this.size = Options.within("size", size, 0, 10_000);
        this.color = color;
        this.align = align;
        this.width = Options.within("width", width, 0, 1e6);
        this.bold = bold;
        this.shadow = shadow;
        this.font = font;
        this.outline = outline;
    }

    /** The style with any of the options size, color, align, width, bold, shadow, outline and font. */
    public static TextStyle of(Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        return new TextStyle(
                given.get("size", Double.class, PLAIN.size),
                given.get("color", Color.class, PLAIN.color),
                given.get("align", Align.class, PLAIN.align),
                given.get("width", Double.class, PLAIN.width),
                given.get("bold", Boolean.class, PLAIN.bold),
                given.get("shadow", Color.class, PLAIN.shadow),
                given.get("font", String.class, PLAIN.font),
                given.get("outline", Color.class, PLAIN.outline));
    }

    /** The font's size in pixels, or 0 for the game's usual size. */
    public double size() {
        return size;
    }

    /** This style in another size. */
    public TextStyle size(double pixels) {
        return new TextStyle(pixels, color, align, width, bold, shadow, font, outline);
    }

    /** The colour of the letters. */
    public Color color() {
        return color;
    }

    /** This style in another colour. */
    public TextStyle color(Color letters) {
        return new TextStyle(size, letters, align, width, bold, shadow, font, outline);
    }

    /** Where lines sit. */
    public Align align() {
        return align;
    }

    /** This style with another alignment. */
    public TextStyle align(Align lines) {
        return new TextStyle(size, color, lines, width, bold, shadow, font, outline);
    }

    /** The width at which lines wrap, or 0 if they do not. */
    public double width() {
        return width;
    }

    /** This style with lines that wrap at a width. */
    public TextStyle width(double pixels) {
        return new TextStyle(size, color, align, pixels, bold, shadow, font, outline);
    }

    /** Whether the letters are bold. */
    public boolean bold() {
        return bold;
    }

    /** This style in bold, or not. */
    public TextStyle bold(boolean heavy) {
        return new TextStyle(size, color, align, width, heavy, shadow, font, outline);
    }

    /** The colour of the shadow below the letters, or {@link Color#UNSET}. */
    public Color shadow() {
        return shadow;
    }

    /** This style with a shadow, which makes it readable on anything. */
    public TextStyle shadow(Color shade) {
        return new TextStyle(size, color, align, width, bold, shade, font, outline);
    }

    /** The font's name in the setting {@code fonts}, or its path, or the empty text for the game's own. */
    public String font() {
        return font;
    }

    /** This style in another font. */
    public TextStyle font(String nameOrPath) {
        return new TextStyle(size, color, align, width, bold, shadow, nameOrPath, outline);
    }

    /** The colour of the line around the letters, or {@link Color#UNSET}. */
    public Color outline() {
        return outline;
    }

    /** This style with an outline. */
    public TextStyle outline(Color edge) {
        return new TextStyle(size, color, align, width, bold, shadow, font, edge);
    }
}

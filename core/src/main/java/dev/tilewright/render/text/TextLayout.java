package dev.tilewright.render.text;

import dev.tilewright.world.internal.text.SpanStyle;
import java.util.List;

/** Text broken into lines and measured, in ems. */
public final class TextLayout {
    final Font font;
    final List<TextLine> lines;
    final boolean bold;
    final int characters;

    private final float width;

    TextLayout(Font font, List<TextLine> lines, boolean bold) {
        this.font = font;
        this.lines = lines;
        this.bold = bold;
        characters = lines.stream().mapToInt(line -> line.signs().length).sum();
        width = (float) lines.stream().mapToDouble(TextLine::width).max().orElse(0);
    }

    public float width() {
        return width;
    }

    public float height() {
        return lines.size() * font.main().lineHeight();
    }

    /**
     * What {@link Font#glyph} takes, from left to right, and where the pen is for each.
     *
     * @param gaps the spaces that may be widened to justify it; none on a paragraph's last line
     */
    record TextLine(
            int[] signs, SpanStyle[] styles, float[] xs, float[] ys, float width, int gaps, boolean rightToLeft) {}
}

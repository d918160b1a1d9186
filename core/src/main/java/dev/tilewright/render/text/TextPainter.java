package dev.tilewright.render.text;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.text.SpanStyle;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws text with glyphs made for the size that it has on the screen, so that it is sharp at any zoom. */
public final class TextPainter implements Disposable {
    /** Larger text is scaled up from this size. */
    private static final int LARGEST_GLYPH = 384;

    private static final int MOST_CACHED_CHARACTERS = 200_000;
    private static final double SLANT = 0.2;

    /** How far letters wave and shake, in ems. */
    private static final double WAVE = 0.15;

    private static final double SHAKE = 0.08;

    private final QuadBatch batch;
    private final Fonts fonts;
    private final Map<Object, Cached> layouts = new HashMap<>();
    private final QuadTransform frame = new QuadTransform();
    private final QuadTransform placement = new QuadTransform();
    private long cachedCharacters;

    /** The thickness of an underline in the text that is being drawn. */
    private double rule;

    /** With no setup, it has the built-in font alone. */
    public TextPainter(QuadBatch batch, @Nullable FontSetup setup, Problems problems) {
        this.batch = batch;
        fonts = new Fonts(setup, problems);
    }

    public Fonts fonts() {
        return fonts;
    }

    /** Lays text out within a width in ems, which may be infinite. Asking again allocates nothing. */
    public TextLayout layout(Font font, String text, float width, boolean bold, boolean kerning) {
        TextLayout known = cached(font, text, width, bold, kerning);
        return known != null ? known : set(font, text, RichText.plain(text), width, bold, kerning);
    }

    public TextLayout layout(Font font, RichText text, float width, boolean bold) {
        TextLayout known = cached(font, text, width, bold, true);
        return known != null ? known : set(font, text, text, width, bold, true);
    }

    public void draw(TextLayout layout, TextBox box) {
        Font font = layout.font;
        QuadTransform outer = box.transform;
        double scale = batch.scale() * (outer == null ? 1 : Math.max(outer.width(), outer.height()));
        double em = box.size * scale;
        if (!(em >= 1)) {
            return;
        }
        if (fonts.isCrowded()) {
            batch.flush();
            fonts.forgetGlyphs();
        }
        // From here on, lengths are in the pixels of the glyphs.
        int pixels = (int) Math.min(Math.round(em), LARGEST_GLYPH);
        double unit = (em > LARGEST_GLYPH ? em / pixels : 1) / scale;
        double perEm = box.size / unit;
        double x = batch.snap(box.x);
        double y = batch.snap(box.y);
        frame.set(x, y, unit, unit).rotate(x, y, box.rotation);
        if (outer != null) {
            frame.within(outer);
            frame.move(batch.snap(frame.x()) - frame.x(), batch.snap(frame.y()) - frame.y());
        }
        rule = Math.max(1, Math.rint(perEm * font.ruleThickness()));
        double top = font.align((box.height - layout.height() * box.size) * box.alignY / unit);
        long toShow = Math.round(layout.characters * box.share);
        for (int i = 0; i < layout.lines.size() && toShow > 0; i++) {
            TextLayout.TextLine line = layout.lines.get(i);
            double baseline =
                    Math.rint(top + (font.main().ascent() + i * font.main().lineHeight()) * perEm);
            double spare = box.width / unit - line.width() * perEm;
            double gap = box.justified && line.gaps() > 0 ? spare / line.gaps() : 0;
            double left = font.align(spare * box.alignX);
            double pen = left;
            for (int at = 0; at < line.signs().length; at++) {
                int sign = line.signs()[at];
                if ((line.rightToLeft() ? line.signs().length - 1 - at : at) < toShow) {
                    drawSign(layout, line, at, pen, baseline, pixels, perEm, box, unit);
                }
                pen += sign == ' ' ? gap : 0;
            }
            toShow -= line.signs().length;
            double right = pen + line.width() * perEm;
            if (box.underline) {
                drawRule(left, right, baseline + perEm * 0.08, box.color, box, unit);
            }
            if (box.strikeout) {
                drawRule(left, right, baseline - perEm * 0.3, box.color, box, unit);
            }
        }
    }

    @Override
    public void dispose() {
        fonts.dispose();
    }

    private @Nullable TextLayout cached(Font font, Object key, float width, boolean bold, boolean kerning) {
        for (Cached known = layouts.get(key); known != null; known = known.next) {
            if (known.layout.font == font
                    && known.width == width
                    && known.layout.bold == bold
                    && known.kerning == kerning) {
                return known.layout;
            }
        }
        return null;
    }

    private TextLayout set(Font font, Object key, RichText text, float width, boolean bold, boolean kerning) {
        cachedCharacters += text.text().length() + 50;
        if (cachedCharacters > MOST_CACHED_CHARACTERS) {
            layouts.clear();
            cachedCharacters = 0;
        }
        TextLayout layout = Typesetter.set(font, text, width, bold, kerning);
        layouts.put(key, new Cached(width, kerning, layout, layouts.get(key)));
        return layout;
    }

    /** Draws one glyph or icon of a line, as its span's style says. */
    private void drawSign(
            TextLayout layout,
            TextLayout.TextLine line,
            int at,
            double pen,
            double baseline,
            int pixels,
            double perEm,
            TextBox box,
            double unit) {
        SpanStyle style = line.styles()[at];
        double dx = style.has(SpanStyle.SHAKE) ? SHAKE * jitter(2 * at, box.seconds) : 0;
        double dy = style.has(SpanStyle.SHAKE) ? SHAKE * jitter(2 * at + 1, box.seconds) : 0;
        dy += style.has(SpanStyle.WAVE) ? WAVE * Math.sin(at * 0.7 - box.seconds * 7) : 0;
        double x = Math.rint(pen + (line.xs()[at] + dx) * perEm);
        double y = baseline + Math.rint((line.ys()[at] + dy) * perEm);
        SpanStyle.Icon icon = style.icon();
        if (icon != null) {
            if (box.icons != null && !box.shadow) {
                double top = y - perEm * (GlyphPlacer.ICON / 2 + 0.35);
                box.icons.draw(icon, frame.xOf(x, top), frame.yOf(x, top), GlyphPlacer.ICON * perEm * frame.width());
            }
            return;
        }
        int color = style.color().isSet() && !box.shadow
                ? Colors.fade(style.color().argb(), (box.color >>> 24) / 255.0)
                : box.color;
        Face.Glyph glyph = layout.font.glyph(line.signs()[at], pixels, layout.bold || style.has(SpanStyle.BOLD));
        drawGlyph(glyph, x, y, color, box.italic || style.has(SpanStyle.ITALIC), box, unit);
        if (style.has(SpanStyle.UNDERLINE)) {
            double end = at + 1 < line.xs().length ? line.xs()[at + 1] : line.width();
            drawRule(x, Math.rint(pen + end * perEm), baseline + perEm * 0.08, color, box, unit);
        }
    }

    /** From -1 to 1, and another value twenty times a second. */
    private static double jitter(int index, double seconds) {
        long mixed = (index * 7919L + (long) (seconds * 20)) * 0x9e3779b97f4a7c15L;
        return (((mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L) >> 56) / 128.0;
    }

    private void drawGlyph(
            Face.Glyph glyph, double pen, double baseline, int color, boolean italic, TextBox box, double unit) {
        Image image = glyph.image();
        if (image == null) {
            return;
        }
        double left = pen + glyph.left();
        double top = baseline + glyph.top();
        int cutLeft = box.clipped ? (int) Math.max(0, -left) : 0;
        int cutTop = box.clipped ? (int) Math.max(0, -top) : 0;
        int width = (int) Math.min(image.width(), box.clipped ? box.width / unit - left : image.width()) - cutLeft;
        int height = (int) Math.min(image.height(), box.clipped ? box.height / unit - top : image.height()) - cutTop;
        if (width > 0 && height > 0) {
            double slant = italic ? SLANT : 0;
            placement.set(
                    left + cutLeft + (baseline - top - cutTop) * slant,
                    top + cutTop,
                    width,
                    0,
                    -height * slant,
                    height);
            if (batch.sees(placement.within(frame))) {
                batch.quads().add(image, cutLeft, cutTop, width, height, placement, Colors.multiply(color, box.tint));
            }
        }
    }

    private void drawRule(double left, double right, double y, int color, TextBox box, double unit) {
        if (box.clipped && (y < 0 || y >= box.height / unit)) {
            return;
        }
        double from = box.clipped ? Math.max(0, left) : left;
        double to = box.clipped ? Math.min(box.width / unit, right) : right;
        placement.set(from, Math.rint(y), to - from, rule);
        batch.quads().fill(placement.within(frame), Colors.multiply(color, box.tint));
    }

    private record Cached(
            float width,
            boolean kerning,
            TextLayout layout,
            @Nullable Cached next) {}
}

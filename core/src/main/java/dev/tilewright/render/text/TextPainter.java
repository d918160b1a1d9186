package dev.tilewright.render.text;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws text with glyphs made for the size that it has on the screen, so that it is sharp at any zoom. */
public final class TextPainter implements Disposable {
    /** Larger text is scaled up from this size. */
    private static final int LARGEST_GLYPH = 384;

    private static final int MOST_CACHED_CHARACTERS = 200_000;
    private static final double SLANT = 0.2;

    private final QuadBatch painter;
    private final Font font;
    private final Typesetter typesetter;
    private final Map<String, Cached> layouts = new HashMap<>();
    private final QuadTransform frame = new QuadTransform();
    private final QuadTransform placement = new QuadTransform();
    private long cachedCharacters;

    /** With no file, or one that is not a font, it uses the built-in font alone. */
    public TextPainter(QuadBatch painter, @Nullable GameFile fontFile, Problems problems) {
        this.painter = painter;
        font = new Font(fontFile, problems);
        typesetter = new Typesetter(font);
    }

    /** Lays text out within a width in ems, which may be infinite. Asking again allocates nothing. */
    public TextLayout layout(String text, float width, boolean bold, boolean kerning) {
        for (Cached known = layouts.get(text); known != null; known = known.next) {
            if (known.width == width && known.layout.bold == bold && known.kerning == kerning) {
                return known.layout;
            }
        }
        cachedCharacters += text.length() + 50;
        if (cachedCharacters > MOST_CACHED_CHARACTERS) {
            layouts.clear();
            cachedCharacters = 0;
        }
        TextLayout layout = typesetter.set(text, width, bold, kerning);
        layouts.put(text, new Cached(width, kerning, layout, layouts.get(text)));
        return layout;
    }

    public void draw(TextLayout layout, TextBox box) {
        double em = box.size * painter.scale();
        if (!(em >= 1)) {
            return;
        }
        if (font.isCrowded()) {
            painter.flush();
            font.forgetGlyphs();
        }
        // From here on, lengths are in the pixels of the glyphs.
        int pixels = (int) Math.min(Math.round(em), LARGEST_GLYPH);
        double unit = (em > LARGEST_GLYPH ? em / pixels : 1) / painter.scale();
        double perEm = box.size / unit;
        double x = painter.snap(box.x);
        double y = painter.snap(box.y);
        frame.set(x, y, unit, unit).rotate(x, y, box.rotation);
        double top = (box.height - layout.height() * box.size) * box.alignY / unit;
        long toShow = Math.round(layout.characters * box.share);
        for (int i = 0; i < layout.lines.size() && toShow > 0; i++) {
            TextLayout.TextLine line = layout.lines.get(i);
            double baseline = Math.rint(top + (font.main().ascent + i * font.main().lineHeight) * perEm);
            double spare = box.width / unit - line.width() * perEm;
            double gap = box.justified && line.gaps() > 0 ? spare / line.gaps() : 0;
            double left = spare * box.alignX;
            double pen = left;
            for (int at = 0; at < line.signs().length; at++) {
                int sign = line.signs()[at];
                if ((line.rightToLeft() ? line.signs().length - 1 - at : at) < toShow) {
                    Face.Glyph glyph = font.glyph(sign, pixels, layout.bold);
                    drawGlyph(
                            glyph,
                            Math.rint(pen + line.xs()[at] * perEm),
                            baseline + Math.rint(line.ys()[at] * perEm),
                            box,
                            unit);
                }
                pen += sign == ' ' ? gap : 0;
            }
            toShow -= line.signs().length;
            double right = pen + line.width() * perEm;
            if (box.underline) {
                drawRule(left, right, baseline + perEm * 0.08, perEm, box, unit);
            }
            if (box.strikeout) {
                drawRule(left, right, baseline - perEm * 0.3, perEm, box, unit);
            }
        }
    }

    @Override
    public void dispose() {
        font.dispose();
    }

    private void drawGlyph(Face.Glyph glyph, double pen, double baseline, TextBox box, double unit) {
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
            double slant = box.italic ? SLANT : 0;
            placement.set(
                    left + cutLeft + (baseline - top - cutTop) * slant,
                    top + cutTop,
                    width,
                    0,
                    -height * slant,
                    height);
            if (painter.sees(placement.within(frame))) {
                painter.quads().add(image, cutLeft, cutTop, width, height, placement, box.color);
            }
        }
    }

    private void drawRule(double left, double right, double y, double perEm, TextBox box, double unit) {
        if (box.clipped && (y < 0 || y >= box.height / unit)) {
            return;
        }
        double from = box.clipped ? Math.max(0, left) : left;
        double to = box.clipped ? Math.min(box.width / unit, right) : right;
        placement.set(from, Math.rint(y), to - from, Math.max(1, Math.rint(perEm / 16)));
        painter.quads().fill(placement.within(frame), box.color);
    }

    private record Cached(
            float width,
            boolean kerning,
            TextLayout layout,
            @Nullable Cached next) {}
}

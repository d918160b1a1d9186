package dev.tilewright.render.text;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.IntFloatMap;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A font file. It measures in ems and without hinting, so that text breaks at the same words at every zoom. */
final class Face {
    /** The size at which it is measured. */
    private static final int EM = 1024;

    /** FreeType counts in 64ths of a pixel. */
    private static final float UNITS_PER_EM = EM * 64;

    final float ascent;
    final float lineHeight;
    final Shaper shaper;

    private final FreeType.Face face;
    private final IntFloatMap advances = new IntFloatMap();
    private int size;

    /** Throws {@link GdxRuntimeException} for bytes that are no font with outlines. */
    Face(FreeType.Library library, byte[] file) {
        shaper = new Shaper(file);
        face = library.newMemoryFace(file, file.length, 0);
        if ((face.getFaceFlags() & FreeType.FT_FACE_FLAG_SCALABLE) == 0) {
            face.dispose();
            throw new GdxRuntimeException("the font has no outlines");
        }
        resize(EM);
        FreeType.SizeMetrics metrics = face.getSize().getMetrics();
        ascent = metrics.getAscender() / UNITS_PER_EM;
        lineHeight = metrics.getHeight() / UNITS_PER_EM;
    }

    boolean has(int codePoint) {
        return glyphOf(codePoint) != 0;
    }

    int glyphOf(int codePoint) {
        return face.getCharIndex(codePoint);
    }

    float advance(int codePoint) {
        if (!advances.containsKey(codePoint)) {
            resize(EM);
            boolean loaded = face.loadChar(codePoint, FreeType.FT_LOAD_NO_HINTING | FreeType.FT_LOAD_NO_BITMAP);
            advances.put(codePoint, loaded ? face.getGlyph().getAdvanceX() / UNITS_PER_EM : 0);
        }
        return advances.get(codePoint, 0);
    }

    float kerning(int left, int right) {
        if (!face.hasKerning()) {
            return 0;
        }
        resize(EM);
        return face.getKerning(face.getCharIndex(left), face.getCharIndex(right), FreeType.FT_KERNING_UNFITTED)
                / UNITS_PER_EM;
    }

    /** Draws a glyph in white, made bolder by some pixels and with a clear border for smooth edges. */
    Glyph rasterize(int glyph, int pixels, int bolder, Atlas atlas) {
        resize(pixels);
        int flags = FreeType.FT_LOAD_RENDER | FreeType.FT_LOAD_NO_BITMAP | FreeType.FT_LOAD_TARGET_LIGHT;
        // Light hinting would round a pixel font's squares differently from each other.
        if (!face.loadGlyph(glyph, flags | FreeType.FT_LOAD_NO_AUTOHINT)) {
            return Glyph.BLANK;
        }
        FreeType.GlyphSlot slot = face.getGlyph();
        FreeType.Bitmap bitmap = slot.getBitmap();
        int width = bitmap.getWidth();
        int height = bitmap.getRows();
        if (width == 0 || height == 0) {
            return Glyph.BLANK;
        }
        ByteBuffer coverage = bitmap.getBuffer();
        int pitch = bitmap.getPitch();
        Image image = atlas.add(width + bolder + 2, height + 2, (x, y) -> {
            int alpha = 0;
            for (int from = Math.max(1, x - bolder); y > 0 && y <= height && from <= Math.min(x, width); from++) {
                alpha += coverage.get((y - 1) * pitch + from - 1) & 255;
            }
            return Math.min(alpha, 255) << 24 | 0xffffff;
        });
        return new Glyph(image, slot.getBitmapLeft() - 1, -slot.getBitmapTop() - 1);
    }

    void dispose() {
        face.dispose();
    }

    private void resize(int pixels) {
        if (size != pixels) {
            size = pixels;
            face.setPixelSizes(0, pixels);
        }
    }

    /** A character's picture, and where its top left is from the pen on the baseline. */
    record Glyph(@Nullable Image image, int left, int top) {
        static final Glyph BLANK = new Glyph(null, 0, 0);
    }
}

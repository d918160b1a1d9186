package dev.tilewright.render.text;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.IntFloatMap;
import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A TrueType or OpenType font. */
final class OutlineFace implements Face {
    /** The size at which it is measured. */
    private static final int EM = 1024;

    /** FreeType counts in 64ths of a pixel. */
    private static final float UNITS_PER_EM = EM * 64;

    private static final int MOST_KERNINGS = 1 << 16;

    private final float ascent;
    private final float lineHeight;
    private final byte[] file;
    private final Problems problems;
    private final FreeType.Face face;
    private final IntFloatMap advances = new IntFloatMap();
    private final LongMap<Float> kernings = new LongMap<>();
    private int size;

    /** HarfBuzz is left alone until a text needs it. */
    private @Nullable Shaper shaper;

    private @Nullable LinkageError shaperFailure;
    private boolean warned;

    /** Throws {@link GdxRuntimeException} for bytes that are no font with outlines. */
    OutlineFace(FreeType.Library library, byte[] file, Problems problems) {
        this.file = file;
        this.problems = problems;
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

    @Override
    public float ascent() {
        return ascent;
    }

    @Override
    public float lineHeight() {
        return lineHeight;
    }

    @Override
    public float bolder() {
        return 0.05f;
    }

    @Override
    public int nativeSize() {
        return 0;
    }

    @Override
    public int glyphOf(int codePoint) {
        return face.getCharIndex(codePoint);
    }

    @Override
    public float advance(int codePoint) {
        if (!advances.containsKey(codePoint)) {
            resize(EM);
            boolean loaded = face.loadChar(codePoint, FreeType.FT_LOAD_NO_HINTING | FreeType.FT_LOAD_NO_BITMAP);
            advances.put(codePoint, loaded ? face.getGlyph().getAdvanceX() / UNITS_PER_EM : 0);
        }
        return advances.get(codePoint, 0);
    }

    @Override
    public float kerning(int left, int right) {
        if (!face.hasKerning()) {
            return shapedKerning(left, right);
        }
        resize(EM);
        return face.getKerning(face.getCharIndex(left), face.getCharIndex(right), FreeType.FT_KERNING_UNFITTED)
                / UNITS_PER_EM;
    }

    @Override
    public Shaper.@Nullable Shaped shape(int[] word, boolean rightToLeft) {
        Shaper found = shaper();
        if (found == null && !warned) {
            warned = true;
            problems.warning(
                    "no-text-shaping",
                    Location.of("lwjgl-harfbuzz"),
                    "letters are not joined, since HarfBuzz is missing or of another version than LWJGL: "
                            + shaperFailure);
        }
        return found == null ? null : found.shape(word, rightToLeft);
    }

    @Override
    public Glyph rasterize(int glyph, int pixels, int bolder, Atlas atlas) {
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

    @Override
    public void dispose() {
        if (shaper != null) {
            shaper.dispose();
        }
        face.dispose();
    }

    /** FreeType reads only the old table of pairs, which most fonts of today have left for GPOS. */
    private float shapedKerning(int left, int right) {
        long pair = (long) left << 32 | right;
        Float known = kernings.get(pair);
        if (known == null) {
            if (kernings.size == MOST_KERNINGS) {
                kernings.clear();
            }
            Shaper found = shaper();
            known = found == null ? 0 : found.kerning(left, right);
            kernings.put(pair, known);
        }
        return known;
    }

    private @Nullable Shaper shaper() {
        if (shaper == null && shaperFailure == null) {
            try {
                shaper = new Shaper(file);
            } catch (LinkageError e) {
                shaperFailure = e;
            }
        }
        return shaper;
    }

    private void resize(int pixels) {
        if (size != pixels) {
            size = pixels;
            face.setPixelSizes(0, pixels);
        }
    }
}

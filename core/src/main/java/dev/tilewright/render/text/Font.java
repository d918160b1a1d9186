package dev.tilewright.render.text;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.render.gl.Atlas;
import java.util.List;
import java.util.function.Function;

/** A face, with others behind it for the characters that it lacks. The last is the built-in one. */
public final class Font {
    /** Text that is smaller than this share of a bitmap font's size is scaled down, however that looks. */
    private static final double LEAST_ROUNDED = 0.6;

    private final List<Face> faces;
    private final Function<Face, Atlas> atlases;
    private final boolean pixelArt;
    private final LongMap<Face.Glyph> glyphs = new LongMap<>();

    Font(List<Face> faces, Function<Face, Atlas> atlases, boolean pixelArt) {
        this.faces = faces;
        this.atlases = atlases;
        this.pixelArt = pixelArt;
    }

    /** The size at which it is drawn when asked for one. Among pixel art, a bitmap font grows by whole steps. */
    public double fit(double size) {
        double own = main().nativeSize();
        return pixelArt && own > 0 && size >= own * LEAST_ROUNDED ? own * Math.ceil(size / own - 0.5) : size;
    }

    /** How far a shadow falls at a size. */
    public double shadowDrop(double size) {
        int own = main().nativeSize();
        return own == 0 ? Math.rint(size / 12) : Math.max(1, Math.rint(own / 12.0)) * size / own;
    }

    /** Where a line begins. A bitmap font's begins on a pixel, or its letters would round a half each in their own way. */
    double align(double pixels) {
        return main().nativeSize() > 0 ? Math.floor(pixels + 0.501) : pixels;
    }

    /** The thickness of an underline, in ems. */
    double ruleThickness() {
        return main().nativeSize() > 0 ? main().bolder() : 1 / 16.0;
    }

    /** The face that sets the height of a line. */
    Face main() {
        return faces.get(0);
    }

    Face faceFor(int codePoint) {
        for (Face face : faces) {
            if (face.has(codePoint)) {
                return face;
            }
        }
        // Its box for a missing character is sure to show.
        return faces.get(faces.size() - 1);
    }

    /** The sign for a glyph that no character names. A sign that is not negative is a character. */
    int sign(Face face, int glyph) {
        return ~(faces.indexOf(face) << 16 | glyph);
    }

    Face.Glyph glyph(int sign, int pixels, boolean bold) {
        long key = (long) sign << 32 | pixels << 1 | (bold ? 1 : 0);
        Face.Glyph glyph = glyphs.get(key);
        if (glyph == null) {
            Face face = sign < 0 ? faces.get(~sign >> 16) : faceFor(sign);
            int bolder = bold ? Math.max(1, Math.round(pixels * face.bolder())) : 0;
            glyph = face.rasterize(sign < 0 ? ~sign & 0xffff : face.glyphOf(sign), pixels, bolder, atlases.apply(face));
            glyphs.put(key, glyph);
        }
        return glyph;
    }

    void forgetGlyphs() {
        glyphs.clear();
    }
}

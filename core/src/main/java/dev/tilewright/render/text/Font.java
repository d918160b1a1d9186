package dev.tilewright.render.text;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Atlas;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The game's font, with the built-in one behind it for the characters that it lacks. */
final class Font implements Disposable {
    /** How much wider a bold character is, in ems. */
    static final float BOLDER = 0.05f;

    private static final int MOST_TEXTURES = 2;

    private final FreeType.Library library = FreeType.initFreeType();
    private final List<Face> faces = new ArrayList<>();
    private final Atlas atlas = new Atlas(true);
    private final LongMap<Face.Glyph> glyphs = new LongMap<>();

    Font(@Nullable GameFile file, Problems problems) {
        if (file != null) {
            FontFiles.open(file, library, problems).ifPresent(faces::add);
        }
        try (InputStream in = Objects.requireNonNull(Font.class.getResourceAsStream("DejaVuSans.ttf"))) {
            faces.add(new Face(library, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
            int bolder = bold ? Math.max(1, Math.round(pixels * BOLDER)) : 0;
            Face face = sign < 0 ? faces.get(~sign >> 16) : faceFor(sign);
            glyph = face.rasterize(sign < 0 ? ~sign & 0xffff : face.glyphOf(sign), pixels, bolder, atlas);
            glyphs.put(key, glyph);
        }
        return glyph;
    }

    /** Whether glyphs have piled up, as they do while a zoom passes through many sizes. */
    boolean isCrowded() {
        return atlas.textures() > MOST_TEXTURES;
    }

    void forgetGlyphs() {
        glyphs.clear();
        atlas.dispose();
    }

    @Override
    public void dispose() {
        forgetGlyphs();
        faces.forEach(Face::dispose);
        library.dispose();
    }
}

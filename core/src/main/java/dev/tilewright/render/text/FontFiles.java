package dev.tilewright.render.text;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.util.Optional;

/** Opens font files, which needs no window. */
public final class FontFiles {
    private static final int LARGEST_FILE = 64 << 20;

    private FontFiles() {}

    /** Reports what drawing with the font would. */
    public static void check(GameFile file, Problems problems) {
        FreeType.Library library = FreeType.initFreeType();
        open(file, library, problems).ifPresent(Face::dispose);
        library.dispose();
    }

    /** Nothing if it cannot be used, which is reported. */
    static Optional<Face> open(GameFile file, FreeType.Library library, Problems problems) {
        try {
            return Optional.of(new Face(library, file.bytes(LARGEST_FILE)));
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (GdxRuntimeException e) {
            problems.error("bad-font", file.at(0), "the file is damaged, or is not a TrueType or OpenType font");
        }
        return Optional.empty();
    }
}

package dev.tilewright.render.text;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens font files, which needs no window. */
public final class FontFiles {
    private static final int LARGEST_FILE = 64 << 20;

    private FontFiles() {}

    /** Reports what drawing with the font would. */
    public static void check(GameFile file, GameFiles files, Problems problems) {
        FreeType.Library library = FreeType.initFreeType();
        open(file, files, library, problems, page -> {}).ifPresent(Face::dispose);
        library.dispose();
    }

    /** The files that hold a BMFont's pages. Throws a {@link ProblemException} if it is none, or one is missing. */
    public static List<GameFile> filesOf(GameFile file, GameFiles files) {
        BmFontFile font = new BmFontFile(file, file.bytes(LARGEST_FILE));
        return font.pages.values().stream()
                .flatMap(path -> FontPage.find(font, path, files).files().stream())
                .toList();
    }

    /** Nothing if it cannot be used, which is reported. The consumer is told of each picture that is read. */
    static Optional<Face> open(
            GameFile file, GameFiles files, FreeType.Library library, Problems problems, Consumer<GameFile> pages) {
        try {
            byte[] bytes = file.bytes(LARGEST_FILE);
            if (!BmFontFile.recognizes(file, bytes)) {
                return Optional.of(new OutlineFace(library, bytes, problems));
            }
            BmFontFile font = new BmFontFile(file, bytes);
            return Optional.of(new BitmapFace(font, path -> {
                FontPage page = FontPage.find(font, path, files);
                page.files().forEach(pages);
                return page;
            }));
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (GdxRuntimeException e) {
            problems.error(
                    "bad-font", file.at(0), "the file is damaged, or is not a TrueType, OpenType or BMFont file");
        }
        return Optional.empty();
    }
}

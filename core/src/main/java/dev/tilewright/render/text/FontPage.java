package dev.tilewright.render.text;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.picture.Decoder;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.PagePaths;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A page of a BMFont: a picture, or a region of an atlas in the font's folder, as the skins of libGDX have it.
 *
 * @param files the picture, and then the atlas if there is one
 */
record FontPage(List<GameFile> files, @Nullable AtlasFrame region) {
    /** Throws a {@link ProblemException} if it is nowhere. */
    static FontPage find(BmFontFile font, String written, GameFiles files) {
        boolean only = font.pages.size() == 1;
        String path = only ? PagePaths.only(font.file, written, files) : PagePaths.beside(font.file, written);
        return files.find(path)
                .map(picture -> new FontPage(List.of(picture), null))
                .or(() -> inAtlas(font.file, GamePaths.baseName(path), files))
                .or(() -> only ? inAtlas(font.file, GamePaths.baseName(font.file.path()), files) : Optional.empty())
                .orElseThrow(() -> new ProblemException(
                        "missing-file",
                        font.file.at(0),
                        "the font's page " + Wording.quote(path) + " is not in the game's folder"));
    }

    String path() {
        return files.get(0).path();
    }

    /** Hands its pixels to a reader, with what an atlas has trimmed off as clear ones. */
    <T> T read(Decoder.Reader<T> reader) {
        AtlasFrame part = region;
        return Decoder.read(
                files.get(0),
                part == null
                        ? reader
                        : (width, height, pixels) -> {
                            if (!part.fits(width, height)) {
                                throw new ProblemException(
                                        "bad-atlas", files.get(1).at(0), part.misfit(width, height));
                            }
                            AtlasFrame.PixelBox kept = part.region();
                            // Letters may reach past the region, as those of libGDX's own skin do.
                            return reader.read(
                                    Math.max(width, part.width()), Math.max(height, part.height()), (x, y) -> {
                                        int across = x - part.left();
                                        int down = y - part.top();
                                        if (across < 0 || down < 0 || across >= kept.width() || down >= kept.height()) {
                                            return 0;
                                        }
                                        return part.turns() == 0
                                                ? pixels.at(kept.x() + across, kept.y() + down)
                                                : pixels.at(kept.x() + down, kept.y() + kept.width() - 1 - across);
                                    });
                        });
    }

    private static Optional<FontPage> inAtlas(GameFile font, String name, GameFiles files) {
        return files.list(GamePaths.folder(font.path())).stream()
                .filter(file -> GamePaths.extension(file.path()).matches("atlas|pack"))
                .flatMap(atlas -> SpriteAtlas.read(atlas, files, new Problems()).frames().stream()
                        // libGDX's packer stores a region upright, or turned to the left.
                        .filter(frame -> GamePaths.fileName(frame.name()).equals(name) && frame.turns() % 3 == 0)
                        .flatMap(frame -> files.find(frame.page()).stream()
                                .map(picture -> new FontPage(List.of(picture, atlas), frame))))
                .findFirst();
    }
}

package dev.tilewright.render.picture;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SpriteAtlas;

/** Opens an atlas with its pictures, which needs no window. */
public final class AtlasFiles {
    private AtlasFiles() {}

    /** Throws the problem that drawing its frames would report. */
    public static void check(GameFile file, GameFiles files, Problems problems) {
        SpriteAtlas atlas = SpriteAtlas.read(file, files, problems);
        if (atlas.pages().isEmpty()) {
            AsepriteFrames.readAll(AsepriteFile.withTilesets(file, files), "", (width, height, pixels) -> width);
        }
        for (String path : atlas.pages()) {
            GameFile page = files.find(path)
                    .orElseThrow(() -> new ProblemException(
                            "missing-file",
                            file.at(0),
                            "the atlas's page " + Wording.quote(path) + " is not in the game's folder"));
            Decoder.read(page, (width, height, pixels) -> {
                for (AtlasFrame frame : atlas.frames()) {
                    if (frame.page().equals(path) && !frame.fits(width, height)) {
                        throw new ProblemException("bad-atlas", file.at(0), frame.misfit(width, height));
                    }
                }
                return width;
            });
        }
    }
}

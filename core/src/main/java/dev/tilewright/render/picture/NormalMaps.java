package dev.tilewright.render.picture;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;
import org.jspecify.annotations.Nullable;

/** Gives a picture such as {@code wall.png} the normal map {@code wall_normal.png}, where that lies beside it. */
record NormalMaps(GameFiles files, Atlas atlas, Problems problems) {
    /** Returns the normal map's file, if there is one. */
    @Nullable
    GameFile attach(Picture picture, Image image) {
        GameFile normals = picture.file()
                .flatMap(file -> files.find(file.path().replaceFirst("\\.\\w+$", "") + "_normal.png"))
                .orElse(null);
        if (normals != null) {
            read(normals, image);
        }
        return normals;
    }

    private void read(GameFile file, Image image) {
        try {
            Decoder.read(new Picture(file, null, 0, 0, Color.UNSET, file.at(0)), (width, height, pixels) -> {
                if (width == image.width() && height == image.height()) {
                    atlas.setNormals(image, pixels);
                } else {
                    problems.warning(
                            "bad-picture",
                            file.at(0),
                            "a normal map must be as large as its picture, " + image.width() + "×" + image.height()
                                    + " pixels, but is " + width + "×" + height);
                }
                return image;
            });
        } catch (ProblemException e) {
            problems.report(e.problem());
        }
    }
}

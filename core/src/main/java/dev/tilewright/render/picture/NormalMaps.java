package dev.tilewright.render.picture;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import java.util.List;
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

    /** The same for the frames of {@code hero.aseprite}, from those of {@code hero_normal.aseprite}. */
    @Nullable
    GameFile attach(GameFile sprite, List<Image> frames) {
        GameFile normals = frames.isEmpty()
                ? null
                : files.find(sprite.path().replaceFirst("\\.\\w+$", "_normal$0"))
                        .orElse(null);
        if (normals == null) {
            return null;
        }
        try {
            AsepriteFile read = AsepriteFile.withTilesets(normals, files);
            if (read.frames.size() != frames.size()
                    || read.width != frames.get(0).width()
                    || read.height != frames.get(0).height()) {
                problems.warning(
                        "bad-picture",
                        normals.at(0),
                        "a normal map must have the size and the number of frames of " + sprite.path());
                return normals;
            }
            AsepriteFrames flattened = new AsepriteFrames(read, "");
            for (int i = 0; i < frames.size(); i++) {
                atlas.setNormals(frames.get(i), flattened.frame(i));
            }
        } catch (ProblemException e) {
            problems.report(e.problem());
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

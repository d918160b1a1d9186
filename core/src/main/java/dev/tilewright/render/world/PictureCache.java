package dev.tilewright.render.world;

import dev.tilewright.files.GameFile;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.MissingPicture;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pictures that scripts name by their paths. */
public final class PictureCache {
    /** A script can spell one path in endless ways. */
    private static final int MOST_SPELLINGS = 10_000;

    private final World world;
    private final Pictures.Lease lease;
    private final Map<String, Picture> byPath = new HashMap<>();
    private final Map<GameFile, Picture> byFile = new HashMap<>();

    /** The pictures stay for as long as the lease does. */
    public PictureCache(World world, Pictures.Lease lease) {
        this.world = world;
        this.lease = lease;
    }

    /** The picture at a path, or null if it is missing or damaged. */
    @Nullable
    Image find(String path) {
        Picture picture = picture(path);
        return picture == null ? null : lease.image(picture);
    }

    /** The picture at a path, or null if it is damaged. That it is missing is the caller's fault. */
    @Nullable
    Image require(String path) {
        Picture picture = picture(path);
        if (picture == null) {
            throw MissingPicture.at(path);
        }
        return lease.image(picture);
    }

    /** The frames of an Aseprite file, or none if it is missing or damaged. */
    List<Image> frames(String path, String layer) {
        Picture picture = picture(path);
        return picture == null ? List.of() : lease.frames(picture, layer, simulation().files);
    }

    Simulation simulation() {
        return Simulation.of(world);
    }

    private @Nullable Picture picture(String path) {
        Picture picture = byPath.get(path);
        GameFile file =
                picture != null ? null : Simulation.of(world).files.find(path).orElse(null);
        if (file != null) {
            if (byPath.size() == MOST_SPELLINGS) {
                byPath.clear();
            }
            picture = byFile.computeIfAbsent(file, key -> new Picture(key, null, 0, 0, Color.UNSET, key.at(0)));
            byPath.put(path, picture);
        }
        return picture;
    }
}

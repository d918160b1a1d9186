package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Location;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture that a tileset or an image layer uses. Its pixels have not been read, but its size has. */
public final class Picture {
    private final @Nullable GameFile file;
    private final byte @Nullable [] embedded;
    private final int width;
    private final int height;
    private final Color colorKey;
    private final Location location;

    /** Made by the reader. With neither a file nor bytes, the picture is missing. */
    @Internal
    public Picture(
            @Nullable GameFile file,
            byte @Nullable [] embedded,
            int width,
            int height,
            Color colorKey,
            Location location) {
        this.file = file;
        this.embedded = embedded;
        this.width = width;
        this.height = height;
        this.colorKey = colorKey;
        this.location = location;
    }

    /** The picture's file, unless it is embedded or missing. */
    public Optional<GameFile> file() {
        return Optional.ofNullable(file);
    }

    /** A copy of the encoded picture, if it is embedded in the map or tileset. */
    public Optional<byte[]> embedded() {
        return embedded == null ? Optional.empty() : Optional.of(embedded.clone());
    }

    /** Whether there is nothing to draw but a placeholder. The reader has then reported why. */
    public boolean isMissing() {
        return file == null && embedded == null;
    }

    /** The real width in pixels; for a missing picture, the one that Tiled last saw, or 0. */
    public int width() {
        return width;
    }

    /** The real height in pixels; for a missing picture, the one that Tiled last saw, or 0. */
    public int height() {
        return height;
    }

    /** The colour that is drawn as transparent, or {@link Color#UNSET}. */
    public Color colorKey() {
        return colorKey;
    }

    /** Where the picture is named. */
    public Location location() {
        return location;
    }
}

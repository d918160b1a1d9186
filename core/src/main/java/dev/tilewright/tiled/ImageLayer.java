package dev.tilewright.tiled;

import dev.tilewright.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A layer of one picture, whose top left corner is at the layer's offset. */
public final class ImageLayer extends Layer {
    private final @Nullable Picture picture;
    private final boolean repeatX;
    private final boolean repeatY;

    /** Made by the reader. */
    @Internal
    public ImageLayer(Header header, @Nullable Picture picture, boolean repeatX, boolean repeatY) {
        super(header);
        this.picture = picture;
        this.repeatX = repeatX;
        this.repeatY = repeatY;
    }

    /** The picture, if one was chosen. */
    public Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    /** Whether the picture repeats to the left and right. */
    public boolean repeatX() {
        return repeatX;
    }

    /** Whether the picture repeats upward and downward. */
    public boolean repeatY() {
        return repeatY;
    }
}

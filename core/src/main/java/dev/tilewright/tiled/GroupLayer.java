package dev.tilewright.tiled;

import dev.tilewright.Internal;
import java.util.List;

/** A layer of layers. */
public final class GroupLayer extends Layer {
    private final List<Layer> layers;

    /** Made by the reader. */
    @Internal
    public GroupLayer(Header header, List<Layer> layers) {
        super(header);
        this.layers = List.copyOf(layers);
    }

    /** The layers directly inside, from the bottom up. */
    public List<Layer> layers() {
        return layers;
    }
}

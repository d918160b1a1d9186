package dev.tilewright.tiled;

import dev.tilewright.Internal;
import java.util.List;

/** A layer of objects. */
public final class ObjectLayer extends Layer {
    private final List<MapObject> objects;
    private final boolean topDown;

    /** Made by the reader. */
    @Internal
    public ObjectLayer(Header header, List<MapObject> objects, boolean topDown) {
        super(header);
        this.objects = List.copyOf(objects);
        this.topDown = topDown;
    }

    /** The objects in the file's order. */
    public List<MapObject> objects() {
        return objects;
    }

    /** Whether objects are drawn by their y on the screen, and not in the file's order. */
    public boolean topDown() {
        return topDown;
    }
}

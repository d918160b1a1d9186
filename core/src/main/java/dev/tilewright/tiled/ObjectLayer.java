package dev.tilewright.tiled;

import dev.tilewright.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layer of objects. */
public final class ObjectLayer extends Layer {
    private List<MapObject> objects;
    private final boolean topDown;

    /** While the objects are not in memory, what brings them back. */
    private @Nullable Runnable reload;

    /** Made by the reader. */
    @Internal
    public ObjectLayer(Header header, List<MapObject> objects, boolean topDown) {
        super(header);
        this.objects = List.copyOf(objects);
        this.topDown = topDown;
    }

    /** The objects in the file's order. */
    public List<MapObject> objects() {
        if (reload != null) {
            reload.run();
        }
        return objects;
    }

    /** Whether objects are drawn by their y on the screen, and not in the file's order. */
    public boolean topDown() {
        return topDown;
    }

    /** Lets go of its objects. When they are next asked for, the action must call {@link #refill}. */
    @Internal
    public void release(Runnable action) {
        objects = List.of();
        reload = action;
    }

    /** Takes back its objects from another reading of the map, if it has let them go. */
    @Internal
    public void refill(List<MapObject> same) {
        if (reload != null) {
            objects = List.copyOf(same);
            reload = null;
        }
    }
}

package dev.tilewright.world.internal.view;

import dev.tilewright.world.internal.sim.MapInstance;
import java.util.List;

/** Says which maps one view shows. It is asked every frame, and allocates only when the answer changes. */
public final class ShownMaps {
    private List<ShownMap> maps = List.of();

    /** The map that a camera is on, and then any that are to be seen beside it. */
    public List<ShownMap> around(MapInstance own) {
        if (maps.isEmpty() || maps.get(0).map() != own) {
            maps = List.of(new ShownMap(own, 0, 0));
        }
        return maps;
    }
}

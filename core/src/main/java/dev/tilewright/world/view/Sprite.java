package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;

/** How an entity looks. It starts as Tiled shows the entity's object. */
public final class Sprite {
    /** Whether it is drawn. */
    @Exposed
    @Saved
    public boolean visible;

    /** From 0 for clear to 1 for opaque. */
    @Exposed
    @Saved
    public double alpha;

    /** Degrees clockwise. */
    @Exposed
    @Saved
    public double rotation;

    /** The sprite of an entity. */
    @Internal
    public Sprite(Entity entity) {
        MapObject object = Backstage.object(entity);
        visible = object == null || object.visible();
        alpha = object == null ? 1 : object.opacity();
        rotation = object == null ? 0 : object.rotation();
    }
}

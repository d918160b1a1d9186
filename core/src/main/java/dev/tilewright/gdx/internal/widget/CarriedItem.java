package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.widget.WidgetEvents;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The item that the player has picked up from a slot, if any. Until it is put down, the game knows nothing of it. */
final class CarriedItem {
    private final WidgetHost host;

    /** A copy of its cell, which stays that item's while the list scrolls. */
    private @Nullable WidgetView ghost;

    CarriedItem(WidgetHost host) {
        this.host = host;
    }

    boolean exists() {
        return ghost != null;
    }

    /** Says whether the widget had an item to pick up. */
    boolean pickUp(WidgetView cell) {
        if (!WidgetEvents.takesDrags(cell.model) || cell.model.item() == null || !cell.model.isEnabled()) {
            return false;
        }
        host.limits.beginScreen();
        ghost = WidgetView.of(host, Objects.requireNonNull(cell.model.parent).cell(cell.model.index()), cell.parent);
        ghost.width = cell.width;
        ghost.height = cell.height;
        ghost.pressed = true;
        host.play(host.theme.moveSound);
        return true;
    }

    /** Drops it on a slot, or anywhere else puts it back. */
    void putDown(@Nullable WidgetView target) {
        WidgetView cell = target == null ? null : target.closest(view -> WidgetEvents.takesDrags(view.model));
        if (ghost != null && cell != null && cell.model.screen == ghost.model.screen) {
            host.play(cell.style().sound);
            host.send(cell.model.screen, WidgetEvents.drop(ghost.model, cell.model));
        }
        ghost = null;
    }

    /** Says whether there was one. */
    boolean putBack() {
        boolean held = exists();
        ghost = null;
        return held;
    }

    /** Draws it under the pointer, or else lifted from the corner of the focus. */
    void draw(double x, double y, boolean atPointer) {
        if (ghost != null) {
            ghost.refresh(false);
            ghost.measure();
            ghost.fit(ghost.width);
            double lift = Math.floor(Math.min(ghost.width, ghost.height) / 3);
            ghost.place(Math.floor(atPointer ? x - lift : x + lift), Math.floor(y - lift), ghost.height);
            ghost.draw();
        }
    }
}

package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where the pointer is in the world, and the entity that has been picked there. */
final class Selection {
    /** How far off a click may be, in an overlay's units. Points and lines could hardly be hit otherwise. */
    private static final double SLACK = 4;

    /** A sprite may reach this far beyond its box. */
    private static final double REACH = 40;

    private final Shell shell;

    /** In the frame buffer's pixels; null until the pointer has been over the world. */
    private @Nullable Point pointer;

    private @Nullable Entity entity;

    Selection(Shell shell) {
        this.shell = shell;
    }

    void point(Point inBuffer) {
        pointer = inBuffer;
    }

    /** The point of the world under the pointer, or in the middle of the window while that is not known. */
    Point spot() {
        return pointer != null
                ? shell.renderer().toWorld(pointer.x(), pointer.y())
                : shell.renderer()
                        .toWorld(Gdx.graphics.getBackBufferWidth() / 2.0, Gdx.graphics.getBackBufferHeight() / 2.0);
    }

    /** Where a point of the world shows, in an overlay's units. */
    Point inWindow(double x, double y) {
        Point pixel = shell.renderer().toBuffer(x, y);
        return new Point(pixel.x() / shell.density(), pixel.y() / shell.density());
    }

    @Nullable
    Entity entity() {
        return entity;
    }

    void select(@Nullable Entity chosen) {
        entity = chosen;
    }

    /** Picks what is under the pointer; the next of several, if one of them is picked already. */
    void pick() {
        List<Entity> under = underPointer();
        entity = under.isEmpty() ? null : under.get((under.indexOf(entity) + 1) % under.size());
    }

    /** Those with a type come before scenery, and small ones before large. */
    List<Entity> underPointer() {
        World world = shell.game().world();
        Point at = spot();
        double unit = shell.density() / shell.renderer().worldScale();
        List<Entity> under = new ArrayList<>(world.inRadius(at.x(), at.y(), SLACK * unit));
        for (Entity lively : Simulation.of(world).map().members.lively().present()) {
            if (distance(lively, at) <= SLACK * unit && !under.contains(lively)) {
                under.add(lively);
            }
        }
        if (world.tileMap().geometry().orientation() == Orientation.ISOMETRIC) {
            world.all().stream()
                    .filter(each -> standsOver(each, at) && !under.contains(each))
                    .forEach(under::add);
        }
        under.sort(Comparator.comparing((Entity each) -> EntityState.of(each).definition == null)
                .thenComparingDouble(each -> each.width() * each.height()));
        return !under.isEmpty()
                ? under
                : Simulation.of(world).map().members.lively().present().stream()
                        .filter(each -> distance(each, at) <= REACH * unit)
                        .min(Comparator.comparingDouble(each -> distance(each, at)))
                        .stream()
                        .collect(Collectors.toCollection(ArrayList::new));
    }

    /** An entity that a reload or a load has made anew stays picked. One that has gone does not. */
    void follow() {
        Entity old = entity;
        MapInstance instance = Simulation.of(shell.game().world()).map();
        if (old != null && !instance.holds(EntityState.of(old))) {
            entity = instance.entities().present().stream()
                    .filter(each -> each.id() == old.id()
                            && instance.path().equals(EntityState.of(old).map.path()))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** On an isometric map a tile stands upright on the middle of its box's lower edge. */
    private static boolean standsOver(Entity entity, Point at) {
        MapGeometry map = entity.world().tileMap().geometry();
        double footX = entity.x() + entity.width() / 2;
        double footY = entity.y() + entity.height();
        double above = map.screenY(footX, footY) - map.screenY(at.x(), at.y());
        return EntityState.of(entity).tile != null
                && Math.abs(map.screenX(footX, footY) - map.screenX(at.x(), at.y())) <= entity.width() / 2
                && above >= 0
                && above <= entity.height();
    }

    private static double distance(Entity entity, Point at) {
        double across = Math.max(entity.x() - at.x(), at.x() - entity.x() - entity.width());
        double down = Math.max(entity.y() - at.y(), at.y() - entity.y() - entity.height());
        return Math.hypot(Math.max(0, across), Math.max(0, down));
    }
}

package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.game.Play;
import dev.tilewright.game.internal.history.History;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.view.Canvas;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where the picked entity, or else the player, goes in a loop, and where it went before the last edit. */
final class MotionTrail implements Play.Listener {
    private static final Color BEFORE = Color.of(0xffffffff);

    private final Play play;
    private final Selection selection;
    private History.@Nullable Loop loop;
    private long id;
    private Map<Long, TrailPoint> now = new TreeMap<>();
    private Map<Long, TrailPoint> before = Map.of();

    private record TrailPoint(String map, double x, double y) {}

    MotionTrail(Play play, Selection selection) {
        this.play = play;
        this.selection = selection;
        play.listen(this);
    }

    @Override
    public void ticked(Play played, InputFrame frame) {
        History.Loop present = play.history().loop();
        Entity entity = present == null ? null : subject();
        if (!Objects.equals(present, loop) || (entity != null && entity.id() != id)) {
            loop = present;
            now.clear();
            before = Map.of();
        }
        if (entity != null) {
            id = entity.id();
            now.put(play.ticks(), new TrailPoint(entity.world().map(), entity.centerX(), entity.centerY()));
        }
    }

    @Override
    public void edited() {
        if (!now.isEmpty()) {
            before = now;
            now = new TreeMap<>();
        }
    }

    /** The unit is how long one of an overlay's is in the world. */
    void draw(Canvas world, double unit) {
        draw(world, before, BEFORE, unit);
        draw(world, now, PanelPainter.GOLD, unit);
    }

    private @Nullable Entity subject() {
        Entity picked = selection.entity();
        return picked != null ? picked : play.game().world().player();
    }

    private void draw(Canvas world, Map<Long, TrailPoint> trail, Color color, double unit) {
        Set<String> shown = new HashSet<>();
        Simulation.of(play.game().world()).shown().plane.maps().forEach(map -> shown.add(map.path()));
        for (TrailPoint place : trail.values()) {
            if (shown.contains(place.map)) {
                world.circle(place.x, place.y, 3.5 * unit, PanelPainter.PANEL);
                world.circle(place.x, place.y, 2.5 * unit, color);
            }
        }
    }
}

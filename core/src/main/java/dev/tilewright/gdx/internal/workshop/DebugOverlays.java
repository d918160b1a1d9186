package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Gdx;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.Renderer;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.navigation.Walk;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Draws over the world what a player does not see of it. One serves for one frame. */
final class DebugOverlays {
    /** More labels than this would only hide each other. */
    private static final int MOST_LABELS = 400;

    private static final int MOST_STACKED = 3;

    private static final Color ROUTE = Color.of(0xfff58cff);
    private static final Color LABEL = Color.of(0xc814171f);
    private static final Map<String, Color> KINDS = Map.of(
            "solid", Color.of(0xffff5a5a),
            "one_way", Color.of(0xffffb347),
            "ladder", Color.of(0xff7dff8a),
            "hitbox", Color.of(0xffff5aff),
            "hurtbox", Color.of(0xfff5ff5a),
            "open", Color.of(0xff5ad7ff));

    private final Renderer renderer;
    private final MapInstance instance;
    private final double density;
    private final List<Box> labels = new ArrayList<>();

    /** An overlay's unit in the map's pixels. */
    private final double unit;

    /** The part of the world that is in the window. */
    private final Box sight;

    DebugOverlays(Renderer renderer, World world, double density) {
        this.renderer = renderer;
        this.density = density;
        instance = Simulation.of(world).map();
        unit = density / renderer.worldScale();
        int width = Gdx.graphics.getBackBufferWidth();
        int height = Gdx.graphics.getBackBufferHeight();
        List<Point> corners = List.of(
                renderer.toWorld(0, 0),
                renderer.toWorld(width, 0),
                renderer.toWorld(0, height),
                renderer.toWorld(width, height));
        sight = Box.around(corners);
    }

    /** An entity as commands and people call it. */
    static String nameOf(Entity entity) {
        return ("#" + entity.id() + " " + entity.type()).strip()
                + (entity.name().isEmpty() ? "" : " " + Wording.quote(entity.name()));
    }

    void drawShapes() {
        Canvas canvas = renderer.inWorld();
        Map<List<Point>, String> shapes = new LinkedHashMap<>();
        instance.collision().queries().shapesIn(sight, shapes::putIfAbsent);
        shapes.forEach((corners, kind) -> {
            Color color = Objects.requireNonNull(KINDS.get(kind));
            if (!kind.equals("open") && corners.size() > 2) {
                List<Double> flat = corners.stream()
                        .flatMap(corner -> Stream.of(corner.x(), corner.y()))
                        .toList();
                canvas.polygon(flat, Color.of(color.argb() & 0x38ffffff));
            }
            Point last = corners.get(corners.size() - 1);
            if (corners.stream().allMatch(corner -> Math.hypot(corner.x() - last.x(), corner.y() - last.y()) < unit)) {
                canvas.circle(last.x(), last.y(), 3 * unit, color);
            }
            trace(canvas, last, corners, color, unit);
        });
    }

    void drawRoutes() {
        Canvas canvas = renderer.inWorld();
        for (Entity entity : instance.members.lively().present()) {
            Walk walk = Walk.of(entity);
            if (walk != null) {
                List<Point> way = walk.course();
                trace(canvas, new Point(entity.centerX(), entity.centerY()), way, ROUTE, 2 * unit);
                way.forEach(point -> canvas.circle(point.x(), point.y(), 3 * unit, ROUTE));
            }
        }
    }

    /** Those that are marked have their labels already. */
    void drawIds(PanelPainter painter, List<Entity> marked) {
        renderer.inWindow(density);
        instance.entities().present().stream()
                .filter(entity -> entity.x() <= sight.right()
                        && entity.y() <= sight.bottom()
                        && entity.x() + entity.width() >= sight.x()
                        && entity.y() + entity.height() >= sight.y())
                .filter(entity -> !marked.contains(entity))
                .sorted(Comparator.comparing(entity -> EntityState.of(entity).definition == null))
                .limit(MOST_LABELS)
                .forEach(entity -> label(
                        painter,
                        entity,
                        ("#" + entity.id() + " " + (entity.name().isEmpty() ? entity.type() : entity.name())).strip(),
                        EntityState.of(entity).definition == null ? PanelPainter.SMALL : PanelPainter.TEXT.size(11)));
    }

    /** Frames an entity and says what it is. */
    void mark(PanelPainter painter, Entity entity, TextStyle style) {
        double gap = 3 * unit;
        renderer.inWorld()
                .rectangle(
                        entity.x() - gap,
                        entity.y() - gap,
                        entity.width() + 2 * gap,
                        entity.height() + 2 * gap,
                        style.color(),
                        2 * unit);
        renderer.inWindow(density);
        label(painter, entity, nameOf(entity), style.size(11));
    }

    private void label(PanelPainter painter, Entity entity, String text, TextStyle style) {
        double x = renderer.toBuffer(entity.x() + entity.width() / 2, entity.y() + entity.height() / 2)
                        .x()
                / density;
        double y =
                Math.max(0, Math.floor(renderer.toBuffer(entity.x(), entity.y()).y() / density) - PanelPainter.ROW - 3);
        double width = Math.ceil(painter.width(text, style)) + 6;
        double left = Math.floor(x - width / 2);
        for (int tries = 0; tries < MOST_STACKED && isTaken(left, y, width); tries++) {
            y += y < MOST_STACKED * PanelPainter.ROW ? PanelPainter.ROW - 2 : 2 - PanelPainter.ROW;
        }
        labels.add(new Box(left, y, width, PanelPainter.ROW - 3));
        painter.fill(new Box(left, y + 2, width, PanelPainter.ROW - 3), LABEL);
        painter.write(text, left + 3, y, style);
    }

    private boolean isTaken(double left, double y, double width) {
        return labels.stream()
                .anyMatch(other ->
                        left < other.right() && other.x() < left + width && Math.abs(other.y() - y) < other.height());
    }

    private static void trace(Canvas canvas, Point start, List<Point> points, Color color, double thickness) {
        Point from = start;
        for (Point to : points) {
            canvas.line(from.x(), from.y(), to.x(), to.y(), color, thickness);
            from = to;
        }
    }
}

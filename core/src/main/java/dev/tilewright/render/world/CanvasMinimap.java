package dev.tilewright.render.world;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.picture.TileColors;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.MapInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fits the minimaps of a map, and of its neighbours in a seamless world, into a box of the canvas. */
final class CanvasMinimap {
    private static final List<String> OPTIONS = List.of("centerX", "centerY", "scale");
    private static final double FAR = 1e9;

    private final RenderContext context;
    private final CanvasState state;
    private final DrawCost drawCost;
    private final List<Minimap> minimaps = new ArrayList<>();
    private final TileColors colors = new TileColors();
    private int picturesRevision;

    /** From the pixels of the map's picture to the canvas's coordinates, as it was drawn last. */
    private final QuadTransform fitted = new QuadTransform();

    private final QuadTransform frame = new QuadTransform();
    private final QuadTransform box = new QuadTransform();
    private @Nullable MapGeometry geometry;

    CanvasMinimap(RenderContext context, CanvasState state, DrawCost drawCost) {
        this.context = context;
        this.state = state;
        this.drawCost = drawCost;
    }

    void draw(MapInstance own, double x, double y, double width, double height, Map<String, ?> options) {
        List<MapInstance> maps = own.plane.maps();
        MapGeometry map = own.tileMap().geometry();
        Box all = map.screenBounds(own.tileStore.cells());
        Options given = new Options(options, OPTIONS);
        double scale = options.get("scale") != null
                ? given.number("scale", 1, 1e-6, 1000)
                : Math.min(width / Math.max(1, all.width()), height / Math.max(1, all.height()));
        double middleX = all.x() + all.width() / 2;
        double middleY = all.y() + all.height() / 2;
        double groundX = given.number("centerX", map.groundX(middleX, middleY), -FAR, FAR);
        double groundY = given.number("centerY", map.groundY(middleX, middleY), -FAR, FAR);
        fitted.set(
                x + width / 2 - map.screenX(groundX, groundY) * scale,
                y + height / 2 - map.screenY(groundX, groundY) * scale,
                scale,
                scale);
        geometry = map;
        frame.set(fitted).within(state.plane);
        box.set(x, y, width, height).within(state.plane);
        drawCost.shape(1, context.batch().shareOf(box), 1);

        keepOnly(maps);
        state.push();
        state.clip(x, y, width, height);
        for (int i = 0; i < maps.size(); i++) {
            minimapOf(maps.get(i)).draw(frame, box, state.color(Colors.WHITE), drawCost);
        }
        state.pop();
    }

    /** The canvas's x (0) or y (1) at which a point of the world is. */
    double place(double x, double y, int axis) {
        if (geometry == null) {
            throw new IllegalStateException("no minimap has been drawn yet");
        }
        double across = geometry.screenX(x, y);
        double down = geometry.screenY(x, y);
        return axis == 0 ? fitted.xOf(across, down) : fitted.yOf(across, down);
    }

    private void keepOnly(List<MapInstance> maps) {
        if (picturesRevision != context.pictures().reloader()) {
            picturesRevision = context.pictures().reloader();
            colors.forget();
        }
        for (int i = minimaps.size() - 1; i >= 0; i--) {
            if (!maps.contains(minimaps.get(i).instance()) || minimaps.get(i).isStale()) {
                minimaps.remove(i).dispose();
            }
        }
    }

    private Minimap minimapOf(MapInstance map) {
        for (int i = 0; i < minimaps.size(); i++) {
            if (minimaps.get(i).instance() == map) {
                return minimaps.get(i);
            }
        }
        minimaps.add(new Minimap(context, map, colors));
        return minimaps.get(minimaps.size() - 1);
    }

    void dispose() {
        keepOnly(List.of());
    }
}

package dev.tilewright.render.light;

import dev.tilewright.problem.Location;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.builtin.Lamp;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.view.Ambient;
import dev.tilewright.world.view.Light;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One map's ambient, its lights on entities, scenery and painted tiles, and what is in their way. */
public final class MapLights {
    final Occluders occluders;
    final MapGeometry geometry;

    private final MapInstance map;
    private final Function<String, @Nullable Image> pictures;
    private final Predicate<Layer> shown;
    private final int placedAmbient;
    private final String sharedBy;
    private final List<EntityState> scenery = new ArrayList<>();
    private final List<Light> ofScenery = new ArrayList<>();
    private final List<EntityState> bearers = new ArrayList<>();

    /** Null stands for the properties of a built-in light. */
    private final List<@Nullable Light> borne = new ArrayList<>();

    private final Map<Tile, Light> ofTiles = new IdentityHashMap<>();
    private final ChunkCache<List<PaintedLight>> painted = new ChunkCache<>(this::paintedIn);
    private double paintedReach;
    private double behind;
    private double time;

    private record PaintedLight(Light light, TileLayer layer, double x, double y) {}

    /**
     * @param pictures finds a picture by its path
     * @param shown whether a layer is visible, for a hidden one's lights are off
     */
    public MapLights(
            MapInstance map,
            TiledAppearances appearances,
            Function<String, @Nullable Image> pictures,
            Predicate<Layer> shown) {
        this.map = map;
        this.pictures = pictures;
        this.shown = shown;
        geometry = map.tileMap().geometry();
        occluders = new Occluders(map, appearances);
        placedAmbient = Ambient.placed(map).argb();
        sharedBy = Ambient.sharedBy(map);
        for (EntityState entity : map.entities().states()) {
            Light light = entity.lively ? null : appearances.of(entity).light();
            if (light != null) {
                scenery.add(entity);
                ofScenery.add(light);
            }
        }
        map.tileMap().tilesets().forEach(tileset -> {
            for (Tile tile : tileset.tiles()) {
                Light light = appearances.of(tile).light();
                if (light != null) {
                    ofTiles.put(tile, light);
                    double reach = light.radius + Math.abs(light.offsetX) + Math.abs(light.offsetY);
                    paintedReach = LightSource.within(reach, paintedReach, LightSource.LONGEST_RADIUS);
                }
            }
        });
    }

    /** Starts a frame, a share of the way from the tick before the last to the last. */
    public void begin(double share, double now) {
        behind = 1 - share;
        time = now;
        bearers.clear();
        borne.clear();
    }

    /** Adds the light of an entity that is more than scenery, if it has one. */
    public void add(EntityState entity, TiledAppearances.Appearance placed) {
        boolean isLamp = entity.api instanceof Lamp;
        if (entity.light != null || placed.light() != null || isLamp) {
            bearers.add(entity);
            borne.add(entity.light != null || isLamp ? entity.light : placed.light());
        }
    }

    /** As {@code 0xAARRGGBB}. One that is translucent darkens less. */
    public int ambient() {
        Ambient scripted = Ambient.scripted(map, sharedBy);
        int argb = scripted == null ? placedAmbient : scripted.at(time);
        return argb >>> 24 == 255 ? argb : Colors.mix(Colors.WHITE, argb | 0xff000000, (argb >>> 24) / 255.0);
    }

    /** Takes note that cells hold other tiles. */
    public void changed(CellRange cells) {
        Box ground = geometry.groundBounds(cells);
        occluders.changed(ground);
        painted.forget(ground, 0);
    }

    /** Adds the lights that may reach into a view. */
    void collect(LightList into) {
        occluders.begin(behind);
        for (int i = 0; i < bearers.size(); i++) {
            collect(bearers.get(i), borne.get(i), into);
        }
        for (int i = 0; i < scenery.size(); i++) {
            if (!scenery.get(i).lively) {
                collect(scenery.get(i), ofScenery.get(i), into);
            }
        }
        if (!ofTiles.isEmpty()) {
            collectPainted(into);
        }
    }

    private void collect(EntityState entity, @Nullable Light given, LightList into) {
        Light light = given != null ? given : into.next().spare;
        if (given == null && entity.api instanceof Lamp lamp) {
            lamp.copyTo(light);
        }
        boolean hidden = entity.light == null && entity.object != null && !entity.object.visible();
        if (hidden || (entity.layer != null && !shown.test(entity.layer))) {
            return;
        }
        double lag = entity.glides() ? behind : 0;
        double x = entity.x() + entity.width() / 2 + (entity.previousX() - entity.x()) * lag;
        double y = entity.y() + entity.height() / 2 + (entity.previousY() - entity.y()) * lag;
        if (entity.tile != null && geometry.orientation() == Orientation.ISOMETRIC) {
            // Its picture stands upright on the middle of its box's far side, and the light is straight behind that.
            double back = Math.min(entity.width(), entity.height()) / 4;
            x -= back;
            y += entity.height() / 2 - back;
        }
        offer(light, entity, entity.layer, x, y, entity.sequence, into);
    }

    private void collectPainted(LightList into) {
        int firstColumn = ChunkCache.at(into.left - paintedReach);
        int lastColumn = ChunkCache.at(into.right + paintedReach);
        int lastRow = ChunkCache.at(into.bottom + paintedReach);
        for (int row = ChunkCache.at(into.top - paintedReach); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                List<PaintedLight> lights = painted.get(column, row);
                for (int i = 0; i < lights.size(); i++) {
                    PaintedLight one = lights.get(i);
                    if (shown.test(one.layer)) {
                        offer(one.light, null, one.layer, one.x, one.y, (long) (one.x * 31 + one.y * 977), into);
                    }
                }
            }
        }
    }

    private void offer(
            Light light,
            @Nullable EntityState owner,
            @Nullable Layer layer,
            double x,
            double y,
            long seed,
            LightList into) {
        LightSource source = into.next();
        source.set(light, seed, time);
        source.owner = owner;
        source.x = x + light.offsetX;
        source.y = y + light.offsetY;
        if (layer != null && (layer.style().offsetX() != 0 || layer.style().offsetY() != 0)) {
            source.x += groundX(layer.style().offsetX(), layer.style().offsetY());
            source.y += groundY(layer.style().offsetX(), layer.style().offsetY());
        }
        if (into.keepIfSeen()) {
            source.picture = light.picture().isEmpty() ? null : pictures.apply(light.picture());
        }
    }

    /** In the pixels of its picture. */
    Box bounds() {
        return map.bounds();
    }

    Location location() {
        return map.tileMap().file().at(0);
    }

    /** How far a step in the map's picture goes on the ground. */
    double groundX(double across, double down) {
        return geometry.groundX(across, down) - geometry.groundX(0, 0);
    }

    double groundY(double across, double down) {
        return geometry.groundY(across, down) - geometry.groundY(0, 0);
    }

    private List<PaintedLight> paintedIn(Box area) {
        List<PaintedLight> lights = new ArrayList<>();
        TileMap tileMap = map.tileMap();
        CellRange cells = geometry.cellsOnGround(area);
        for (Layer layer : tileMap.allLayers()) {
            for (int i = 0; layer instanceof TileLayer tiles && i < cells.width() * cells.height(); i++) {
                int column = cells.column() + i % cells.width();
                int row = cells.row() + i / cells.width();
                Light light = ofTiles.get(tileMap.tile(map.tiles().gid(tiles, column, row)));
                Point at = light == null ? null : geometry.cellCenter(column, row);
                if (light != null
                        && at != null
                        && ChunkCache.at(at.x()) == ChunkCache.at(area.x())
                        && ChunkCache.at(at.y()) == ChunkCache.at(area.y())) {
                    lights.add(new PaintedLight(light, tiles, at.x(), at.y()));
                }
            }
        }
        return lights;
    }
}

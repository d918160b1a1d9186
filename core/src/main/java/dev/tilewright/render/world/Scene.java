package dev.tilewright.render.world;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.map.Cells;
import dev.tilewright.render.map.LayerView;
import dev.tilewright.render.map.MapContents;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.tiles.TileStore;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A map in play, ready to be drawn in one view with its entities. It holds the pictures of both until it is disposed. */
public final class Scene implements Disposable {
    /** The parts in which maps that are shown together take turns, so that nobody at a border is under the next ground. */
    public enum Tier {
        GROUND,
        ENTITIES,
        OVERHEAD,
        TOP
    }

    private final World world;
    private final MapInstance instance;
    private final Tiles tiles;
    private final Map<String, String> swapped;
    private final TileStore.Watcher watcher = this::changed;
    private final Map<TileLayer, LiveCells> cells = new IdentityHashMap<>();
    private final Map<Layer, EntityLayerRenderer> entityLayers = new IdentityHashMap<>();
    private final Map<String, EntityLayerRenderer> troupesByName = new HashMap<>();
    private final List<EntityLayerRenderer> everyTroupe = new ArrayList<>();
    private final List<Entity> withHud = new ArrayList<>();
    private final EntityLayerRenderer onTop;
    private final MapView view;
    private final SpriteRenderer spriteRenderer;
    private final ParticlePainter particles;
    private final PictureCache pictureCache;
    private final BatchCanvas brush;

    /** For each tier, the first of its layers; and last the number of layers. */
    private final int[] tierStarts;

    private double share;

    public Scene(RenderContext context, MapInstance instance, BatchCanvas brush, boolean pixelArt) {
        this.instance = instance;
        this.brush = brush;
        world = instance.simulation.world;
        tiles = instance.tiles();
        swapped = instance.simulation.tilesetPictures.paths();
        view = new MapView(context, instance.tileMap(), new LiveContents());
        pictureCache = new PictureCache(world, view.pictures());
        spriteRenderer = new SpriteRenderer(view, pictureCache, pixelArt);
        particles = new ParticlePainter(view);
        List<Layer> layers = map().allLayers();
        int[] peopled = IntStream.range(0, layers.size())
                .filter(i -> layers.get(i) instanceof ObjectLayer)
                .toArray();
        int first = peopled.length == 0 ? layers.size() : peopled[0];
        int end = peopled.length == 0 ? layers.size() : peopled[peopled.length - 1] + 1;
        tierStarts = new int[] {0, first, end, layers.size(), layers.size()};

        DepthSorter sorter = new DepthSorter();
        SortedQuads deck = new SortedQuads(view.painter());
        Function<MapObject, @Nullable Entity> entities = entitiesByObject();
        onTop = new EntityLayerRenderer(view, spriteRenderer, brush, sorter, deck, StaticObjects.none());
        everyTroupe.add(onTop);
        for (Layer layer : map().allLayers()) {
            StaticObjects scenery = layer instanceof ObjectLayer objects
                    ? StaticObjects.of(objects, view, entities)
                    : StaticObjects.none();
            EntityLayerRenderer entityLayer =
                    new EntityLayerRenderer(view, spriteRenderer, brush, sorter, deck, scenery);
            everyTroupe.add(entityLayer);
            entityLayers.put(layer, entityLayer);
            troupesByName.putIfAbsent(layer.name(), entityLayer);
        }
        cells.keySet().forEach(layer -> instance.tileStore.changedCells(layer).forEach(block -> changed(layer, block)));
        instance.tileStore.watch(watcher);
    }

    /** Whether it is up to date for a map, whose map may have been read again. */
    public boolean shows(MapInstance current) {
        return instance == current
                && map() == current.tileMap()
                && swapped.equals(current.simulation.tilesetPictures.paths());
    }

    /** The colour behind all layers, or {@link Color#UNSET}. */
    public Color background() {
        return instance.layers.background();
    }

    public TileMap map() {
        return view.map();
    }

    /** From now on, the canvas takes its pictures, tiles and projection from this scene. */
    public void lendToCanvas() {
        brush.enter(pictureCache, spriteRenderer, world, map().geometry());
    }

    /** Readies a frame for where the painter looks, a share of the way from the tick before the last to the last. */
    public void prepare(double share) {
        this.share = share;
        long milliseconds = Math.round(world.time() * 1e6) / 1000;
        spriteRenderer.seek(share, milliseconds);
        assemble();
        view.prepare(milliseconds, true);
    }

    public void draw(Tier tier) {
        lendToCanvas();
        for (int i = tierStarts[tier.ordinal()]; i < tierStarts[tier.ordinal() + 1]; i++) {
            LayerView layer = view.layers().get(i);
            if (layer.shown()) {
                view.enter(layer);
                layer.drawOwn();
                layer.drawObjects();
            }
        }
        view.leave();
        if (tier == Tier.TOP) {
            onTop.draw();
            particles.draw(instance.particles.bursts(), world.time() - (1 - share) * world.dt());
        }
    }

    /** Makes the {@code hud} callbacks of the entities that were last drawn. */
    public void drawHud(Canvas canvas) {
        for (int i = 0; i < withHud.size(); i++) {
            Simulation.of(withHud.get(i).world()).draw(EntityState.of(withHud.get(i)), Hook.HUD, canvas);
        }
    }

    @Override
    public void dispose() {
        instance.tileStore.unwatch(watcher);
        view.dispose();
    }

    /** Hands each entity that is more than scenery to the troupe of its layer. */
    private void assemble() {
        for (int i = 0; i < everyTroupe.size(); i++) {
            everyTroupe.get(i).clear();
        }
        withHud.clear();
        EntityList lively = instance.lively();
        Layer layer = null;
        EntityLayerRenderer ofLayer = onTop;
        for (int i = 0; i < lively.size(); i++) {
            Entity entity = lively.get(i).api;
            if (EntityState.of(entity).layer != layer) {
                layer = EntityState.of(entity).layer;
                ofLayer = entityLayers.getOrDefault(layer, onTop);
            }
            Sprite sprite = EntityState.of(entity).sprite;
            if (instance.holds(EntityState.of(entity))) {
                String moved = sprite == null ? "" : sprite.layer();
                (moved.isEmpty() ? ofLayer : troupesByName.getOrDefault(moved, ofLayer)).add(entity);
                if (EntityState.of(entity).handles(Hook.HUD)) {
                    withHud.add(entity);
                }
            }
        }
    }

    private Function<MapObject, @Nullable Entity> entitiesByObject() {
        // Ids may be doubled in a map that was merged by hand, so they are asked only about stand-ins.
        Map<MapObject, Entity> placed = new IdentityHashMap<>();
        instance.entities().present().forEach(entity -> placed.put(EntityState.of(entity).object, entity));
        return object -> placed.containsKey(object) ? placed.get(object) : instance.entityOf(object.id());
    }

    private void changed(TileLayer layer, CellRange block) {
        LiveCells live = cells.get(layer);
        for (int row = block.row(); live != null && row < block.endRow(); row++) {
            for (int column = block.column(); column < block.endColumn(); column++) {
                live.takeIn(column, row);
                view.changed(layer, column, row);
            }
        }
    }

    private final class LiveContents implements MapContents {
        @Override
        public LayerStyle style(Layer layer) {
            return instance.layers.style(layer);
        }

        @Override
        public Map<Picture, Picture> substitutes() {
            return instance.simulation.tilesetPictures.of(instance.tileMap());
        }

        @Override
        public Cells cells(TileLayer layer) {
            return cells.computeIfAbsent(layer, key -> new LiveCells(tiles, key));
        }

        @Override
        public Runnable objects(Layer layer, MapView unfinished) {
            return () -> Objects.requireNonNull(entityLayers.get(layer)).draw();
        }
    }
}

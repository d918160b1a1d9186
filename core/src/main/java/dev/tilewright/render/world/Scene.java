package dev.tilewright.render.world;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.light.MapLights;
import dev.tilewright.render.light.TiledAppearances;
import dev.tilewright.render.light.TiledAppearances.Appearance;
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
import dev.tilewright.world.internal.collision.SolidShapes;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.tiles.TileStore;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A map in play, ready to be drawn in one view with its entities. It holds the pictures of both until it is disposed. */
public final class Scene implements Disposable {
    /** The parts in which maps that are shown together take turns, so that nobody at a border is under the next ground. */
    public enum DrawTier {
        GROUND,
        ENTITIES,
        OVERHEAD,
        TOP
    }

    private final SceneTools tools;
    private final World world;
    private final MapInstance instance;
    private final Tiles tiles;
    private final Map<String, String> swapped;
    private final TileStore.Watcher watcher = this::changed;
    private final Map<TileLayer, LiveCells> cells = new IdentityHashMap<>();
    private final List<SceneLayer> layers = new ArrayList<>();
    private final Map<Layer, SceneLayer> byLayer = new IdentityHashMap<>();
    private final Map<String, SceneLayer> byName = new HashMap<>();
    private final List<EntityState> withHud = new ArrayList<>();
    private final EntityLayerRenderer onTop;
    private final MapView view;
    private final SpriteRenderer spriteRenderer;
    private final PlainSprites plainSprites;
    private final ParticlePainter particles;
    private final PictureCache pictureCache;
    private final Function<String, @Nullable Image> pictures;
    private final TiledAppearances appearances;
    private final MapLights lights;

    /** For each tier, the first of its layers; and last the number of layers. */
    private final int[] tierStarts;

    private double time;

    public Scene(SceneTools tools, MapInstance instance) {
        this.tools = tools;
        this.instance = instance;
        world = instance.simulation.world;
        tiles = instance.tiles();
        swapped = instance.simulation.tilesetPictures.paths();
        view = new MapView(tools.context(), instance.tileMap(), new LiveContents());
        pictureCache = new PictureCache(world, view.pictures());
        pictures = pictureCache::find;
        spriteRenderer = new SpriteRenderer(view, pictureCache, tools.pixelArt());
        plainSprites = new PlainSprites(view, pictureCache, tools.pixelArt());
        particles = new ParticlePainter(view);
        appearances = new TiledAppearances(instance);
        lights = new MapLights(instance, appearances, pictures, this::isShown);

        Function<MapObject, @Nullable Entity> entities = entitiesByObject();
        onTop = new EntityLayerRenderer(
                tools, view, null, spriteRenderer, plainSprites, appearances, StaticObjects.none());
        for (LayerView layerView : view.layers()) {
            Layer layer = layerView.layer();
            StaticObjects scenery = layer instanceof ObjectLayer objects
                    ? StaticObjects.of(objects, view, appearances, entities)
                    : StaticObjects.none();
            SceneLayer made = new SceneLayer(
                    tools,
                    instance,
                    view,
                    layerView,
                    new EntityLayerRenderer(tools, view, layerView, spriteRenderer, plainSprites, appearances, scenery),
                    appearances.of(layer).effects());
            layers.add(made);
            byLayer.put(layer, made);
            byName.putIfAbsent(layer.name(), made);
        }
        int[] peopled = IntStream.range(0, layers.size())
                .filter(i -> layers.get(i).view.layer() instanceof ObjectLayer)
                .toArray();
        int first = peopled.length == 0 ? layers.size() : peopled[0];
        int end = peopled.length == 0 ? layers.size() : peopled[peopled.length - 1] + 1;
        tierStarts = new int[] {0, first, end, layers.size(), layers.size()};
        pairSortedLayers(peopled);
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

    /** Where its map begins down the world. */
    public double top() {
        return instance.bounds().y();
    }

    /** The world's time in this frame. */
    public double time() {
        return time;
    }

    public MapLights lights() {
        return lights;
    }

    /** Finds pictures by their paths, and keeps them for as long as the scene lasts. */
    public Function<String, @Nullable Image> pictures() {
        return pictures;
    }

    /** The entities of this frame that have a {@code hud}. */
    public List<EntityState> withHud() {
        return withHud;
    }

    /** From now on, the canvas takes its pictures, tiles and projection from this scene. */
    public void lendToCanvas() {
        tools.canvas().enter(pictureCache, spriteRenderer, world, map().geometry());
    }

    /** Readies a frame for where the batch looks, a share of the way from the tick before the last to the last. */
    public void prepare(double share, ViewAnchor anchor) {
        long milliseconds = Math.round(world.time() * 1e6) / 1000;
        time = world.time() - (1 - share) * world.dt() * world.speed();
        spriteRenderer.seek(share, milliseconds, anchor);
        plainSprites.seek(share, anchor);
        view.prepare(milliseconds, true);
        lights.begin(share, time);
        assemble();
        view.leave();
    }

    public void draw(DrawTier tier) {
        draw(start(tier), tierStarts[tier.ordinal() + 1]);
        if (tier == DrawTier.TOP) {
            onTop.sort();
            onTop.drawUpTo(EntityLayerRenderer.DONE, Style.PLAIN, true);
            particles.draw(instance.particles.bursts(), time);
        }
    }

    /** The number of a tier's first layer. */
    int start(DrawTier tier) {
        return tierStarts[tier.ordinal()];
    }

    SceneLayer layer(int number) {
        return layers.get(number);
    }

    /** Draws the layers from one up to another. */
    void draw(int from, int to) {
        lendToCanvas();
        for (int i = from; i < to; i++) {
            layers.get(i).draw();
        }
        view.leave();
    }

    @Override
    public void dispose() {
        instance.tileStore.unwatch(watcher);
        view.dispose();
    }

    /** Gives each tile layer with {@code ySort} to the next of these object layers, or with none above it to itself. */
    private void pairSortedLayers(int[] objectLayers) {
        for (int i = 0; i < layers.size(); i++) {
            SceneLayer layer = layers.get(i);
            int index = i;
            if (layer.view.layer() instanceof TileLayer painted
                    && appearances.propertiesOf(painted).flag("ySort", false)) {
                layer.sortedWith = layers.get(IntStream.of(objectLayers)
                        .filter(above -> above > index)
                        .findFirst()
                        .orElse(i));
                layer.sortedWith.entities.cellLayers.add(layer);
            }
        }
    }

    /** Hands each entity that is more than scenery to its layer, and its light to the lights. */
    private void assemble() {
        // A neighbour's darkness may be lit from here.
        boolean dark = instance.plane.maps().size() > 1 || lights.ambient() != Colors.WHITE;
        if (lights.ambient() != Colors.WHITE) {
            SolidShapes.catchUp(instance.collision());
        }
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).entities.clear(dark);
        }
        onTop.clear(dark);
        withHud.clear();
        EntityList lively = instance.members.lively();
        Layer layer = null;
        EntityLayerRenderer ofLayer = onTop;
        EntityLayerRenderer last = onTop;
        for (int i = 0; i < lively.size(); i++) {
            EntityState entity = lively.get(i);
            if (!instance.holds(entity)) {
                continue;
            }
            if (entity.layer != layer) {
                layer = entity.layer;
                ofLayer = rendererOf(byLayer.get(layer), onTop);
            }
            Appearance appearance = appearances.of(entity);
            String moved = entity.sprite == null ? "" : entity.sprite.layer();
            EntityLayerRenderer renderer = moved.isEmpty() ? ofLayer : rendererOf(byName.get(moved), ofLayer);
            if (renderer != last) {
                last = renderer;
                renderer.setView();
            }
            renderer.add(entity, entity.effects != null ? entity.effects : appearance.effects());
            if (dark) {
                lights.add(entity, appearance);
            }
            if (entity.handles(Hook.HUD)) {
                withHud.add(entity);
            }
        }
    }

    private static EntityLayerRenderer rendererOf(@Nullable SceneLayer layer, EntityLayerRenderer otherwise) {
        if (layer == null) {
            return otherwise;
        }
        return layer.sortedWith != null && layer.isSorted() && layer.view.shown()
                ? layer.sortedWith.entities
                : layer.entities;
    }

    private boolean isShown(Layer layer) {
        SceneLayer found = byLayer.get(layer);
        return found == null || found.view.shown();
    }

    private Function<MapObject, @Nullable Entity> entitiesByObject() {
        // Ids may be doubled in a map that was merged by hand, so they are asked only about stand-ins.
        Map<MapObject, Entity> placed = new IdentityHashMap<>();
        instance.entities().present().forEach(entity -> placed.put(EntityState.of(entity).object, entity));
        return object -> placed.containsKey(object) ? placed.get(object) : instance.placed.entityOf(object.id());
    }

    private void changed(TileLayer layer, CellRange block) {
        LiveCells live = cells.get(layer);
        for (int row = block.row(); live != null && row < block.endRow(); row++) {
            for (int column = block.column(); column < block.endColumn(); column++) {
                live.takeIn(column, row);
                view.changed(layer, column, row);
            }
        }
        lights.changed(block);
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
    }
}

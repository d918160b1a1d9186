package dev.tilewright.render.world;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.render.RenderContext;
import dev.tilewright.render.gl.SortedQuads;
import dev.tilewright.render.map.Cells;
import dev.tilewright.render.map.MapContents;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityList;
import dev.tilewright.world.Hook;
import dev.tilewright.world.MapInstance;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.World;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The map in play, ready to be drawn with its entities. It holds the pictures of both until it is disposed. */
public final class Scene implements Disposable {
    private final World world;
    private final MapInstance stage;
    private final Tiles tiles;
    private final Tiles.Watcher watcher = this::changed;
    private final Map<TileLayer, LiveCells> cells = new IdentityHashMap<>();
    private final Map<Layer, EntityLayerRenderer> troupes = new IdentityHashMap<>();
    private final Map<String, EntityLayerRenderer> troupesByName = new HashMap<>();
    private final List<EntityLayerRenderer> everyTroupe = new ArrayList<>();
    private final List<Entity> withHud = new ArrayList<>();
    private final EntityLayerRenderer onTop;
    private final MapView view;
    private final SpriteRenderer poser;
    private final ParticlePainter particles;

    /** From now on, the brush takes its pictures from this scene. */
    public Scene(RenderContext studio, World world, BatchCanvas brush, boolean pixelArt) {
        this.world = world;
        stage = Backstage.stage(world);
        tiles = stage.tiles();
        view = new MapView(studio, stage.map(), new LiveContents());
        PictureCache gallery = new PictureCache(world, view.pictures());
        poser = new SpriteRenderer(view, gallery, pixelArt);
        particles = new ParticlePainter(view);
        brush.enter(gallery, poser, world);

        DepthSorter lineup = new DepthSorter();
        SortedQuads deck = new SortedQuads(view.painter());
        Function<MapObject, @Nullable Entity> entities = entitiesByObject();
        onTop = new EntityLayerRenderer(view, poser, brush, lineup, deck, StaticObjects.none());
        everyTroupe.add(onTop);
        for (Layer layer : map().allLayers()) {
            StaticObjects scenery = layer instanceof ObjectLayer objects
                    ? StaticObjects.of(objects, view, entities)
                    : StaticObjects.none();
            EntityLayerRenderer troupe = new EntityLayerRenderer(view, poser, brush, lineup, deck, scenery);
            everyTroupe.add(troupe);
            troupes.put(layer, troupe);
            troupesByName.putIfAbsent(layer.name(), troupe);
        }
        tiles.changes().forEach(change -> changed(change.layer(), change.column(), change.row()));
        tiles.watch(watcher);
    }

    /** Whether it is up to date for a stage, whose map may have been read again. */
    public boolean shows(MapInstance current) {
        return stage == current && map() == current.map() && tiles == current.tiles();
    }

    public TileMap map() {
        return view.map();
    }

    /** Draws where the painter looks, a share of the way from the tick before the last to the last. */
    public void draw(double share) {
        long milliseconds = Math.round(world.time() * 1e6) / 1000;
        poser.seek(share, milliseconds);
        assemble();
        view.draw(milliseconds, true);
        onTop.draw();
        particles.draw(world.particles().bursts(), world.time() - (1 - share) * world.dt());
    }

    /** Makes the {@code hud} callbacks of the entities that were last drawn. */
    public void drawHud(Canvas canvas) {
        for (int i = 0; i < withHud.size(); i++) {
            Backstage.draw(withHud.get(i), Hook.HUD, canvas);
        }
    }

    @Override
    public void dispose() {
        tiles.unwatch(watcher);
        view.dispose();
    }

    /** Hands each entity that is more than scenery to the troupe of its layer. */
    private void assemble() {
        for (int i = 0; i < everyTroupe.size(); i++) {
            everyTroupe.get(i).clear();
        }
        withHud.clear();
        EntityList lively = stage.lively();
        Layer layer = null;
        EntityLayerRenderer ofLayer = onTop;
        for (int i = 0; i < lively.size(); i++) {
            Entity entity = lively.get(i);
            if (Backstage.layer(entity) != layer) {
                layer = Backstage.layer(entity);
                ofLayer = troupes.getOrDefault(layer, onTop);
            }
            Sprite sprite = Backstage.sprite(entity);
            if (stage.holds(entity)) {
                String moved = sprite == null ? "" : sprite.layer();
                (moved.isEmpty() ? ofLayer : troupesByName.getOrDefault(moved, ofLayer)).add(entity);
                if (Backstage.handles(entity, Hook.HUD)) {
                    withHud.add(entity);
                }
            }
        }
    }

    private Function<MapObject, @Nullable Entity> entitiesByObject() {
        // Ids may be doubled in a map that was merged by hand, so they are asked only about stand-ins.
        Map<MapObject, Entity> placed = new IdentityHashMap<>();
        stage.entities().present().forEach(entity -> placed.put(Backstage.object(entity), entity));
        return object -> placed.containsKey(object) ? placed.get(object) : stage.ofObject(object.id());
    }

    private void changed(TileLayer layer, int column, int row) {
        LiveCells live = cells.get(layer);
        if (live != null) {
            live.takeIn(column, row);
            view.changed(layer, column, row);
        }
    }

    private final class LiveContents implements MapContents {
        @Override
        public Cells cells(TileLayer layer) {
            return cells.computeIfAbsent(layer, key -> new LiveCells(tiles, key));
        }

        @Override
        public Runnable objects(Layer layer, MapView unfinished) {
            return () -> Objects.requireNonNull(troupes.get(layer)).draw();
        }
    }
}

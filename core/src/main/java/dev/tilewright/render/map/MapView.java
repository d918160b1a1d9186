package dev.tilewright.render.map;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map that is ready to be drawn. It holds the map's pictures and meshes until it is disposed. */
public final class MapView implements Disposable {
    private final RenderContext context;
    private final TileMap map;
    private final MapContents contents;
    private final Pictures.Lease pictures;
    private final TilePainter tiles;
    private final TileIndexBuilder tileIndexBuilder;
    private final TextObjects texts;
    private final ObjectPainter objects;
    private final TileAnimationClock animation = new TileAnimationClock();
    private final Quads scratch;
    private final List<LayerView> layers = new ArrayList<>();
    private final Map<TileLayer, TileLayerView> tileLayers = new HashMap<>();
    private int picturesRevision;
    private long now;
    private double left;
    private double top;

    /** Loads the map's pictures, and reports those that are damaged. */
    public MapView(RenderContext context, TileMap map, MapContents contents) {
        this.context = context;
        this.map = map;
        pictures = context.pictures().lease();
        this.contents = contents;
        contents.substitutes().forEach(pictures::substitute);
        picturesRevision = context.pictures().reloader();
        tiles = new TilePainter(map.geometry(), pictures);
        tileIndexBuilder = new TileIndexBuilder(map, pictures);
        texts = new TextObjects(context);
        objects = new ObjectPainter(this, map.geometry());
        scratch = context.batch().newQuads();
        TileOverhang reach = new TileOverhang(map.geometry(), tiles);
        for (Tileset tileset : map.tilesets()) {
            for (Tile tile : tileset.tiles()) {
                pictures.image(tile.picture());
                reach.takeInTurned(tile);
            }
        }
        for (Layer layer : map.allLayers()) {
            Runnable own = () -> {};
            if (layer instanceof TileLayer tileLayer) {
                own = addTiles(tileLayer, contents.cells(tileLayer), reach.staysInCells());
            } else if (layer instanceof ImageLayer imageLayer
                    && imageLayer.picture().isPresent()) {
                ImageLayerView view =
                        new ImageLayerView(imageLayer, imageLayer.picture().get(), pictures);
                own = () -> view.draw(batch());
            }
            layers.add(new LayerView(layer, own, contents.objects(layer, this)));
        }
    }

    /**
     * Draws the layers where the batch looks, and leaves it looking there.
     *
     * @param milliseconds the game's time, by which tiles are animated
     * @param parallax whether layers shift with the view
     */
    public void draw(long milliseconds, boolean parallax) {
        prepare(milliseconds, parallax);
        for (int i = 0; i < layers.size(); i++) {
            LayerView layer = layers.get(i);
            if (layer.shown()) {
                enter(layer);
                layer.drawOwn();
                layer.drawObjects();
            }
        }
        leave();
    }

    /** Works out where each layer is for the place that the batch looks at, for them to be drawn one by one. */
    public void prepare(long milliseconds, boolean parallax) {
        now = milliseconds;
        if (picturesRevision != context.pictures().reloader()) {
            picturesRevision = context.pictures().reloader();
            tileLayers.values().forEach(TileLayerView::expire);
        }
        QuadBatch batch = batch();
        left = batch.left();
        top = batch.top();
        double awayX =
                parallax ? (left + batch.right()) / 2 - map.parallaxOrigin().x() : 0;
        double awayY =
                parallax ? (top + batch.bottom()) / 2 - map.parallaxOrigin().y() : 0;
        for (int i = 0; i < layers.size(); i++) {
            LayerView layer = layers.get(i);
            layer.prepare(contents.style(layer.layer()), awayX, awayY, batch);
        }
    }

    /** Gives the batch a layer's offset and style. */
    public void enter(LayerView layer) {
        setView(layer);
        batch().setStyle(layer.style());
        animation.seek(now);
    }

    /** Gives the batch just a layer's offset, or with null none. */
    public void setView(@Nullable LayerView layer) {
        batch().setView(
                        layer == null ? left : left - layer.shiftX(),
                        layer == null ? top : top - layer.shiftY(),
                        batch().scale());
    }

    /** Has the batch look where it did at {@link #prepare}, with no style. */
    public void leave() {
        setView(null);
        batch().setStyle(Style.PLAIN);
    }

    /** From the bottom up, with groups too. */
    public List<LayerView> layers() {
        return layers;
    }

    /** Hands over each tile of a layer that may be in sight once the layer has been entered. */
    public void visitCells(TileLayer layer, CellVisitor visitor) {
        Objects.requireNonNull(tileLayers.get(layer)).visit(batch(), now, visitor);
    }

    /** Takes note that a cell holds another tile. */
    public void changed(TileLayer layer, int column, int row) {
        TileLayerView view = tileLayers.get(layer);
        if (view != null) {
            view.changed(column, row);
        }
    }

    public TileMap map() {
        return map;
    }

    public QuadBatch batch() {
        return context.batch();
    }

    public Pictures.Lease pictures() {
        return pictures;
    }

    public TilePainter tiles() {
        return tiles;
    }

    public ObjectPainter objects() {
        return objects;
    }

    public TextObjects texts() {
        return texts;
    }

    /** Tile animations at the moment that is being drawn. */
    public TileAnimationClock animation() {
        return animation;
    }

    @Override
    public void dispose() {
        tileLayers.values().forEach(TileLayerView::dispose);
        pictures.close();
    }

    private Runnable addTiles(TileLayer layer, Cells cells, boolean allFitCells) {
        TileLayerView view = new TileLayerView(map, cells, new CellOrder(map.geometry()), tiles, tileIndexBuilder);
        view.ofWalls = TilePainter.isSolid(layer.properties());
        if (!allFitCells) {
            view.measure(layer.chunks());
        }
        tileLayers.put(layer, view);
        return () -> view.draw(batch(), scratch, now);
    }
}

package dev.tilewright.render.map;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.render.RenderContext;
import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A map that is ready to be drawn. It holds the map's pictures and meshes until it is disposed. */
public final class MapView implements Disposable {
    private final RenderContext context;
    private final TileMap map;
    private final Pictures.Lease pictures;
    private final TilePainter tiles;
    private final TileIndexBuilder mosaics;
    private final TextObjects texts;
    private final ObjectPainter objects;
    private final TileAnimationClock animation = new TileAnimationClock();
    private final Quads scratch;
    private final List<Plane> planes = new ArrayList<>();
    private final Map<TileLayer, TileLayerView> tileLayers = new HashMap<>();
    private int picturesRevision;
    private long now;

    /** Loads the map's pictures, and reports those that are damaged. */
    public MapView(RenderContext context, TileMap map, MapContents contents) {
        this.context = context;
        this.map = map;
        pictures = context.pictures().lease();
        picturesRevision = context.pictures().reloader();
        tiles = new TilePainter(map.geometry(), pictures);
        mosaics = new TileIndexBuilder(map, pictures);
        texts = new TextObjects(context);
        objects = new ObjectPainter(this, map.geometry());
        scratch = context.painter().newQuads();
        TileOverhang reach = new TileOverhang(map.geometry(), tiles);
        for (Tileset tileset : map.tilesets()) {
            for (Tile tile : tileset.tiles()) {
                pictures.image(tile.picture());
                reach.takeInTurned(tile);
            }
        }
        for (Layer layer : map.allLayers()) {
            if (layer instanceof TileLayer tileLayer) {
                addTiles(tileLayer, contents.cells(tileLayer), reach.staysInCells());
            } else if (layer instanceof ImageLayer imageLayer
                    && imageLayer.picture().isPresent()) {
                ImageLayerView view =
                        new ImageLayerView(imageLayer, imageLayer.picture().get(), pictures);
                add(layer, () -> view.draw(painter()));
            }
            add(layer, contents.objects(layer, this));
        }
    }

    /**
     * Draws the layers where the painter looks, and leaves it looking there.
     *
     * @param milliseconds the game's time, by which tiles are animated
     * @param parallax whether layers shift with the view
     */
    public void draw(long milliseconds, boolean parallax) {
        now = milliseconds;
        if (picturesRevision != context.pictures().reloader()) {
            picturesRevision = context.pictures().reloader();
            tileLayers.values().forEach(TileLayerView::expire);
        }
        QuadBatch painter = painter();
        double left = painter.left();
        double top = painter.top();
        double awayX =
                parallax ? (left + painter.right()) / 2 - map.parallaxOrigin().x() : 0;
        double awayY =
                parallax ? (top + painter.bottom()) / 2 - map.parallaxOrigin().y() : 0;
        for (int i = 0; i < planes.size(); i++) {
            Plane plane = planes.get(i);
            LayerStyle style = plane.layer.style();
            if (style.visible() && style.opacity() > 0) {
                painter.look(
                        left - painter.snap(style.offsetX() + awayX * (1 - style.parallaxX())),
                        top - painter.snap(style.offsetY() + awayY * (1 - style.parallaxY())),
                        painter.scale());
                painter.setStyle(plane.style);
                animation.seek(now);
                plane.drawing.run();
            }
        }
        painter.look(left, top, painter.scale());
        painter.setStyle(Style.PLAIN);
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

    public QuadBatch painter() {
        return context.painter();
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

    private void addTiles(TileLayer layer, Cells cells, boolean allFitCells) {
        TileLayerView view = new TileLayerView(map, cells, new CellOrder(map.geometry()), tiles, mosaics);
        if (!allFitCells) {
            view.measure(layer.chunks());
        }
        tileLayers.put(layer, view);
        add(layer, () -> view.draw(painter(), scratch, now));
    }

    private void add(Layer layer, Runnable drawing) {
        LayerStyle style = layer.style();
        Blend blend = Blend.valueOf(style.blendMode().name());
        planes.add(
                new Plane(layer, new Style(blend, style.opacity(), style.tint().argb()), drawing));
    }

    private record Plane(Layer layer, Style style, Runnable drawing) {}
}

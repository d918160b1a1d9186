package dev.tilewright.gdx.internal.maps;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileSet;
import com.badlogic.gdx.maps.tiled.TiledMapTileSets;
import com.badlogic.gdx.maps.tiled.tiles.AnimatedTiledMapTile;
import com.badlogic.gdx.maps.tiled.tiles.StaticTiledMapTile;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts a map's tilesets, and those that only its templates name. */
final class TileConversion {
    private final TileMap map;
    private final Function<Picture, TextureRegion> regions;
    private final PropertyConversion properties;
    private final TiledMapTileSets into;
    private final Map<Picture, TextureRegion> pictures = new HashMap<>();
    private final Map<Tile, TiledMapTile> tiles = new HashMap<>();
    private @Nullable TiledMapTile placeholder;
    private int nextGid = 1;

    TileConversion(
            TileMap map,
            Function<Picture, TextureRegion> regions,
            PropertyConversion properties,
            TiledMapTileSets into) {
        this.map = map;
        this.regions = regions;
        this.properties = properties;
        this.into = into;
    }

    void convertTilesets() {
        for (Tileset tileset : map.tilesets()) {
            if (!tileset.tiles().isEmpty()) {
                Tile first = tileset.tiles().get(0);
                convert(tileset, map.gid(first) - first.id());
            }
        }
    }

    /** libGDX's tile, which is a placeholder for null. */
    TiledMapTile get(@Nullable Tile tile) {
        if (tile == null) {
            if (placeholder == null) {
                MapGeometry grid = map.geometry();
                Picture missing = new Picture(
                        null,
                        null,
                        grid.tileWidth(),
                        grid.tileHeight(),
                        Color.UNSET,
                        map.file().at(0));
                placeholder = new StaticTiledMapTile(region(missing));
            }
            return placeholder;
        }
        if (!tiles.containsKey(tile)) {
            convert(tile.tileset(), nextGid);
        }
        return Objects.requireNonNull(tiles.get(tile));
    }

    TextureRegion region(Picture picture) {
        return new TextureRegion(pictures.computeIfAbsent(picture, regions));
    }

    private void convert(Tileset tileset, int firstGid) {
        TiledMapTileSet set = new TiledMapTileSet();
        set.setName(tileset.name());
        MapProperties facts = set.getProperties();
        facts.put("firstgid", firstGid);
        tileset.picture().ifPresent(picture -> {
            picture.file().ifPresent(file -> facts.put("imagesource", file.path()));
            facts.put("imagewidth", picture.width());
            facts.put("imageheight", picture.height());
            facts.put("tilewidth", tileset.tileWidth());
            facts.put("tileheight", tileset.tileHeight());
            facts.put("margin", tileset.margin());
            facts.put("spacing", tileset.spacing());
        });
        properties.add(tileset.type(), tileset.properties(), facts);
        for (Tile tile : tileset.tiles()) {
            TiledMapTile converted = tile.animation().isEmpty() ? still(tile, firstGid) : animated(tile, firstGid);
            properties.add(tile.type(), tile.properties(), converted.getProperties());
            set.putTile(converted.getId(), converted);
            tiles.put(tile, converted);
            nextGid = Math.max(nextGid, converted.getId() + 1);
        }
        into.addTileSet(set);
        for (Tile tile : tileset.tiles()) {
            ObjectConversion shapes =
                    new ObjectConversion(this, properties, new Box(0, 0, tile.width(), tile.height()));
            tile.collisionShapes().forEach(shape -> get(tile).getObjects().add(shapes.convert(shape)));
        }
    }

    private StaticTiledMapTile still(Tile tile, int firstGid) {
        TextureRegion region = region(tile.picture());
        if (!tile.picture().isMissing()) {
            region.setRegion(region, tile.x(), tile.y(), tile.width(), tile.height());
        }
        StaticTiledMapTile converted = new StaticTiledMapTile(region);
        converted.setId(firstGid + tile.id());
        converted.setOffsetX((float) tile.tileset().placement().offsetX());
        converted.setOffsetY(-(float) tile.tileset().placement().offsetY());
        return converted;
    }

    private TiledMapTile animated(Tile tile, int firstGid) {
        Array<StaticTiledMapTile> frames = new Array<>();
        IntArray intervals = new IntArray();
        for (Tile.Frame frame : tile.animation()) {
            frames.add(still(Objects.requireNonNull(tile.tileset().tile(frame.tileId())), firstGid));
            intervals.add(Math.max(1, frame.milliseconds())); // libGDX divides by their sum.
        }
        AnimatedTiledMapTile converted = new AnimatedTiledMapTile(intervals, frames);
        converted.setId(firstGid + tile.id());
        return converted;
    }
}

package dev.tilewright.gdx;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.tiled.TiledMap;
import dev.tilewright.gdx.internal.maps.MapConversion;
import dev.tilewright.gdx.internal.maps.Textures;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.TileMap;
import java.util.function.Function;

/**
 * Converts a map to libGDX's own {@link TiledMap}, laid out as its {@code TmxMapLoader} does by default: y grows upward,
 * and ids, types and sizes are among the properties.
 *
 * <p>A list property becomes an {@code Array}, a capsule a polygon, and a missing picture a placeholder. An infinite map
 * becomes a finite one around its tiles, and its properties {@code startx} and {@code starty} give the column and row
 * that its top left cell has in Tiled.
 */
public final class TiledMaps {
    private TiledMaps() {}

    /**
     * The map with textures of its own, which disposing of it frees. Call this on libGDX's thread.
     *
     * @throws ProblemException if a picture is damaged or too large for one texture, or the tiles lie too far apart
     */
    public static TiledMap convert(TileMap map) {
        Textures textures = new Textures();
        try {
            TiledMap converted = convert(map, textures::region);
            converted.setOwnedResources(textures.all());
            return converted;
        } catch (RuntimeException e) {
            textures.all().forEach(texture -> texture.dispose());
            throw e;
        }
    }

    /**
     * The map with the caller's textures, say from an atlas. The function gives the region that shows all of a picture,
     * and is asked about missing ones too.
     *
     * @throws ProblemException if the tiles lie too far apart
     */
    public static TiledMap convert(TileMap map, Function<Picture, TextureRegion> regions) {
        return new MapConversion(map, regions).convert();
    }
}

package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import java.util.List;
import java.util.Map;

/**
 * A picture that is drawn with a sprite and follows its frames, such as a hat.
 *
 * @param layer of an Aseprite file, or the empty text for those that are visible
 * @param frameWidth of a sheet, or 0 for that of the sprite's own frames
 * @param slice of the sprite's atlas, on whose pivot it stands, or the empty text
 */
public record SpritePart(
        String name,
        String path,
        boolean isAtlas,
        String layer,
        int frameWidth,
        int frameHeight,
        String slice,
        double offsetX,
        double offsetY,
        boolean behind,
        Color tint) {
    private static final List<String> OPTIONS =
            List.of("layer", "frameWidth", "frameHeight", "slice", "offsetX", "offsetY", "behind", "tint");

    public static SpritePart of(String name, String path, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        int width = (int) given.number("frameWidth", 0, 0, 65_536);
        return new SpritePart(
                name,
                path,
                SpriteAtlas.isNamedBy(path),
                given.get("layer", String.class, ""),
                width,
                (int) given.number("frameHeight", width, 0, 65_536),
                given.get("slice", String.class, ""),
                given.number("offsetX", 0, -1e6, 1e6),
                given.number("offsetY", 0, -1e6, 1e6),
                given.get("behind", Boolean.class, false),
                given.get("tint", Color.class, Color.WHITE));
    }
}

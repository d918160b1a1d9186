package dev.tilewright.world.internal.view;

import dev.tilewright.problem.Location;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a game wants to be drawn.
 *
 * @param pixelArt whether the view is scaled by whole numbers alone, with square pixels
 * @param font the path of the game's font, or the empty text
 * @param fontLocation where that path is written
 * @param fontSize of text that names no size, in the view's pixels
 * @param fonts the paths of other fonts, by their names
 * @param fallbackFonts the paths of the fonts that fill in for missing characters, in that order
 * @param modShaders whether shaders in mods are used
 */
public record RenderSettings(
        boolean pixelArt,
        String font,
        Location fontLocation,
        double fontSize,
        Map<String, String> fonts,
        List<String> fallbackFonts,
        boolean modShaders) {
    /** With one font, and without the shaders of mods. */
    public RenderSettings(boolean pixelArt, String font, Location fontLocation, double fontSize) {
        this(pixelArt, font, fontLocation, fontSize, Map.of(), List.of(), false);
    }

    /** The paths of all fonts that the settings name. */
    public List<String> allFonts() {
        return Stream.of(List.of(font), fonts.values(), fallbackFonts)
                .flatMap(Collection::stream)
                .filter(path -> !path.isEmpty())
                .toList();
    }
}

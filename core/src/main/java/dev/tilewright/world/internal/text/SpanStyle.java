package dev.tilewright.world.internal.text;

import dev.tilewright.tiled.Color;
import org.jspecify.annotations.Nullable;

/**
 * What markup says of some characters.
 *
 * @param color unset for that of the text around it
 * @param effects those of {@link #BOLD} to {@link #SHAKE} that apply, as bits
 */
public record SpanStyle(Color color, int effects, @Nullable Icon icon) {
    public static final int BOLD = 1;
    public static final int ITALIC = 2;
    public static final int UNDERLINE = 4;
    public static final int WAVE = 8;
    public static final int SHAKE = 16;
    public static final SpanStyle PLAIN = new SpanStyle(Color.UNSET, 0, null);

    /**
     * A picture among the letters.
     *
     * @param name the path of a picture, or the name of a tile
     * @param size the side of the square frames that the picture is cut into, or 0 for all of it
     */
    public record Icon(String name, int frame, int size) {
        public boolean isTile() {
            return name.indexOf('.') < 0;
        }
    }

    public boolean has(int effect) {
        return (effects & effect) != 0;
    }
}

package dev.tilewright.world.view;

import dev.tilewright.tiled.BlendMode;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Exposed;
import java.util.List;
import java.util.Map;

/**
 * What {@code draw} and {@code hud} draw on. In {@code draw} its coordinates are the world's, like an entity's own, and
 * in {@code hud} they are the view's, from its top left. On an isometric map, shapes lie on the ground while pictures
 * and text stand upright. Only the engine implements this, and later releases may add to it.
 */
public interface Canvas {
    /** The width of the view. */
    @Exposed(field = true)
    double width();

    /** The height of the view. */
    @Exposed(field = true)
    double height();

    /** Fills a rectangle. */
    @Exposed(query = true)
    void rectangle(double x, double y, double width, double height, Color color);

    /** Draws the edge of a rectangle, so many pixels thick on its inside. */
    @Exposed(query = true)
    void rectangle(double x, double y, double width, double height, Color color, double thickness);

    /** Fills a circle around a point. */
    @Exposed(query = true)
    void circle(double x, double y, double radius, Color color);

    /** Draws the edge of a circle, so many pixels thick on its inside. */
    @Exposed(query = true)
    void circle(double x, double y, double radius, Color color, double thickness);

    /** Draws a line that is one pixel thick. */
    @Exposed(query = true)
    default void line(double fromX, double fromY, double toX, double toY, Color color) {
        line(fromX, fromY, toX, toY, color, 1);
    }

    /** Draws a line that is so many pixels thick. */
    @Exposed(query = true)
    void line(double fromX, double fromY, double toX, double toY, Color color, double thickness);

    /** Fills a polygon, given as x and y of each corner in turn. */
    @Exposed(query = true)
    void polygon(List<Double> corners, Color color);

    /** Draws a picture with its top left at a point. The path is from the game's folder. */
    @Exposed(query = true)
    void image(String path, double x, double y);

    /** Draws a picture stretched over a rectangle. */
    @Exposed(query = true)
    void image(String path, double x, double y, double width, double height);

    /**
     * Draws a picture with any of the options {@code region} (a list of x, y, width and height), {@code frame} (the number
     * or the name of a frame or an animation, if the path is an atlas), {@code width}, {@code height}, {@code tint},
     * {@code alpha}, {@code flipX}, {@code flipY}, {@code rotation} (degrees clockwise), {@code pivotX} and
     * {@code pivotY} (from 0 to 1; the middle) and {@code blend}.
     */
    @Exposed(query = true)
    void image(String path, double x, double y, Map<String, ?> options);

    /** The width of a picture. */
    @Exposed(query = true)
    double imageWidth(String path);

    /** The height of a picture. */
    @Exposed(query = true)
    double imageHeight(String path);

    /** Draws a frame of a picture that is cut into frames of this size. They count from 0, row by row. */
    @Exposed(query = true)
    void frame(String path, int frameWidth, int frameHeight, int frame, double x, double y);

    /** Draws a picture as a box of any size: a border of so many pixels keeps its thickness, and the rest stretches. */
    @Exposed(query = true)
    void panel(String path, int border, double x, double y, double width, double height);

    /** Draws the tile of the map's tilesets whose property {@code name} or whose type is that text, animated. */
    @Exposed(query = true)
    void tile(String name, double x, double y);

    /** Draws a sprite as if its entity were at a point, even if it is not visible. */
    @Exposed(query = true)
    void sprite(Sprite sprite, double x, double y);

    /** Draws the whole map in a box, with each cell in the average colour of its tiles. */
    @Exposed(query = true)
    default void minimap(double x, double y, double width, double height) {
        minimap(x, y, width, height, Map.of());
    }

    /**
     * Draws a part of the map, with the options {@code centerX} and {@code centerY} (a point of the world) and
     * {@code scale} (the canvas's pixels to one of the map's).
     */
    @Exposed(query = true)
    void minimap(double x, double y, double width, double height, Map<String, ?> options);

    /** The x at which the last minimap has a point of the world. */
    @Exposed(query = true)
    double minimapX(double x, double y);

    /** The y at which the last minimap has a point of the world. */
    @Exposed(query = true)
    double minimapY(double x, double y);

    /** Remembers the transform, clip, tint, alpha and blend mode for {@code pop}. Each callback begins with none set. */
    @Exposed(query = true)
    void push();

    /** Goes back to what the last {@code push} remembered. */
    @Exposed(query = true)
    void pop();

    /** Moves the origin of all that follows to a point. */
    @Exposed(query = true)
    void translate(double x, double y);

    /** Turns all that follows clockwise around the origin. */
    @Exposed(query = true)
    void rotate(double degrees);

    /** Makes all that follows so many times larger, from the origin. */
    @Exposed(query = true)
    default void scale(double factor) {
        scale(factor, factor);
    }

    /** Makes all that follows so many times wider and taller. A negative factor mirrors it. */
    @Exposed(query = true)
    void scale(double across, double down);

    /** Cuts off what follows outside a rectangle, and outside any earlier one. If that is turned, the box around it counts. */
    @Exposed(query = true)
    void clip(double x, double y, double width, double height);

    /** Multiplies all that follows with a colour. */
    @Exposed(query = true)
    void tint(Color color);

    /** Gives all that follows an opacity from 0 to 1. */
    @Exposed(query = true)
    void alpha(double alpha);

    /** Sets how all that follows is mixed with what is below, such as {@code "add"} or {@code "multiply"}. */
    @Exposed(query = true)
    void blend(BlendMode mode);

    /** Writes text with its top left at a point. */
    @Exposed(query = true)
    default void text(String text, double x, double y) {
        text(text, x, y, TextStyle.PLAIN);
    }

    /**
     * Writes text with any of the options {@code font}, {@code size}, {@code color}, {@code bold}, {@code shadow} and
     * {@code outline} (colours),
     * {@code width} (at which it wraps) and {@code align} (left, center or right: within the width, or else around x).
     * In a game for 0.2 the text may have markup, such as {@code [b]bold[/b]}.
     */
    @Exposed(query = true)
    default void text(String text, double x, double y, Map<String, ?> style) {
        text(text, x, y, TextStyle.of(style));
    }

    /** Writes text in a style. */
    default void text(String text, double x, double y, TextStyle style) {
        text(text, x, y, style, 1);
    }

    /** Writes a share of the text, from 0 to 1, with each letter where it is in the whole: for a typewriter. */
    void text(String text, double x, double y, TextStyle style, double share);

    /** The width of the text's longest line. */
    @Exposed(query = true)
    default double textWidth(String text) {
        return textWidth(text, TextStyle.PLAIN);
    }

    /** The width of the text's longest line, with the options of {@code text}. */
    @Exposed(query = true)
    default double textWidth(String text, Map<String, ?> style) {
        return textWidth(text, TextStyle.of(style));
    }

    /** The width of the text's longest line in a style. */
    double textWidth(String text, TextStyle style);

    /** The height of all of the text's lines. */
    @Exposed(query = true)
    default double textHeight(String text) {
        return textHeight(text, TextStyle.PLAIN);
    }

    /** The height of all of the text's lines, with the options of {@code text}. */
    @Exposed(query = true)
    default double textHeight(String text, Map<String, ?> style) {
        return textHeight(text, TextStyle.of(style));
    }

    /** The height of all of the text's lines in a style. */
    double textHeight(String text, TextStyle style);
}

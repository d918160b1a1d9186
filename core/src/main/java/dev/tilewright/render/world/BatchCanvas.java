package dev.tilewright.render.world;

import com.badlogic.gdx.math.Matrix4;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Style;
import dev.tilewright.tiled.BlendMode;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.view.RichCanvas;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import dev.tilewright.world.view.TextStyle;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The canvas that callbacks, menus and overlays draw on. */
public final class BatchCanvas implements RichCanvas {

    static final QuadTransform SCREEN = new QuadTransform().set(0, 0, 1, 1);

    private final QuadBatch batch;
    private final CanvasShapes shapes;
    private final CanvasState state;
    private final CanvasPictures pictures;
    private final CanvasText texts;
    private final CanvasMinimap minimap;
    private final DrawCost drawCost;
    private final QuadTransform ground = new QuadTransform().set(0, 0, 1, 1);
    private final QuadTransform at = new QuadTransform();
    private final Matrix4 projection = new Matrix4();
    private double shiftX;
    private double shiftY;
    private @Nullable World world;
    private double width;
    private double height;

    /** It takes pictures from that cache until a map is in play. */
    public BatchCanvas(RenderContext context, PictureCache pictureCache, double fontSize) {
        batch = context.batch();
        drawCost = new DrawCost(batch);
        ShapeTessellator tessellator = new ShapeTessellator(batch);
        state = new CanvasState(batch, tessellator.plane, drawCost);
        shapes = new CanvasShapes(this, batch, tessellator, state, drawCost);
        pictures = new CanvasPictures(context, pictureCache, state, drawCost);
        minimap = new CanvasMinimap(context, state, drawCost);
        texts = new CanvasText(context, state, drawCost, fontSize, (icon, x, y, side) -> {
            pictures.choose(icon.name(), icon.isTile(), icon.size(), icon.size(), icon.frame());
            pictures.fit(x, y, side, side);
        });
    }

    /** Takes coordinates as the batch's own, and reports this size. */
    public Canvas onScreen(double viewWidth, double viewHeight) {
        texts.forTools = false;
        width = viewWidth;
        height = viewHeight;
        state.setBase(SCREEN, 0, 0);
        shiftX = 0;
        shiftY = 0;
        return this;
    }

    /** The same for the engine's tools. */
    public Canvas onWindow(double windowWidth, double windowHeight) {
        onScreen(windowWidth, windowHeight);
        texts.forTools = true;
        return this;
    }

    /** Takes coordinates as the world's, which it projects as the map in play does. */
    public Canvas onGround(double viewWidth, double viewHeight) {
        onScreen(viewWidth, viewHeight);
        shift(0, 0);
        return this;
    }

    /** Draws on the ground, but so many pixels away from where it is told to. */
    void shift(double dx, double dy) {
        state.setBase(ground, dx, dy);
        shiftX = dx;
        shiftY = dy;
    }

    @Override
    public void resetState() {
        state.reset();
    }

    public void dispose() {
        minimap.dispose();
    }

    /** Lets go of OpenGL for other code to draw, and returns the matrix with which that lines up with the canvas. */
    public Matrix4 handOver() {
        batch.end();
        return projection.setToOrtho(
                (float) (batch.left() - shiftX),
                (float) (batch.right() - shiftX),
                (float) (batch.bottom() - shiftY),
                (float) (batch.top() - shiftY),
                -1,
                1);
    }

    void enter(PictureCache ofMap, SpriteRenderer spritesOfMap, World inPlay, MapGeometry map) {
        pictures.enter(ofMap, spritesOfMap, inPlay);
        texts.world = inPlay;
        world = inPlay;
        drawCost.costs = Simulation.of(inPlay).costs;
        double x = map.screenX(0, 0);
        double y = map.screenY(0, 0);
        ground.set(x, y, map.screenX(1, 0) - x, map.screenY(1, 0) - y, map.screenX(0, 1) - x, map.screenY(0, 1) - y);
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public void rectangle(double x, double y, double width, double height, Color color) {
        shapes.rectangle(x, y, width, height, color);
    }

    @Override
    public void rectangle(double x, double y, double width, double height, Color color, double thickness) {
        shapes.rectangle(x, y, width, height, color, thickness);
    }

    @Override
    public void circle(double x, double y, double radius, Color color) {
        circle(x, y, radius, color, radius);
    }

    @Override
    public void circle(double x, double y, double radius, Color color, double thickness) {
        shapes.circle(x, y, radius, color, thickness);
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, Color color, double thickness) {
        shapes.line(fromX, fromY, toX, toY, color, thickness);
    }

    @Override
    public void polygon(List<Double> corners, Color color) {
        shapes.polygon(corners, color);
    }

    @Override
    public void image(String path, double x, double y) {
        image(path, x, y, imageWidth(path), imageHeight(path));
    }

    @Override
    public double imageWidth(String path) {
        return pictures.size(path, 0);
    }

    @Override
    public double imageHeight(String path) {
        return pictures.size(path, 1);
    }

    @Override
    public void image(String path, double x, double y, double width, double height) {
        pictures.image(path, x, y, width, height);
    }

    @Override
    public void image(String path, double x, double y, Map<String, ?> options) {
        pictures.image(path, x, y, options);
    }

    @Override
    public void frame(String path, int frameWidth, int frameHeight, int frame, double x, double y) {
        pictures.frame(path, frameWidth, frameHeight, frame, x, y);
    }

    @Override
    public void panel(String path, int border, double x, double y, double width, double height) {
        pictures.panel(path, border, x, y, width, height);
    }

    @Override
    public void tile(String name, double x, double y) {
        pictures.tile(name, x, y);
    }

    @Override
    public void sprite(Sprite sprite, double x, double y) {
        pictures.sprite(sprite, x, y);
    }

    @Override
    public void minimap(double x, double y, double width, double height, Map<String, ?> options) {
        if (world == null) {
            throw new IllegalStateException("no map is in play, so there is no minimap");
        }
        minimap.draw(MapInstance.of(world), x, y, width, height, options);
    }

    @Override
    public double minimapX(double x, double y) {
        return minimap.place(x, y, 0);
    }

    @Override
    public double minimapY(double x, double y) {
        return minimap.place(x, y, 1);
    }

    @Override
    public void push() {
        state.push();
    }

    @Override
    public void pop() {
        state.pop();
    }

    @Override
    public void translate(double x, double y) {
        state.translate(x, y);
    }

    @Override
    public void rotate(double degrees) {
        state.rotate(degrees);
    }

    @Override
    public void scale(double across, double down) {
        state.scale(across, down);
    }

    @Override
    public void clip(double x, double y, double width, double height) {
        state.clip(x, y, width, height);
    }

    @Override
    public void tint(Color color) {
        state.setTint(color.isSet() ? color.argb() : Colors.WHITE);
    }

    @Override
    public void alpha(double alpha) {
        state.setAlpha(alpha);
    }

    @Override
    public void blend(BlendMode mode) {
        state.setBlend(Blend.valueOf(mode.name()));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, double share) {
        texts.draw(texts.layout(text, style), text.length(), x, y, style, share);
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return texts.layout(text, style).width() * texts.size(style);
    }

    @Override
    public double textHeight(String text, TextStyle style) {
        return texts.layout(text, style).height() * texts.size(style);
    }

    @Override
    public void write(RichText text, double x, double y, TextStyle style, double share) {
        texts.draw(texts.layout(text, style), text.text().length(), x, y, style, share);
    }

    @Override
    public double widthOf(RichText text, TextStyle style) {
        return texts.layout(text, style).width() * texts.size(style);
    }

    @Override
    public double heightOf(RichText text, TextStyle style) {
        return texts.layout(text, style).height() * texts.size(style);
    }

    @Override
    public void fit(
            String name,
            boolean isTile,
            int frameWidth,
            int frameHeight,
            int frame,
            double x,
            double y,
            double width,
            double height) {
        pictures.choose(name, isTile, frameWidth, frameHeight, frame);
        pictures.fit(state.left(x, y), state.top(x, y), width, height);
    }

    @Override
    public double tileSize(String name, int axis) {
        return axis == 0
                ? pictures.tileNamed(name).width()
                : pictures.tileNamed(name).height();
    }

    @Override
    public void clipTo(double x, double y, double width, double height) {
        state.setOuterClip(at.set(x, y, Math.max(0, width), Math.max(0, height)));
    }

    @Override
    public void unclip() {
        state.setOuterClip(null);
    }

    @Override
    public void setOpacity(double opacity) {
        batch.setStyle(opacity >= 1 ? Style.PLAIN : new Style(Blend.NORMAL, opacity, Colors.WHITE));
    }
}

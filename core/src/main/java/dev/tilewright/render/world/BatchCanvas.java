package dev.tilewright.render.world;

import com.badlogic.gdx.math.Matrix4;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.picture.Placeholder;
import dev.tilewright.render.text.Font;
import dev.tilewright.render.text.TextBox;
import dev.tilewright.render.text.TextLayout;
import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.view.RichCanvas;
import dev.tilewright.world.internal.view.TileNames;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import dev.tilewright.world.view.TextStyle;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The canvas that callbacks, menus and overlays draw on. */
public final class BatchCanvas implements RichCanvas {
    /** The side of the placeholder for a picture whose size is not known. */
    private static final int UNKNOWN_SIZE = 16;

    private static final int LARGEST_FRAME = 65_536;
    private static final int LONGEST_MARKUP = 100_000;
    private static final int QUADS_OF_A_CIRCLE = 32;

    private final RenderContext context;
    private final QuadBatch painter;
    private final double fontSize;
    private final ShapeTessellator shapes;
    private final QuadTransform plane;
    private final QuadTransform ground = new QuadTransform().set(0, 0, 1, 1);
    private final QuadTransform at = new QuadTransform();
    private final Placeholder placeholder = new Placeholder();
    private final SpritePose pose = new SpritePose();
    private final TextBox box = new TextBox();
    private final DrawCost ink = new DrawCost();
    private final Matrix4 projection = new Matrix4();
    private double shiftX;
    private double shiftY;
    private PictureCache pictureCache;
    private @Nullable SpriteRenderer spriteRenderer;
    private @Nullable World world;
    private boolean forTools;
    private double width;
    private double height;

    /** It takes pictures from the gallery until a map is in play. */
    public BatchCanvas(RenderContext context, PictureCache pictureCache, double fontSize) {
        this.context = context;
        this.pictureCache = pictureCache;
        this.fontSize = fontSize;
        painter = context.painter();
        shapes = new ShapeTessellator(painter);
        plane = shapes.plane;
        box.icons = (icon, x, y, side) ->
                fitUpright(icon.name(), icon.isTile(), icon.size(), icon.size(), icon.frame(), x, y, side, side);
    }

    /** Takes coordinates as the painter's own, and reports this size. */
    public Canvas onScreen(double viewWidth, double viewHeight) {
        forTools = false;
        width = viewWidth;
        height = viewHeight;
        plane.set(0, 0, 1, 1);
        shiftX = 0;
        shiftY = 0;
        return this;
    }

    /** The same for the engine's tools. */
    public Canvas onWindow(double windowWidth, double windowHeight) {
        onScreen(windowWidth, windowHeight);
        forTools = true;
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
        plane.set(ground).move(dx, dy);
        shiftX = dx;
        shiftY = dy;
    }

    /** Lets go of OpenGL for other code to draw, and returns the matrix with which that lines up with the canvas. */
    public Matrix4 handOver() {
        painter.end();
        return projection.setToOrtho(
                (float) (painter.left() - shiftX),
                (float) (painter.right() - shiftX),
                (float) (painter.bottom() - shiftY),
                (float) (painter.top() - shiftY),
                -1,
                1);
    }

    void enter(PictureCache ofMap, SpriteRenderer poserOfMap, World inPlay, MapGeometry map) {
        pictureCache = ofMap;
        spriteRenderer = poserOfMap;
        world = inPlay;
        ink.costs = Simulation.of(inPlay).costs;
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
        pay(1, x, y, width, height);
        shapes.rectangle(x, y, width, height, color.argb());
    }

    @Override
    public void rectangle(double x, double y, double width, double height, Color color, double thickness) {
        pay(4, x, y, width, height);
        shapes.frame(x, y, width, height, thickness, color.argb());
    }

    @Override
    public void circle(double x, double y, double radius, Color color) {
        circle(x, y, radius, color, radius);
    }

    @Override
    public void circle(double x, double y, double radius, Color color, double thickness) {
        pay(QUADS_OF_A_CIRCLE, x - radius, y - radius, 2 * radius, 2 * radius);
        shapes.ring(x, y, Math.max(0, radius - thickness), radius, color.argb());
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, Color color, double thickness) {
        ink.shape(1, Math.hypot(toX - fromX, toY - fromY) / width, thickness / height);
        shapes.line(fromX, fromY, toX, toY, thickness, color.argb());
    }

    @Override
    public void polygon(List<Double> corners, Color color) {
        shapes.polygon(corners, color.argb());
        // Cutting it into triangles compares each corner with all the others.
        ink.shape(
                corners.size() + corners.size() * corners.size() / 16,
                span(corners, 0) / width,
                span(corners, 1) / height);
    }

    @Override
    public void image(String path, double x, double y) {
        image(path, x, y, imageWidth(path), imageHeight(path));
    }

    @Override
    public double imageWidth(String path) {
        Image image = pictureCache.require(path);
        return image == null ? UNKNOWN_SIZE : image.width();
    }

    @Override
    public double imageHeight(String path) {
        Image image = pictureCache.require(path);
        return image == null ? UNKNOWN_SIZE : image.height();
    }

    @Override
    public void image(String path, double x, double y, double width, double height) {
        Image image = pictureCache.require(path);
        pay(1, x, y, width, height);
        at.set(left(x, y), top(x, y), width, height);
        put(image, 0, 0, image == null ? 0 : image.width(), image == null ? 0 : image.height());
    }

    @Override
    public void frame(String path, int frameWidth, int frameHeight, int frame, double x, double y) {
        Options.within("the frame's width", frameWidth, 1, LARGEST_FRAME);
        Options.within("the frame's height", frameHeight, 1, LARGEST_FRAME);
        Image sheet = pictureCache.require(path);
        if (sheet != null && !pose.show(sheet, frameWidth, frameHeight, frame)) {
            throw new IllegalArgumentException(SpritePose.noSuchFrame(path, sheet, frameWidth, frameHeight, frame));
        }
        pay(1, x, y, frameWidth, frameHeight);
        at.set(left(x, y), top(x, y), frameWidth, frameHeight);
        put(sheet, pose.imageX, pose.imageY, frameWidth, frameHeight);
    }

    @Override
    public void panel(String path, int border, double x, double y, double width, double height) {
        Image image = pictureCache.require(path);
        if (image == null) {
            image(path, x, y, width, height);
            return;
        }
        Options.within("border", border, 0, (Math.min(image.width(), image.height()) - 1) >> 1);
        pay(9, x, y, width, height);
        double shown = Math.max(0, Math.min(border, Math.min(width, height) / 2));
        for (int part = 0; part < 9; part++) {
            int column = part % 3;
            int row = part / 3;
            at.set(
                    left(x, y) + cut(column, shown, width),
                    top(x, y) + cut(row, shown, height),
                    column == 1 ? width - 2 * shown : shown,
                    row == 1 ? height - 2 * shown : shown);
            put(
                    image,
                    (int) cut(column, border, image.width()),
                    (int) cut(row, border, image.height()),
                    column == 1 ? image.width() - 2 * border : border,
                    row == 1 ? image.height() - 2 * border : border);
        }
    }

    @Override
    public void tile(String name, double x, double y) {
        Tile tile = tileNamed(name);
        ink.shape(1, tile.width() / width, tile.height() / height);
        Objects.requireNonNull(spriteRenderer).pose(tile, left(x, y), top(x, y), pose);
        spriteRenderer.draw(pose);
    }

    @Override
    public void sprite(Sprite sprite, double x, double y) {
        if (spriteRenderer == null) {
            throw new IllegalStateException("no map is in play, so there are no sprites");
        }
        Entity entity = sprite.entity();
        Alignment anchor = spriteRenderer.anchor(entity);
        double across = anchor.x() * entity.width();
        double down = anchor.y() * entity.height();
        spriteRenderer.pose(entity, left(x + across, y + down) - across, top(x + across, y + down) - down, pose);
        pose.visible |= pose.image != null || pose.text != null;
        ink.shape(1, painter.shareOf(pose.at), 1);
        spriteRenderer.draw(pose);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, double share) {
        draw(layout(text, style), text.length(), x, y, style, share);
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return layout(text, style).width() * size(style);
    }

    @Override
    public double textHeight(String text, TextStyle style) {
        return layout(text, style).height() * size(style);
    }

    @Override
    public void write(RichText text, double x, double y, TextStyle style, double share) {
        draw(layout(text, style), text.text().length(), x, y, style, share);
    }

    @Override
    public double widthOf(RichText text, TextStyle style) {
        return layout(text, style).width() * size(style);
    }

    @Override
    public double heightOf(RichText text, TextStyle style) {
        return layout(text, style).height() * size(style);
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
        pay(1, x, y, width, height);
        fitUpright(name, isTile, frameWidth, frameHeight, frame, left(x, y), top(x, y), width, height);
    }

    @Override
    public double tileSize(String name, int axis) {
        return axis == 0 ? tileNamed(name).width() : tileNamed(name).height();
    }

    @Override
    public void clipTo(double x, double y, double width, double height) {
        painter.clip(x, y, width, height);
    }

    @Override
    public void unclip() {
        painter.unclip();
    }

    @Override
    public void setOpacity(double opacity) {
        painter.setStyle(opacity >= 1 ? Style.PLAIN : new Style(Blend.NORMAL, opacity, Colors.WHITE));
    }

    private void fitUpright(
            String name,
            boolean isTile,
            int frameWidth,
            int frameHeight,
            int frame,
            double x,
            double y,
            double width,
            double height) {
        if (isTile) {
            Tile tile = tileNamed(name);
            Objects.requireNonNull(spriteRenderer).pose(tile, x, y, pose);
        } else {
            Image sheet = pictureCache.require(name);
            pose.image = null;
            if (sheet != null
                    && !pose.show(
                            sheet,
                            frameWidth > 0 ? frameWidth : sheet.width(),
                            frameHeight > 0 ? frameHeight : sheet.height(),
                            frame)) {
                throw new IllegalArgumentException(SpritePose.noSuchFrame(
                        name,
                        sheet,
                        frameWidth > 0 ? frameWidth : sheet.width(),
                        frameHeight > 0 ? frameHeight : sheet.height(),
                        frame));
            }
        }
        double across = pose.image == null ? UNKNOWN_SIZE : pose.imageWidth;
        double down = pose.image == null ? UNKNOWN_SIZE : pose.imageHeight;
        double scale = Math.min(width / across, height / down);
        // Each of a picture's pixels gets as many of the screen's as the others, or pixel art would look uneven.
        double pixels = Math.floor(scale * painter.scale() + 1e-6);
        scale = pixels >= 1 && !context.isSmooth() ? pixels / painter.scale() : scale;
        at.set(
                painter.snap(x + (width - across * scale) / 2),
                painter.snap(y + (height - down * scale) / 2),
                across * scale,
                down * scale);
        put(pose.image, pose.imageX, pose.imageY, pose.imageWidth, pose.imageHeight);
    }

    private Tile tileNamed(String name) {
        if (world == null) {
            throw new IllegalStateException("no map is in play, so there are no tiles");
        }
        TileNames names = Simulation.of(world).tileNames;
        Tile tile = names.find(name, "", null, world.tileMap());
        if (tile == null) {
            throw new IllegalArgumentException("the map's tilesets have no tile named " + Wording.quote(name)
                    + Wording.didYouMean(name, names.all(null, world.tileMap())));
        }
        return tile;
    }

    private void draw(TextLayout layout, int letters, double x, double y, TextStyle style, double share) {
        box.size = size(style);
        ink.text(letters, box.size);
        box.width = style.width();
        box.alignX = style.align().ordinal() / 2.0;
        box.share = share;
        box.seconds = world == null ? 0 : world.tick() * world.dt();
        box.shadow = true;
        if (style.shadow().isSet()) {
            double drop = Math.max(1 / painter.scale(), font(style).shadowDrop(box.size));
            int shade = Colors.fade(style.shadow().argb(), style.color().alpha() / 255.0);
            write(layout, left(x, y) + drop, top(x, y) + drop, shade);
        }
        box.shadow = false;
        write(layout, left(x, y), top(x, y), style.color().argb());
    }

    /** What is out of sight costs next to nothing. */
    private void pay(int quads, double x, double y, double across, double down) {
        boolean seen = painter.sees(at.set(x, y, across, down).within(plane));
        ink.shape(seen ? quads : 1, seen ? across / width : 0, down / height);
    }

    /** How far a polygon reaches along x (0) or y (1). */
    private static double span(List<Double> corners, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = axis; i < corners.size(); i += 2) {
            least = Math.min(least, corners.get(i));
            most = Math.max(most, corners.get(i));
        }
        return most - least;
    }

    private void write(TextLayout layout, double left, double top, int argb) {
        box.x = left;
        box.y = top;
        box.color = argb;
        context.text().draw(layout, box);
    }

    /** Markup is for the game's own callbacks. What the engine writes, such as an error, is plain. */
    private TextLayout layout(String text, TextStyle style) {
        if (world != null && Simulation.of(world).isDrawing() && text.length() <= LONGEST_MARKUP) {
            return layout(Simulation.of(world).richTexts.of(text), style);
        }
        ink.text(text.length(), 0);
        return context.text().layout(font(style), text, ems(style), style.bold(), true);
    }

    private TextLayout layout(RichText text, TextStyle style) {
        ink.text(text.text().length(), 0);
        return context.text().layout(font(style), text, ems(style), style.bold());
    }

    private float ems(TextStyle style) {
        return style.width() > 0 ? (float) (style.width() / size(style)) : Float.POSITIVE_INFINITY;
    }

    private double size(TextStyle style) {
        return font(style).fit(style.size() > 0 ? style.size() : fontSize);
    }

    private Font font(TextStyle style) {
        return forTools
                ? context.text().fonts().forTools()
                : context.text().fonts().named(style.font());
    }

    private void put(@Nullable Image image, int x, int y, int across, int down) {
        if (!painter.sees(at)) {
            return;
        }
        if (image == null) {
            placeholder.add(painter.quads(), at);
        } else {
            painter.quads().add(image, x, y, across, down, at, Colors.WHITE);
        }
    }

    private double left(double x, double y) {
        return painter.snap(plane.xOf(x, y));
    }

    private double top(double x, double y) {
        return painter.snap(plane.yOf(x, y));
    }

    /** Where the first, middle or last part of a panel's side begins. */
    private static double cut(int part, double border, double length) {
        return part == 0 ? 0 : part == 1 ? border : length - border;
    }
}

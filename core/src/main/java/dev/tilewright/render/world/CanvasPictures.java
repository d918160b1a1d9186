package dev.tilewright.render.world;

import dev.tilewright.problem.Wording;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.picture.Placeholder;
import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.BlendMode;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.atlas.Timeline;
import dev.tilewright.world.internal.view.TileNames;
import dev.tilewright.world.view.Sprite;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws the canvas's pictures, tiles and sprites. */
final class CanvasPictures {
    /** The side of the placeholder for a picture whose size is not known. */
    private static final int UNKNOWN_SIZE = 16;

    private static final int LARGEST_FRAME = 65_536;
    private static final double FAR = 1e9;
    private static final List<String> OPTIONS =
            List.of("region frame width height tint alpha flipX flipY rotation pivotX pivotY blend".split(" "));

    private final RenderContext context;
    private final QuadBatch batch;
    private final CanvasState state;
    private final DrawCost drawCost;
    private final AtlasPoser atlases;
    private final Placeholder placeholder = new Placeholder();
    private final SpritePose pose = new SpritePose();
    private PictureCache pictures;
    private @Nullable SpriteRenderer sprites;
    private @Nullable World world;

    CanvasPictures(RenderContext context, PictureCache pictures, CanvasState state, DrawCost drawCost) {
        this.context = context;
        this.pictures = pictures;
        this.state = state;
        this.drawCost = drawCost;
        batch = context.batch();
        atlases = new AtlasPoser(pictures);
    }

    void enter(PictureCache ofMap, SpriteRenderer spritesOfMap, World inPlay) {
        pictures = ofMap;
        atlases.pictures = ofMap;
        sprites = spritesOfMap;
        world = inPlay;
    }

    /** The width (0) or the height (1) of a picture. */
    double size(String path, int axis) {
        Image image = pictures.require(path);
        return image == null ? UNKNOWN_SIZE : axis == 0 ? image.width() : image.height();
    }

    void image(String path, double x, double y, double width, double height) {
        showFrame(path, 0, 0, 0);
        pose.at.set(0, 0, width, height).within(state.uprightAt(x, y));
        put(Colors.WHITE);
    }

    void image(String path, double x, double y, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        int tint =
                Colors.fade(given.get("tint", Color.class, Color.WHITE).argb(), given.get("alpha", Double.class, 1.0));
        Object named = options.get("frame");
        AtlasFrame frame = null;
        int number = 0;
        if (named != null) {
            SpriteAtlas atlas = pictures.simulation().atlases.require(path).atlas();
            number =
                    named instanceof String name ? frameNamed(atlas, path, name) : given.get("frame", Integer.class, 0);
            frame = atlas.frame(
                    (int) Options.within("frame", number, 0, atlas.frames().size() - 1));
        } else {
            showRegion(path, given.get("region", List.class, List.of()));
        }
        double width = given.number("width", frame != null ? frame.width() : pose.imageWidth, -FAR, FAR);
        double height = given.number("height", frame != null ? frame.height() : pose.imageHeight, -FAR, FAR);
        pose.at
                .center(
                        width / 2,
                        height / 2,
                        given.get("flipX", Boolean.class, false) ? -width : width,
                        given.get("flipY", Boolean.class, false) ? -height : height)
                .rotate(
                        width * given.number("pivotX", 0.5, -FAR, FAR),
                        height * given.number("pivotY", 0.5, -FAR, FAR),
                        given.number("rotation", 0, -FAR, FAR))
                .within(state.uprightAt(x, y));
        if (frame != null) {
            atlases.show(path, "", number, frame, pose);
        }
        Blend before = state.blend();
        if (options.get("blend") != null) {
            state.setBlend(Blend.valueOf(
                    given.get("blend", BlendMode.class, BlendMode.NORMAL).name()));
        }
        put(tint);
        state.setBlend(before);
    }

    void frame(String path, int frameWidth, int frameHeight, int frame, double x, double y) {
        Options.within("the frame's width", frameWidth, 1, LARGEST_FRAME);
        Options.within("the frame's height", frameHeight, 1, LARGEST_FRAME);
        showFrame(path, frameWidth, frameHeight, frame);
        pose.at.set(0, 0, frameWidth, frameHeight).within(state.uprightAt(x, y));
        put(Colors.WHITE);
    }

    void panel(String path, int border, double x, double y, double width, double height) {
        Image image = pictures.require(path);
        if (image == null) {
            image(path, x, y, width, height);
            return;
        }
        Options.within("border", border, 0, (Math.min(image.width(), image.height()) - 1) >> 1);
        double shown = Math.max(0, Math.min(border, Math.min(width, height) / 2));
        pose.image = image;
        for (int part = 0; part < 9; part++) {
            int column = part % 3;
            int row = part / 3;
            pose.imageX = (int) cut(column, border, image.width());
            pose.imageY = (int) cut(row, border, image.height());
            pose.imageWidth = column == 1 ? image.width() - 2 * border : border;
            pose.imageHeight = row == 1 ? image.height() - 2 * border : border;
            pose.at
                    .set(
                            cut(column, shown, width),
                            cut(row, shown, height),
                            column == 1 ? width - 2 * shown : shown,
                            row == 1 ? height - 2 * shown : shown)
                    .within(state.uprightAt(x, y));
            put(Colors.WHITE);
        }
    }

    void tile(String name, double x, double y) {
        Tile tile = tileNamed(name);
        Objects.requireNonNull(sprites).pose(tile, 0, 0, pose);
        pose.at.within(state.uprightAt(x, y));
        put(Colors.WHITE);
    }

    void sprite(Sprite sprite, double x, double y) {
        if (sprites == null) {
            throw new IllegalStateException("no map is in play, so there are no sprites");
        }
        Entity entity = sprite.entity();
        Alignment anchor = sprites.anchor(entity);
        double across = anchor.x() * entity.width();
        double down = anchor.y() * entity.height();
        sprites.pose(entity, -across, -down, pose);
        pose.visible |= pose.image != null || pose.text != null;
        pose.putWithin(state.uprightAt(x + across, y + down), state.color(Colors.WHITE));
        for (int i = 0; i <= pose.partCount; i++) {
            drawCost.shape(1, batch.shareOf(pose.at), 1);
        }
        sprites.draw(pose);
        pose.partCount = 0;
    }

    /** Poses a tile, or a frame of a sheet, for {@link #fit}. With no size, a frame is the whole picture. */
    void choose(String name, boolean isTile, int frameWidth, int frameHeight, int frame) {
        if (isTile) {
            Tile tile = tileNamed(name);
            Objects.requireNonNull(sprites).pose(tile, 0, 0, pose);
        } else {
            showFrame(name, frameWidth, frameHeight, frame);
        }
    }

    /** Draws what was chosen in the middle of an upright box of the batch's, as large as fits. */
    void fit(double x, double y, double width, double height) {
        double across = pose.image == null ? UNKNOWN_SIZE : pose.imageWidth;
        double down = pose.image == null ? UNKNOWN_SIZE : pose.imageHeight;
        double scale = Math.min(width / across, height / down);
        // Each of a picture's pixels gets as many of the screen's as the others, or pixel art would look uneven.
        double pixels = Math.floor(scale * batch.scale() + 1e-6);
        scale = pixels >= 1 && !context.isSmooth() ? pixels / batch.scale() : scale;
        pose.at.set(
                batch.snap(x + (width - across * scale) / 2),
                batch.snap(y + (height - down * scale) / 2),
                across * scale,
                down * scale);
        put(Colors.WHITE);
    }

    Tile tileNamed(String name) {
        if (world == null) {
            throw new IllegalStateException("no map is in play, so there are no tiles");
        }
        TileNames names = pictures.simulation().tileNames;
        Tile tile = names.find(name, "", null, world.tileMap());
        if (tile == null) {
            throw new IllegalArgumentException("the map's tilesets have no tile named " + Wording.quote(name)
                    + Wording.didYouMean(name, names.all(null, world.tileMap())));
        }
        return tile;
    }

    /** The name of an animation stands for the frame that it shows now, as if it had looped since the game began. */
    private int frameNamed(SpriteAtlas atlas, String path, String name) {
        SpriteAtlas.AtlasAnimation animation = atlas.animations().get(name);
        if (animation == null) {
            throw new IllegalArgumentException(
                    "there is no frame or animation " + Wording.quote(name) + " in " + Wording.quote(path)
                            + Wording.didYouMean(name, atlas.animations().keySet()));
        }
        Timeline steps = animation.looped();
        return steps.frame((int) (steps.stepsIn(pictures.simulation().time()) % steps.steps()));
    }

    private void showFrame(String path, int frameWidth, int frameHeight, int frame) {
        Image sheet = pictures.require(path);
        pose.image = null;
        pose.imageWidth = UNKNOWN_SIZE;
        pose.imageHeight = UNKNOWN_SIZE;
        if (sheet != null) {
            int width = frameWidth > 0 ? frameWidth : sheet.width();
            int height = frameHeight > 0 ? frameHeight : sheet.height();
            if (!pose.show(sheet, width, height, frame)) {
                throw new IllegalArgumentException(SpritePose.noSuchFrame(path, sheet, width, height, frame));
            }
        }
    }

    private void showRegion(String path, List<?> region) {
        showFrame(path, 0, 0, 0);
        if (region.isEmpty() || pose.image == null) {
            return;
        }
        if (region.size() != 4 || !region.stream().allMatch(Number.class::isInstance)) {
            throw new IllegalArgumentException("region must be a list of x, y, width and height");
        }
        pose.imageX = side(region, 0, "x", pose.imageWidth);
        pose.imageY = side(region, 1, "y", pose.imageHeight);
        pose.imageWidth = side(region, 2, "width", pose.imageWidth - pose.imageX);
        pose.imageHeight = side(region, 3, "height", pose.imageHeight - pose.imageY);
    }

    private static int side(List<?> region, int index, String name, int most) {
        return (int) Options.within("the region's " + name, ((Number) region.get(index)).doubleValue(), 0, most);
    }

    private void put(int tint) {
        drawCost.shape(1, batch.shareOf(pose.at), 1);
        pose.color = state.color(tint);
        if (batch.sees(pose.at) && !pose.addTo(batch.quads())) {
            placeholder.add(batch.quads(), pose.at);
        }
    }

    /** Where the first, middle or last part of a panel's side begins. */
    private static double cut(int part, double border, double length) {
        return part == 0 ? 0 : part == 1 ? border : length - border;
    }
}

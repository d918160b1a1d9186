package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntMap;
import java.util.Objects;

/** Draws quads and meshes into the current frame buffer, in the order given and in as few calls as that allows. */
public final class QuadBatch implements Disposable {
    private final Buffers buffers = new Buffers();
    private final FramebufferCopy backdrop = new FramebufferCopy();
    private final IntMap<Shader> shaders = new IntMap<>();
    private final Mesh stream = new Mesh();
    private final QuadTransform placement = new QuadTransform();
    private final Image white;
    private final Quads pending;
    private final Quads single;

    private Viewport viewport = new Viewport(0, 0, 1, 1);
    private Style style = Style.PLAIN;
    private boolean opaque;
    private double left;
    private double top;
    private double scale = 1;
    private double right;
    private double bottom;

    public QuadBatch(Atlas atlas) {
        white = atlas.add(1, 1, (x, y) -> Colors.WHITE);
        pending = newQuads();
        single = newQuads();
    }

    /** An empty list of quads, to be stored in meshes. */
    public Quads newQuads() {
        return new Quads(white);
    }

    /** Starts to draw into a viewport, with one unit to the pixel. */
    public void begin(Viewport into) {
        viewport = into;
        GL20 gl = Gdx.gl20;
        gl.glViewport(into.x(), into.y(), into.width(), into.height());
        gl.glDisable(GL20.GL_DEPTH_TEST);
        gl.glDisable(GL20.GL_CULL_FACE);
        gl.glEnable(GL20.GL_BLEND);
        gl.glBlendEquation(GL20.GL_FUNC_ADD);
        gl.glActiveTexture(GL20.GL_TEXTURE0);
        buffers.bind();
        style = Style.PLAIN;
        pending.clear(0, 0);
        look(0, 0, 1);
    }

    /** Goes on in another part of the frame buffer. */
    public void setViewport(Viewport into) {
        if (!viewport.equals(into)) {
            flush();
            viewport = into;
            Gdx.gl20.glViewport(into.x(), into.y(), into.width(), into.height());
            look(left, top, scale);
        }
    }

    /** Cuts off what is drawn outside a rectangle, until {@link #unclip}. */
    public void clip(double x, double y, double width, double height) {
        flush();
        int from = (int) Math.round((x - left) * scale);
        int to = (int) Math.round((x + width - left) * scale);
        int upper = (int) Math.round((y - top) * scale);
        int lower = (int) Math.round((y + height - top) * scale);
        Gdx.gl20.glEnable(GL20.GL_SCISSOR_TEST);
        Gdx.gl20.glScissor(
                viewport.x() + from,
                viewport.y() + viewport.height() - lower,
                Math.max(0, to - from),
                Math.max(0, lower - upper));
    }

    public void unclip() {
        flush();
        Gdx.gl20.glDisable(GL20.GL_SCISSOR_TEST);
    }

    /** Draws a colour over all of the viewport. */
    public void cover(int argb) {
        quads().fill(placement.set(left - 1, top - 1, right() - left + 2, bottom() - top + 2), argb);
    }

    /** Sets every pixel of the viewport to a colour. */
    public void clear(int argb) {
        GL20 gl = Gdx.gl20;
        float alpha = Colors.channel(argb, 24);
        opaque = alpha == 1;
        gl.glEnable(GL20.GL_SCISSOR_TEST);
        gl.glScissor(viewport.x(), viewport.y(), viewport.width(), viewport.height());
        gl.glClearColor(
                Colors.channel(argb, 16) * alpha,
                Colors.channel(argb, 8) * alpha,
                Colors.channel(argb, 0) * alpha,
                alpha);
        gl.glClear(GL20.GL_COLOR_BUFFER_BIT);
        gl.glDisable(GL20.GL_SCISSOR_TEST);
    }

    /** Draws what is pending, and leaves OpenGL as libGDX's own classes expect it. */
    public void end() {
        flush();
        buffers.unbind();
        Gdx.gl20.glDisable(GL20.GL_BLEND);
        Gdx.gl20.glUseProgram(0);
    }

    /** Sets the point that shows at the viewport's top left, and the pixels to a unit. */
    public void look(double left, double top, double scale) {
        if (this.left != left || this.top != top || this.scale != scale) {
            flush();
            this.left = left;
            this.top = top;
            this.scale = scale;
            pending.clear(left, top);
        }
        right = left + viewport.width() / scale;
        bottom = top + viewport.height() / scale;
    }

    public Style style() {
        return style;
    }

    public void setStyle(Style style) {
        if (this.style != style && !this.style.equals(style)) {
            flush();
        }
        this.style = style;
    }

    public double left() {
        return left;
    }

    public double top() {
        return top;
    }

    public double right() {
        return right;
    }

    public double bottom() {
        return bottom;
    }

    public double scale() {
        return scale;
    }

    /** The coordinate nearest to this one that lies a whole number of pixels from 0. */
    public double snap(double coordinate) {
        return snap(coordinate, scale);
    }

    /** The same at any scale. Halves go up even after a rounding error, so that what moves together stays together. */
    public static double snap(double coordinate, double scale) {
        return Math.floor(coordinate * scale + 0.50001) / scale;
    }

    public boolean sees(QuadTransform at) {
        return at.right() > left && at.bottom() > top && at.left() < right() && at.top() < bottom();
    }

    /** Where to add what is to be drawn next. */
    public Quads quads() {
        // However much a script draws, the buffers stay small.
        if (pending.length >= TextureRuns.MOST_QUADS * Quads.INTS_PER_QUAD) {
            flush();
        }
        return pending;
    }

    /** Fills an upright rectangle with copies of a picture, one of which has its top left at 0, 0. */
    public void repeat(Image image, double x, double y, double width, double height) {
        double firstX = Math.floor(x / image.width()) * image.width();
        double firstY = Math.floor(y / image.height()) * image.height();
        if (image.patches.length == 1) {
            flush();
            pending.addRepeated(image, x - firstX, y - firstY, placement.set(x, y, width, height));
            flush(Shader.Mapping.REPEATS);
            return;
        }
        for (double copyY = firstY; copyY < y + height; copyY += image.height()) {
            for (double copyX = firstX; copyX < x + width; copyX += image.width()) {
                placement.set(copyX, copyY, image.width(), image.height());
                pending.add(image, 0, 0, image.width(), image.height(), placement, Colors.WHITE);
            }
        }
    }

    /** Replaces what a mesh holds. */
    public void store(Quads quads, Mesh mesh) {
        buffers.upload(quads, mesh, GL20.GL_STATIC_DRAW);
        mesh.isMosaic = false;
    }

    /** Replaces what a mesh holds with a mosaic that has a tile, and its top left at a point. */
    public void store(TileIndexTexture mosaic, double x, double y, Mesh mesh) {
        single.clear(x, y);
        placement.set(x, y, (double) mosaic.columns * mosaic.tileWidth, (double) mosaic.rows * mosaic.tileHeight);
        single.addMosaic(Objects.requireNonNull(mosaic.page), placement);
        store(single, mesh);
        mosaic.upload(mesh);
    }

    /** Whether the style is worked out against a copy of the screen, in which a mesh does not see its own quads. */
    public boolean readsBackdrop() {
        return switch (style.blend()) {
            case NORMAL, SCREEN -> false;
            // Tiled fades the sum, which has been cut off at white, and not the colour that is added.
            case ADD -> style.opacity() < 1;
            case MULTIPLY -> !opaque;
            default -> true;
        };
    }

    /** Draws the first meshes of an array. */
    public void draw(Mesh[] meshes, int count) {
        flush();
        if (readsBackdrop()) {
            backdrop.copy(viewport, 0, 0, viewport.width(), viewport.height());
        }
        Shader shader = null;
        for (int i = 0; i < count; i++) {
            Mesh mesh = meshes[i];
            if (shader == null || mesh.isMosaic != meshes[i - 1].isMosaic) {
                shader = useShader(mesh.isMosaic ? Shader.Mapping.MOSAIC : Shader.Mapping.DIRECT);
            }
            if (mesh.isMosaic) {
                mesh.bindCells(shader);
            }
            drawRuns(mesh, shader, false);
        }
    }

    /** Draws what is pending. That is due before a picture that it uses leaves its atlas. */
    public void flush() {
        flush(Shader.Mapping.DIRECT);
    }

    @Override
    public void dispose() {
        shaders.values().forEach(shader -> Gdx.gl20.glDeleteProgram(shader.program));
        stream.dispose();
        backdrop.dispose();
        buffers.dispose();
    }

    private void flush(Shader.Mapping mapping) {
        if (pending.length > 0) {
            buffers.upload(pending, stream, GL20.GL_STREAM_DRAW);
            drawRuns(stream, useShader(mapping), readsBackdrop());
            pending.clear(left, top);
        }
    }

    private void drawRuns(Mesh mesh, Shader shader, boolean singly) {
        // Whole numbers add up exactly, so a corner that two meshes share lands on one spot and leaves no seam.
        Gdx.gl20.glUniform2f(
                shader.offset, (float) (mesh.originX - pending.originX), (float) (mesh.originY - pending.originY));
        int first = 0;
        for (int run = 0; run < mesh.runs.size(); run++) {
            AtlasPage page = mesh.runs.page(run);
            Gdx.gl20.glBindTexture(GL20.GL_TEXTURE_2D, page.texture);
            Gdx.gl20.glUniform2f(shader.texelSize, 1f / page.width, 1f / page.height);
            int end = first + mesh.runs.length(run);
            for (; singly && first < end; first++) {
                copyBackdropBelow(first);
                buffers.draw(mesh, first, 1);
            }
            if (first < end) {
                buffers.draw(mesh, first, end - first);
            }
            first = end;
        }
    }

    private void copyBackdropBelow(int quad) {
        QuadTransform bounds = pending.bounds(quad).move(-left, -top).scale(0, 0, scale, scale);
        backdrop.copy(viewport, bounds.left(), bounds.top(), bounds.right(), bounds.bottom());
    }

    private Shader useShader(Shader.Mapping mapping) {
        Blend inShader = readsBackdrop() ? style.blend() : Blend.NORMAL;
        boolean tinted = style.tint() != Colors.WHITE;
        int key = inShader.ordinal() << 3 | mapping.ordinal() << 1 | (tinted ? 1 : 0);
        Shader shader = shaders.get(key);
        if (shader == null) {
            shader = new Shader(inShader, tinted, mapping);
            shaders.put(key, shader);
        }
        GL20 gl = Gdx.gl20;
        gl.glUseProgram(shader.program);
        double unitX = 2 * scale / viewport.width();
        double unitY = -2 * scale / viewport.height();
        gl.glUniform4f(
                shader.projection, (float) unitX, (float) unitY, (float) ((pending.originX - left) * unitX - 1), (float)
                        ((pending.originY - top) * unitY + 1));
        int tint = style.tint();
        gl.glUniform4f(
                shader.tint,
                Colors.channel(tint, 16),
                Colors.channel(tint, 8),
                Colors.channel(tint, 0),
                Colors.channel(tint, 24));
        gl.glUniform1f(shader.opacity, (float) style.opacity());
        gl.glUniform4f(shader.viewport, viewport.x(), viewport.y(), viewport.width(), viewport.height());
        useEquation(readsBackdrop() ? Blend.NORMAL : style.blend());
        return shader;
    }

    private static void useEquation(Blend blend) {
        int source = blend == Blend.MULTIPLY ? GL20.GL_DST_COLOR : GL20.GL_ONE;
        int destination =
                switch (blend) {
                    case ADD -> GL20.GL_ONE;
                    case SCREEN -> GL20.GL_ONE_MINUS_SRC_COLOR;
                    default -> GL20.GL_ONE_MINUS_SRC_ALPHA;
                };
        Gdx.gl20.glBlendFunc(source, destination);
    }
}

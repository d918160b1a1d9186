package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Disposable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws quads and meshes into the current frame buffer, in the order given and in as few calls as that allows. */
public final class QuadBatch implements Disposable {
    /** However much is drawn, the buffers stay small enough for the processor's cache. */
    private static final int MOST_PENDING = 1024;

    private final Buffers buffers = new Buffers();
    private final FramebufferCopy backdrop = new FramebufferCopy();
    private final GlState state = new GlState(buffers);
    private final Shading shading = new Shading();
    private final Mesh stream = new Mesh();
    private final QuadTransform placement = new QuadTransform();
    private final Image white;
    private final Quads pending;
    private final Quads single;

    private boolean hostIsOpaque;
    private boolean snaps = true;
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

    /** Starts to draw into a viewport of the frame buffer that is bound, with one unit to the pixel. */
    public void begin(Viewport into) {
        state.begin(into);
        shading.style = Style.PLAIN;
        shading.material = null;
        shading.light = null;
        pending.clear(left, top, scale);
        setView(0, 0, 1);
    }

    /** Goes on in another part of the frame buffer. */
    public void setViewport(Viewport into) {
        setTarget(state.target, into);
    }

    /** Goes on in a part of a render target, or with null in the frame buffer that the frame began in. */
    public void setTarget(@Nullable RenderTarget target, Viewport into) {
        if (target != state.target || !state.viewport.equals(into)) {
            flush();
            if (target != state.target) {
                shading.opaque = target == null && hostIsOpaque;
            }
            state.target = target;
            state.viewport = into;
            state.aim();
            setView(left, top, scale);
        }
    }

    public @Nullable RenderTarget target() {
        return state.target;
    }

    public Viewport viewport() {
        return state.viewport;
    }

    /** Cuts off what is drawn outside a rectangle, until {@link #unclip}. */
    public void clip(double x, double y, double width, double height) {
        int from = (int) Math.round((x - left) * scale);
        int to = (int) Math.round((x + width - left) * scale);
        int upper = (int) Math.round((y - top) * scale);
        int lower = (int) Math.round((y + height - top) * scale);
        setClip(new Viewport(
                viewport().x() + from,
                viewport().y() + viewport().height() - lower,
                Math.max(0, to - from),
                Math.max(0, lower - upper)));
    }

    public void unclip() {
        setClip(null);
    }

    /** Draws a colour over all of the viewport. */
    public void cover(int argb) {
        quads().fill(placement.set(left - 1, top - 1, right() - left + 2, bottom() - top + 2), argb);
    }

    /** Sets every pixel of the viewport to a colour. */
    public void clear(int argb) {
        flush();
        shading.opaque = argb >>> 24 == 255;
        hostIsOpaque = state.target == null ? shading.opaque : hostIsOpaque;
        state.clear(argb);
    }

    /**
     * Draws what is pending, and leaves OpenGL as libGDX's own classes expect it. Drawing may go on afterwards, whatever
     * they have done to it.
     */
    public void end() {
        flush();
        state.hold();
        state.release();
    }

    /** Comes before code that could use OpenGL, but seldom does. Batches are broken only once some has been seen to. */
    public void beforeUnknownCode() {
        if (state.shared) {
            end();
        } else {
            state.release();
        }
    }

    /** Sets the point that shows at the viewport's top left, and the pixels to a unit. */
    public void setView(double left, double top, double scale) {
        if (this.left != left || this.top != top || this.scale != scale) {
            flush();
            this.left = left;
            this.top = top;
            this.scale = scale;
            pending.clear(left, top, scale);
        }
        right = left + viewport().width() / scale;
        bottom = top + viewport().height() / scale;
    }

    public Style style() {
        return shading.style;
    }

    public void setStyle(Style style) {
        if (shading.style != style && !shading.style.equals(style)) {
            flush();
        }
        shading.style = style;
    }

    /** Draws with an effect, or with null without. Call it before the material's values change. */
    public void setMaterial(@Nullable Material material) {
        if (material != null || shading.material != null) {
            flush();
            shading.material = material;
        }
    }

    /** Multiplies what is lit by the ambient and the view's lights, or with null leaves all as it is. */
    public void setLight(@Nullable LightMap light, int ambient) {
        if (light != shading.light || (light != null && ambient != shading.ambient)) {
            flush();
            shading.light = light;
            shading.ambient = ambient;
        }
    }

    public void setLit(boolean lit) {
        if (lit != shading.lit && shading.light != null) {
            flush();
        }
        shading.lit = lit;
    }

    /** Turns {@link #snap} off for a view that is itself between pixels, in which snapped things would shiver. */
    public void setSnapping(boolean on) {
        snaps = on;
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
        return snaps ? snap(coordinate, scale) : coordinate;
    }

    /** The same at any scale. Halves go up even after a rounding error, so that what moves together stays together. */
    public static double snap(double coordinate, double scale) {
        return Math.floor(coordinate * scale + 0.50001) / scale;
    }

    public boolean sees(QuadTransform at) {
        return at.right() > left && at.bottom() > top && at.left() < right() && at.top() < bottom();
    }

    /** How much of the view the box around a quad covers, from 0 to 1. */
    public double shareOf(QuadTransform at) {
        double across = Math.min(at.right(), right()) - Math.max(at.left(), left);
        double down = Math.min(at.bottom(), bottom()) - Math.max(at.top(), top);
        return across > 0 && down > 0 ? across * down / ((right() - left) * (bottom() - top)) : 0;
    }

    /** Where to add what is to be drawn next. */
    public Quads quads() {
        if (pending.length >= MOST_PENDING * Quads.INTS_PER_QUAD) {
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

    /** Draws what a render target holds over all of the viewport. */
    public void draw(RenderTarget source) {
        flush();
        pending.addWhole(source.page, placement.set(left, top, right - left, bottom - top));
        flush(Shader.Mapping.TARGET);
    }

    /** Draws quads with the caller's own program and blending, which it sets after {@link #beginOwn}. */
    public void draw(FloatQuads quads) {
        buffers.draw(quads, stream);
    }

    /** Comes before the caller sets a program and blending of its own. */
    public void beginOwn() {
        flush();
        state.hold();
    }

    /** Replaces what a mesh holds. */
    public void store(Quads quads, Mesh mesh) {
        state.hold();
        buffers.upload(quads, true, mesh, GL20.GL_STATIC_DRAW);
        mesh.isTileIndex = false;
    }

    /** Replaces what a mesh holds with a tile index that has a tile, and its top left at a point. */
    public void store(TileIndexTexture tileIndex, double x, double y, Mesh mesh) {
        single.clear(x, y, scale);
        placement.set(
                x, y, (double) tileIndex.columns * tileIndex.tileWidth, (double) tileIndex.rows * tileIndex.tileHeight);
        single.addTileIndex(Objects.requireNonNull(tileIndex.page), placement);
        store(single, mesh);
        tileIndex.upload(mesh);
    }

    /** Whether the style is worked out against a copy of the screen, in which a mesh does not see its own quads. */
    public boolean readsBackdrop() {
        return shading.readsBackdrop();
    }

    /** Draws the first meshes of an array. */
    public void draw(Mesh[] meshes, int count) {
        beginOwn();
        if (readsBackdrop()) {
            backdrop.copy(viewport(), 0, 0, viewport().width(), viewport().height());
        }
        Shader shader = null;
        Shader.Mapping last = null;
        for (int i = 0; i < count; i++) {
            Mesh mesh = meshes[i];
            if (mesh.runs.size() == 0) {
                continue;
            }
            Shader.Mapping mapping = mesh.isTileIndex ? Shader.Mapping.TILE_INDEX : direct(mesh.alignedAt == scale);
            if (shader == null || mapping != last) {
                shader = useShader(mapping);
                last = mapping;
            }
            if (mesh.isTileIndex) {
                mesh.bindCells(shader);
            }
            drawRuns(mesh, shader, false);
        }
    }

    /** Draws what is pending. That is due before a picture that it uses leaves its atlas. */
    public void flush() {
        if (pending.length > 0) {
            flush(direct(pending.isAligned()));
        }
    }

    @Override
    public void dispose() {
        shading.dispose();
        stream.dispose();
        backdrop.dispose();
        buffers.dispose();
    }

    private void setClip(@Nullable Viewport clip) {
        if (!Objects.equals(clip, state.clip)) {
            flush();
            state.clip = clip;
            state.aim();
        }
    }

    /** Quads are aligned on the screen only if the view is too. */
    private Shader.Mapping direct(boolean aligned) {
        return aligned && Quads.isWhole(left * scale) && Quads.isWhole(top * scale) && shading.takesAligned()
                ? Shader.Mapping.ALIGNED
                : Shader.Mapping.DIRECT;
    }

    private void flush(Shader.Mapping mapping) {
        if (pending.length > 0) {
            state.hold();
            if (shading.material != null && shading.material.padding() > 0) {
                pending.pad(shading.material.padding());
            }
            buffers.upload(pending, mapping != Shader.Mapping.ALIGNED, stream, GL20.GL_STREAM_DRAW);
            drawRuns(stream, useShader(mapping), readsBackdrop());
            pending.clear(left, top, scale);
        }
    }

    private void drawRuns(Mesh mesh, Shader shader, boolean singly) {
        // Whole numbers add up exactly, so a corner that two meshes share lands on one spot and leaves no seam.
        Gdx.gl20.glUniform2f(
                shader.offset, (float) (mesh.originX - pending.originX), (float) (mesh.originY - pending.originY));
        int first = 0;
        for (int run = 0; run < mesh.runs.size(); run++) {
            AtlasPage page = mesh.runs.page(run);
            if (shader.lighting == Shader.Lighting.NORMALS) {
                GlState.bind(Shader.NORMAL_UNIT, page.normals);
            }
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
        backdrop.copy(viewport(), bounds.left(), bounds.top(), bounds.right(), bounds.bottom());
    }

    private Shader useShader(Shader.Mapping mapping) {
        Shader shader = shading.use(mapping, viewport(), scale, pending.originX - left, pending.originY - top);
        if (shading.material != null) {
            shader.set("u_origin", pending.originX, pending.originY, 0, 0);
        }
        return shader;
    }
}

package dev.tilewright.render.effect;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.effect.ShaderLibrary.Wrapping;
import dev.tilewright.render.gl.Blend;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Material;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.RenderTarget;
import dev.tilewright.render.gl.Shader;
import dev.tilewright.render.gl.ShaderCode;
import dev.tilewright.render.gl.Style;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.world.internal.view.DrawEffects;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Has the batch draw sprites and whole layers with their {@link DrawEffects}. */
public final class EffectPainter implements Material {
    /** The names of the uniforms that a palette's colours go into, in turn. */
    private static final List<String> SWAPS = IntStream.range(0, 2 * DrawEffects.MOST_SWAPS)
            .mapToObj(i -> (i % 2 == 0 ? "u_from[" : "u_to[") + i / 2 + "]")
            .toList();

    private final RenderContext context;
    private final QuadBatch batch;
    private final ShaderLibrary shaders;
    private final Uniforms uniforms;

    /** Those that the batch has as its material. */
    private @Nullable DrawEffects shading;

    private Style plain = Style.PLAIN;
    private Style glowing = new Style(Blend.ADD, 1, Colors.WHITE);
    private boolean wholeLayer;

    // Where the batch drew before a layer was captured.
    private @Nullable RenderTarget outer;
    private Viewport outerViewport = new Viewport(0, 0, 1, 1);

    private Stage stage = Stage.WHOLE;

    /** What is drawn of a sprite that has an outline. {@code sprite.glsl} knows them by their order. */
    public enum Stage {
        WHOLE,
        OUTLINE,
        PICTURE
    }

    public EffectPainter(RenderContext context, ShaderLibrary shaders, Uniforms uniforms) {
        this.context = context;
        this.shaders = shaders;
        this.uniforms = uniforms;
        batch = context.batch();
    }

    /** Whether the effects need a shader in this frame. */
    public boolean shades(@Nullable DrawEffects effects) {
        return effects != null && effects.shades(uniforms.time);
    }

    /** Draws from now on with a sprite's effects, if any, on a layer that has a style and is lit or not. */
    public void use(@Nullable DrawEffects effects, Style style, boolean lit) {
        batch.setLit(lit && isLit(effects));
        batch.setStyle(styleOf(effects, style));
        DrawEffects next = shades(effects) ? effects : null;
        if (next != shading && (next == null || shading == null || !next.shadesAs(shading, uniforms.time))) {
            batch.setMaterial(next == null ? null : this);
            shading = next;
        }
    }

    public void setStage(Stage next) {
        if (next != stage) {
            batch.flush();
            stage = next;
        }
    }

    public static boolean isLit(@Nullable DrawEffects effects) {
        return effects == null || (effects.lit && !effects.glow);
    }

    /** The style, but adding to what is behind if the effects glow. */
    public Style styleOf(@Nullable DrawEffects effects, Style style) {
        if (effects == null || !effects.glow) {
            return style;
        }
        if (style.opacity() != plain.opacity() || style.tint() != plain.tint()) {
            plain = style;
            glowing = new Style(Blend.ADD, style.opacity(), style.tint());
        }
        return glowing;
    }

    /** Has what follows go into a picture of its own, so that a layer's shader can reach across tiles. */
    public void captureLayer() {
        outer = batch.target();
        outerViewport = batch.viewport();
        RenderTarget layer = context.targets().take(outerViewport.width(), outerViewport.height(), false);
        batch.setTarget(layer, layer.whole());
        batch.clear(0);
    }

    /** Draws what was captured where it belongs, with the layer's effects. */
    public void finishLayer(DrawEffects effects, Style style, boolean lit) {
        RenderTarget layer = Objects.requireNonNull(batch.target());
        batch.setTarget(outer, outerViewport);
        use(effects, style, lit);
        wholeLayer = true;
        batch.draw(layer);
        wholeLayer = false;
        use(null, style, true);
        context.targets().giveBack(layer);
    }

    @Override
    public ShaderCode code() {
        DrawEffects effects = Objects.requireNonNull(shading);
        Wrapping wrapping = effects.palette.isEmpty()
                ? (effects.outline.isSet() ? Wrapping.OUTLINE : Wrapping.SPRITE)
                : (effects.outline.isSet() ? Wrapping.OUTLINE_AND_PALETTE : Wrapping.PALETTE);
        return shaders.code(effects.shader, wrapping);
    }

    @Override
    public void apply(Shader shader) {
        DrawEffects effects = Objects.requireNonNull(shading);
        uniforms.apply(shader, effects.uniforms, batch.scale());
        shader.setColor("u_flash", Colors.fade(effects.flashColor.argb(), effects.flash(uniforms.time)));
        shader.setColor("u_outline", effects.outline.argb());
        shader.set("u_stage", stage.ordinal(), 0, 0, 0);
        int colors = Math.min(effects.palette.size(), SWAPS.size());
        shader.set("u_swaps", colors >> 1, 0, 0, 0);
        for (int i = 0; i < colors; i++) {
            shader.setColor(SWAPS.get(i), effects.palette.get(i).argb());
        }
    }

    @Override
    public int padding() {
        return !wholeLayer && shading != null && shading.outline.isSet() ? 1 : 0;
    }
}

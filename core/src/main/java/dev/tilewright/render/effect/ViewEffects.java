package dev.tilewright.render.effect;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.effect.ShaderLibrary.Wrapping;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.Material;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.RenderTarget;
import dev.tilewright.render.gl.Shader;
import dev.tilewright.render.gl.ShaderCode;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.world.view.Camera;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Post-processing: draws a view's world through its camera's shader, bloom, colour grading and vignette. */
public final class ViewEffects implements Material {
    /** Bloom is blurred at this height whatever the window's, so that it looks the same in all. */
    private static final int BLOOM_ROWS = 90;

    /** What has a channel brighter than this blooms. */
    private static final double THRESHOLD = 0.7;

    private final RenderContext context;
    private final QuadBatch batch;
    private final ShaderLibrary shaders;
    private final Uniforms uniforms;
    private final Problems problems;
    private final Blur blur = new Blur();
    private @Nullable Camera camera;
    private @Nullable RenderTarget glow;
    private @Nullable Image lut;
    private @Nullable Image misfit;

    public ViewEffects(RenderContext context, ShaderLibrary shaders, Uniforms uniforms, Problems problems) {
        this.context = context;
        this.shaders = shaders;
        this.uniforms = uniforms;
        this.problems = problems;
        batch = context.batch();
    }

    public static boolean areOn(Camera camera) {
        return !camera.shader().isEmpty()
                || !camera.lut().isEmpty()
                || camera.bloom > 0
                || camera.vignette > 0
                || camera.brightness != 0
                || camera.contrast != 0
                || camera.saturation != 0
                || (camera.tint.isSet() && camera.tint.argb() != Colors.WHITE);
    }

    /** Draws a world where the batch looks. The function finds a picture by its path. */
    public void draw(RenderTarget world, Camera of, Function<String, @Nullable Image> pictures) {
        camera = of;
        lut = of.lut().isEmpty() ? null : asLookupTable(pictures.apply(of.lut()), of.lut());
        glow = of.bloom > 0 ? bloom(world) : null;
        batch.setMaterial(this);
        batch.draw(world);
        batch.setMaterial(null);
        if (glow != null) {
            context.targets().giveBack(glow);
        }
    }

    @Override
    public ShaderCode code() {
        return shaders.code(Objects.requireNonNull(camera).shader(), Wrapping.VIEW);
    }

    @Override
    public void apply(Shader shader) {
        Camera of = Objects.requireNonNull(camera);
        uniforms.apply(shader, Map.of(), batch.scale());
        shader.set(
                "u_grade",
                finite(of.brightness),
                finite(of.contrast),
                finite(of.saturation),
                lut == null ? 0 : lut.height());
        shader.set("u_amounts", glow == null ? 0 : finite(of.bloom), finite(of.vignette), 0, 0);
        shader.setColor(
                "u_filter",
                of.tint.isSet() ? Colors.mix(Colors.WHITE, of.tint.argb(), of.tint.alpha() / 255.0) : Colors.WHITE);
        shader.setTexture("u_glow", Shader.FREE_UNIT, glow == null ? 0 : glow.texture());
        if (lut != null) {
            lut.bind(shader, "u_lut", Shader.FREE_UNIT + 1, "u_lutArea");
        }
    }

    private @Nullable Image asLookupTable(@Nullable Image image, String path) {
        if (image == null
                || (image.height() >= 2 && image.height() <= 64 && image.width() == image.height() * image.height())) {
            return image;
        }
        if (image != misfit) {
            misfit = image;
            problems.warning(
                    "bad-picture",
                    Location.of(path),
                    "a colour lookup table must be a row of up to 64 squares, as many as it is high, such as 256×16 pixels");
        }
        return null;
    }

    /** Shrinks what is bright with a narrow blur, so that no small light slips between samples, and then blurs it. */
    private RenderTarget bloom(RenderTarget world) {
        RenderTarget outer = batch.target();
        Viewport area = batch.viewport();
        int rows = Math.min(BLOOM_ROWS, area.height());
        int columns = Math.max(1, Math.min(4 * BLOOM_ROWS, rows * area.width() / area.height()));
        RenderTarget narrow = blur(world, columns, 4 * rows, 0.25 / columns, 0, THRESHOLD);
        RenderTarget small = blur(narrow, columns, rows, 0, 0.25 / rows, 0);
        context.targets().giveBack(narrow);
        RenderTarget across = blur(small, columns, rows, 1.0 / columns, 0, 0);
        context.targets().giveBack(small);
        RenderTarget blurred = blur(across, columns, rows, 0, 1.0 / rows, 0);
        context.targets().giveBack(across);
        batch.setTarget(outer, area);
        return blurred;
    }

    private RenderTarget blur(RenderTarget source, int columns, int rows, double x, double y, double threshold) {
        RenderTarget into = context.targets().take(columns, rows, true);
        batch.setTarget(into, into.whole());
        batch.setMaterial(blur);
        blur.x = x;
        blur.y = y;
        blur.threshold = threshold;
        batch.draw(source);
        return into;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private final class Blur implements Material {
        double x;
        double y;
        double threshold;

        @Override
        public ShaderCode code() {
            return shaders.code("", Wrapping.BLOOM);
        }

        @Override
        public void apply(Shader shader) {
            shader.set("u_blur", x, y, threshold, 0);
        }
    }
}

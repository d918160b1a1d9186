package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import dev.tilewright.render.gl.Shader.Lighting;
import org.jspecify.annotations.Nullable;

/** How a {@link QuadBatch} colours its quads: picks the shader's variant, and sets its uniforms and the blending. */
final class Shading {
    Style style = Style.PLAIN;

    @Nullable
    Material material;

    /** Null for no lighting at all. */
    @Nullable
    LightMap light;

    int ambient = Colors.WHITE;
    boolean lit = true;

    /** Whether what is drawn on has no translucent pixel. */
    boolean opaque;

    private final ShaderCode plain = new ShaderCode();

    boolean readsBackdrop() {
        return switch (style.blend()) {
            case NORMAL, SCREEN -> false;
            // Tiled fades the sum, which has been cut off at white, and not the colour that is added.
            case ADD -> style.opacity() < 1;
            case MULTIPLY -> !opaque;
            default -> true;
        };
    }

    /** Whether aligned quads can do without their details. It seldom pays to compile one more variant. */
    boolean takesAligned() {
        return material == null && style.tint() == Colors.WHITE && !readsBackdrop() && lighting() != Lighting.NORMALS;
    }

    /** Puts a shader in use, for corners that are counted from a point which is so far from the view's top left. */
    Shader use(Shader.Mapping mapping, Viewport viewport, double scale, double originX, double originY) {
        boolean inShader = readsBackdrop();
        boolean tinted = style.tint() != Colors.WHITE;
        Shader shader = (material == null ? plain : material.code())
                .variant(inShader ? style.blend() : Blend.NORMAL, tinted, mapping, lighting());
        GL20 gl = Gdx.gl20;
        shader.use();
        double unitX = 2 * scale / viewport.width();
        double unitY = -2 * scale / viewport.height();
        gl.glUniform4f(shader.projection, (float) unitX, (float) unitY, (float) (originX * unitX - 1), (float)
                (originY * unitY + 1));
        gl.glUniform1f(shader.opacity, (float) style.opacity());
        if (tinted) {
            shader.setColor("u_tint", style.tint());
        }
        if (inShader) {
            shader.set("u_viewport", viewport.x(), viewport.y(), viewport.width(), viewport.height());
        }
        if (shader.lighting != Lighting.UNLIT && light != null) {
            useLight(shader, light, originX, originY);
        }
        if (material != null) {
            material.apply(shader);
        }
        useEquation(inShader ? Blend.NORMAL : style.blend());
        return shader;
    }

    void dispose() {
        plain.dispose();
    }

    /** A blend mode that shades what is below it would darken that twice if it were lit itself. */
    private Lighting lighting() {
        Blend blend = style.blend();
        if (light == null || !lit || (blend != Blend.NORMAL && blend != Blend.ADD && blend != Blend.SCREEN)) {
            return Lighting.UNLIT;
        }
        return light.colors == null ? Lighting.AMBIENT : light.directions == null ? Lighting.LIGHTS : Lighting.NORMALS;
    }

    private void useLight(Shader shader, LightMap map, double originX, double originY) {
        shader.setColor("u_ambient", ambient);
        if (map.colors != null) {
            double width = map.colors.page.width * map.texel;
            double height = map.colors.page.height * map.texel;
            shader.set(
                    "u_toLight",
                    1 / width,
                    -1 / height,
                    (originX + map.viewX) / width,
                    1 - (originY + map.viewY) / height);
            GlState.bind(Shader.LIGHT_UNIT, map.colors.texture());
        }
        if (map.directions != null) {
            GlState.bind(Shader.DIRECTION_UNIT, map.directions.texture());
        }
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

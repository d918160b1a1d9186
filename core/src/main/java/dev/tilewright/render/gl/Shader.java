package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import java.util.List;
import java.util.regex.Pattern;

/** One variant of the quad shader. */
public final class Shader extends GlProgram {
    /** In the order of their locations. */
    static final List<String> ATTRIBUTES = List.of("a_position", "a_texel", "a_bounds", "a_color", "a_ground");

    /** The first texture unit that a {@link Material} may use. There is one more. */
    public static final int FREE_UNIT = 6;

    static final int BACKDROP_UNIT = 1;
    static final int CELLS_UNIT = 2;
    static final int LIGHT_UNIT = 3;
    static final int DIRECTION_UNIT = 4;
    static final int NORMAL_UNIT = 5;

    /** How a quad's texels lead to those of the page. */
    enum Mapping {
        DIRECT,

        /** The same for {@link Quads} that are aligned. */
        ALIGNED,

        REPEATS,
        TILE_INDEX,
        TARGET
    }

    /** How much of the lighting it works out. Each takes in those before it. */
    enum Lighting {
        UNLIT,
        AMBIENT,
        LIGHTS,
        NORMALS
    }

    final int offset = location("u_offset");
    final int projection = location("u_projection");
    final int texelSize = location("u_texelSize");
    final int opacity = location("u_opacity");
    final int grid = location("u_grid");
    final Lighting lighting;

    private final List<Uniform> custom;

    Shader(String options, Lighting lighting, String fragment, String effect) {
        super(options + source(Shader.class, "quad.vert"), fragment, ATTRIBUTES);
        this.lighting = lighting;
        Gdx.gl20.glUniform1i(location("u_backdrop"), BACKDROP_UNIT);
        Gdx.gl20.glUniform1i(location("u_cells"), CELLS_UNIT);
        Gdx.gl20.glUniform1i(location("u_lights"), LIGHT_UNIT);
        Gdx.gl20.glUniform1i(location("u_directions"), DIRECTION_UNIT);
        Gdx.gl20.glUniform1i(location("u_normals"), NORMAL_UNIT);
        custom = effect.isEmpty()
                ? List.of()
                : readUniforms().stream()
                        .filter(uniform -> Pattern.compile("\\b" + Pattern.quote(uniform.name()) + "\\b")
                                .matcher(effect)
                                .find())
                        .toList();
    }

    /** The uniforms that its effect has declared. */
    public List<Uniform> uniforms() {
        return custom;
    }
}

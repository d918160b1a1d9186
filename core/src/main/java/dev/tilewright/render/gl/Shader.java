package dev.tilewright.render.gl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;

/** One variant of the quad shader. It is not a libGDX {@code ShaderProgram}, whose static prefixes belong to the host. */
final class Shader {
    /** In the order of their locations. */
    static final List<String> ATTRIBUTES = List.of("a_position", "a_texel", "a_bounds", "a_color");

    /** How a quad's texels lead to those of the page. */
    enum Mapping {
        DIRECT,
        REPEATS,
        MOSAIC
    }

    final int program;
    final int offset;
    final int projection;
    final int texelSize;
    final int tint;
    final int opacity;
    final int viewport;
    final int grid;

    /** The blend is the one that the shader itself works out, against a copy of the screen. */
    Shader(Blend blend, boolean tinted, Mapping mapping) {
        GL20 gl = Gdx.gl20;
        String options = (blend == Blend.NORMAL ? "" : "#define BLENDS\n#define " + blend.name() + "\n")
                + (tinted ? "#define TINTED\n" : "")
                + ("#define " + mapping.name() + "\n");
        program = gl.glCreateProgram();
        attach(GL20.GL_VERTEX_SHADER, "quad.vert", "");
        attach(GL20.GL_FRAGMENT_SHADER, "quad.frag", options);
        for (int i = 0; i < ATTRIBUTES.size(); i++) {
            gl.glBindAttribLocation(program, i, ATTRIBUTES.get(i));
        }
        gl.glLinkProgram(program);
        IntBuffer linked = BufferUtils.newIntBuffer(1);
        gl.glGetProgramiv(program, GL20.GL_LINK_STATUS, linked);
        if (linked.get(0) == 0) {
            throw new IllegalStateException("the graphics driver refuses a shader: " + gl.glGetProgramInfoLog(program));
        }
        gl.glUseProgram(program);
        gl.glUniform1i(gl.glGetUniformLocation(program, "u_backdrop"), 1);
        gl.glUniform1i(gl.glGetUniformLocation(program, "u_cells"), 2);
        grid = gl.glGetUniformLocation(program, "u_grid");
        offset = gl.glGetUniformLocation(program, "u_offset");
        projection = gl.glGetUniformLocation(program, "u_projection");
        texelSize = gl.glGetUniformLocation(program, "u_texelSize");
        tint = gl.glGetUniformLocation(program, "u_tint");
        opacity = gl.glGetUniformLocation(program, "u_opacity");
        viewport = gl.glGetUniformLocation(program, "u_viewport");
    }

    private void attach(int kind, String resource, String options) {
        GL20 gl = Gdx.gl20;
        // A host application may have asked for a core profile, which has dropped the old dialect.
        String dialect = Gdx.gl30 == null ? "#version 110\n" : "#version 150\n#define CORE\n";
        int shader = gl.glCreateShader(kind);
        gl.glShaderSource(shader, dialect + options + source(resource));
        gl.glCompileShader(shader);
        gl.glAttachShader(program, shader);
        gl.glDeleteShader(shader);
    }

    private static String source(String resource) {
        try (InputStream in = Objects.requireNonNull(Shader.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

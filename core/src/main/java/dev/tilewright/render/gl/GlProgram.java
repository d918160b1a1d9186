package dev.tilewright.render.gl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.ObjectIntMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A linked pair of shaders, written in GLSL 1.10 and wrapped for whichever OpenGL is running. It is not a libGDX
 * {@code ShaderProgram}, whose static prefixes belong to the host.
 */
public class GlProgram {
    private static final int UNKNOWN = -2;

    private final int handle;
    private final ObjectIntMap<String> locations = new ObjectIntMap<>();

    /** A uniform that the program reads, with its OpenGL type. */
    public record Uniform(String name, int type, int location) {}

    /** The driver does not take the source. Its log is the message. */
    public static final class Refused extends IllegalStateException {
        private static final long serialVersionUID = 1;

        /** How many lines were put before the fragment shader's own. */
        final int linesBefore;

        Refused(String log, int linesBefore) {
            super(log);
            this.linesBefore = linesBefore;
        }
    }

    /** Compiles it, and leaves it in use. The attributes are in the order of their locations. */
    public GlProgram(String vertex, String fragment, List<String> attributes) {
        GL20 gl = Gdx.gl20;
        handle = gl.glCreateProgram();
        String before = dialect(true);
        String log = attach(GL20.GL_VERTEX_SHADER, dialect(false) + vertex)
                + attach(GL20.GL_FRAGMENT_SHADER, before + fragment);
        for (int i = 0; i < attributes.size(); i++) {
            gl.glBindAttribLocation(handle, i, attributes.get(i));
        }
        gl.glLinkProgram(handle);
        if (count(GL20.GL_LINK_STATUS) == 0) {
            String reason = log.isBlank() ? gl.glGetProgramInfoLog(handle) : log;
            dispose();
            throw new Refused(reason, (int) before.lines().count());
        }
        use();
    }

    /** The text of a shader that lies beside a class. */
    public static String source(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public final void use() {
        Gdx.gl20.glUseProgram(handle);
    }

    /** Where a uniform is, or -1, which OpenGL ignores, if the program does not read it. */
    public final int location(String uniform) {
        int location = locations.get(uniform, UNKNOWN);
        if (location == UNKNOWN) {
            location = Gdx.gl20.glGetUniformLocation(handle, uniform);
            locations.put(uniform, location);
        }
        return location;
    }

    public final void set(String uniform, double x, double y, double z, double w) {
        Gdx.gl20.glUniform4f(location(uniform), (float) x, (float) y, (float) z, (float) w);
    }

    /** Sets a {@code vec4} to a colour that is not premultiplied. */
    public final void setColor(String uniform, int argb) {
        set(
                uniform,
                Colors.channel(argb, 16),
                Colors.channel(argb, 8),
                Colors.channel(argb, 0),
                Colors.channel(argb, 24));
    }

    /** Binds a texture to a unit other than the first, and has a sampler read it. */
    public final void setTexture(String sampler, int unit, int texture) {
        GlState.bind(unit, texture);
        Gdx.gl20.glUniform1i(location(sampler), unit);
    }

    public final void dispose() {
        Gdx.gl20.glDeleteProgram(handle);
    }

    final List<Uniform> readUniforms() {
        List<Uniform> uniforms = new ArrayList<>();
        IntBuffer size = BufferUtils.newIntBuffer(1);
        IntBuffer type = BufferUtils.newIntBuffer(1);
        for (int i = count(GL20.GL_ACTIVE_UNIFORMS) - 1; i >= 0; i--) {
            String name = Gdx.gl20.glGetActiveUniform(handle, i, size.clear(), type.clear());
            uniforms.add(new Uniform(name, type.get(0), location(name)));
        }
        return uniforms;
    }

    private int count(int what) {
        IntBuffer answer = BufferUtils.newIntBuffer(1);
        Gdx.gl20.glGetProgramiv(handle, what, answer);
        return answer.get(0);
    }

    /** Returns the compiler's complaints, if it has failed. */
    private String attach(int kind, String source) {
        GL20 gl = Gdx.gl20;
        int shader = gl.glCreateShader(kind);
        gl.glShaderSource(shader, source);
        gl.glCompileShader(shader);
        IntBuffer compiled = BufferUtils.newIntBuffer(1);
        gl.glGetShaderiv(shader, GL20.GL_COMPILE_STATUS, compiled);
        String log = compiled.get(0) == 0 ? gl.glGetShaderInfoLog(shader) : "";
        gl.glAttachShader(handle, shader);
        gl.glDeleteShader(shader);
        return log;
    }

    /** A host application may have asked for OpenGL ES, as ANGLE is, or for a core profile, which has new words. */
    private static String dialect(boolean fragment) {
        boolean embedded = String.valueOf(Gdx.gl20.glGetString(GL20.GL_VERSION)).contains("OpenGL ES");
        boolean modern = Gdx.gl30 != null;
        String version = embedded ? (modern ? "300 es" : "100") : modern ? "150" : "110";
        String text = "#version " + version + "\n";
        if (embedded && fragment) {
            text += (modern ? "" : "#extension GL_OES_standard_derivatives : enable\n")
                    + "#ifdef GL_FRAGMENT_PRECISION_HIGH\nprecision highp float;\n"
                    + "#else\nprecision mediump float;\n#endif\nprecision mediump sampler2D;\n";
        }
        if (!fragment) {
            return text + (modern ? "#define attribute in\n#define varying out\n" : "");
        }
        return text
                + (modern
                        ? "#define varying in\n#define texture2D texture\nout vec4 o_color;\n"
                        : "#define o_color gl_FragColor\n");
    }
}

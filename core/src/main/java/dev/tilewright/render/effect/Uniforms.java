package dev.tilewright.render.effect;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import dev.tilewright.render.gl.GlProgram;
import dev.tilewright.render.gl.Shader;
import java.util.List;
import java.util.Map;

/** What every effect in a view is given: the time, and the uniforms of the view's camera. */
public final class Uniforms {
    /** Time starts again after so many seconds, beyond which a float could not tell one frame from the next. */
    private static final double LONGEST_TIME = 3600;

    /** The world's, between two ticks. */
    double time;

    private Map<String, List<Double>> shared = Map.of();

    public void set(double now, Map<String, List<Double>> ofCamera) {
        time = now;
        shared = ofCamera;
    }

    /** Sets those that the shader's author has declared; one that nobody has given a value is 0. */
    void apply(Shader shader, Map<String, List<Double>> own, double scale) {
        shader.set("u_frame", time % LONGEST_TIME, scale, 0, 0);
        GL20 gl = Gdx.gl20;
        for (int i = 0; i < shader.uniforms().size(); i++) {
            GlProgram.Uniform uniform = shader.uniforms().get(i);
            List<Double> value = own.getOrDefault(uniform.name(), shared.getOrDefault(uniform.name(), List.of()));
            int at = uniform.location();
            switch (uniform.type()) {
                case GL20.GL_FLOAT -> gl.glUniform1f(at, part(value, 0));
                case GL20.GL_FLOAT_VEC2 -> gl.glUniform2f(at, part(value, 0), part(value, 1));
                case GL20.GL_FLOAT_VEC3 -> gl.glUniform3f(at, part(value, 0), part(value, 1), part(value, 2));
                case GL20.GL_FLOAT_VEC4 ->
                    gl.glUniform4f(at, part(value, 0), part(value, 1), part(value, 2), part(value, 3));
                case GL20.GL_INT, GL20.GL_BOOL -> gl.glUniform1i(at, Math.round(part(value, 0)));
                default -> {}
            }
        }
    }

    private static float part(List<Double> value, int index) {
        return index < value.size() ? value.get(index).floatValue() : 0;
    }
}

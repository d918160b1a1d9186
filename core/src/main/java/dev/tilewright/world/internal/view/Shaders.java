package dev.tilewright.world.internal.view;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be known of shaders and their uniforms with no GPU. */
public final class Shaders {
    private static final int LARGEST_FILE = 64 << 10;
    private static final int MOST_UNIFORMS = 32;
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,63}");
    private static final Pattern EFFECT = Pattern.compile("\\bvec4\\s+effect\\s*\\(");

    /** What the engine writes itself, for whichever OpenGL is running. */
    private static final Pattern GIVEN = Pattern.compile(
            "(?m)^[ \\t]*(#version.*|precision +\\w+ +float *;|uniform +float +time *;)|\\b(lowp|mediump|highp)\\b");

    private Shaders() {}

    /**
     * A shader's text, line for line, as every driver takes it.
     *
     * @throws ProblemException if it cannot be read, or is not in the dialect
     */
    public static String read(GameFile file) {
        String text = file.text(LARGEST_FILE).replaceAll("\\r\\n?", "\n").replaceAll("[^\\n\\t -~]", " ");
        if (!EFFECT.matcher(text).find()) {
            int line = (int) (text.substring(0, Math.max(0, text.indexOf("void main"))) + " ")
                    .lines()
                    .count();
            throw new ProblemException(
                    "bad-shader",
                    file.at(line),
                    "a shader must define vec4 effect(vec2 uv), which returns a colour such as pixel(uv)");
        }
        return GIVEN.matcher(text).replaceAll("");
    }

    /** The path that a script has given for a file, once it is sure to be empty or to lead to one. */
    public static String existing(Simulation simulation, String kind, @Nullable String path, String before) {
        if (path == null || path.isEmpty() || path.equals(before)) {
            return path == null ? "" : path;
        }
        simulation.costs.work(CostMeter.FILE_SEARCH / 10);
        if (simulation.files.find(path).isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no " + kind + " " + Wording.quote(path) + "; paths are from the game's folder");
        }
        return path;
    }

    /** A copy of some uniforms with one more, or with one less for null. */
    public static Map<String, List<Double>> with(
            Simulation simulation, Map<String, List<Double>> uniforms, String name, @Nullable Object value) {
        List<Double> numbers = value == null ? null : numbers(value);
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(Wording.quote(name) + " is no name for a uniform");
        }
        if (value != null && numbers == null) {
            throw new IllegalArgumentException("the uniform " + Wording.quote(name)
                    + " must be a number, true or false, a colour, or a list of up to four numbers");
        }
        simulation.costs.work(20L * uniforms.size());
        Map<String, List<Double>> changed = new TreeMap<>(uniforms);
        changed.compute(name, (key, old) -> numbers);
        if (changed.size() > Math.max(MOST_UNIFORMS, uniforms.size())) {
            throw new IllegalArgumentException("a shader can be given at most " + MOST_UNIFORMS + " uniforms");
        }
        return changed;
    }

    /** A value as the one to four numbers of a uniform, or null if it has no such form. */
    static @Nullable List<Double> numbers(Object value) {
        Object meant = value instanceof String text ? Color.parse(text).orElse(Color.UNSET) : value;
        if (meant instanceof Number number) {
            return List.of(number.doubleValue());
        } else if (meant instanceof Boolean flag) {
            return List.of(flag ? 1.0 : 0.0);
        } else if (meant instanceof Color color && color.isSet()) {
            return List.of(color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, color.alpha() / 255.0);
        } else if (meant instanceof List<?> items
                && !items.isEmpty()
                && items.size() <= 4
                && items.stream().allMatch(Number.class::isInstance)) {
            return items.stream().map(item -> ((Number) item).doubleValue()).toList();
        }
        return null;
    }
}

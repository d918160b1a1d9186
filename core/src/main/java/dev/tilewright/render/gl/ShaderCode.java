package dev.tilewright.render.gl;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The quad shader, with or without an effect. Each variant is compiled when it is first drawn with. */
public final class ShaderCode implements Disposable {
    /** The effect that changes nothing. */
    public static final String NO_EFFECT = "vec4 effect(vec2 uv) { return pixel(uv); }\n";

    /** Mesa writes "0:12(5): error: …", NVIDIA "0(12) : error C0000: …", and the others "ERROR: 0:12: …". */
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?m)^(?:ERROR: \\d+:(\\d{1,9}):|\\d+[:(](\\d{1,9})[()\\d ]*:[a-z ]*error[^:\\n]*:) *(.*)$");

    private final IntMap<Shader> variants = new IntMap<>();
    private final String library;
    private final ObjIntConsumer<String> mistakes;
    private String effect;

    /** With no effect. */
    ShaderCode() {
        this("", "", (message, line) -> {});
    }

    /**
     * With an effect, which is dropped if the driver refuses it.
     *
     * @param library GLSL that defines {@code pixel} for the effect, and {@code e_shade}, which calls the effect
     * @param effect GLSL that defines {@code effect}
     * @param mistakes told why the effect is dropped, with its line or 0
     */
    public ShaderCode(String library, String effect, ObjIntConsumer<String> mistakes) {
        this.library = library;
        this.effect = effect;
        this.mistakes = mistakes;
    }

    /** Compiles it now, for the sake of its mistakes. */
    public void compile() {
        variant(Blend.NORMAL, false, Shader.Mapping.DIRECT, Shader.Lighting.UNLIT);
    }

    /** The blend is the one that the shader itself works out, against a copy of the screen. */
    Shader variant(Blend blend, boolean tinted, Shader.Mapping mapping, Shader.Lighting lighting) {
        int key = blend.ordinal() << 6 | lighting.ordinal() << 4 | mapping.ordinal() << 1 | (tinted ? 1 : 0);
        Shader shader = variants.get(key);
        if (shader == null) {
            String options = (blend == Blend.NORMAL ? "" : "#define BLENDS\n#define " + blend.name() + "\n")
                    + (tinted ? "#define TINTED\n" : "")
                    + (library.isEmpty() ? "" : "#define EFFECT\n")
                    + ("#define " + mapping.name() + "\n#define LIGHTING " + lighting.ordinal() + "\n");
            shader = compile(options, lighting);
            variants.put(key, shader);
        }
        return shader;
    }

    @Override
    public void dispose() {
        variants.values().forEach(Shader::dispose);
        variants.clear();
    }

    private Shader compile(String options, Shader.Lighting lighting) {
        // The effect comes last, so that a name which it shares with the engine is a mistake at its own line.
        String before = options + GlProgram.source(Shader.class, "quad.frag") + library;
        try {
            return new Shader(options, lighting, before + effect + "\n", effect);
        } catch (GlProgram.Refused refusal) {
            if (library.isEmpty() || effect.equals(NO_EFFECT)) {
                throw refusal;
            }
            report(
                    String.valueOf(refusal.getMessage()),
                    refusal.linesBefore + before.lines().count());
            effect = NO_EFFECT;
            dispose();
            return compile(options, lighting);
        }
    }

    private void report(String log, long linesBefore) {
        Matcher complaint = COMPLAINT.matcher(log);
        if (complaint.find()) {
            long line = Long.parseLong(complaint.group(complaint.group(1) != null ? 1 : 2)) - linesBefore;
            mistakes.accept(complaint.group(3).strip(), (int)
                    Math.max(0, Math.min(line, effect.lines().count())));
        } else {
            mistakes.accept(log.strip().lines().findFirst().orElse("the graphics driver refuses it"), 0);
        }
    }
}

package dev.tilewright.render.effect;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.ModOverlay;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.GlProgram;
import dev.tilewright.render.gl.ShaderCode;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.Shaders;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A game's shaders by their paths. One that has a mistake is reported, and stands for no effect until it is mended. */
public final class ShaderLibrary {
    /** A script can spell one path in endless ways. */
    private static final int MOST_SPELLINGS = 10_000;

    private final Simulation simulation;
    private final boolean fromMods;
    private final Map<String, Source> byPath = new HashMap<>();
    private final Map<GameFile, Source> byFile = new HashMap<>();
    private final Source none = new Source(null, ShaderCode.NO_EFFECT);

    /** What an effect is wrapped in. */
    enum Wrapping {
        SPRITE("sprite.glsl", ""),
        OUTLINE("sprite.glsl", "#define OUTLINE\n"),
        PALETTE("sprite.glsl", "#define PALETTE\n"),
        OUTLINE_AND_PALETTE("sprite.glsl", "#define OUTLINE\n#define PALETTE\n"),
        VIEW("view.glsl", ""),
        BLOOM("bloom.glsl", "");

        private final String resource;
        private final String options;

        Wrapping(String resource, String options) {
            this.resource = resource;
            this.options = options;
        }
    }

    private record Source(@Nullable GameFile file, String text, Map<Wrapping, ShaderCode> codes) {
        Source(@Nullable GameFile file, String text) {
            this(file, text, new EnumMap<>(Wrapping.class));
        }

        void dispose() {
            codes.values().forEach(ShaderCode::dispose);
        }
    }

    /** A shader can keep the GPU busy for as long as it likes, so those of mods are used only if the game says so. */
    public ShaderLibrary(Simulation simulation, boolean fromMods) {
        this.simulation = simulation;
        this.fromMods = fromMods;
    }

    /** The files that have been read. */
    public List<GameFile> files() {
        return List.copyOf(byFile.keySet());
    }

    /** Reads a file again when it is next drawn with. */
    public void reload(GameFile file) {
        Source old = byFile.remove(file);
        if (old != null) {
            old.dispose();
            byPath.clear();
            simulation.problems.forget(file.name());
        }
    }

    /** Reports what drawing with a shader would. */
    public void check(String path) {
        code(path, Wrapping.SPRITE).compile();
    }

    public void dispose() {
        none.dispose();
        byFile.values().forEach(Source::dispose);
    }

    /** The shader at a path, or for the empty text no effect but the wrapping's. */
    ShaderCode code(String path, Wrapping wrapping) {
        Source source = path.isEmpty() ? none : byPath.get(path);
        if (source == null) {
            if (byPath.size() == MOST_SPELLINGS) {
                byPath.clear();
            }
            source = find(path);
            byPath.put(path, source);
        }
        ShaderCode code = source.codes.get(wrapping);
        return code != null ? code : wrap(source, wrapping);
    }

    private ShaderCode wrap(Source source, Wrapping wrapping) {
        ShaderCode code = new ShaderCode(
                wrapping.options + GlProgram.source(ShaderLibrary.class, wrapping.resource),
                source.text,
                (message, line) -> simulation.problems.error(
                        "bad-shader",
                        source.file == null ? Location.of(wrapping.resource) : source.file.at(line),
                        "the shader does not compile: " + message));
        source.codes.put(wrapping, code);
        return code;
    }

    private Source find(String path) {
        GameFile file = simulation.files.find(path).orElse(null);
        if (file == null) {
            simulation.problems.error(
                    "missing-file",
                    simulation.map().tileMap().file().at(0),
                    "there is no shader " + Wording.quote(path));
            return none;
        }
        if (!fromMods && !file.name().equals(file.path())) {
            simulation.problems.warning(
                    "mod-shader",
                    file.at(0),
                    "a mod's shader is not used, since scripts/game.lua does not say modShaders = true");
            GameFile own = simulation.files instanceof ModOverlay overlay
                    ? overlay.game().find(file.path()).orElse(null)
                    : null;
            return own == null ? none : byFile.computeIfAbsent(own, this::read);
        }
        return byFile.computeIfAbsent(file, this::read);
    }

    private Source read(GameFile file) {
        try {
            return new Source(file, Shaders.read(file));
        } catch (ProblemException e) {
            simulation.problems.report(e.problem());
            return new Source(file, ShaderCode.NO_EFFECT);
        }
    }
}

package dev.tilewright.render.context;

import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.RenderTargets;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.render.text.FontSetup;
import dev.tilewright.render.text.TextPainter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all drawing in one OpenGL context shares, from map to map. */
public final class RenderContext implements Disposable {
    private final Problems problems;
    private final @Nullable FontSetup fonts;
    private final boolean smooth;
    private final Atlas atlas;
    private final QuadBatch batch;
    private final Pictures pictures;
    private final RenderTargets targets = new RenderTargets();
    private @Nullable TextPainter text;

    /**
     * Needs a current OpenGL context.
     *
     * @param smooth whether scaled pictures are interpolated, which suits all but pixel art
     * @param fonts null for the built-in one alone
     */
    public RenderContext(Problems problems, boolean smooth, @Nullable FontSetup fonts) {
        this.problems = problems;
        this.fonts = fonts;
        this.smooth = smooth;
        atlas = new Atlas(smooth);
        batch = new QuadBatch(atlas);
        pictures = new Pictures(atlas, problems);
    }

    public boolean isSmooth() {
        return smooth;
    }

    public QuadBatch batch() {
        return batch;
    }

    public Pictures pictures() {
        return pictures;
    }

    /** For pictures that are made and not loaded. */
    public Atlas atlas() {
        return atlas;
    }

    public RenderTargets targets() {
        return targets;
    }

    /** Whether any picture that is loaded has a normal map. */
    public boolean hasNormals() {
        return atlas.hasNormals();
    }

    /** FreeType and the fonts are loaded at the first call. */
    public TextPainter text() {
        if (text == null) {
            text = new TextPainter(batch, fonts, problems);
        }
        return text;
    }

    /** The files of the fonts and of the pictures that are loaded. */
    public List<GameFile> files() {
        return Stream.concat(text == null ? Stream.empty() : text.fonts().files().stream(), pictures.files().stream())
                .distinct()
                .toList();
    }

    /** Reads a picture or a font again, if it is in use. */
    public void reload(GameFile file) {
        pictures.reload(file);
        if (text != null && text.fonts().files().contains(file)) {
            text.dispose();
            text = null;
        }
    }

    /** How many textures hold pictures. */
    public int textures() {
        return atlas.textures();
    }

    @Override
    public void dispose() {
        if (text != null) {
            text.dispose();
        }
        targets.dispose();
        batch.dispose();
        atlas.dispose();
    }
}

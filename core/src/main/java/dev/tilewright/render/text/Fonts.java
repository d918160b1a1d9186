package dev.tilewright.render.text;

import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.utils.Disposable;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.Atlas;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fonts that have been asked for, and the textures that their glyphs share. */
public final class Fonts implements Disposable {
    private static final int MOST_TEXTURES = 2;

    /** A script can spell one path in endless ways. */
    private static final int MOST_SPELLINGS = 1000;

    private final FreeType.Library library = FreeType.initFreeType();
    private final Atlas smooth = new Atlas(true);
    private final Atlas sharp = new Atlas(false);
    private final Map<GameFile, Optional<Face>> faces = new HashMap<>();
    private final Map<Face, Font> byFace = new HashMap<>();
    private final Map<String, Font> byName = new HashMap<>();
    private final Set<GameFile> files = new LinkedHashSet<>();
    private final @Nullable FontSetup setup;
    private final Problems problems;
    private final Face builtIn;

    /** The game's font, its fallbacks and the built-in one. */
    private final List<Face> usualFaces = new ArrayList<>();

    private final Font usual;
    private final Font forTools;

    /** With no setup, it has the built-in font alone. */
    Fonts(@Nullable FontSetup setup, Problems problems) {
        this.setup = setup;
        this.problems = problems;
        if (setup != null) {
            Stream.concat(Stream.of(setup.settings().font()), setup.settings().fallbackFonts().stream())
                    .flatMap(path -> setup.files().find(path).stream())
                    .forEach(file -> open(file, setup).ifPresent(usualFaces::add));
        }
        try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream("DejaVuSans.ttf"))) {
            builtIn = new OutlineFace(library, in.readAllBytes(), problems);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        usualFaces.add(builtIn);
        usual = fontOf(usualFaces.get(0));
        forTools = new Font(
                usualFaces.stream().filter(face -> face.nativeSize() == 0).toList(), this::atlasOf, false);
    }

    /** The font of a name in the setting {@code fonts}, or of a path. The empty text is the game's own. */
    public Font named(String name) {
        Font font = name.isEmpty() ? usual : byName.get(name);
        if (font == null) {
            font = load(name);
            if (byName.size() == MOST_SPELLINGS) {
                byName.clear();
            }
            byName.put(name, font);
        }
        return font;
    }

    /** For the engine's tools, whose small print a bitmap font cannot give. */
    public Font forTools() {
        return forTools;
    }

    /** The font for a family that Tiled names: the one of that name in the settings, or else the game's own. */
    public Font ofFamily(String family) {
        return setup != null && setup.settings().fonts().containsKey(family) ? named(family) : usual;
    }

    /** The files that have been read, with the pages of bitmap fonts. */
    public Set<GameFile> files() {
        return files;
    }

    /** Whether glyphs have piled up, as they do while a zoom passes through many sizes. */
    boolean isCrowded() {
        return Math.max(smooth.textures(), sharp.textures()) > MOST_TEXTURES;
    }

    void forgetGlyphs() {
        byFace.values().forEach(Font::forgetGlyphs);
        forTools.forgetGlyphs();
        smooth.dispose();
        sharp.dispose();
    }

    @Override
    public void dispose() {
        forgetGlyphs();
        faces.values().forEach(face -> face.ifPresent(Face::dispose));
        builtIn.dispose();
        library.dispose();
    }

    private Atlas atlasOf(Face face) {
        return face.nativeSize() > 0 && setup != null && setup.settings().pixelArt() ? sharp : smooth;
    }

    private Font load(String name) {
        Map<String, String> names = setup == null ? Map.of() : setup.settings().fonts();
        String path = names.getOrDefault(name, name);
        GameFile file = setup == null ? null : setup.files().find(path).orElse(null);
        if (setup == null || file == null) {
            problems.error(
                    "missing-file",
                    setup == null ? Location.of(path) : setup.settings().fontLocation(),
                    "there is no font " + Wording.quote(path) + " in the setting fonts or in the game's folder"
                            + Wording.didYouMean(name, names.keySet()));
            return usual;
        }
        return open(file, setup).map(this::fontOf).orElse(usual);
    }

    private Optional<Face> open(GameFile file, FontSetup game) {
        files.add(file);
        return faces.computeIfAbsent(file, key -> FontFiles.open(file, game.files(), library, problems, files::add));
    }

    private Font fontOf(Face face) {
        return byFace.computeIfAbsent(
                face,
                key -> new Font(
                        Stream.concat(Stream.of(face), usualFaces.stream())
                                .distinct()
                                .toList(),
                        this::atlasOf,
                        setup != null && setup.settings().pixelArt()));
    }
}

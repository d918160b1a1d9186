package dev.tilewright.desktop.command;

import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.tilewright.check.Check;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.passes.NamedFiles;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.TextDecoder;
import dev.tilewright.game.Game;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.picture.AtlasFiles;
import dev.tilewright.render.picture.Decoder;
import dev.tilewright.render.text.FontFiles;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.sound.SoundData;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Opens a game's pictures, atlases, fonts and sounds with the decoders that play uses. Some of those are native libraries, which
 * only this module brings.
 */
final class MediaCheck implements Check {
    private static final String PICTURES = "png|jpe?g|bmp|gif|webp|svg";
    private static final String FONTS = "ttf|otf|ttc|woff|fnt";
    private static final String ATLASES = "ase|aseprite|atlas";
    private static final Pattern ATLAS_JSON = Pattern.compile("\"frame\"\\s*+:\\s*+\\{\\s*+\"[xywh]\"");
    private static final String SOUNDS = "wav|ogg|oga|mp3";

    /** Files, and the pictures that are in no file. */
    private final Set<Object> done = new HashSet<>();

    @Override
    public void run(Inspection inspection) {
        Game game = inspection.game();
        Problems problems = game.problems();
        for (TileMap map : inspection.maps()) {
            for (Tileset tileset : map.tilesets()) {
                if (done.add(tileset)) {
                    tileset.picture().ifPresent(picture -> picture(picture, problems));
                    tileset.tiles().forEach(tile -> picture(tile.picture(), problems));
                }
            }
            map.allLayers().stream()
                    .filter(ImageLayer.class::isInstance)
                    .flatMap(layer -> ((ImageLayer) layer).picture().stream())
                    .forEach(picture -> picture(picture, problems));
        }
        // The setting makes it a font, whatever it is called.
        for (String path : game.settings().rendering().allFonts()) {
            game.files().find(path).ifPresent(file -> font(file, game));
        }
        for (GameFile file : NamedFiles.of(inspection)) {
            String extension = GamePaths.extension(file.path());
            if (extension.matches(PICTURES)) {
                picture(new Picture(file, null, 0, 0, Color.UNSET, file.at(0)), problems);
            } else if (extension.matches(FONTS)) {
                font(file, game);
            } else if (extension.matches(ATLASES) || (extension.equals("json") && hasFrames(file))) {
                GdxNativesLoader.load();
                open(() -> AtlasFiles.check(file, game.files(), problems), problems);
            } else if (extension.matches(SOUNDS)) {
                open(() -> sound(file), problems);
            }
        }
    }

    private void picture(Picture picture, Problems problems) {
        if (!picture.isMissing()
                && done.add(picture.file().isPresent() ? picture.file().get() : picture)) {
            GdxNativesLoader.load();
            open(() -> Decoder.read(picture, (width, height, pixels) -> width), problems);
        }
    }

    private void font(GameFile file, Game game) {
        if (done.add(file)) {
            GdxNativesLoader.load();
            FontFiles.check(file, game.files(), game.problems());
        }
    }

    /** Tells an atlas from a map or a game's data. */
    private static boolean hasFrames(GameFile file) {
        try (InputStream in = file.open()) {
            return ATLAS_JSON
                    .matcher(TextDecoder.decode(in.readNBytes(1 << 16)))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }

    private static void sound(GameFile file) {
        SoundData data = SoundData.read(file);
        try {
            var unused = data.decoderAt(0).next();
        } catch (RuntimeException e) {
            throw SoundData.damaged(file);
        }
        if (data.isDamaged()) {
            throw SoundData.damaged(file);
        }
    }

    private static void open(Runnable opening, Problems problems) {
        try {
            opening.run();
        } catch (ProblemException e) {
            problems.report(e.problem());
        }
    }
}

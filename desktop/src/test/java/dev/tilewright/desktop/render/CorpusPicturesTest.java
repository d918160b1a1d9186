package dev.tilewright.desktop.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.MapImage;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.tiled.MapReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Compares our pictures with Tiled's own, for the maps in {@code shared/maps} beside the project. */
@NeedsDisplay
@Tag("slow")
class CorpusPicturesTest {
    private static final Path CORPUS =
            Path.of("../../shared/maps").toAbsolutePath().normalize();
    private static final Path ANSWERS = CORPUS.resolve("expected");
    private static final int BACKGROUND = 0xff405060;
    private static final int TOLERANCE = 8;

    @Test
    void everyMapLooksAsItDoesInTiled() throws IOException {
        assumeTrue(Files.isDirectory(ANSWERS), "there is no corpus of maps beside the project");
        List<String> names;
        try (Stream<Path> files = Files.walk(ANSWERS)) {
            names = files.map(file -> ANSWERS.relativize(file).toString())
                    .filter(name -> name.endsWith(".png"))
                    .map(name -> name.substring(0, name.length() - ".png".length()))
                    .sorted()
                    .toList();
        }
        List<String> faults = new ArrayList<>();
        HiddenWindow.run(16, 16, () -> {
            RenderContext context = new RenderContext(new Problems(), false, null);
            for (String name : names) {
                try {
                    compare(name, context, faults);
                } catch (ProblemException e) {
                    faults.add(e.getMessage());
                }
            }
            context.dispose();
        });
        assertThat(names).isNotEmpty();
        assertThat(String.join("\n", faults)).isEmpty();
    }

    private static void compare(String name, RenderContext context, List<String> faults) {
        JsonValue facts = readJson(ANSWERS.resolve(name + ".json"));
        int[] view = facts.get("view").asIntArray();
        boolean exact = facts.getBoolean("exact");
        Shot wanted = Shot.read(ANSWERS.resolve(name + ".png"));
        Shot got = Shot.of(
                new MapImage(view[0], view[1], view[2], view[3], BACKGROUND),
                context,
                new MapReader(GameFiles.around(CORPUS), new Problems()).read(name));
        int drawn = 0;
        int wrong = 0;
        for (int y = 0; y < got.height(); y++) {
            for (int x = 0; x < got.width(); x++) {
                boolean masked = wanted.at(x, y) >>> 24 == 0;
                drawn += masked || wanted.at(x, y) == BACKGROUND ? 0 : 1;
                wrong += masked || matches(got.at(x, y), wanted, x, y, exact ? 0 : 1) ? 0 : 1;
            }
        }
        if (wrong > drawn * (exact ? 0.0005 : 0.01)) {
            Path picture = got.write(Path.of("target/corpus", name + ".png"));
            faults.add(wrong + " of " + drawn + " pixels are wrong in " + picture);
        }
    }

    /** Whether each channel is near the range that it has in the wanted pixels within a radius. */
    private static boolean matches(int got, Shot wanted, int x, int y, int radius) {
        for (int shift = 0; shift < 24 && got != wanted.at(x, y); shift += 8) {
            int low = 255;
            int high = 0;
            for (int row = Math.max(0, y - radius); row <= Math.min(wanted.height() - 1, y + radius); row++) {
                for (int at = Math.max(0, x - radius); at <= Math.min(wanted.width() - 1, x + radius); at++) {
                    low = Math.min(low, wanted.at(at, row) >> shift & 255);
                    high = Math.max(high, wanted.at(at, row) >> shift & 255);
                }
            }
            int channel = got >> shift & 255;
            if (channel < low - TOLERANCE || channel > high + TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private static JsonValue readJson(Path file) {
        try {
            return new JsonReader().parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

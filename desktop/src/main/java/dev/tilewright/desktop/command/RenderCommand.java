package dev.tilewright.desktop.command;

import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.desktop.display.VirtualDisplay;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.MapImage;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.TileMap;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tilewright render}. */
@Command(description = "Draws a map as Tiled shows it, into a PNG file.")
final class RenderCommand implements Subcommand {
    private static final int LONGEST_SIDE = 1 << 20;
    private static final long MOST_PIXELS = 1L << 32;

    @Parameters(paramLabel = "MAP", description = "A .tmx or .tmj file.")
    private Path mapFile = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "F.png", description = "The file to write.")
    private Path out = Path.of("");

    @Option(names = "--view", paramLabel = "X,Y,W,H", description = "The pixels to show. Default: the whole map.")
    private @Nullable String view;

    @Option(
            names = "--background",
            paramLabel = "#RRGGBB",
            description = "The colour behind the map. Default: the map's own, or else none.")
    private @Nullable String background;

    @Override
    public int run(Terminal terminal) {
        Color chosen = background == null ? Color.UNSET : parseColor(background);
        double[] area = view == null ? null : parseView(view);
        if (Files.isDirectory(terminal.resolve(out))) {
            throw new UsageException("--out must name a file, and " + out + " is a folder");
        }
        String path = terminal.file(mapFile);
        Problems problems = new Problems();
        try {
            TileMap map = new MapReader(GameFiles.around(terminal.folder()), problems).read(path);
            Color behind = chosen.isSet() ? chosen : map.background();
            int argb = behind.isSet() ? behind.argb() : 0;
            MapImage mapImage = area == null
                    ? MapImage.ofWhole(map, argb)
                    : new MapImage(area[0], area[1], (int) Math.ceil(area[2]), (int) Math.ceil(area[3]), argb);
            checkSize(mapImage);
            if (VirtualDisplay.isNeeded()) {
                return retryOnVirtualDisplay(terminal, "there is no display");
            }
            HiddenWindow.run(16, 16, () -> write(mapImage, map, terminal.resolve(out), problems));
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (HiddenWindow.NoOpenGl e) {
            return retryOnVirtualDisplay(terminal, "the display cannot be opened or has no OpenGL 2");
        } catch (UncheckedIOException e) {
            terminal.report(problems);
            terminal.err()
                    .println("tilewright: cannot write " + out + ": "
                            + Objects.requireNonNull(e.getCause()).getMessage());
            return 1;
        }
        return terminal.report(problems);
    }

    private static void write(MapImage mapImage, TileMap map, Path file, Problems problems) {
        RenderContext context = new RenderContext(problems, false, null);
        if (file.getParent() != null) {
            file.getParent().toFile().mkdirs();
        }
        try (OutputStream stream = new BufferedOutputStream(new FileOutputStream(file.toFile()))) {
            PngWriter png = new PngWriter(stream, mapImage.width(), mapImage.height());
            mapImage.draw(context, map, png::writeRow);
            png.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            context.dispose();
        }
    }

    private int retryOnVirtualDisplay(Terminal terminal, String reason) {
        String advice = "install Xvfb and Mesa (on Debian: apt install xvfb xauth libgl1-mesa-dri libgl1)";
        if (VirtualDisplay.isAvailable()) {
            List<String> arguments = new ArrayList<>(List.of("render", "--out=" + out));
            if (view != null) {
                arguments.add("--view=" + view);
            }
            if (background != null) {
                arguments.add("--background=" + background);
            }
            arguments.addAll(List.of("--", mapFile.toString()));
            try {
                return VirtualDisplay.run(
                        terminal.program().engineClass(), arguments, terminal.folder(), terminal.err(), terminal.err());
            } catch (IOException e) {
                advice = "xvfb-run does not start: " + e.getMessage();
            }
        }
        terminal.err().println("tilewright: cannot draw, since " + reason + "; " + advice);
        return 1;
    }

    private static void checkSize(MapImage mapImage) {
        if (Math.max(mapImage.width(), mapImage.height()) > LONGEST_SIDE
                || (long) mapImage.width() * mapImage.height() > MOST_PIXELS) {
            throw new UsageException(String.format(
                    Locale.ROOT,
                    "a picture of %,d × %,d pixels is past the limit of %,d a side and %,d in all; choose a part with --view",
                    mapImage.width(),
                    mapImage.height(),
                    LONGEST_SIDE,
                    MOST_PIXELS));
        }
    }

    private static Color parseColor(String text) {
        return Color.parse(text)
                .filter(Color::isSet)
                .orElseThrow(() ->
                        new UsageException("--background takes #RRGGBB or #AARRGGBB, not " + Wording.quote(text)));
    }

    private static double[] parseView(String text) {
        String number = "\\s*[-+]?\\d{1,10}(\\.\\d+)?\\s*";
        if (text.matches(number + "(," + number + "){3}")) {
            double[] area = Arrays.stream(text.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (area[2] > 0 && area[3] > 0) {
                return area;
            }
        }
        throw new UsageException("--view takes X,Y,W,H with a width and height above 0, not " + Wording.quote(text));
    }
}

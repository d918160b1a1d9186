package dev.tilewright.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.problem.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class RandomMapsTest {
    private static final String[] SPLINTERS = {
        "<",
        ">",
        "\"",
        "'",
        "&",
        "-",
        "-1",
        "99999999999",
        "1e400",
        "{",
        "}",
        "[",
        "]",
        ",",
        "null",
        "\0",
        "\n=======\n",
        "<!--",
        "<![CDATA["
    };

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("random-maps");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Files.delete(folder.resolve("map"));
        Files.delete(folder.resolve("land.png"));
        Files.delete(folder);
    }

    @Property(tries = 120, seed = "1")
    void whatIsWrittenIsRead(@ForAll long seed, @ForAll Encoding encoding, @ForAll boolean json) {
        RandomMap written = new RandomMap(seed);
        Scratch scratch = new Scratch(folder).write("map", json ? written.json(encoding) : written.tmx(encoding));

        TileMap map = scratch.reader.read("map");

        assertThat(scratch.warnings()).isEmpty();
        assertThat(map.geometry().orientation()).isEqualTo(written.orientation);
        TileLayer layer = (TileLayer) map.layers().get(0);
        written.blocks.forEach(
                (range, gids) -> assertThat(gidsIn(layer, range).toArray()).isEqualTo(gids));
        assertThat(layer.chunks().stream()
                        .flatMapToInt(chunk -> gidsIn(layer, chunk))
                        .filter(gid -> gid != 0)
                        .count())
                .isEqualTo(written.blocks.values().stream()
                        .flatMapToInt(Arrays::stream)
                        .filter(gid -> gid != 0)
                        .count());
        assertThat(map.cells()).isEqualTo(written.blocks.keySet().stream().reduce(CellRange.EMPTY, CellRange::union));
        assertThat(map.objects())
                .map(object -> new RandomMap.Thing(
                        object.id(),
                        object.name(),
                        object.x(),
                        object.y(),
                        object.properties().values()))
                .isEqualTo(written.things);
    }

    @Property(tries = 500, seed = "2")
    void damageGivesOnlyLocatedProblems(@ForAll long seed, @ForAll Encoding encoding, @ForAll boolean json) {
        RandomMap written = new RandomMap(seed);
        byte[] bytes = (json ? written.json(encoding) : written.tmx(encoding)).getBytes(StandardCharsets.UTF_8);
        Random random = new Random(~seed);
        for (int blows = 1 + random.nextInt(2); blows > 0 && bytes.length > 0; blows--) {
            bytes = damage(bytes, random);
        }
        Scratch scratch = new Scratch(folder).write("map", bytes);

        PrintStream standardError = System.err;
        ByteArrayOutputStream noise = new ByteArrayOutputStream();
        System.setErr(new PrintStream(noise, true, StandardCharsets.UTF_8));
        try {
            scratch.reader.read("map").bounds();
        } catch (ProblemException e) {
            scratch.problems.report(e.problem());
        } finally {
            System.setErr(standardError);
        }

        assertThat(noise.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(scratch.warnings())
                .allMatch(line -> line.matches("(?s)map:[1-9]\\d*: (error|warning): [^\n]+ \\[[a-z-]+]"));
        assertThat(scratch.warnings()).noneMatch(line -> line.contains("Exception"));
    }

    private static byte[] damage(byte[] bytes, Random random) {
        // Half of the blows go to the start, where the attributes are, and not to the bulk of the cells.
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 400));
        int kind = random.nextInt(4);
        byte[] inserted =
                switch (kind) {
                    case 0 -> new byte[] {(byte) random.nextInt()};
                    case 1 -> SPLINTERS[random.nextInt(SPLINTERS.length)].getBytes(StandardCharsets.UTF_8);
                    default -> new byte[0];
                };
        int resume = Math.min(bytes.length, at + new int[] {1, 0, 1 + random.nextInt(30), bytes.length}[kind]);
        return ByteBuffer.allocate(at + inserted.length + bytes.length - resume)
                .put(bytes, 0, at)
                .put(inserted)
                .put(bytes, resume, bytes.length - resume)
                .array();
    }

    private static IntStream gidsIn(TileLayer layer, CellRange range) {
        return IntStream.range(0, range.width() * range.height())
                .map(i -> layer.gid(range.column() + i % range.width(), range.row() + i / range.width()));
    }
}

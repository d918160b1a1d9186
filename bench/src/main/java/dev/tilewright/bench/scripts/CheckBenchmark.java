package dev.tilewright.bench.scripts;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The whole {@code check} command on a large game. */
public final class CheckBenchmark implements Benchmark {
    private static final int COUNT = 200;
    private static final int OBJECTS = 50;
    private static final int SIDE = 64;
    private static final int ROUNDS = 3;

    private static final String MAP = """
            <map orientation="orthogonal" width="%1$d" height="%1$d" tilewidth="16" tileheight="16">
            <tileset firstgid="1" source="tiles.tsx"/>
            %2$s%2$s<objectgroup>
            %3$s<object id="999" name="gate" type="door"><properties>
            <property name="map" type="file" value="map%4$d.tmx"/><property name="arrival" value="gate"/>
            </properties></object>
            </objectgroup></map>
            """;

    private static final String OBJECT = """
            <object id="%1$d" type="kind%2$d" x="%1$d" y="8" width="16" height="16"><properties>
            <property name="pace%2$d" type="float" value="2"/><property name="mood" value="cross"/>
            <property name="friend" type="object" value="1"/><property name="note" value="the designer's own"/>
            </properties></object>
            """;

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        Path game = scratch.resolve("checked");
        write(game);
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[round] = check(game);
        }
        Table table = new Table(
                "Checking a game",
                "`check --strict` in a new JVM with the launcher's options, from start to exit. Each map has two layers of "
                        + SIDE + " by " + SIDE
                        + " tiles, " + OBJECTS + " objects and a door; each script has 100 lines. The median of "
                        + ROUNDS + " runs.",
                "Maps",
                "Scripts",
                "Time");
        table.row("" + COUNT, "" + COUNT, Table.figure(Stopwatch.median(seconds), " s"));
        return List.of(table);
    }

    private static void write(Path game) throws IOException {
        Map<String, String> scripts = new HashMap<>();
        IntStream.range(0, COUNT).forEach(i -> scripts.put("kind" + i, ScriptLoadBenchmark.script(i)));
        Games.with(game, scripts);
        Files.writeString(
                game.resolve("assets/tiles.tsx"),
                IntStream.range(0, SIDE)
                        .mapToObj(id -> "<tile id=\"" + id + "\"/>")
                        .collect(Collectors.joining("", "<tileset tilewidth=\"16\" tileheight=\"16\">", "</tileset>")));
        String layer = IntStream.range(0, SIDE * SIDE)
                .mapToObj(cell -> "" + cell * 7 % SIDE)
                .collect(Collectors.joining(
                        ",",
                        "<layer width=\"%1$d\" height=\"%1$d\"><data encoding=\"csv\">".formatted(SIDE),
                        "</data></layer>\n"));
        for (int map = 0; map < COUNT; map++) {
            StringBuilder objects = new StringBuilder();
            for (int id = 1; id <= OBJECTS; id++) {
                objects.append(OBJECT.formatted(id, (map + id) % COUNT));
            }
            Files.writeString(
                    game.resolve("assets/map" + map + ".tmx"), MAP.formatted(SIDE, layer, objects, (map + 1) % COUNT));
        }
    }

    private static double check(Path game) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        "--strict",
                        game.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the game is not clean");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}

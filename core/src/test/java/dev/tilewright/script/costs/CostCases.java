package dev.tilewright.script.costs;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/**
 * The cases of one exposed class, from the file of its name in this package's resources. {@code probe.lua}, beside those,
 * says how to write one.
 *
 * @param object Lua for an object of the class, whose fields are tried without being listed
 */
public record CostCases(String object, List<String> lines) {
    private static final String OBJECT = "object = ";
    private static final String ARROW = "==>";

    public static CostCases of(Class<?> type) {
        List<String> lines = resource(type.getSimpleName() + ".txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("--"))
                .toList();
        return new CostCases(
                lines.stream()
                        .filter(line -> line.startsWith(OBJECT))
                        .map(line -> line.substring(OBJECT.length()))
                        .findFirst()
                        .orElse(""),
                lines.stream().filter(line -> !line.startsWith(OBJECT)).toList());
    }

    boolean calls(String method) {
        return lines.stream().map(CostCases::call).anyMatch(call -> call.matches(".*:" + method + "\\s*[({].*"));
    }

    /** The part of a case that is measured. */
    public static String call(String line) {
        return line.substring(line.contains(ARROW) ? line.indexOf(ARROW) + ARROW.length() : 0);
    }

    /** Writes a game of size n, whose entity "probe" can run the cases. */
    public static TestGame game(Path folder, int n, List<String> cases) {
        StringJoiner functions = new StringJoiner("\n");
        for (String line : cases) {
            functions.add("function(self) %s return function(canvas) %s end end,"
                    .formatted(line.contains(ARROW) ? line.substring(0, line.indexOf(ARROW)) : "", call(line)));
        }
        TestGame files = new TestGame(folder)
                .script(
                        "probe",
                        resource("probe.lua").replace("--[[N]] 1", "" + n).replace("-- CASES", "" + functions));
        if (!Files.exists(folder.resolve("assets/tiles.png"))) {
            files.script("rock", "return entity {}")
                    .file("assets/tiles.png", bytes(Path.of("../assets/sprites/things.png")))
                    .file("assets/tiles.json", """
                            {"frames": [{"frame": {"x": 0, "y": 0, "w": 8, "h": 8}}],
                             "meta": {"slices": [{"name": "hand", "keys": [{"bounds": {"w": 1, "h": 1}}]}]}}""")
                    .file("assets/beep.wav", TestSounds.wave())
                    .file(
                            "assets/count.yarn",
                            "title: Start\n---\n<<set $n -= 1>>\n<<if $n > 0>>\n<<jump Start>>\n<<endif>>\n===")
                    .objects("assets/other.tmx", "");
        }
        return files.file("scripts/systems/clock.lua", "return entity {}")
                .file("scripts/game.lua", "return { engine = '0.2', start = 'assets/start.tmx' }")
                .file("assets/start.tmx", map(n));
    }

    private static String map(int n) {
        int side = 8 + (int) Math.sqrt(n);
        StringBuilder properties = new StringBuilder();
        StringBuilder points = new StringBuilder("0,0");
        for (int i = 0; i < n; i++) {
            properties.append("<property name='p").append(i).append("' value='v'/>");
            points.append(' ').append(i % 2).append(",1");
        }
        String wall = ("0,".repeat(side - 2) + "2,0,").repeat(side);
        return resource("start.tmx")
                .replace("SIDE", "" + side)
                .replace("PROPERTIES", properties)
                .replace("POINTS", points)
                .replace("GRASS", "1,".repeat(side * side - 1) + "1")
                .replace("WALL", wall.substring(0, wall.length() - 1));
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resource(String name) {
        try (InputStream file = CostCases.class.getResourceAsStream(name)) {
            return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.tilewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A simple name means one class of the engine, nested ones included, so that a search or a stack trace leads to it. */
class ClassNamesTest {
    /** Shared in a release, and so for ever, with the files that declare them. */
    private static final Map<String, List<String>> RELEASED = Map.of(
            "Header", List.of("tiled/Layer", "tiled/TileMap", "tiled/Tileset"),
            "Property", List.of("tiled/Property", "world/Property"));

    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^ *(?:[a-z-]+ )*(?:class|record|enum|@?interface) ([A-Z]\\w*)");

    @Test
    void noTwoClassesShareASimpleName() throws IOException {
        Map<String, List<String>> declared = new TreeMap<>();
        for (String module : List.of("core", "desktop")) {
            Path root = Path.of("..", module, "src/main/java/dev/tilewright");
            for (Path file : sourcesIn(root)) {
                String place =
                        root.relativize(file).toString().replace('\\', '/').replace(".java", "");
                DECLARATION.matcher(Files.readString(file)).results().forEach(found -> declared.computeIfAbsent(
                                found.group(1), any -> new ArrayList<>())
                        .add(place));
            }
        }
        declared.values().removeIf(places -> places.size() == 1);
        declared.values().forEach(places -> places.sort(null));
        assertThat(declared).isEqualTo(RELEASED);
    }

    private static List<Path> sourcesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}

package dev.tilewright.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapWorldTest {
    private Scratch scratch;

    @BeforeEach
    void writeMaps(@TempDir Path folder) {
        scratch = new Scratch(folder);
        Stream.of("maps/town.tmx", "wild-0-0.tmx", "wild--1-2.tmx", "alone.tmx")
                .forEach(map -> scratch.write(map, Scratch.tmx("")));
    }

    @Test
    void mapsArePlacedByListAndByPattern() {
        scratch.write("all.world", """
                {"maps": [{"fileName": "maps/town.tmx", "x": 500, "y": -8},
                          {"fileName": "gone.tmx"}],
                 "patterns": [{"regexp": "wild-(-?\\\\d+)-(\\\\d+)", "multiplierX": 100, "multiplierY": 50, "offsetY": 1}]}
                """);

        MapWorld world = scratch.reader
                .worldOf(scratch.reader.read("maps/town.tmx").file())
                .orElseThrow();

        assertThat(world.places())
                .map(MapWorld.Place::box)
                .containsExactly(new Box(500, -8, 32, 32), new Box(-100, 101, 100, 50), new Box(0, 1, 100, 50));
        assertThat(world.placeAt(99.5, 1).orElseThrow().map().path()).isEqualTo("wild-0-0.tmx");
        assertThat(world.placeAt(100, 1)).isEmpty();
        assertThat(scratch.reader.worldOf(scratch.reader.read("alone.tmx").file()))
                .isEmpty();
        assertThat(scratch.warnings())
                .containsExactly("all.world:2: warning: the map \"gone.tmx\" is missing [missing-file]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"(a|not a regular expression", "(a)|needs two groups"})
    void aBadPatternIsNamedAndTheRestOfTheWorldStays(String pattern, String cause) {
        scratch.write("a.tmx", Scratch.tmx(""))
                .write(
                        "all.world",
                        "{\"maps\": [{\"fileName\": \"a.tmx\"}], \"patterns\": [\n{\"regexp\": \"" + pattern + "\"}]}");

        assertThat(scratch.reader.readWorld("all.world").places()).hasSize(1);
        assertThat(scratch.warnings())
                .singleElement()
                .asString()
                .startsWith("all.world:2: warning: ")
                .contains(cause);
    }

    @Test
    void aPatternThatTakesTooLongIsRefused() {
        String pattern = "(.*a){20}(.*){20}!";
        scratch.write("a".repeat(60), "").write("all.world", "{\"patterns\": [\n{\"regexp\": \"" + pattern + "\"}]}");

        assertThatThrownBy(() -> scratch.reader.readWorld("all.world"))
                .hasMessageStartingWith("all.world:2: error: ")
                .hasMessageContaining("takes too long");
    }
}

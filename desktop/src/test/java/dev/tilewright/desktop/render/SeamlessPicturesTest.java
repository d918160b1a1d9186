package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.properties;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Game;
import dev.tilewright.tiled.Color;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two maps side by side, which meet at x = 160. */
@NeedsDisplay
class SeamlessPicturesTest {
    private static final String GRASS = Easel.layer(10, 15, "", (x, y) -> 2);

    @TempDir
    Path folder;

    @Test
    void oneAmbientFadesIntoTheNext() {
        Easel.in(folder, easel -> {
            Shot shot =
                    pair(easel, GRASS, properties("ambient=#204060") + GRASS).shot();
            assertThat(shot.at(0, 0)).isEqualTo(GREEN);
            assertThat(shot.at(319, 239)).isEqualTo(0xff004000);
            for (int x = 1; x < 320; x++) {
                assertThat((shot.at(x - 1, 100) - shot.at(x, 100)) >> 8).isBetween(0, 4);
            }
        });
    }

    @Test
    void nightFallsOnAllMapsButThoseThatAreGivenTheirOwn() {
        Easel.in(folder, easel -> {
            Showing game = pair(easel, GRASS, GRASS);
            game.world.setAmbient(Color.of(0xff404040));
            assertThat(game.shot().colors()).containsExactly(0xff004000);

            game.game.save(folder.resolve("night.save"));
            Game loaded = Game.in(folder).load(folder.resolve("night.save"));
            assertThat(loaded.world().at("next.tmx").ambient().argb()).isEqualTo(0xff404040);

            game.world.at("next.tmx").setAmbient(Color.WHITE);
            assertThat(game.shot().at(0, 0)).isEqualTo(0xff004000);
            assertThat(game.shot().at(319, 0)).isEqualTo(GREEN);
        });
    }

    @Test
    void entitiesAreSortedAmongTheSceneryAndTheCellsOfTheNextMap() {
        Easel.in(folder, easel -> {
            String walls = Easel.layer(10, 15, "", (x, y) -> x == 0 && y % 4 == 2 && y < 8 ? 3 : 0)
                    .replace("<data", properties("ySort=true") + "<data");
            Showing game = pair(
                    easel,
                    objects(tile(1, "actor", 1, 152, 28)
                            + tile(2, "actor", 1, 152, 100)
                            + tile(3, "", 1, 152, 156)
                            + tile(4, "", 1, 152, 204)),
                    walls
                            + objects(tile(1, "", 3, 0, 160) + tile(2, "", 3, 0, 200))
                                    .replace("things", "named otherwise"));
            Shot shot = game.shot();
            assertThat(new int[] {shot.at(162, 40), shot.at(162, 104), shot.at(162, 164), shot.at(162, 208)})
                    .containsExactly(BLUE, RED, BLUE, RED);
        });
    }

    private static Showing pair(Easel easel, String west, String east) {
        easel.write("scripts/game.lua", "return { engine = '0.2', seamless = true }");
        easel.write("all.world", """
                { "maps": [
                  { "fileName": "map.tmx", "x": 0, "y": 0, "width": 160, "height": 240 },
                  { "fileName": "next.tmx", "x": 160, "y": 0, "width": 160, "height": 240 } ] }""");
        easel.write("next.tmx", "<map " + Easel.orthogonal(10, 15) + ">" + TILES + east + "</map>");
        return new Showing(easel, Easel.orthogonal(10, 15), TILES, west).tick(1);
    }
}

package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Snapshot;
import dev.tilewright.tiled.Color;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What scripts do to maps shows in the next frame. */
@NeedsDisplay
class LiveMapsTest {
    @TempDir
    Path folder;

    @Test
    void layersBackgroundsAndTilesetPicturesChange() {
        Easel.in(folder, easel -> {
            easel.picture("winter.png", 64, 16, (x, y) -> GREEN);
            Showing showing =
                    new Showing(easel, FIELD, TILES, Easel.layer(20, 15, "name='ground'", (column, row) -> 1));
            assertThat(showing.shot().colors()).containsOnly(RED);
            showing.world.tiles().setPicture("t", "winter.png");
            assertThat(showing.shot().colors()).containsOnly(GREEN);
            showing.world.setBackground(Color.of(BLUE));
            showing.world.layer("ground").setVisible(false);
            assertThat(showing.shot().colors()).containsOnly(BLUE);
            showing.world.layer("ground").setVisible(true);
            showing.world.tiles().setPicture("t", null);
            showing.world.layer("ground").setTint(Color.of(0xff800000));
            assertThat(showing.shot().colors()).containsOnly(0xff800000);
        });
    }

    @Test
    void aFillShowsAndASnapshotTakesItBack() {
        Easel.in(folder, easel -> {
            Showing showing =
                    new Showing(easel, FIELD, TILES, Easel.layer(20, 15, "name='ground'", (column, row) -> 1));
            Snapshot before = showing.game.snapshot();
            showing.shot();
            showing.world.tiles().fill("ground", 2, 3, 17, 4, 2);
            assertThat(showing.shot().boxOf(GREEN)).containsExactly(32, 48, 272, 64);
            showing.game.restore(before);
            assertThat(showing.shot().colors()).containsOnly(RED);
        });
    }

    @Test
    void theNeighbourInASeamlessWorldShowsAtItsPlace() {
        Easel.in(folder, easel -> {
            easel.write("scripts/game.lua", "return { engine = '0.2', seamless = true }");
            easel.write(
                    "east.tmx",
                    "<map " + FIELD + ">" + TILES
                            + Easel.layer(20, 15, "", (column, row) -> column == 1 && row == 2 ? 3 : 2) + "</map>");
            easel.write("all.world", """
                    {"maps":[{"fileName":"map.tmx","x":-320,"y":16,"width":320,"height":240},{"fileName":"east.tmx","x":0,"y":16,"width":320,"height":240}]}""");
            Showing showing = new Showing(easel, FIELD, TILES, Easel.layer(20, 15, "", (column, row) -> 1));
            showing.world.camera().x = 0;
            Shot shot = showing.tick(3).shot();
            assertThat(shot.boxOf(RED)).containsExactly(0, 0, 160, 240);
            assertThat(shot.boxOf(BLUE)).containsExactly(176, 32, 16, 16);
        });
    }
}

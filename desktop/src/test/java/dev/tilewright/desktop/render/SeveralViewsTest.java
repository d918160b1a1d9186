package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.properties;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.world.view.Camera;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class SeveralViewsTest {
    private static final String WIDE = Easel.orthogonal(100, 100);
    private static final String TWO = objects(tile(1, "scripted", 1, 400, 400) + tile(2, "scripted", 2, 1000, 900));

    /** A bar along the bottom of the entity's canvas. */
    private static final String HUD = """
            function E:hud(canvas)
              canvas:rectangle(-9, canvas.height - 4, 999, 4, self.id == 1 and "#0000ff" or "#ffffff")
            end""";

    @TempDir
    Path folder;

    @Test
    void aSplitScreenGivesEachPlayerACameraAndAHud() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(easel, HUD, WIDE, TILES, TWO);
            List<Camera> cameras = game.world.camera().split(List.of(game.entity(1), game.entity(2)));
            cameras.get(1).setZoom(2);
            Shot shot = game.tick(1).shot();
            assertThat(shot.boxOf(RED)).containsExactly(71, 112, 16, 16);
            assertThat(shot.boxOf(GREEN)).containsExactly(224, 104, 32, 32);
            assertThat(shot.boxOf(BLUE)).containsExactly(0, 236, 159, 4);
            assertThat(shot.boxOf(WHITE)).containsExactly(161, 236, 159, 4);

            game.world.camera().split(List.of(game.entity(1)));
            assertThat(game.tick(1).shot().boxOf(RED)).containsExactly(152, 112, 16, 16);
        });
    }

    @Test
    void eachViewShowsTheMapThatItsPlayerIsOnInThatMapsLight() {
        Easel.in(folder, easel -> {
            easel.write(
                    "cave.tmx",
                    "<map backgroundcolor='#ffffff' " + WIDE + ">" + properties("ambient=#808080") + "</map>");
            String leaving = HUD
                    + " function E:update() if self.id == 2 and world.tick == 1 then self:transfer('cave.tmx', 500, 500) end end";
            Showing game = Showing.scripted(easel, leaving, WIDE, TILES, TWO);
            game.world.camera().split(List.of(game.entity(1), game.entity(2))).get(1).lag = 5;
            Shot shot = game.tick(2).shot();
            assertThat(game.game.problems().all()).isEmpty();
            assertThat(shot.boxOf(RED)).containsExactly(71, 112, 16, 16);
            assertThat(shot.boxOf(0xff008000)).containsExactly(232, 112, 16, 16);
            assertThat(shot.boxOf(0xff808080)).containsExactly(161, 0, 159, 236);
            assertThat(shot.boxOf(WHITE)).containsExactly(161, 236, 159, 4);
        });
    }

    @Test
    void anInsetCoversAPartOfTheScreenUntilItIsClosed() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(easel, "", WIDE, TILES, TWO);
            game.world.camera().follow(game.entity(1));
            Camera inset = game.world.camera().inset(160, 60, 100, 80);
            inset.follow(game.entity(2));
            inset.setZoom(0.5);
            Shot shot = game.tick(1).shot(640, 480, 1);
            assertThat(shot.boxOf(RED)).containsExactly(304, 224, 16, 32);
            assertThat(shot.boxOf(GREEN)).containsExactly(412, 192, 16, 16);
            inset.close();
            assertThat(game.shot().colors()).containsExactlyInAnyOrder(BLACK, RED);
        });
    }

    @Test
    void systemsDrawAboveTheWorldAndOnTheWholeScreen() {
        Easel.in(folder, easel -> {
            easel.write("scripts/systems/weather.lua", """
                    local S = entity {}
                    function S:draw(canvas) canvas:rectangle(32, 32, 8, 8, "#00ff00") end
                    function S:hud(canvas) canvas:rectangle(0, 0, canvas.width, 2, "#0000ff") end
                    return S""");
            Shot shot = Showing.scripted(easel, "", FIELD, TILES, objects(tile(1, "", 1, 32, 32)))
                    .shot();
            assertThat(shot.boxOf(GREEN)).containsExactly(32, 32, 8, 8);
            assertThat(shot.boxOf(BLUE)).containsExactly(0, 0, 320, 2);
        });
    }

    @Test
    void aSeamlessWorldShowsItsMapsTogetherWithLightAndEntitiesAcrossTheBorder() {
        Easel.in(folder, easel -> {
            easel.write("scripts/game.lua", "return { engine = '0.2', seamless = true }");
            easel.write("all.world", """
                    { "type": "world", "maps": [
                      { "fileName": "map.tmx", "x": 0, "y": 0, "width": 160, "height": 240 },
                      { "fileName": "next.tmx", "x": 160, "y": 0, "width": 160, "height": 240 } ] }""");
            String dark = properties("ambient=#808080");
            easel.write(
                    "next.tmx",
                    "<map " + Easel.orthogonal(10, 15) + ">" + dark + TILES + Easel.layer(10, 15, "", (x, y) -> 2)
                            + "</map>");
            String lamp = "<object id='2' type='light' x='150' y='200'/>";
            Shot shot = new Showing(
                            easel, Easel.orthogonal(10, 15), dark, TILES, objects(tile(1, "actor", 1, 150, 32) + lamp))
                    .tick(1)
                    .shot();
            assertThat(shot.boxOf(0xff800000)).containsExactly(150, 32, 16, 16);
            assertThat(shot.at(300, 20)).isEqualTo(0xff008000);
            assertThat(shot.at(170, 200)).isEqualTo(GREEN);
        });
    }
}

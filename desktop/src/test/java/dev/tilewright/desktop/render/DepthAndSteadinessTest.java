package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.properties;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.view.RenderSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class DepthAndSteadinessTest {
    @TempDir
    Path folder;

    @Test
    void withYSortTheHeroWalksBehindAndBeforePaintedTiles() {
        Easel.in(folder, easel -> {
            // A green trunk with its feet at y = 96, and a blue crown that has the same.
            String tiles = Easel.TILESET.formatted(
                    "<tile id='2'><properties><property name='depth' type='int' value='16'/></properties></tile>");
            String trees = Easel.layer(20, 15, "", (x, y) -> x != 5 ? 0 : y == 5 ? 2 : y == 4 ? 3 : 0)
                    .replace("<data", properties("ySort=true") + "<data");
            Showing game = Showing.scripted(
                    easel, "", FIELD, tiles, trees, objects(tile(1, "actor", 1, 80, 72) + tile(2, "", 1, 88, 50)));
            assertThat(game.shot().count(GREEN) + game.shot().count(BLUE)).isEqualTo(512);
            game.entity(1).setY(82);
            assertThat(game.shot().count(GREEN)).isEqualTo(32);
        });
    }

    @Test
    void isometricWallsAreSortedByTheirMiddles() {
        Easel.in(folder, easel -> {
            easel.picture("wall.png", 32, 64, (x, y) -> GREEN);
            String tall =
                    "<tileset firstgid='5' name='w' tilewidth='32' tileheight='64'><image source='wall.png'/></tileset>";
            String wall = Easel.layer(10, 10, "", (x, y) -> x == 4 && y == 4 ? 5 : 0)
                    .replace("<data", properties("ySort=true") + "<data");
            Showing game = Showing.scripted(
                    easel,
                    "",
                    "orientation='isometric' width='10' height='10' tilewidth='32' tileheight='16'",
                    TILES,
                    tall,
                    wall,
                    objects(tile(1, "", 1, 62, 54) + tile(2, "", 3, 68, 66)));
            assertThat(game.shot().count(RED)).isZero();
            assertThat(game.shot().count(BLUE)).isEqualTo(256);
        });
    }

    @Test
    void nothingThatMovesWithALaggingCameraShiversAtAnyScaleOrZoom() {
        Easel.in(folder, easel -> {
            for (double zoom : new double[] {1, 1.3}) {
                for (int scale = 1; scale <= 2; scale++) {
                    Showing game = walking(easel, true, zoom).tick(240);
                    Set<List<Integer>> places = new HashSet<>();
                    for (int frame = 0; frame < 12; frame++) {
                        Shot shot = game.tick(1).shot(320 * scale, 240 * scale, frame * 0.37 % 1);
                        places.add(List.of(shot.boxOf(RED)[0], shot.boxOf(GREEN)[0]));
                    }
                    assertThat(places).hasSize(1);
                }
            }
        });
    }

    @Test
    void inASmoothViewWhatIsDrawnWithTheTargetIsSteadyToo() {
        Easel.in(folder, easel -> {
            Showing game = walking(easel, false, 1).tick(240);
            game.actor(1).onDraw =
                    canvas -> canvas.image("tiles.png", game.entity(1).x(), 40);
            Shot first = game.shot();
            for (int frame = 0; frame < 8; frame++) {
                assertThat(game.tick(1).shot().boxOf(BLUE)).isEqualTo(first.boxOf(BLUE));
            }
        });
    }

    @Test
    void theWorldNeverStepsBackWhileTheCameraGetsGoing() {
        Easel.in(folder, easel -> {
            Showing game = walking(easel, true, 1);
            game.world.camera().lag = 2;
            game.actor(1).onDraw = canvas -> canvas.rectangle(500, 100, 4, 4, Color.of(BLUE));
            List<Integer> places = new ArrayList<>();
            for (int frame = 0; frame < 40; frame++) {
                places.add(game.tick(1).shot().boxOf(BLUE)[0]);
            }
            assertThat(places).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(places.get(39)).isLessThan(places.get(0));
        });
    }

    /** A red hero and a green companion, who walk right at 70 pixels a second. */
    private static Showing walking(Easel easel, boolean pixelArt, double zoom) {
        Showing game = new Showing(
                easel,
                new RenderSettings(pixelArt, "", Location.of("game.lua"), 12),
                Easel.orthogonal(100, 15),
                TILES,
                objects(tile(1, "actor", 1, 400, 112) + tile(2, "actor", 2, 370.4, 130)));
        game.world.camera().follow(game.entity(1));
        game.world.camera().setZoom(zoom);
        game.tick(1).world.camera().lag = 0.15;
        for (int id = 1; id <= 2; id++) {
            Showing.Actor actor = game.actor(id);
            actor.onUpdate = () -> actor.setX(actor.x() + 70 / 60.0);
        }
        return game;
    }
}

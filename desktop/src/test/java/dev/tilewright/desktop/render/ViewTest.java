package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.render.Showing.Actor;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Camera;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class ViewTest {
    private static final String WIDE = Easel.orthogonal(100, 100);

    @TempDir
    Path folder;

    @Test
    void pixelArtIsScaledByWholeNumbersAndCentred() {
        Easel.in(folder, easel -> {
            Showing showing = new Showing(
                    easel, FIELD + " backgroundcolor='#0000ff'", TILES, objects(tile(1, "actor", 4, 31, 17)));
            for (int[] window : new int[][] {{320, 240, 1}, {639, 700, 1}, {641, 483, 2}, {1366, 768, 3}}) {
                int scale = window[2];
                Shot shot = showing.shot(window[0], window[1], 1);
                int[] view = shot.boxOf(BLUE);
                assertEquals(List.of(320 * scale, 240 * scale), List.of(view[2], view[3]));
                assertEquals((window[0] - view[2]) / 2.0, view[0], 0.5);
                assertEquals((window[1] - view[3]) / 2.0, view[1], 0.5);
                int[] red = shot.boxOf(RED);
                assertArrayEquals(new int[] {view[0] + 31 * scale, view[1] + 17 * scale, 8 * scale, 8 * scale}, red);
                assertEquals(
                        Set.of(RED, WHITE, BLUE),
                        Set.copyOf(
                                shot.colors().stream().filter(c -> c != BLACK).toList()));
                assertEquals(31, showing.renderer.viewX(red[0]));
                assertEquals(17, showing.renderer.viewY(red[1]));
            }
            assertArrayEquals(
                    new int[] {0, 40, 160, 120}, showing.shot(160, 200, 1).boxOf(BLUE));
            assertFalse(showing.renderer.begin(0, 0));
            assertEquals(64, showing.shot().count(RED));
        });
    }

    @Test
    void otherArtFillsTheWindow() {
        Easel.in(folder, easel -> {
            RenderSettings smooth = new RenderSettings(false, "", Location.of("game.lua"), 12);
            Showing showing = new Showing(easel, smooth, FIELD + " backgroundcolor='#0000ff'");
            assertArrayEquals(
                    new int[] {10, 0, 480, 360}, showing.shot(500, 360, 1).boxOf(BLUE));
        });
    }

    @Test
    void whatTheCameraFollowsNeverJitters() {
        Easel.in(folder, easel -> {
            Showing showing = new Showing(easel, WIDE, TILES, objects(tile(1, "actor", 1, 500, 500)));
            Actor hero = showing.actor(1);
            showing.world.camera().follow(hero);
            showing.tick(1);
            hero.onUpdate = () -> {
                hero.setX(hero.x() + 50 / 60.0);
                hero.setY(hero.y() - 0.25);
            };
            for (int frame = 0; frame < 24; frame++) {
                Shot shot = showing.tick(1).shot(640, 480, frame % 5 / 4.0);
                assertArrayEquals(new int[] {304, 224, 32, 32}, shot.boxOf(RED));
            }
        });
    }

    @Test
    void theCameraKeepsWithinTheMapZoomsShakesAndFades() {
        Easel.in(folder, easel -> {
            Showing showing = new Showing(easel, WIDE, TILES, objects(tile(1, "actor", 1, 10, 1580)));
            Camera camera = showing.world.camera();
            camera.follow(showing.entity(1));
            assertArrayEquals(
                    new int[] {10, 220, 16, 16}, showing.tick(1).shot().boxOf(RED));
            camera.zoomTo(2, 0.5);
            assertEquals(24, showing.tick(15).shot().boxOf(RED)[2]);
            int[] zoomed = {20, 200, 32, 32};
            assertArrayEquals(zoomed, showing.tick(15).shot().boxOf(RED));
            assertEquals(List.of(10.0, 1580.0), List.of(camera.worldX(20, 200), camera.worldY(20, 200)));
            camera.shake(4, 0.5);
            assertFalse(Arrays.equals(zoomed, showing.tick(2).shot().boxOf(RED)));
            assertArrayEquals(zoomed, showing.tick(30).shot().boxOf(RED));

            showing.actor(1).onHud = canvas -> canvas.rectangle(0, 0, 4, 4, Color.WHITE);
            camera.fadeOut(1);
            assertEquals(
                    Set.of(BLACK, 0xff7f0000, WHITE), showing.tick(30).shot().colors());
            assertEquals(Set.of(BLACK, WHITE), showing.tick(30).shot().colors());
        });
    }

    @Test
    void entitiesTakeTheirLayersParallax() {
        Easel.in(folder, easel -> {
            String far = "<objectgroup parallaxx='0.5' parallaxy='0'>" + tile(1, "actor", 1, 400, 20)
                    + tile(2, "", 2, 420, 20) + "</objectgroup>";
            Shot shot = new Showing(easel, WIDE, TILES, far).shot();
            assertArrayEquals(new int[] {160, 140, 16, 16}, shot.boxOf(RED));
            assertArrayEquals(new int[] {180, 140, 16, 16}, shot.boxOf(GREEN));
        });
    }

    @Test
    void onAnIsometricMapShapesLieOnTheGroundAndThePointerFindsThem() {
        Easel.in(folder, easel -> {
            Showing showing = new Showing(
                    easel,
                    "orientation='isometric' width='10' height='10' tilewidth='32' tileheight='16'",
                    TILES,
                    objects(tile(1, "actor", 1, 0, 0)));
            showing.actor(1).onDraw = canvas -> canvas.rectangle(80, 80, 16, 16, Color.of(GREEN));
            Shot shot = showing.shot();
            assertEquals(32 * 16 / 2, shot.count(GREEN));
            assertEquals(GREEN, shot.at(160, 128));
            assertEquals(88, showing.world.camera().worldX(160, 128), 1e-9);
            assertEquals(88, showing.world.camera().worldY(160, 128), 1e-9);
        });
    }
}

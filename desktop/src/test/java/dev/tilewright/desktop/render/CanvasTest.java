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
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.render.Renderer;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import dev.tilewright.world.view.TextStyle;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class CanvasTest {
    private static final String ACTOR = tile(1, "actor", 3, -100, 0);
    private static final Color GLASS = Color.of(0x80ff0000);
    private static final int SEEN_THROUGH_GLASS = 0xff800000;

    @TempDir
    Path folder;

    @Test
    void aScriptThatPaintsWithoutEndIsStoppedAfterAFewHundredViews() {
        TestGame files = new TestGame(folder).script("painter", """
                local T = entity {}
                function T:hud(canvas)
                  for i = 1, math.huge do print(i) canvas:rectangle(0, 0, canvas.width, canvas.height, "#01ffffff") end
                end
                return T""");
        Game game = files.objects("<object id='1' type='painter'/>").start();
        Easel.in(folder, easel -> {
            Renderer renderer = new Renderer(game.world(), new RenderSettings(true, "", Location.of("game.lua"), 12));
            assertTrue(renderer.begin(Easel.WIDTH, Easel.HEIGHT));
            renderer.drawWorld(1);
            renderer.drawHud();
            renderer.end();
            renderer.dispose();
        });
        assertThat(files.printed).hasSizeBetween(100, 1000);
        assertThat(TestGame.problems(game)).singleElement().asString().contains("painter.lua:3", "ran too long");
    }

    @Test
    void shapesCoverTheirAreaOnce() {
        Showing.of(folder, ACTOR, showing -> {
            assertArea(30 * 20, 0, hud(showing, canvas -> canvas.rectangle(5, 5, 30, 20, GLASS)));
            assertArea(30 * 20 - 26 * 16, 0, hud(showing, canvas -> canvas.rectangle(5, 5, 30, 20, GLASS, 2)));
            assertArea(Math.PI * 2500, 40, hud(showing, canvas -> canvas.circle(99, 99, 50, GLASS)));
            assertArea(Math.PI * 900, 30, hud(showing, canvas -> canvas.circle(99, 99, 50, GLASS, 10)));
            assertArea(50 * 4, 6, hud(showing, canvas -> canvas.line(10, 10, 40, 50, GLASS, 4)));
            List<Double> ell = List.of(0.0, 0.0, 10.0, 0.0, 10.0, 30.0, 40.0, 30.0, 40.0, 40.0, 0.0, 40.0);
            assertArea(700, 0, hud(showing, canvas -> canvas.polygon(ell, GLASS)));
        });
    }

    @Test
    void picturesGoWhereTheyAreTold() {
        Showing.of(folder, ACTOR, showing -> {
            assertArrayEquals(
                    new int[] {26, 20, 16, 16},
                    hud(showing, canvas -> canvas.image("tiles.png", 10, 20)).boxOf(GREEN));
            assertArrayEquals(
                    new int[] {10, 20, 16, 16},
                    hud(showing, canvas -> canvas.frame("tiles.png", 16, 16, 1, 10, 20))
                            .boxOf(GREEN));
            // The middle 56 pixels of the picture are stretched to 112, and the border is not.
            assertArrayEquals(
                    new int[] {28, 0, 32, 40},
                    hud(showing, canvas -> canvas.panel("tiles.png", 4, 0, 0, 120, 40))
                            .boxOf(GREEN));
            Sprite hidden = showing.entity(1).sprite();
            hidden.visible = false;
            assertArrayEquals(
                    new int[] {7, 8, 16, 16},
                    hud(showing, canvas -> canvas.sprite(hidden, 7, 8)).boxOf(BLUE));
        });
    }

    @Test
    void textIsMadeForTheWindowsResolution() {
        Showing.of(folder, ACTOR, showing -> {
            String text = "Grüße, мир, γειά, שלום, مرحبا";
            Shot large = hud(showing, canvas -> canvas.text(text, 8, 8, TextStyle.PLAIN.size(18)));
            showing.actor(1).onHud = canvas -> canvas.text(text, 4, 4, TextStyle.PLAIN.size(9));
            assertTrue(large.count(WHITE) > 100);
            Shot doubled = showing.shot(640, 480, 1);
            for (int i = 0; i < large.argb().length; i++) {
                assertEquals(large.argb()[i] & 255, doubled.at(i % 320, i / 320) & 255, 2);
            }
        });
    }

    @Test
    void textAlignsWrapsAndIsTypedOut() {
        Showing.of(folder, ACTOR, showing -> {
            TextStyle big = TextStyle.PLAIN.size(30);
            int[] centred = hud(showing, canvas -> canvas.text("HOH", 160, 0, big.align(TextStyle.Align.CENTER)))
                    .boxOf(WHITE);
            assertEquals(160, centred[0] + centred[2] / 2.0, 1.5);
            hud(showing, canvas -> {
                assertEquals(2 * canvas.textHeight("one", big), canvas.textHeight("one two", big.width(70)), 1e-3);
                assertEquals(canvas.textWidth("one", big), canvas.textWidth("one to", big.width(70)), 1e-3);
            });
            Shot half = hud(showing, canvas -> canvas.text("HH\nHH", 0, 0, big, 0.75));
            assertEquals(0, half.differences(hud(showing, canvas -> canvas.text("HH\nH", 0, 0, big))));
            assertEquals(List.of(), showing.game.problems().all());
        });
    }

    @Test
    void lettersTakeTheFormsThatTheirNeighboursCallFor() {
        Showing.of(folder, ACTOR, showing -> {
            TextStyle big = TextStyle.PLAIN.size(60);
            Function<String, Shot> written = text -> hud(showing, canvas -> canvas.text(text, 40, 40, big));
            // Arabic letters join unless a non-joiner keeps them apart.
            assertTrue(written.apply("ببب").differences(written.apply("ب\u200cب\u200cب")) > 100);
            // A Lao vowel mark makes way for a tall consonant, by a ninth of an em in this font.
            assertEquals(
                    7, written.apply("ກີ").boxOf(WHITE)[1] - written.apply("ປີ").boxOf(WHITE)[1], 1);
        });
    }

    @Test
    void aFaultyCallbackStopsItsEntityAlone() {
        Showing.of(
                folder,
                tile(1, "actor", 1, 0, 0) + tile(2, "actor", 2, 20, 0) + tile(3, "actor", 3, 40, 0),
                showing -> {
                    showing.actor(1).onDraw = canvas -> canvas.image("nothing.png", 0, 0);
                    showing.actor(2).onHud = canvas -> showing.entity(3).remove();
                    showing.actor(3).onDraw = canvas -> {
                        canvas.circle(Double.NaN, 0, 1e300, Color.WHITE);
                        canvas.rectangle(0, Double.POSITIVE_INFINITY, 5, 5, Color.WHITE);
                        canvas.text("lost", Double.NaN, 0);
                    };
                    showing.shot();
                    assertEquals(Set.of(BLACK, RED, GREEN, BLUE), showing.shot().colors());
                    String problems = showing.game.problems().all().toString();
                    assertTrue(
                            problems.contains("no picture \"nothing.png\"") && problems.contains("(2 times)"),
                            problems);
                });
    }

    @Test
    void aMissingOrDamagedFontIsReportedAndTheBuiltInOneStandsIn() {
        Easel.in(folder, easel -> {
            for (String font : List.of("none.ttf", "tiles.png")) {
                RenderSettings look = new RenderSettings(true, font, Location.of("game.lua"), 30);
                Showing showing = new Showing(easel, look, FIELD, TILES, objects(ACTOR));
                assertTrue(hud(showing, canvas -> canvas.text("H", 0, 0)).count(WHITE) > 20);
                assertEquals(1, showing.game.problems().size());
            }
        });
    }

    private static Shot hud(Showing showing, Consumer<Canvas> drawing) {
        showing.actor(1).onHud = drawing;
        return showing.shot();
    }

    private static void assertArea(double area, double slack, Shot shot) {
        assertEquals(Set.of(BLACK, SEEN_THROUGH_GLASS), shot.colors());
        assertEquals(area, (double) shot.count(SEEN_THROUGH_GLASS), slack);
    }
}

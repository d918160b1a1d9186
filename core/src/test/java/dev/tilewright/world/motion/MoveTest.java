package dev.tilewright.world.motion;

import static dev.tilewright.world.motion.Level.properties;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoveTest {
    private static final String SOLID = properties("solid", true);

    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 7, 1000, 1e11, 1e300})
    void aWallStopsABoxExactlyAtAnySpeed(double step) {
        Entity box = level.tiles("    #").start().box(0.3, 0, 10, 10);
        Hit hit = null;
        for (int i = 0; i < 100; i++) {
            hit = box.move(step, 0);
        }
        assertAt(54, 0, box);
        assertTrue(hit.right() && !hit.left() && !hit.up() && !hit.down());
        assertEquals(List.of(-1.0, 0.0), List.of(hit.normalX(), hit.normalY()));
        assertEquals(List.of("wall", 4), List.of(hit.tile().type(), hit.tile().column()));
        assertNull(box.move(-1, 0));
    }

    @ParameterizedTest
    @CsvSource({"16, 1, 5", "16, 4, 0.25", "5, 1, 1", "0, 1, 5", "0, 2, 1"})
    void aBoxSlidesOverSeamsAndLosesNothing(double size, double dx, double dy) {
        Entity box = level.tiles("", "####################").start().box(4, 16 - size, size, size);
        for (int i = 0; i < 64; i++) {
            box.move(dx, dy);
        }
        assertEquals(4 + 64 * dx, box.x(), size == 0 ? 0.01 : 0);
        assertEquals(16 - size, box.y());
    }

    @Test
    void aBoxFitsAGapOfItsOwnSizeAndStopsInACorner() {
        Entity box = level.tiles("# #", "# #", "#  #", "####").start().box(16, -16, 16, 16);
        assertNull(box.move(0, 48));
        Hit hit = box.move(100, 100);
        assertAt(32, 32, box);
        assertTrue(hit.right() && hit.down());
    }

    @Test
    void aPointDoesNotSlipAlongASeam() {
        Entity point = level.tiles("  #", "  #").start().box(0, 16, 0, 0);
        assertNotNull(point.move(100, 0));
        assertAt(32, 16, point);
    }

    @ParameterizedTest
    @CsvSource({"_, 0, 1, 22", "^, 0, -1, 24", "[, 1, 0, 22", "o, 1, 0, 14", "o, 0, -1, 32"})
    void collisionShapesAreFlippedWithTheirTiles(String tile, int dx, int dy, double rest) {
        Entity box = level.tiles("", " " + tile).start().box(23 - 20 * dx, 23 - 20 * dy, 2, 2);
        box.move(30 * dx, 30 * dy);
        assertEquals(rest, dx != 0 ? box.x() : box.y());
    }

    @Test
    void layersAndTheirGroupsSayWhatIsSolidAndWhere() {
        level.layer("name=\"decor\"", properties("solid", false), " #")
                .layer("name=\"far\" parallaxx=\"0.5\"", "", "  #")
                .xml("<group name=\"g\" offsetx=\"3\">" + SOLID)
                .layer("name=\"walls\" visible=\"0\" offsetx=\"2\"", "", "    ,")
                .xml("</group>");
        Entity box = level.start().box(0, 0, 8, 8);
        box.move(200, 0);
        assertAt(61, 0, box);
    }

    @Test
    void objectsAreSolidByTheirRealShapes() {
        level.objects("""
                <object id="1" name="turned" x="100" y="0" width="40" height="10" rotation="90">%1$s</object>
                <object id="2" x="100" y="100">%1$s<polygon points="0,0 50,0 50,50 0,50 0,40 40,40 40,10 0,10"/></object>
                <object id="3" x="100" y="200">%1$s<polyline points="0,0 0,50"/></object>
                <object id="4" gid="5" x="100" y="332" width="32" height="32"/>
                <object id="5" x="100" y="400" width="16" height="16"/>
                """.formatted(SOLID)).start();
        assertSame(level.named("turned"), level.box(0, 30, 4, 4).move(200, 0).entity());
        assertEquals(List.of(86.0, 136.0, 96.0, 200.0, 96.0, 200.0), restsOf(30, 120, 220, 305, 320, 400));
    }

    @Test
    void aBoxInsideASolidGetsOutAndOneThatHasSunkALittleDoesNotFallThrough() {
        level.tiles("", " #", "", "######").start();
        Entity inside = level.box(16, 16, 16, 16);
        Entity sunk = level.box(0, 33.5, 16, 16);
        for (int i = 0; i < 20; i++) {
            inside.move(1, 0);
            sunk.move(2, 1);
        }
        assertAt(36, 16, inside);
        assertAt(40, 32, sunk);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 100})
    void aBuriedBoxDigsItselfOutButEntersNoOtherWall(double step) {
        Entity box = level.tiles("#####  #", "#####  #", "#####  #").start().box(20, 20, 8, 8);
        for (int i = 0; i < 100; i++) {
            box.move(step, 0);
        }
        assertAt(104, 20, box);
    }

    @Test
    void groupsAndHitBoxesChangeWhatBlocks() {
        level.tiles("  ~ #").start();
        Entity swimmer = level.box(0, 0, 16, 16);
        swimmer.body().ignore("Water");
        swimmer.body().setBox(4, 4, 8, 8);
        swimmer.move(200, 0);
        assertAt(52, 0, swimmer);
        Entity ghost = level.box(0, 0, 16, 16);
        ghost.body().ignore("map");
        ghost.body().collide("box");
        assertSame(swimmer, ghost.move(200, 0).entity());
        assertAt(40, 0, ghost);
        ghost.body().reset("box");
        assertNull(ghost.move(200, 0));
    }

    @Test
    void collisionFollowsChangedTilesAndEntities() {
        level.tiles(" #  ,   ").start();
        assertEquals(List.of(12.0), restsOf(0));
        level.world.tiles().set("ground", 1, 0, null);
        level.world.tiles().set("ground", 6, 0, "wall");
        assertEquals(List.of(92.0), restsOf(0));
        level.world.tiles().setProperty("ground", 4, 0, "solid", true);
        assertEquals(List.of(60.0), restsOf(0));
        Entity gate = level.box(40, 0, 4, 16);
        gate.body().setSolid(true);
        gate.setX(30);
        assertEquals(List.of(26.0), restsOf(0));
        gate.remove();
        assertEquals(List.of(60.0), restsOf(0));
    }

    @Test
    void onIsometricMapsSolidsLieOnTheGround() {
        level.grid("orientation=\"isometric\" tilewidth=\"32\" tileheight=\"16\"");
        level.tiles("   #").start();
        assertEquals(List.of(44.0, 200.0), restsOf(4, 16));
    }

    @Test
    void onStaggeredAndHexagonalMapsASolidCellHasItsOwnOutline() {
        level.grid("orientation=\"hexagonal\" tilewidth=\"16\" tileheight=\"16\" hexsidelength=\"8\""
                + " staggeraxis=\"y\" staggerindex=\"odd\"");
        level.tiles("", "  #").start();
        assertEquals(List.of(36.0), restsOf(18));
        assertTrue(level.world.solidAt(48, 13));
        assertFalse(level.world.solidAt(41, 13));
    }

    @Test
    void anInfiniteMapIsCrossedInOneMove() {
        String chunk = "<chunk x=\"%d\" y=\"0\" width=\"1\" height=\"1\">1</chunk>";
        level.grid("orientation=\"orthogonal\" tilewidth=\"16\" tileheight=\"16\" infinite=\"1\"")
                .xml("<layer name=\"a\"><data encoding=\"csv\">" + chunk.formatted(-32) + chunk.formatted(100_000_000)
                        + "</data></layer>");
        Entity box = level.start().box(0, 0, 8, 8);
        box.move(1e12, 0);
        assertAt(1.6e9 - 8, 0, box);
        box.move(-1e12, 0);
        assertAt(-496, 0, box);
        Entity vast = level.box(-1e11, -2e11, 2e11, 1e11);
        vast.move(0, 1e12);
        assertEquals(-1e11, vast.y());
    }

    @Test
    void aScriptMovesAndIsToldOfABadNumber() {
        level.tiles("    #").objects("<object id=\"1\" type=\"slime\" width=\"16\" height=\"16\"/>");
        level.script("slime", """
                function T:update(dt)
                  local hit = self:move(600 * dt, 0)
                  if hit then print(self.x, hit.right, hit.tile.type, hit.entity) self:move(0 / 0, 0) end
                end""").start().run(10);
        assertEquals(List.of("48\ttrue\twall\tnil"), level.files.printed);
        assertTrue(TestGame.problems(level.game).get(0).contains("dx of move must be a finite number"));
        assertThrows(
                IllegalArgumentException.class,
                () -> level.box(0, 0, 1, 1).body().setBox(0, 0, -1, 1));
    }

    /** Where a small box that is sent to the right from each height comes to rest. */
    private List<Double> restsOf(double... heights) {
        return Arrays.stream(heights)
                .mapToObj(y -> {
                    Entity box = level.box(0, y, 4, 4);
                    box.move(200, 0);
                    return box.x();
                })
                .toList();
    }

    static void assertAt(double x, double y, Entity entity) {
        assertEquals(new Point(x, y), new Point(entity.x(), entity.y()));
    }
}

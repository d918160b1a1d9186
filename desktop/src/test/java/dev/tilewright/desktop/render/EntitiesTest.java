package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.render.Showing.Actor;
import dev.tilewright.render.MapImage;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.Entity;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Sprite;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class EntitiesTest {
    private static final String ANIMATED = Easel.TILESET.formatted("<tile id='0'><properties>"
            + "<property name='name' value='blink'/></properties><animation><frame tileid='1' duration='100'/>"
            + "<frame tileid='2' duration='100'/></animation></tile>");

    @TempDir
    Path folder;

    @Test
    void objectsLookAsInTiledWhetherSceneryOrAlive() {
        Easel.in(folder, easel -> {
            Random random = new Random(3);
            for (String orientation : List.of("orthogonal", "isometric")) {
                for (String order : List.of("topdown", "index")) {
                    Showing showing = new Showing(
                            easel,
                            FIELD.replace("orthogonal", orientation),
                            TILES,
                            TILES.replace("firstgid='1'", "firstgid='5' objectalignment='topleft'"),
                            TILES.replace("firstgid='1'", "firstgid='9' objectalignment='center'"),
                            "<objectgroup draworder='" + order + "'>" + jumble(random) + "</objectgroup>");
                    Camera camera = showing.world.camera();
                    camera.x = 160;
                    camera.y = 120;
                    Shot tiled = Shot.of(new MapImage(0, 0, 320, 240, BLACK), easel.context, showing.world.tileMap());
                    assertTrue(tiled.count(GREEN) > 1000);
                    assertEquals(0, showing.shot().differences(tiled), orientation + " " + order);
                    showing.world.all().forEach(Entity::sprite);
                    camera.bounded = false;
                    showing.tick(1);
                    assertEquals(0, showing.shot().differences(tiled), orientation + " " + order + " with sprites");
                }
            }
        });
    }

    @Test
    void anEntityGlidesBetweenTicksButNotWhenPutElsewhereNewOrPaused() {
        Showing.of(folder, tile(1, "actor", 1, 100, 50), showing -> {
            Actor actor = showing.actor(1);
            actor.onUpdate = () -> actor.setX(actor.x() + 8);
            actor.onDraw = canvas -> canvas.rectangle(actor.x(), actor.y() - 4, 16, 2, Color.of(GREEN));
            showing.tick(1);
            for (int quarter = 0; quarter <= 4; quarter++) {
                Shot shot = showing.shot(320, 240, quarter / 4.0);
                assertArrayEquals(new int[] {100 + 2 * quarter, 50, 16, 16}, shot.boxOf(RED));
                assertArrayEquals(new int[] {100 + 2 * quarter, 46, 16, 2}, shot.boxOf(GREEN));
            }
            showing.world.setPaused(true);
            assertEquals(108, showing.tick(1).shot(320, 240, 0).boxOf(RED)[0]);
            showing.world.setPaused(false);
            actor.onUpdate = () -> actor.teleport(120, 50);
            assertEquals(120, showing.tick(1).shot(320, 240, 0).boxOf(RED)[0]);
            actor.onUpdate = () -> {
                Entity spawned = showing.world.spawn("actor", Map.of("width", 16, "height", 16));
                spawned.sprite().sheet("tiles.png", 16, 16);
                spawned.sprite().setFrame(2);
                spawned.setX(40);
            };
            assertEquals(40, showing.tick(1).shot(320, 240, 0).boxOf(BLUE)[0]);
        });
    }

    @Test
    void feetDecideWhatIsInFrontWithinALayer() {
        Easel.in(folder, easel -> {
            String tree = "<object id='2' gid='6' x='96' y='36' width='24' height='64'/>";
            Showing showing = new Showing(
                    easel,
                    FIELD,
                    TILES,
                    TILES.replace("firstgid='1'", "firstgid='5' objectalignment='topleft'"),
                    objects(tile(1, "actor", 1, 100, 80) + tree),
                    Easel.layer(20, 15, "name='roof'", (x, y) -> y == 10 ? 3 : 0));
            Entity hero = showing.entity(1);
            hero.teleport(100, 81);
            assertEquals(0, showing.shot().count(RED));
            hero.sprite().depth = 5;
            assertEquals(256, showing.shot().count(RED));
            hero.sprite().depth = 0;
            hero.teleport(100, 85);
            assertEquals(256, showing.shot().count(RED));
            hero.teleport(100, 160);
            assertEquals(0, showing.shot().count(RED));
            hero.sprite().setLayer("roof");
            assertEquals(256, showing.shot().count(RED));
        });
    }

    @Test
    void sceneryFollowsTheGameOnceItIsTouched() {
        Showing.of(folder, tile(1, "", 1, 10, 10) + tile(2, "", 2, 50, 10) + tile(3, "", 3, 5000, 10), showing -> {
            assertEquals(Set.of(BLACK, RED, GREEN), showing.shot().colors());
            showing.entity(1).remove();
            showing.entity(2).sprite().visible = false;
            showing.entity(3).teleport(30, 30);
            Shot shot = showing.shot();
            assertEquals(Set.of(BLACK, BLUE), shot.colors());
            assertArrayEquals(new int[] {30, 30, 16, 16}, shot.boxOf(BLUE));
        });
    }

    @Test
    void aSpriteFlipsTurnsScalesAndIsTinted() {
        Showing.of(folder, tile(1, "actor", 4, 100, 100), showing -> {
            Sprite sprite = showing.entity(1).sprite();
            for (int fromSheet = 0; fromSheet < 2; fromSheet++) {
                assertArrayEquals(new int[] {100, 100, 8, 8}, showing.shot().boxOf(RED));
                sprite.flipX = true;
                assertArrayEquals(new int[] {108, 100, 8, 8}, showing.shot().boxOf(RED));
                sprite.flipY = true;
                assertArrayEquals(new int[] {108, 108, 8, 8}, showing.shot().boxOf(RED));
                sprite.rotation = 90;
                sprite.scale = 2;
                assertArrayEquals(new int[] {92, 108, 16, 16}, showing.shot().boxOf(RED));
                sprite.flipX = sprite.flipY = false;
                sprite.rotation = 0;
                sprite.scale = 1;
                sprite.sheet("tiles.png", 16, 16);
                sprite.setFrame(3);
            }
            sprite.tint = Color.of(GREEN);
            sprite.alpha = 0.5;
            sprite.offsetY = -10;
            assertArrayEquals(new int[] {100, 90, 16, 16}, showing.shot().boxOf(0xff008000));
        });
    }

    @Test
    void animationsPlayByName() {
        Easel.in(folder, easel -> {
            Showing showing = new Showing(easel, FIELD, ANIMATED, objects(tile(1, "actor", 4, 0, 0)));
            Sprite sprite = showing.tick(4).entity(1).sprite();
            sprite.play("blink");
            assertEquals(GREEN, showing.tick(5).shot().at(8, 8));
            assertEquals(BLUE, showing.tick(1).shot().at(8, 8));
            assertEquals(GREEN, showing.tick(6).shot().at(8, 8));

            sprite.sheet("tiles.png", 16, 16);
            sprite.animation("fall", List.of(2, 0), 10);
            assertEquals(0.2, sprite.playOnce("fall"), 1e-9);
            assertEquals(BLUE, showing.shot().at(8, 8));
            assertEquals(RED, showing.tick(60).shot().at(8, 8));
            assertTrue(sprite.finished());

            String message = assertThrows(IllegalArgumentException.class, () -> sprite.play("blnk"))
                    .getMessage();
            assertTrue(message.endsWith("did you mean \"blink\"?"), message);
            sprite.setFrame(4);
            showing.shot();
            assertTrue(showing.game.problems().all().get(0).message().contains("no frame 4 in \"tiles.png\""));
        });
    }

    @Test
    void changedTilesShowEvenBeyondWhatWasPainted() {
        Easel.in(folder, easel -> {
            String chunk =
                    "<layer><data encoding='csv'><chunk x='0' y='0' width='2' height='1'>1,1</chunk></data></layer>";
            Showing showing = new Showing(easel, FIELD + " infinite='1'", TILES, chunk);
            TileLayer layer = (TileLayer) showing.world.tileMap().layers().get(0);
            showing.world.camera().x = 0;
            showing.world.camera().y = 0;
            showing.world.tiles().setGid(layer, 0, 0, 2);
            assertArrayEquals(new int[] {160, 120, 16, 16}, showing.shot().boxOf(GREEN));
            showing.world.tiles().setGid(layer, 1, 0, 0);
            showing.world.tiles().setGid(layer, -5, -5, 3);
            assertEquals(0, showing.shot().count(RED));
            assertArrayEquals(new int[] {80, 40, 16, 16}, showing.shot().boxOf(BLUE));
        });
    }

    @Test
    void particlesFlyAndEnd() {
        Showing.of(folder, "", showing -> {
            showing.world
                    .particles()
                    .burst(100, 100, Map.of("count", 200, "spread", 90, "color", "#ff0000", "endColor", "#ff0000"));
            int[] early = showing.tick(6).shot().boxOf(RED);
            int[] later = showing.tick(10).shot().boxOf(RED);
            assertTrue(early[0] >= 100 && later[0] > early[0] && later[3] > early[3], Arrays.toString(later));
            assertEquals(Set.of(BLACK), showing.tick(15).shot().colors());
        });
    }

    @Test
    void picturesAreSharedBetweenMapsAndScriptsAndGoWithTheLastMapThatUsesThem() {
        Easel.in(folder, easel -> {
            easel.picture("art/big.png", 2100, 100, (x, y) -> GREEN);
            easel.write("bare.tmx", "<map " + FIELD + "/>");
            Showing showing = new Showing(easel, FIELD, TILES, objects(tile(1, "actor", 1, 0, 0)));
            showing.entity(1).sprite().image("art/../tiles.png");
            showing.actor(1).onDraw = canvas ->
                    List.of("art/big.png", "./art//big.png", "Art\\BIG.png").forEach(path -> canvas.image(path, 0, 0));
            for (int visit = 0; visit < 3; visit++) {
                assertEquals(GREEN, showing.shot().at(0, 0));
                assertEquals(List.of(2, 2), List.of(showing.renderer.pictures(), showing.renderer.textures()));
                showing.world.go("bare.tmx");
                showing.tick(1).shot();
                assertEquals(List.of(0, 1), List.of(showing.renderer.pictures(), showing.renderer.textures()));
                showing.world.go("map.tmx");
                showing.tick(1);
            }
            showing.shot();
            easel.picture("art/big.png", 8, 8, (x, y) -> BLUE);
            showing.renderer.reload(showing.game.files().find("art/big.png").orElseThrow());
            assertEquals(BLUE, showing.shot().at(0, 0));
            assertEquals(List.of(), showing.game.problems().all());
        });
    }

    @Test
    void aFrameAllocatesNothing() {
        Easel.in(folder, easel -> {
            Showing showing = new Showing(
                    easel,
                    FIELD,
                    ANIMATED,
                    Easel.layer(20, 15, "", (x, y) -> 2),
                    objects(tile(1000, "actor", 1, 0, 0) + tile(1001, "actor", 2, 9, 9) + jumble(new Random(1))));
            showing.entity(1000).sprite().play("blink");
            showing.entity(1001).sprite().sheet("tiles.png", 16, 16);
            showing.world.particles().burst(50, 50);
            showing.actor(1000).onHud = canvas -> {
                canvas.text("Score", 4, 4);
                canvas.circle(50, 50, 9, Color.WHITE);
                canvas.tile("blink", 70, 70);
                canvas.panel("tiles.png", 4, 100, 100, 50, 50);
            };
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long least = Long.MAX_VALUE;
            for (int frame = 0; frame < 10; frame++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                showing.draw(320, 240, frame / 10.0);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertEquals(0, least);
        });
    }

    /** Overlapping objects of every alignment, size and flip, some of them alive. */
    private static String jumble(Random random) {
        StringBuilder objects = new StringBuilder();
        for (int id = 1; id <= 150; id++) {
            objects.append("<object id='%d' type='%s' gid='%d' x='%d' y='%d' width='%d' height='%d' rotation='%d'/>"
                    .formatted(
                            id,
                            id % 3 == 0 ? "actor" : "",
                            1 + random.nextInt(12) + ((long) random.nextInt(4) << 30),
                            random.nextInt(160) * 2,
                            random.nextInt(120) * 2,
                            16 * (1 + random.nextInt(3)),
                            16 * (1 + random.nextInt(4)),
                            90 * random.nextInt(4)));
        }
        return objects
                + "<object id='151' x='20' y='90' width='200' height='40'><text color='#fff'>Sign</text></object>";
    }
}

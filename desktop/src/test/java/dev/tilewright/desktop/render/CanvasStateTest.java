package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestAseprite;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Game;
import dev.tilewright.tiled.Color;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parts of pictures, transforms, clips, tints, blend modes and the minimap. */
@NeedsDisplay
class CanvasStateTest {
    @TempDir
    Path folder;

    TestGame files;

    @BeforeEach
    void writeGame() {
        files = LuaShowing.write(new TestGame(folder), "", """
                function T:paint(code) self.code = load("local canvas, self = ... " .. code) end
                function T:run(code) load("local self = ... " .. code)(self) end
                function T:hud(canvas) if self.code then self.code(canvas, self) end end""");
    }

    @Test
    void anyPartOfAPictureIsFlippedTurnedTintedAndBlended() {
        files.file(
                "assets/two.aseprite",
                new TestAseprite(4, 4)
                        .frame(100)
                        .layer("a")
                        .tag("blink", 0, 1, 0, 0)
                        .cel(0, 0, 0, 4, 4, RED)
                        .frame(100)
                        .cel(0, 0, 0, 2, 4, BLUE)
                        .bytes());
        LuaShowing.of(files, showing -> {
            String last = "canvas:image('tiles.png', 10, 20, { region = { 48, 0, 16, 16 }, %s })";
            assertThat(paint(showing, last.formatted("")).boxOf(RED)).containsExactly(10, 20, 8, 8);
            assertThat(paint(showing, last.formatted("flipX = true, width = 32"))
                            .boxOf(RED))
                    .containsExactly(26, 20, 16, 8);
            assertThat(paint(showing, last.formatted("rotation = 180")).boxOf(RED))
                    .containsExactly(18, 28, 8, 8);
            assertThat(paint(showing, last.formatted("rotation = 90, pivotX = 0, pivotY = 0"))
                            .boxOf(RED))
                    .containsExactly(2, 20, 8, 8);
            assertThat(paint(showing, last.formatted("tint = '#00ff00', alpha = 0.5"))
                            .colors())
                    .containsOnly(BLACK, 0xff008000);
            String blue = "canvas:rectangle(0, 0, 99, 99, '#0000ff') ";
            assertThat(paint(
                                    showing,
                                    blue + last.formatted("blend = 'add'") + " canvas:rectangle(0, 0, 4, 4, '#00ff00')")
                            .colors())
                    .containsOnly(BLACK, BLUE, WHITE, 0xffff00ff, GREEN);
            assertThat(paint(showing, "canvas:image('assets/two.aseprite', 1, 1, { frame = 1 })")
                            .boxOf(BLUE))
                    .containsExactly(1, 1, 2, 4);
            assertThat(paint(showing, "canvas:image('assets/two.aseprite', 1, 1, { frame = 'blink' })")
                            .count(RED))
                    .isEqualTo(16);
            assertThat(showing.tick(7).shot().count(BLUE)).isEqualTo(8);
            assertThat(TestGame.problems(showing.game)).isEmpty();
            paint(showing, "canvas:image('tiles.png', 0, 0, { region = { 60, 0, 16, 16 } })");
            assertThat(TestGame.problems(showing.game))
                    .singleElement()
                    .asString()
                    .contains("width must be from 0 to 4");
        });
    }

    @Test
    void transformsAndClipsNestAndApplyToShapesPicturesAndText() {
        LuaShowing.of(files, showing -> {
            Shot shot = paint(showing, """
                    canvas:push()
                    canvas:translate(100, 50) canvas:rotate(90) canvas:scale(2)
                    canvas:rectangle(0, 0, 10, 5, '#ff0000')
                    canvas:frame('tiles.png', 16, 16, 1, 20, 0)
                    canvas:pop()
                    canvas:clip(0, 0, 30, 30)
                    canvas:push() canvas:clip(20, 10, 50, 5) canvas:rectangle(0, 0, 99, 99, '#ffffff') canvas:pop()
                    canvas:tint('#0000ff')
                    canvas:rectangle(0, 25, 99, 99, '#ffffff')""");
            assertThat(shot.boxOf(RED)).containsExactly(90, 50, 10, 20);
            assertThat(shot.boxOf(GREEN)).containsExactly(68, 90, 32, 32);
            assertThat(shot.boxOf(WHITE)).containsExactly(20, 10, 10, 5);
            assertThat(shot.boxOf(BLUE)).containsExactly(0, 25, 30, 5);
            Shot large = paint(showing, "canvas:text('Hi', 20, 20, { size = 40 })");
            assertThat(paint(showing, "canvas:scale(2) canvas:text('Hi', 10, 10, { size = 20 })")
                            .differences(large))
                    .isZero();
            int[] plain = large.boxOf(WHITE);
            int[] edge = paint(showing, "canvas:text('Hi', 20, 20, { size = 40, outline = '#ff0000' })")
                    .boxOf(RED);
            assertThat(edge).containsExactly(plain[0] - 3, plain[1] - 3, plain[2] + 6, plain[3] + 6);
        });
    }

    @Test
    void whatOneCallbackLeavesSetNeverReachesTheNext() {
        files.script("messy", """
                        local M = entity {}
                        function M:draw(canvas) canvas:clip(0, 0, 1, 1) canvas:blend("multiply") canvas:alpha(0) end
                        function M:hud(canvas) canvas:push() canvas:scale(9) canvas:clip(0, 0, 1, 1) canvas:pop() canvas:pop() end
                        return M""").objects("<object id='1' type='messy'/><object id='2' name='it' type='thing'/>");
        LuaShowing.of(files, showing -> {
            assertThat(paint(showing, "canvas:rectangle(5, 5, 9, 9, '#ff0000')").boxOf(RED))
                    .containsExactly(5, 5, 9, 9);
            assertThat(TestGame.problems(showing.game))
                    .singleElement()
                    .asString()
                    .contains("messy.lua:3", "nothing to pop");
        });
    }

    @Test
    void aDiamondFillsItsCellOfAMinimap() {
        Easel.in(folder, easel -> {
            easel.picture(
                    "floor.png",
                    16,
                    32,
                    (x, y) -> y >= 24 && Math.abs(x - 7.5) / 2 + Math.abs(y - 27.5) < 4.5 ? GREEN : 0);
            Showing game = Showing.scripted(
                    easel,
                    "function E:hud(canvas) canvas:minimap(0, 0, 40, 20) end",
                    "orientation='isometric' width='4' height='4' tilewidth='16' tileheight='8'",
                    "<tileset firstgid='1' name='t' tilewidth='16' tileheight='32'><image source='floor.png'/></tileset>",
                    Easel.layer(4, 4, "", (x, y) -> 1),
                    Showing.objects("<object id='1' type='scripted'/>"));
            assertThat(game.shot().at(20, 10)).isEqualTo(GREEN);
        });
    }

    @Test
    void aMinimapHasACellInEachTilesColourAndFollowsChanges() {
        files.map(
                "assets/start.tmx",
                Showing.TILES.replace("tiles.png", "../tiles.png")
                        + Easel.layer(20, 15, "name='ground'", (x, y) -> x < 5 ? 1 : 2)
                        + Showing.objects(
                                "<object id='1' name='it' type='thing'/>" + Showing.tile(2, "", 3, 160, 160)));
        LuaShowing.of(files, showing -> {
            String clear = "canvas:rectangle(0, 0, 999, 999, '#000000') ";
            Shot whole = paint(showing, clear + """
                    canvas:minimap(10, 10, 80, 30)
                    canvas:rectangle(canvas:minimapX(160, 80), canvas:minimapY(160, 80), 1, 1, '#ffffff')""");
            assertThat(whole.boxOf(RED)).containsExactly(30, 10, 10, 30);
            assertThat(whole.boxOf(GREEN)).containsExactly(40, 10, 30, 30);
            assertThat(whole.boxOf(BLUE)).containsExactly(50, 30, 2, 2);
            assertThat(whole.boxOf(WHITE)).containsExactly(50, 20, 1, 1);
            showing.call("run", "world.tiles:set('ground', 19, 14, 3)");
            assertThat(showing.shot().boxOf(BLUE)).containsExactly(50, 30, 20, 10);
            Shot near = paint(
                    showing, clear + "canvas:minimap(0, 0, 20, 20, { centerX = 80, centerY = 80, scale = 0.25 })");
            assertThat(near.boxOf(RED)).containsExactly(0, 0, 10, 20);
            assertThat(near.boxOf(GREEN)).containsExactly(10, 0, 10, 20);
            assertThat(TestGame.problems(showing.game)).isEmpty();
        });
    }

    @Test
    void coloursAreTweenedThroughASave() {
        Game game = files.start();
        game.world().find("it").call("run", """
                self.bar = "#000000"
                self:tween({ ["sprite.tint"] = "#00ff0000", bar = "#0080ff", x = 200 }, 1)""");
        TestGame.run(game, 15).saves().saveNow("tween", "");
        Game loaded = TestGame.run(files.setup().load(game.saves().file("tween")), 15);
        assertThat(loaded.world().find("it").sprite().tint).isEqualTo(Color.of(0x80ff8080));
        assertThat(loaded.world().find("it").get("bar", Color.class)).isEqualTo(Color.of(0xff004080));
        assertThat(TestGame.run(loaded, 30).world().find("it").sprite().tint).isEqualTo(Color.of(0x00ff0000));
    }

    private static Shot paint(LuaShowing showing, String code) {
        return showing.call("paint", code).shot();
    }
}

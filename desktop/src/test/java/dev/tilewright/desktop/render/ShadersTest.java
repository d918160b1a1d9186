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

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.view.RenderSettings;
import dev.tilewright.world.view.Camera;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class ShadersTest {
    /** Two red squares, at 32, 32 and at 64, 32. */
    private static final String PAIR = objects(tile(1, "scripted", 1, 32, 32) + tile(2, "", 1, 64, 32));

    private static final String SWAP = "vec4 effect(vec2 uv) { return pixel(uv).grba; }";

    @TempDir
    Path folder;

    @Test
    void aSpritesShaderHasItsOwnFrameTheTimeAndItsUniforms() {
        Easel.in(folder, easel -> {
            easel.write("s.glsl", """
                    uniform vec4 paint;
                    uniform vec2 corner;
                    uniform bool on;
                    vec4 effect(vec2 uv) {
                        bool inside = uv.x * size.x < corner.x && position.y < corner.y;
                        return on && inside && time > 0.25 ? paint : pixel(uv);
                    }""");
            Showing game = Showing.scripted(easel, """
                    function E:init()
                      self.sprite.shader = "s.glsl"
                      self.sprite:uniform("paint", "#0000ff")
                      self.sprite:uniform("corner", { 4, 38 })
                      world.camera:uniform("on", true)
                    end""", FIELD, TILES, PAIR);
            assertThat(game.shot().count(RED)).isEqualTo(512);
            Shot shot = game.tick(30).shot();
            assertThat(shot.boxOf(BLUE)).containsExactly(32, 32, 4, 6);
            assertThat(game.game.problems().all()).isEmpty();
        });
    }

    @Test
    void aLayersShaderReachesAcrossItsTilesAndTakesItsProperties() {
        Easel.in(folder, easel -> {
            easel.write(
                    "s.glsl", "uniform float by; vec4 effect(vec2 uv) { return pixel(uv - vec2(by, 2.0) / size); }");
            String layer = Easel.layer(20, 15, "", (x, y) -> x == 2 && y == 1 ? 2 : 0)
                    .replace(
                            "<data",
                            "<properties><property name='shader' type='file' value='s.glsl'/>"
                                    + "<property name='by' type='float' value='24'/></properties><data");
            Showing game = Showing.scripted(easel, "", FIELD + " backgroundcolor='#0000ff'", TILES, layer, PAIR);
            assertThat(game.shot().boxOf(GREEN)).containsExactly(56, 18, 16, 16);
            assertThat(game.shot(640, 480, 1).boxOf(GREEN)).containsExactly(112, 36, 32, 32);
            assertThat(game.shot().colors()).containsExactlyInAnyOrder(RED, GREEN, BLUE);
        });
    }

    @Test
    void theCamerasShaderLeavesTheHudAlone() {
        Easel.in(folder, easel -> {
            easel.write("s.glsl", SWAP);
            Shot shot = Showing.scripted(easel, """
                    function E:init() world.camera.shader = "s.glsl" end
                    function E:hud(canvas) canvas:rectangle(0, 0, 4, 4, "#ff0000") end""", FIELD, TILES, PAIR).shot();
            assertThat(shot.boxOf(GREEN)).containsExactly(32, 32, 48, 16);
            assertThat(shot.boxOf(RED)).containsExactly(0, 0, 4, 4);
        });
    }

    @Test
    void aMistakeIsAProblemAtItsLineAndThePictureIsDrawnWithoutItUntilItIsMended() {
        Easel.in(folder, easel -> {
            easel.write("s.glsl", "\uFEFF#version 330\r\n// ¡olé!\r\nvec4 effect(vec2 uv) {\r\n  return nothing;\r\n}");
            Showing game =
                    Showing.scripted(easel, "function E:init() self.sprite.shader = 's.glsl' end", FIELD, TILES, PAIR);
            assertThat(game.shot().count(RED)).isEqualTo(512);
            assertThat(game.game.problems().all()).singleElement().satisfies(problem -> {
                assertThat(problem.location()).isEqualTo(new Location("s.glsl", 4));
                assertThat(problem.message()).contains("nothing");
            });

            easel.write("s.glsl", "\nvoid main() {}");
            game.renderer.files().forEach(game.renderer::reload);
            assertThat(game.shot().count(RED)).isEqualTo(512);
            assertThat(game.game.problems().all()).map(Problem::location).containsExactly(new Location("s.glsl", 2));

            easel.write("s.glsl", SWAP);
            game.renderer.files().forEach(game.renderer::reload);
            assertThat(game.shot().boxOf(GREEN)).containsExactly(32, 32, 16, 16);
            assertThat(game.game.problems().all()).isEmpty();
        });
    }

    @Test
    void aModsShaderIsUsedOnlyIfTheGameAllows() {
        Easel.in(folder, easel -> {
            easel.write("mods/m/mod.lua", "return { onMap = function() world.camera.shader = 'assets/s.glsl' end }");
            easel.write("mods/m/assets/s.glsl", SWAP);
            Showing game = Showing.scripted(easel, "", FIELD, TILES, PAIR);
            assertThat(game.shot().count(RED)).isEqualTo(512);
            assertThat(game.game.problems().all()).map(Problem::code).containsExactly("mod-shader");

            easel.write("scripts/game.lua", "return { engine = '0.2', modShaders = true }");
            RenderSettings allowing = new Showing(easel, FIELD).game.settings().rendering();
            assertThat(new Showing(easel, allowing, FIELD, TILES, PAIR).shot().count(GREEN))
                    .isEqualTo(512);
        });
    }

    @Test
    void aModsShaderThatIsNotAllowedLeavesTheGamesOwn() {
        Easel.in(folder, easel -> {
            easel.write("assets/s.glsl", SWAP);
            easel.write("mods/m/mod.lua", "return {}");
            easel.write("mods/m/assets/s.glsl", "vec4 effect(vec2 uv) { return vec4(1.0); }");
            Showing game = Showing.scripted(
                    easel, "function E:init() self.sprite.shader = 'assets/s.glsl' end", FIELD, TILES, PAIR);
            assertThat(game.shot().boxOf(GREEN)).containsExactly(32, 32, 16, 16);
            assertThat(game.game.problems().all()).map(Problem::code).containsExactly("mod-shader");
        });
    }

    @Test
    void aScriptGivesALayerOrItsGroupAShaderAndUniforms() {
        Easel.in(folder, easel -> {
            easel.write("s.glsl", "uniform vec2 by; vec4 effect(vec2 uv) { return pixel(uv - by / size); }");
            Showing game = Showing.scripted(
                    easel,
                    """
                    function E:update()
                      if world.tick == 1 then world:layer("all").shader = "s.glsl" world:layer("all"):uniform("by", { 3, 0 }) end
                      if world.tick == 2 then world:layer("one"):uniform("by", { 0, 5 }) end
                      if world.tick == 3 then world:layer("one").shader = nil end
                    end""",
                    FIELD,
                    TILES,
                    "<group name='all'>" + Easel.layer(20, 15, "name='one'", (x, y) -> x == 1 && y == 1 ? 2 : 0)
                            + Easel.layer(20, 15, "", (x, y) -> x == 9 && y == 0 ? 3 : 0) + "</group>",
                    PAIR);
            assertThat(game.tick(1).shot().boxOf(GREEN)).containsExactly(19, 16, 16, 16);
            assertThat(game.tick(1).shot().boxOf(GREEN)).containsExactly(16, 21, 16, 16);
            assertThat(game.tick(1).shot().boxOf(GREEN)).containsExactly(16, 16, 16, 16);
            assertThat(game.shot().boxOf(BLUE)).containsExactly(147, 0, 16, 16);
            assertThat(game.game.problems().all()).isEmpty();
        });
    }

    @Test
    void anOutlineGoesAroundASpriteWithItsPartsAndNeitherItNorAFlashIsTinted() {
        Easel.in(folder, easel -> {
            easel.picture("hat.png", 8, 8, (x, y) -> Easel.WHITE);
            Showing game = Showing.scripted(easel, """
                    function E:init()
                      self.sprite:part("hat", "hat.png", { offsetY = -12 })
                      self.sprite.outline, self.sprite.tint = "#0000ff", "#ffff00"
                    end""", FIELD, TILES, PAIR);
            Shot shot = game.shot();
            assertThat(shot.boxOf(BLUE)).containsExactly(31, 27, 18, 22);
            assertThat(shot.boxOf(0xffffff00)).containsExactly(36, 28, 8, 8);
            assertThat(shot.at(40, 36)).isEqualTo(RED);
            game.entity(1).sprite().flash(Color.WHITE, 1);
            assertThat(game.shot().at(40, 40)).isEqualTo(Easel.WHITE);
        });
    }

    @Test
    void flashOutlinePaletteAndGlowNeedNoShaderFile() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(
                    easel, "function E:init() self.sprite:palette { ['#ff0000'] = '#00ff00' } end", FIELD, TILES, PAIR);
            assertThat(game.shot().boxOf(GREEN)).containsExactly(32, 32, 16, 16);

            game.entity(1).sprite().setOutline(Color.of(BLUE));
            assertThat(game.shot().boxOf(BLUE)).containsExactly(31, 31, 18, 18);
            assertThat(game.shot().count(BLUE)).isEqualTo(64);

            game.entity(2).sprite().flash(Color.WHITE, 0.5);
            assertThat(game.shot().boxOf(WHITE)).containsExactly(64, 32, 16, 16);
            assertThat(game.tick(30).shot().boxOf(RED)).containsExactly(64, 32, 16, 16);

            game.entity(2).sprite().setGlow(true);
            game.entity(2).setX(40);
            assertThat(game.shot().boxOf(0xffffff00)).containsExactly(40, 32, 8, 16);
        });
    }

    @Test
    void gradingVignetteAndBloomNeedNoShaderFile() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(easel, "", FIELD + " backgroundcolor='#404040'", TILES, PAIR);
            Camera camera = game.world.camera();
            camera.saturation = -1;
            assertThat(game.shot().at(40, 40)).isEqualTo(0xff4c4c4c);
            camera.saturation = 0;

            easel.picture("lut.png", 16, 4, (x, y) -> BLACK + y * 0x550000 + x % 4 * 0x5500 + x / 4 * 0x55);
            camera.setLut("lut.png");
            assertThat(game.shot().colors()).containsExactlyInAnyOrder(GREEN, 0xff404040);
            camera.setLut("");

            camera.vignette = 1;
            assertThat(game.shot().at(160, 120)).isEqualTo(0xff404040);
            assertThat(game.shot().at(319, 239)).isEqualTo(BLACK);
            camera.vignette = 0;

            camera.bloom = 1;
            Shot shot = game.shot();
            assertThat(shot.at(40, 52) >> 16 & 255).isGreaterThan(0x58);
            assertThat(shot.at(40, 52) & 0xffff).isEqualTo(0x4040);
            assertThat(shot.at(40, 200)).isEqualTo(0xff404040);
        });
    }
}

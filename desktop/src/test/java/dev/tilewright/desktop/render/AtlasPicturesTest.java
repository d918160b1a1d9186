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
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The entity's feet are at (108, 116). */
@NeedsDisplay
class AtlasPicturesTest {
    @TempDir
    Path folder;

    TestGame files;

    @BeforeEach
    void writeGame() {
        files = LuaShowing.write(new TestGame(folder), "", """
                function T:run(code) load("local sprite = ... " .. code)(self.sprite) end""");
    }

    /** Each pixel of 6 by 4 has a colour of its own. */
    private static int art(int x, int y) {
        return 0xff000080 | ((x + 1) * 30) << 16 | ((y + 1) * 50) << 8;
    }

    @Test
    void anAsepriteFileTakesItsTilesetFromAnother() {
        files.file(
                        "assets/tiles.aseprite",
                        new TestAseprite(2, 2).frame(1).tileset((x, y) -> WHITE).bytes())
                .file(
                        "assets/wall.aseprite",
                        new TestAseprite(4, 2)
                                .frame(1)
                                .tilesetOf("C:\\art\\tiles.aseprite")
                                .layer("tiles", TestAseprite.VISIBLE, 2, 0, 0, 255)
                                .tilemap(0, 0, 1)
                                .bytes());
        LuaShowing.of(files, showing -> {
            assertThat(showing.call("run", "sprite:atlas('assets/wall.aseprite')")
                            .shot()
                            .boxOf(WHITE))
                    .containsExactly(108, 114, 2, 2);
            assertThat(TestGame.problems(showing.game)).isEmpty();
        });
    }

    @Test
    void aFrameStandsOnItsPivotAndItsPageMayHaveBeenRenamedWithIt() {
        picture("renamed.png", 8, 4, (x, y) -> WHITE);
        files.file("assets/renamed.json", """
                {"frames": {"a": {"frame": {"x": 0, "y": 0, "w": 8, "h": 4}, "pivot": {"x": 0.25, "y": 0.5}}},
                 "meta": {"image": "gone.png"}}""");
        LuaShowing.of(files, showing -> {
            assertThat(showing.call("run", "sprite:atlas('assets/renamed.json')")
                            .shot()
                            .boxOf(WHITE))
                    .containsExactly(106, 114, 8, 4);
            assertThat(showing.call("run", "sprite.flipX = true").shot().boxOf(WHITE))
                    .containsExactly(102, 114, 8, 4);
        });
    }

    @Test
    void trimmedAndRotatedRegionsShowAsTheWholePicture() {
        picture("whole.png", 12, 10, (x, y) -> x >= 1 && x < 7 && y >= 2 && y < 6 ? art(x - 1, y - 2) : 0);
        picture("clockwise.png", 7, 8, (x, y) -> x < 3 || y < 2 ? WHITE : art(y - 2, 3 - (x - 3)));
        picture("counter.png", 7, 8, (x, y) -> x < 3 || y < 2 ? WHITE : art(5 - (y - 2), x - 3));
        files.file("assets/new.atlas", "counter.png\nsize:7,8\nart\nbounds:3,2,6,4\noffsets:1,4,12,10\nrotate:90\n")
                .file(
                        "assets/old.atlas",
                        "\ncounter.png\nart\n rotate: true\n xy: 3, 2\n size: 6, 4\n orig: 12, 10\n offset: 1, 4\n")
                .file("assets/packer.json", """
                        {"frames": {"art.png": {"frame": {"x": 3, "y": 2, "w": 6, "h": 4}, "rotated": true, "trimmed": true,
                          "spriteSourceSize": {"x": 1, "y": 2, "w": 6, "h": 4}, "sourceSize": {"w": 12, "h": 10}}},
                         "meta": {"image": "C:\\\\art\\\\clockwise.png"}}""");
        LuaShowing.of(files, showing -> {
            for (String look :
                    List.of("", "sprite.flipX = true", "sprite.flipY, sprite.scale, sprite.rotation = true, 2, 90")) {
                Shot whole = showing.call("run", look + " sprite:image('assets/whole.png')")
                        .shot();
                assertThat(whole.colors()).hasSize(25);
                for (String atlas : List.of("new.atlas", "old.atlas", "packer.json")) {
                    assertThat(showing.call("run", "sprite:atlas('assets/" + atlas + "')")
                                    .shot()
                                    .differences(whole))
                            .as(atlas + " " + look)
                            .isZero();
                }
            }
            assertThat(TestGame.problems(showing.game)).isEmpty();
        });
    }

    @Test
    void partsFollowTheFramesTheSlicesAndTheFlip() {
        files.file("assets/hero.aseprite", hero(RED));
        picture("tool.png", 2, 6, (x, y) -> BLUE);
        picture("cape.png", 32, 16, (x, y) -> x % 16 < 8 && y == 8 + x / 16 ? WHITE : 0);
        LuaShowing.of(files, showing -> {
            Shot first = showing.call("run", """
                    sprite:atlas('assets/hero.aseprite')
                    sprite:part('hat', 'assets/hero.aseprite', { layer = 'hat' })
                    sprite:part('tool', 'assets/tool.png', { slice = 'hand' })
                    sprite:part('cape', 'assets/cape.png', { behind = true })
                    sprite:play('walk')""").shot();
            assertThat(first.boxOf(RED)).containsExactly(104, 104, 8, 12);
            assertThat(first.boxOf(GREEN)).containsExactly(104, 102, 8, 2);
            assertThat(first.boxOf(BLUE)).containsExactly(113, 104, 2, 6);
            assertThat(first.boxOf(WHITE)).containsExactly(100, 108, 4, 1);
            Shot second = showing.tick(6).call("run", "sprite.flipX = true").shot();
            assertThat(second.boxOf(GREEN)).containsExactly(104, 103, 8, 2);
            assertThat(second.boxOf(BLUE)).containsExactly(101, 106, 2, 6);
            assertThat(second.boxOf(WHITE)).containsExactly(112, 109, 4, 1);
            assertThat(showing.call("run", "sprite:removePart('tool') sprite:removePart('hat')")
                            .shot()
                            .colors())
                    .containsOnly(BLACK, RED, WHITE);
        });
    }

    @Test
    void anEditedAsepriteFileShowsAtOnce() {
        files.file("assets/hero.aseprite", hero(RED));
        LuaShowing.of(files, showing -> {
            assertThat(showing.call("run", "sprite:atlas('assets/hero.aseprite') sprite.frame = 1")
                            .shot()
                            .count(RED))
                    .isEqualTo(96);
            files.file("assets/hero.aseprite", hero(BLUE));
            showing.renderer.files().forEach(showing.renderer::reload);
            assertThat(showing.shot().count(BLUE)).isEqualTo(96);
        });
    }

    @Test
    void aMissingOrSmallPageIsReportedOnceAgainstTheAtlas() {
        picture("small.png", 4, 4, (x, y) -> BLUE);
        files.file("assets/a.atlas", "lost.png\nart\nbounds:0,0,8,8")
                .file("assets/b.atlas", "small.png\nart\nbounds:0,0,8,8");
        LuaShowing.of(files, showing -> {
            for (String atlas : List.of("a", "a", "b", "b")) {
                assertThat(showing.call("run", "sprite:atlas('assets/" + atlas + ".atlas')")
                                .shot()
                                .count(RED))
                        .isPositive();
            }
            assertThat(TestGame.problems(showing.game))
                    .satisfiesExactly(
                            first -> assertThat(first)
                                    .contains("a.atlas", "lost.png")
                                    .doesNotContain("times"),
                            second -> assertThat(second).contains("b.atlas", "lies outside"));
        });
    }

    private static byte[] hero(int color) {
        return new TestAseprite(16, 16)
                .frame(100)
                .layer("body")
                .layer("hat", 0, 0, 0, 0, 255)
                .tag("walk", 0, 1, 0, 0)
                .slice("hand", 0, 12, 8, 4, 4, 2, 2, 1, 12, 10, 4, 4, 2, 2)
                .cel(0, 4, 4, 8, 12, color)
                .cel(1, 4, 2, 8, 2, GREEN)
                .frame(100)
                .link(0, 4, 4, 0)
                .link(1, 4, 3, 0)
                .bytes();
    }

    private void picture(String name, int width, int height, IntBinaryOperator pixel) {
        Shot.of(width, height, pixel).write(folder.resolve("assets").resolve(name));
    }
}

package dev.tilewright.desktop.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestAseprite;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.render.Shot;
import dev.tilewright.files.GameFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code check} and {@code package} make of atlases and bitmap fonts that lie outside {@code assets}. */
class ArtFilesTest {
    private static final String JSON =
            "{\"frames\": [{\"frame\": {\"x\": 0, \"y\": 0, \"w\": 8, \"h\": %d}}], \"meta\": {\"image\": \"b.png\"}}";
    private static final byte[] ASEPRITE = new TestAseprite(8, 8)
            .frame(9)
            .layer("a")
            .frame(9)
            .cel(0, 0, 0, 8, 8, -1)
            .bytes();

    @TempDir
    Path folder;

    TestGame files;

    @BeforeEach
    void writeGame() {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', fonts = { small = 'art/c.fnt' } }")
                .file("art/a.atlas", "pages/a.png\nhero\nbounds:0,0,8,8\n")
                .file("art/b.json", JSON.formatted(8))
                .file("art/c.fnt", "common lineHeight=8\npage id=0 file=c.png\nchar id=65 width=8 height=8")
                .file("art/d.aseprite", ASEPRITE)
                .file("art/items.json", "{\"frames\": 3, \"meta\": {}}")
                .script("hero", """
                        local Hero = entity {}
                        function Hero:init()
                          self.sprite:atlas("art/a.atlas")
                          self.sprite:part("b", "art/b.json")
                          self.sprite:part("d", "art/d.aseprite")
                          self.items = require("tilewright.data").read("art/items.json")
                        end
                        return Hero""")
                .objects("<object id='1' type='hero'/>");
        for (String page : List.of("pages/a.png", "b.png", "c.png", "unused.png")) {
            Shot.of(8, 8, (x, y) -> -1).write(folder.resolve("art").resolve(page));
        }
    }

    @Test
    void theirPagesAreShipped() {
        assertThat(Call.in(folder, "check", ".", "--strict").status()).isZero();
        assertThat(ShippedFiles.of(folder, files.start().settings(), path -> false))
                .map(GameFile::path)
                .contains("art/pages/a.png", "art/b.png", "art/c.png", "art/d.aseprite")
                .doesNotContain("art/unused.png");
    }

    @Test
    void checkOpensEachWithItsPages() {
        byte[] damaged = ASEPRITE.clone();
        Arrays.fill(damaged, damaged.length - 12, damaged.length, (byte) -1);
        files.file("art/a.atlas", "lost.png\nhero\nbounds:0,0,8,8\n")
                .file("art/b.json", JSON.formatted(9))
                .file("art/c.fnt", "common lineHeight=8\nchar id=65 width=wide")
                .file("art/d.aseprite", damaged);
        assertThat(Call.in(folder, "check", ".").err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("art/a.atlas", "art/lost.png", "[missing-file]"),
                        line -> assertThat(line).contains("art/b.json", "lies outside", "[bad-atlas]"),
                        line -> assertThat(line).contains("art/c.fnt:2", "[bad-font]"),
                        line -> assertThat(line).contains("art/d.aseprite", "frame 1", "[bad-atlas]"));
    }
}

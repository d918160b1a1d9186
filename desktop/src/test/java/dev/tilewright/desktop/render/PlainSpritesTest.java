package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Showing.FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain sprites have a short way through the renderer, which an entity with {@code draw} does not take. */
@NeedsDisplay
class PlainSpritesTest {
    private static final String CROWD = """
            function E:init()
              local sprite, kind = self.sprite, self.id % 6
              if kind == 1 then sprite:image("tiles.png") end
              if kind == 2 then sprite:sheet("tiles.png", 12, 8) sprite.frame = self.id % 10 end
              if kind == 3 then sprite.frame = 3 end
              if kind == 4 then sprite:play("spin") end
              if kind == 5 then sprite:atlas("tiles.json") sprite.frame = math.random(0, 1) end
              sprite.flipX, sprite.flipY = math.random(2) == 1, math.random(2) == 1
              sprite.depth = math.random(-9, 9)
              if self.y > 150 then sprite.alpha, sprite.tint = math.random() + 0.3, "#ffc0e0" end
              self.vx, self.vy = math.random() * 4 - 2, math.random() * 4 - 2
            end
            function E:update() self.x, self.y = self.x + self.vx, self.y + self.vy end
            """;

    @TempDir
    Path folder;

    @Test
    void bothWaysGiveTheSamePixels() {
        Random random = new Random(1);
        String objects = Showing.objects(IntStream.rangeClosed(1, 300)
                .mapToObj(id -> "<object id='%d' type='scripted' gid='4' x='%d' y='%d' width='%d' height='16'/>"
                        .formatted(id, random.nextInt(360) - 20, random.nextInt(280) - 10, id % 7 == 0 ? 24 : 16))
                .collect(Collectors.joining()));
        String tiles = Easel.TILESET.formatted("<tile id='0' type='spin'><animation>"
                + "<frame tileid='1' duration='50'/><frame tileid='3' duration='50'/></animation></tile>");
        Easel.in(folder, easel -> {
            easel.write("tiles.json", """
                    {"frames": [
                      {"frame": {"x": 10, "y": 2, "w": 11, "h": 9}, "spriteSourceSize": {"x": 1, "y": 4},
                       "sourceSize": {"w": 18, "h": 14}, "pivot": {"x": 0.333333, "y": 0.5}},
                      {"frame": {"x": 40, "y": 0, "w": 16, "h": 16}, "pivot": {"x": 0.5, "y": 1}}]}""");
            Showing plain = Showing.scripted(easel, CROWD, FIELD, tiles, objects);
            Showing full = Showing.scripted(easel, CROWD + "function E:draw() end", FIELD, tiles, objects);
            for (int scale = 1; scale <= 3; scale++) {
                Shot shot = plain.tick(2).shot(320 * scale, 240 * scale, 0.3);
                assertThat(shot.colors()).hasSizeGreaterThan(100);
                assertThat(shot.differences(full.tick(2).shot(320 * scale, 240 * scale, 0.3)))
                        .isZero();
            }
            assertThat(plain.game.problems().all()).isEmpty();
        });
    }
}

package dev.tilewright.bench.maps;

import dev.tilewright.game.Game;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes a game whose tileset has a corner set of grass and soil, and a wall. */
final class MapFiles {
    private static final int WALL = 17;

    final Path folder;

    MapFiles(Path folder, String settings) throws IOException {
        this.folder = folder;
        write("scripts/game.lua", "return { engine = '0.2', " + settings + " }");
        write("scripts/entities/critter.lua", """
                local Critter = entity { properties = { vx = 30, vy = 20 } }
                function Critter:update(dt)
                  if self:move(self.vx * dt, self.vy * dt) then self.vx, self.vy = self.vy, -self.vx end
                end
                return Critter
                """);
        String tiles = IntStream.range(0, 16)
                .mapToObj(id -> "<wangtile tileid='%d' wangid='0,%d,0,%d,0,%d,0,%d'/>"
                        .formatted(id, 1 + (id & 1), 1 + (id >> 1 & 1), 1 + (id >> 2 & 1), 1 + (id >> 3)))
                .collect(Collectors.joining());
        write(
                "assets/tiles.tsx",
                "<tileset name='tiles' tilewidth='16' tileheight='16'><image source='tiles.png'/>"
                        + "<tile id='16'><properties><property name='solid' type='bool' value='true'/></properties></tile>"
                        + "<wangsets><wangset name='land' type='corner'><wangcolor name='grass'/><wangcolor name='soil'/>"
                        + tiles
                        + "</wangset></wangsets></tileset>");
        ImageIO.write(
                new BufferedImage(16 * WALL, 16, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("assets/tiles.png").toFile());
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    /** A square map in a wall. One cell in sixteen of its top layer is a wall too, and critters stand on the others. */
    static String map(int side, int layers, int critters) {
        Random random = new Random(1);
        boolean[] walls = new boolean[side * side];
        for (int cell = 0; cell < walls.length; cell++) {
            walls[cell] =
                    (cell + 1) % side <= 1 || cell < side || cell >= walls.length - side || random.nextInt(16) == 0;
        }
        String size = " width='" + side + "' height='" + side + "'";
        StringBuilder map = new StringBuilder("<map orientation='orthogonal' tilewidth='16' tileheight='16'" + size
                + "><tileset firstgid='1' source='tiles.tsx'/>");
        for (int layer = 0; layer < layers; layer++) {
            IntUnaryOperator gids = layer == 0
                    ? cell -> 1
                    : layer == layers - 1 ? cell -> walls[cell] ? WALL : 0 : cell -> random.nextInt(WALL);
            map.append("<layer id='%d' name='layer%d'%s><data encoding='csv'>%s</data></layer>"
                    .formatted(
                            layer + 1,
                            layer,
                            size,
                            IntStream.range(0, walls.length)
                                    .map(gids)
                                    .mapToObj(Integer::toString)
                                    .collect(Collectors.joining(","))));
        }
        map.append("<objectgroup id='9' name='things'>");
        for (int id = 1; id <= critters; ) {
            int cell = random.nextInt(walls.length);
            if (!walls[cell]) {
                map.append("<object id='%d' type='critter' x='%d' y='%d' width='8' height='8'/>"
                        .formatted(id++, cell % side * 16 + 4, cell / side * 16 + 4));
            }
        }
        return map + "</objectgroup></map>";
    }

    /** A figure means nothing if a script has stopped on an error. */
    static void checkSound(Game game) {
        if (game.problems().size() > 0) {
            throw new IllegalStateException(game.problems().all().toString());
        }
    }
}

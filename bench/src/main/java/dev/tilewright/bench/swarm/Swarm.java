package dev.tilewright.bench.swarm;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Beetles of 8 px, one to every four cells of a walled square map in which one cell in sixteen is a wall. */
final class Swarm {
    static final int TILE = 16;

    private static final String TILESET = """
            <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="5" columns="5">
            <image source="tiles.png" width="80" height="16"/>
            <tile id="0"><objectgroup><object width="16" height="16"/></objectgroup></tile>
            <tile id="1" type="run"><animation><frame tileid="1" duration="125"/><frame tileid="2" duration="125"/>
            <frame tileid="3" duration="125"/><frame tileid="4" duration="125"/></animation></tile>
            </tileset>
            """;

    final int side;

    private final boolean[] walls;
    private final List<Start> starts = new ArrayList<>();

    private record Start(int x, int y, int vx, int vy) {}

    Swarm(int beetles) {
        Random random = new Random(1);
        side = (int) Math.round(2 * Math.sqrt(beetles));
        walls = new boolean[side * side];
        for (int cell = 0; cell < walls.length; cell++) {
            boolean border = (cell + 1) % side <= 1 || cell < side || cell >= walls.length - side;
            walls[cell] = border || random.nextInt(16) == 0;
        }
        while (starts.size() < beetles) {
            int cell = random.nextInt(walls.length);
            if (!walls[cell]) {
                starts.add(new Start(
                        cell % side * TILE + random.nextInt(9),
                        cell / side * TILE + random.nextInt(9),
                        random.nextInt(-60, 61),
                        random.nextInt(-60, 61)));
            }
        }
    }

    /** A game of the swarm, with so many scenery objects beside the walled square. */
    Game start(Path folder, boolean inLua, int scenery) throws IOException {
        return start(folder, inLua, scenery, "0.1");
    }

    /** The same, written for a release of the engine. */
    Game start(Path folder, boolean inLua, int scenery, String release) throws IOException {
        Files.createDirectories(folder.resolve("assets"));
        Files.createDirectories(folder.resolve("scripts/entities"));
        Files.writeString(
                folder.resolve("scripts/game.lua"),
                release.equals("0.1")
                        ? "return {}\n"
                        : "return { engine = '" + release + "', limits = { memory = 512 } }\n");
        Files.writeString(folder.resolve("assets/start.tmx"), map(scenery));
        writePicture(folder.resolve("assets/tiles.png"));
        if (inLua) {
            copy("beetle.lua", folder.resolve("scripts/entities/beetle.lua"));
        }
        Game game = Game.in(folder).start();
        if (!inLua) {
            game.registry().register("beetle", Beetle::new);
        }
        spawnInto(game);
        return game;
    }

    void spawnInto(Game game) {
        for (Start start : starts) {
            game.world()
                    .spawn(
                            "beetle",
                            Map.of(
                                    "x", start.x, "y", start.y, "vx", start.vx, "vy", start.vy, "width", 8, "height",
                                    8));
        }
    }

    /** The same as a game for LÖVE, with further fields for its table of data. */
    void writeForLove(Path folder, String fields) throws IOException {
        Files.createDirectories(folder);
        copy("love.lua", folder.resolve("main.lua"));
        writePicture(folder.resolve("tiles.png"));
        Files.writeString(folder.resolve("conf.lua"), "function love.conf(t) t.modules.audio = false end\n");
        // One flat list, since LuaJIT allows a file only 65,536 tables.
        String beetles = starts.stream()
                .map(start -> start.x + "," + start.y + "," + start.vx + "," + start.vy)
                .collect(Collectors.joining(","));
        Files.writeString(
                folder.resolve("swarm.lua"),
                "return { " + fields + ", side = " + side + ", walls = {" + cells("true", "false") + "}, beetles = {"
                        + beetles + "} }\n");
    }

    /** How often beetles have run into each other. A figure means nothing if a script has stopped on an error. */
    static double bumps(Game game) {
        if (game.problems().size() > 0) {
            throw new IllegalStateException(game.problems().all().toString());
        }
        double bumps = 0;
        for (Entity beetle : game.world().all("beetle")) {
            bumps += beetle.get("bumps", Double.class);
        }
        return bumps;
    }

    private String map(int scenery) {
        String size = "width=\"" + side + "\" height=\"" + side + "\"";
        StringBuilder map = new StringBuilder(
                "<map orientation=\"orthogonal\" tilewidth=\"16\" tileheight=\"16\" " + size + ">" + TILESET
                        + "<layer name=\"walls\" " + size + "><data encoding=\"csv\">" + cells("1", "0")
                        + "</data></layer><objectgroup>");
        for (int i = 0; i < scenery; i++) {
            map.append("<object id=\"%d\" gid=\"2\" x=\"%d\" y=\"%d\" width=\"16\" height=\"16\"/>"
                    .formatted(i + 1, (side + 1 + i % 316 * 2) * TILE, i / 316 * 2 * TILE));
        }
        return map + "</objectgroup></map>";
    }

    private String cells(String wall, String floor) {
        return IntStream.range(0, walls.length)
                .mapToObj(cell -> walls[cell] ? wall : floor)
                .collect(Collectors.joining(","));
    }

    private static void writePicture(Path file) throws IOException {
        BufferedImage picture = new BufferedImage(5 * TILE, TILE, BufferedImage.TYPE_INT_ARGB);
        for (int pixel = 0; pixel < 5 * TILE * TILE; pixel++) {
            int x = pixel / TILE;
            picture.setRGB(x, pixel % TILE, 0xff404080 + x / TILE * 0x282000);
        }
        ImageIO.write(picture, "png", file.toFile());
    }

    private static void copy(String resource, Path file) throws IOException {
        try (InputStream text = Objects.requireNonNull(Swarm.class.getResourceAsStream(resource), resource)) {
            Files.write(file, text.readAllBytes());
        }
    }
}

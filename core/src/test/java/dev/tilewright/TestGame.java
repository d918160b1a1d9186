package dev.tilewright;

import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a small game into a folder, and starts it. */
public final class TestGame {
    public final Path folder;

    /** The lines that scripts have printed. */
    public final List<String> printed = new ArrayList<>();

    /** A game that starts on an empty {@code assets/start.tmx}. */
    public TestGame(Path folder) {
        this.folder = folder;
        file("scripts/game.lua", "return {}\n");
        objects("");
    }

    public TestGame file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public TestGame file(String path, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes {@code scripts/entities/TYPE.lua}. */
    public TestGame script(String type, String lua) {
        return file("scripts/entities/" + type + ".lua", lua);
    }

    /** Writes the start map with these {@code <object>} elements, the first on line 3. */
    public TestGame objects(String objects) {
        return objects("assets/start.tmx", objects);
    }

    public TestGame objects(String path, String objects) {
        return map(path, "<objectgroup id=\"1\" name=\"things\">\n" + objects + "</objectgroup>\n");
    }

    /** Writes a map of 20 by 15 cells of 16 pixels with these tilesets and layers, from line 2 on. */
    public TestGame map(String path, String contents) {
        return file(
                path,
                "<map version=\"1.10\" orientation=\"orthogonal\" width=\"20\" height=\"15\" tilewidth=\"16\" tileheight=\"16\">\n"
                        + contents + "</map>\n");
    }

    public GameSetup setup() {
        return Game.in(folder).output(printed::add);
    }

    public Game start() {
        return setup().start();
    }

    public static Game run(Game game, int ticks) {
        for (int i = 0; i < ticks; i++) {
            game.tick();
        }
        return game;
    }

    /** Each problem as its one line. */
    public static List<String> problems(Game game) {
        return game.problems().all().stream().map(Problem::toString).toList();
    }
}

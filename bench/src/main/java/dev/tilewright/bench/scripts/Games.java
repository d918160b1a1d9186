package dev.tilewright.bench.scripts;

import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes the games that are measured. */
public final class Games {
    private Games() {}

    /** A game on an empty map, with these entity scripts by name. */
    public static GameSetup with(Path folder, Map<String, String> scripts) throws IOException {
        Files.createDirectories(folder.resolve("assets"));
        Files.createDirectories(folder.resolve("scripts/entities"));
        Files.writeString(folder.resolve("scripts/game.lua"), "return {}\n");
        Files.writeString(
                folder.resolve("assets/start.tmx"),
                "<map orientation=\"orthogonal\" width=\"100\" height=\"100\" tilewidth=\"16\" tileheight=\"16\"/>");
        for (Map.Entry<String, String> script : scripts.entrySet()) {
            Files.writeString(folder.resolve("scripts/entities/" + script.getKey() + ".lua"), script.getValue());
        }
        return Game.in(folder);
    }

    /** A figure means nothing if a script has stopped on an error. */
    public static void checkSound(Game game) {
        if (game.problems().size() > 0) {
            throw new IllegalStateException(game.problems().all().toString());
        }
    }
}

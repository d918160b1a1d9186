package dev.tilewright.bench.saves;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.scripts.Games;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Settings;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Saving to the disk and loading from it, through the public API. */
public final class SaveBenchmark implements Benchmark {
    private static final int FEW = 10_000;
    private static final int ROUNDS = 7;

    private static final String SCRIPT = """
            local Settler = entity {
              properties = { speed = 40, mood = { enum = { "calm", "angry" }, default = "calm" }, friend = { type = "object" } },
            }
            function Settler:init()
              self.health = math.random(100)
              self.heading = math.random() * 2 * math.pi
              self.x, self.y = math.random() * 1600, math.random() * 1600
              self.bag = { "rope", "bread", coins = math.random(50) }
              self:every(1 + math.random(), "turn")
            end
            function Settler:turn() self.heading = self.heading + 1 end
            return Settler
            """;

    private record Figures(double save, double load, double hash, double megabytes) {}

    @Override
    public List<Table> run(Path scratch) throws IOException {
        GameSetup setup = Games.with(scratch.resolve("game"), Map.of("settler", SCRIPT));
        Files.writeString(setup.folder().resolve(Settings.FILE), "return { limits = { memory = 512 } }\n");
        Figures few = measure(setup, FEW, 15, scratch.resolve("few.save"));
        Figures many = measure(setup, 10 * FEW, 2, scratch.resolve("many.save"));
        Table table = new Table(
                "Saves",
                "Lua entities with three properties, a reference, a nested table and a timer each. Saving includes checking "
                        + "and keeping the old file, and flushing the new one. Loading includes starting the game. The median of "
                        + ROUNDS + " warm rounds, each after a collection of garbage.",
                "Entities",
                "Save",
                "Load",
                "Hash",
                "File");
        addRow(table, FEW, few);
        table.row("target", "under 100 ms", "under 300 ms", "", "");
        addRow(table, 10 * FEW, many);
        table.row(
                "times as long",
                Table.figure(many.save / few.save, ""),
                Table.figure(many.load / few.load, ""),
                Table.figure(many.hash / few.hash, ""),
                "");
        return List.of(table.row("target", "at most 12", "at most 12", "", ""));
    }

    private static void addRow(Table table, int count, Figures figures) {
        table.row(
                Table.figure(count, ""),
                Table.figure(figures.save, " ms"),
                Table.figure(figures.load, " ms"),
                Table.figure(figures.hash, " ms"),
                Table.figure(figures.megabytes, " MB"));
    }

    private static Figures measure(GameSetup setup, int count, int warmUps, Path file) throws IOException {
        Game game = populate(setup.start(), count);
        double[] millis = Stopwatch.race(
                warmUps,
                ROUNDS,
                System::gc,
                () -> game.save(file),
                System::gc,
                () -> setup.load(file),
                System::gc,
                game::hash);
        Game loaded = setup.load(file);
        Games.checkSound(game);
        Games.checkSound(loaded);
        if (!loaded.hash().equals(game.hash())) {
            throw new IllegalStateException("the loaded game is not the saved one");
        }
        return new Figures(millis[1], millis[3], millis[5], Files.size(file) / 1e6);
    }

    private static Game populate(Game game, int count) {
        Entity last = null;
        for (int i = 0; i < count; i++) {
            Map<String, Object> values = last == null ? Map.of() : Map.of("friend", last);
            last = game.world().spawn("settler", values);
        }
        Games.checkSound(game);
        return game;
    }
}

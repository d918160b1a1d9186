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
    private static final int ROUNDS = 11;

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

    /** The same, but each waits in a task in place of its timer. */
    private static final String WITH_TASKS = SCRIPT.replace(
                    "self:every(1 + math.random(), \"turn\")", "self:start(\"roam\")")
            .replace(
                    "return Settler",
                    "function Settler:roam() while true do wait(1 + math.random()) self:turn() end end return Settler");

    private record Figures(double save, double load, double hash, double megabytes) {}

    private record Subject(GameSetup setup, Game game, Path file) {
        void save() {
            game.save(file);
        }

        Game load() {
            return setup.load(file);
        }

        double checkedMegabytes() throws IOException {
            Game loaded = load();
            Games.checkSound(game);
            Games.checkSound(loaded);
            if (!loaded.hash().equals(game.hash())) {
                throw new IllegalStateException("the loaded game is not the saved one");
            }
            return Files.size(file) / 1e6;
        }
    }

    @Override
    public List<Table> run(Path scratch) throws IOException {
        return List.of(sizes(scratch), tasks(scratch));
    }

    private static Table tasks(Path scratch) throws IOException {
        Subject without = subject(scratch.resolve("timers"), SCRIPT, FEW);
        Subject with = subject(scratch.resolve("tasks"), WITH_TASKS, FEW);
        Stopwatch.race(10, 1, with::save, with::load);
        double[] saves = race(without::save, with::save);
        double[] loads = race(without::load, with::load);
        return new Table(
                        "Saves of running scripts",
                        "The same " + Table.figure(FEW, "") + " entities, each suspended in a task.",
                        "Each has",
                        "Save",
                        "Load",
                        "File")
                .row(
                        "a timer",
                        Table.figure(saves[0], " ms"),
                        Table.figure(loads[0], " ms"),
                        Table.figure(without.checkedMegabytes(), " MB"))
                .row(
                        "a task",
                        Table.figure(saves[1], " ms"),
                        Table.figure(loads[1], " ms"),
                        Table.figure(with.checkedMegabytes(), " MB"))
                .row("times as long", Table.figure(saves[1] / saves[0], ""), Table.figure(loads[1] / loads[0], ""), "");
    }

    private static Subject subject(Path folder, String script, int count) throws IOException {
        GameSetup setup = Games.with(folder, Map.of("settler", script));
        Files.writeString(
                setup.folder().resolve(Settings.FILE), "return { engine = '0.2', limits = { memory = 512 } }\n");
        return new Subject(setup, populate(setup.start(), count), folder.resolve("game.save"));
    }

    private static Table sizes(Path scratch) throws IOException {
        Subject small = subject(scratch.resolve("few"), SCRIPT, FEW);
        Stopwatch.race(15, 1, small::save, small::load, small.game::hash);
        Subject large = subject(scratch.resolve("many"), SCRIPT, 10 * FEW);
        double[] saves = race(small::save, large::save);
        double[] loads = race(small::load, large::load);
        double[] hashes = race(small.game::hash, large.game::hash);
        Figures few = new Figures(saves[0], loads[0], hashes[0], small.checkedMegabytes());
        Figures many = new Figures(saves[1], loads[1], hashes[1], large.checkedMegabytes());
        Table table = new Table(
                "Saves",
                "Lua entities with three properties, a reference, a nested table and a timer each. Saving includes checking "
                        + "and keeping the old file, and flushing the new one. Loading includes starting the game. The median of "
                        + ROUNDS + " warm rounds of both sizes in turn, each after a collection of garbage.",
                "Entities",
                "Save",
                "Load",
                "Hash",
                "File");
        addRow(table, FEW, few);
        addRow(table, 10 * FEW, many);
        table.row(
                "times as long",
                Table.figure(many.save / few.save, ""),
                Table.figure(many.load / few.load, ""),
                Table.figure(many.hash / few.hash, ""),
                "");
        return table;
    }

    private static void addRow(Table table, int count, Figures figures) {
        table.row(
                Table.figure(count, ""),
                Table.figure(figures.save, " ms"),
                Table.figure(figures.load, " ms"),
                Table.figure(figures.hash, " ms"),
                Table.figure(figures.megabytes, " MB"));
    }

    private static double[] race(Runnable small, Runnable large) {
        double[] millis = Stopwatch.race(2, ROUNDS, System::gc, small, System::gc, large);
        return new double[] {millis[1], millis[3]};
    }

    private static Game populate(Game game, int count) {
        Entity last = null;
        for (int i = 0; i < count; i++) {
            Map<String, Object> values = last == null ? Map.of() : Map.of("friend", last);
            last = game.world().spawn("settler", values);
        }
        game.tick();
        Games.checkSound(game);
        return game;
    }
}

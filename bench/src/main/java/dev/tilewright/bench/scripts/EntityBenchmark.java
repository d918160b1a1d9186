package dev.tilewright.bench.scripts;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A crowd of entities that fly towards a moving lamp, in Lua and in Java. */
public final class EntityBenchmark implements Benchmark {
    private static final int CROWD = 10_000;
    private static final int TICKS_A_ROUND = 10;

    private static final String MOTH = """
            local Moth = entity { properties = { pace = 30, rest = 0, lamp = { type = "object" } } }
            function Moth:init() self.side = "" end
            function Moth:update(dt)
              local lamp = self.lamp
              local east, south = lamp.x - self.x, lamp.y - self.y
              local gap = math.sqrt(east * east + south * south)
              if gap > 4 then
                %s
              end
              self.rest = self.rest - dt
              if self.rest <= 0 then
                self.rest = 1.5
                self.side = east < 0 and "west" or "east"
              end
            end
            return Moth
            """;
    private static final String SET =
            "self.x = self.x + east / gap * self.pace * dt self.y = self.y + south / gap * self.pace * dt";
    private static final String MOVE = "self:move(east / gap * self.pace * dt, south / gap * self.pace * dt)";

    /** Each does the same to a hundred things, so that the reads cannot be lifted out of the loop. */
    private static final String FIELDS = """
            local Probe = entity {}
            local function round(field)
              return load("local all = ... for _ = 1, 1000 do for i = 1, #all do local it = all[i] "
                .. "it." .. field .. " = it." .. field .. " + 0.001 end end")
            end
            local plain, own, builtIn = round("x"), round("health"), round("x")
            function Probe:init() self.health = 0 end
            function Probe:gather()
              self.tables, self.entities = {}, world:all("probe")
              for i = 1, #self.entities do self.tables[i] = { x = 0 } end
            end
            function Probe:plain() plain(self.tables) end
            function Probe:own() own(self.entities) end
            function Probe:builtIn() builtIn(self.entities) end
            return Probe
            """;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Table crowds = new Table(
                "Entities in Lua and in Java",
                "One tick of a world in which 10,000 entities fly towards a moving one; the median of 40 rounds of 10 ticks. "
                        + "Both languages end in the same places.",
                "They go by",
                "Java",
                "Lua",
                "Lua ÷ Java",
                "Allocated by Lua's tick");
        crowds.row(compare("setting x and y", scratch.resolve("set"), false));
        crowds.row(compare("`move`", scratch.resolve("move"), true));
        return List.of(crowds, fields(scratch.resolve("fields")));
    }

    private static String[] compare(String title, Path folder, boolean swept) throws IOException {
        GameSetup setup = Games.with(
                        folder, Map.of("moth", MOTH.formatted(swept ? MOVE : SET), "lamp", "return entity {}"))
                .types(registry -> registry.register("java_moth", () -> new Moth(swept)));
        Game java = setup.start();
        Game lua = setup.start();
        Runnable javaRound = crowd(java, "java_moth");
        Runnable luaRound = crowd(lua, "moth");
        double[] millis = Stopwatch.race(40, 40, javaRound, luaRound);
        if (!places(java).equals(places(lua))) {
            throw new IllegalStateException("the two crowds have gone different ways");
        }
        double bytes = Stopwatch.bytesPerRun(10, luaRound) / TICKS_A_ROUND;
        Games.checkSound(lua);
        return new String[] {
            title,
            Table.figure(millis[0] / TICKS_A_ROUND, " ms"),
            Table.figure(millis[1] / TICKS_A_ROUND, " ms"),
            Table.figure(millis[1] / millis[0], "×"),
            Table.figure(bytes, " B")
        };
    }

    private static Runnable crowd(Game game, String type) {
        World world = game.world();
        Entity lamp = world.spawn("lamp");
        for (int i = 0; i < CROWD; i++) {
            world.spawn(
                    type,
                    Map.of(
                            "x",
                            i % 125 * 12,
                            "y",
                            i / 125 * 20,
                            "pace",
                            15 + i % 50,
                            "rest",
                            i % 9 / 6.0,
                            "lamp",
                            lamp));
        }
        return () -> {
            for (int i = 0; i < TICKS_A_ROUND; i++) {
                lamp.teleport(800 + 700 * Math.cos(world.time()), 800 + 700 * Math.sin(world.time()));
                game.tick();
            }
        };
    }

    private static List<List<Double>> places(Game game) {
        return game.world().all().stream()
                .map(entity -> List.of(entity.x(), entity.y()))
                .toList();
    }

    private static Table fields(Path folder) throws IOException {
        Game game = Games.with(folder, Map.of("probe", FIELDS)).start();
        for (int i = 1; i < 100; i++) {
            game.world().spawn("probe");
        }
        Entity probe = game.world().spawn("probe");
        probe.call("gather");
        double[] millis = Stopwatch.race(
                200, 100, () -> probe.call("plain"), () -> probe.call("own"), () -> probe.call("builtIn"));
        Games.checkSound(game);
        return new Table(
                        "A field of an entity",
                        "Reading a number, adding to it and writing it back, for each of 100 things in a Lua loop.",
                        "Field",
                        "Time")
                .row("of a plain table", Table.figure(millis[0] * 10, " ns"))
                .row("an entity's own, `self.health`", Table.figure(millis[1] * 10, " ns"))
                .row("built in, `self.x`", Table.figure(millis[2] * 10, " ns"));
    }
}

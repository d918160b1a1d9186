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
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A crowd of entities that fly towards a moving lamp, in Lua and in Java. */
public final class EntityBenchmark implements Benchmark {
    private static final int CROWD = 10_000;
    private static final int PROBES = 100;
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
            local function loop(step)
              return load("local all, sum = ..., 0 for _ = 1, 1000 do for i = 1, #all do local it = all[i] "
                .. step .. " end end return sum")
            end
            function Probe:init() self.health = 0 end
            function Probe:prepare(what, field)
              local all = world:all("probe")
              for i = 1, what == "table" and #all or 0 do all[i] = { x = 0 } end
              local read, write = loop("sum = sum + it." .. field), loop("it." .. field .. " = i")
              function self.read() read(all) end
              function self.write() write(all) end
            end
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
        Entity[] all = new Entity[PROBES];
        Arrays.setAll(all, i -> game.world().spawn("probe"));
        all[0].call("prepare", "table", "x");
        all[1].call("prepare", "entity", "health");
        all[2].call("prepare", "entity", "x");
        Table table = new Table(
                "A field of an entity",
                "Reading or writing a number on each of 100 things, in a loop. "
                        + "Setting x also tells drawing and collision of the move, in either language.",
                "Field",
                "Read",
                "Write");
        String[] titles = {"of a plain table", "an entity's own, `self.health`", "built in, `self.x`"};
        for (int i = 0; i < titles.length; i++) {
            Entity probe = all[i];
            double[] millis = Stopwatch.race(300, 100, () -> probe.call("read"), () -> probe.call("write"));
            table.row(titles[i], each(millis[0]), each(millis[1]));
        }
        Games.checkSound(game);
        return table.row("`setX` in Java", "", each(Stopwatch.race(300, 100, () -> setAll(all))[0]));
    }

    private static void setAll(Entity[] all) {
        for (int round = 0; round < 1000; round++) {
            for (int i = 0; i < all.length; i++) {
                all[i].setX(i + 1);
            }
        }
    }

    private static String each(double millis) {
        return Table.figure(millis * 1e6 / (1000 * PROBES), " ns");
    }
}

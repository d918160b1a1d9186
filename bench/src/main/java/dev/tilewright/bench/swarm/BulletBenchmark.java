package dev.tilewright.bench.swarm;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.scripts.Games;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A bullet hell, with the bullets as entities and as plain tables. */
public final class BulletBenchmark implements Benchmark {
    private static final int TICKS = 20;
    /** It fires 22 bullets a tick, which fly for 250 ticks. */
    private static final String TURRET = """
            local Turret = entity {}
            function Turret:init() self.shots, self.hits, self.bullets = 0, 0, {} end
            function Turret:update(dt)
              for _ = 1, 22 do
                self.shots = self.shots + 1
                local vx, vy = 96 * math.cos(self.shots * 2.4), 96 * math.sin(self.shots * 2.4)
                %s
              end
              %s
            end
            return Turret
            """;

    private static final String SPAWN =
            "world:spawn('bullet', { x = 800, y = 800, width = 4, height = 4, vx = vx, vy = vy })";
    private static final String ADD = "table.insert(self.bullets, { x = 800, y = 800, vx = vx, vy = vy, life = 250 })";
    private static final String FLY = """
            local bullets, ship = self.bullets, world:find("ship")
            local left, top = ship.x, ship.y
            for i = #bullets, 1, -1 do
              local b = bullets[i]
              b.x, b.y, b.life = b.x + b.vx * dt, b.y + b.vy * dt, b.life - 1
              if b.x + 4 > left and b.x < left + 16 and b.y + 4 > top and b.y < top + 16 then ship.hits, b.life = ship.hits + 1, 0 end
              if b.life <= 0 then bullets[i] = bullets[#bullets] bullets[#bullets] = nil end
            end
            """;
    private static final String BULLET = """
            local Bullet = entity { properties = { vx = 0, vy = 0 } }
            function Bullet:init() self.life = 250 %s end
            function Bullet:update(dt)
              self.x, self.y, self.life = self.x + self.vx * dt, self.y + self.vy * dt, self.life - 1
              if self.life <= 0 then self:remove() end
            end
            function Bullet:touch(other)
              if other.hits then other.hits = other.hits + 1 self:remove() end
            end
            return Bullet
            """;
    private static final String SHIP = "local Ship = entity {} function Ship:init() self.hits = 0 end return Ship";

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Game tables = start(scratch.resolve("tables"), TURRET.formatted(ADD, FLY), "");
        Game ignoring = start(scratch.resolve("ignoring"), TURRET.formatted(SPAWN, ""), "self.body:ignore('bullet')");
        Game touching = start(scratch.resolve("touching"), TURRET.formatted(SPAWN, ""), "");
        double[] millis = Stopwatch.race(60, 31, ticks(tables), ticks(ignoring), ticks(touching));
        for (Game game : List.of(tables, ignoring, touching)) {
            Games.checkSound(game);
            // A table flies in the tick in which it is made, and an entity from the next.
            if (hits(game) == 0 || Math.abs(hits(game) - hits(tables)) > 2) {
                throw new IllegalStateException("the ship has had " + hits(game) + " hits, and not " + hits(tables));
            }
        }
        Table table = new Table(
                "Bullets",
                "Median time of a tick, without drawing, in which a turret keeps 5,500 bullets in the air and they are tested against a ship,"
                        + " which all three hit equally often. The tables are moved by one loop that knows the ship. Each entity"
                        + " has a call of its own, with a budget and a guard against errors, and is tested against all that is on the map.",
                "Bullets",
                "Tick",
                "÷ plain tables");
        List<String> kinds = List.of(
                "Plain tables in one entity",
                "Entities with `touch` that ignore their own kind",
                "Entities with `touch`");
        for (int i = 0; i < millis.length; i++) {
            table.row(kinds.get(i), Table.figure(millis[i] / TICKS, " ms"), Table.figure(millis[i] / millis[0], "×"));
        }
        return List.of(table);
    }

    private static Game start(Path folder, String turret, String bulletInit) throws IOException {
        Game game = Games.with(folder, Map.of("turret", turret, "bullet", BULLET.formatted(bulletInit), "ship", SHIP))
                .start();
        game.world().spawn("ship", Map.of("name", "ship", "x", 800, "y", 1100, "width", 16, "height", 16));
        game.world().spawn("turret");
        return game;
    }

    private static double hits(Game game) {
        return game.world().all("ship").get(0).get("hits", Double.class);
    }

    private static Runnable ticks(Game game) {
        return () -> {
            for (int i = 0; i < TICKS; i++) {
                game.tick();
            }
        };
    }
}

package dev.tilewright.bench.maps;

import static dev.tilewright.bench.Table.figure;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Autotiling and generating maps from Lua. */
public final class TerrainBenchmark implements Benchmark {
    private static final String GENERATOR = """
            local Generator = entity {}

            function Generator:cells()
              self.terrain = not self.terrain and "soil" or nil
              local tiles = world.tiles
              for row = 8, 23 do
                for column = 8, 23 do tiles:paint("layer0", column, row, self.terrain) end
              end
              return tiles:get("layer0", 8, 8).id
            end

            function Generator:block()
              self.terrain = not self.terrain and "soil" or nil
              world.tiles:paint("layer0", 8, 8, 16, 16, self.terrain)
              return world.tiles:get("layer0", 8, 8).id
            end

            function Generator:generate()
              if world:hasMap("land") then world:forget("land") end
              local tiles = world:create("land", { width = 1000, height = 1000 }).tiles
              for row = 0, 999 do
                for column = 0, 999 do
                  local hilly = (column * 7 + row * 13) % 97 + (column * 3 - row * 5) % 61 > 80
                  tiles:paint("layer0", column, row, hilly and "soil" or "grass")
                end
              end
              return tiles:get("layer0", 999, 999).id
            end

            return Generator
            """;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        MapFiles files = new MapFiles(scratch, "");
        files.write("assets/start.tmx", MapFiles.map(64, 2, 1));
        files.write("scripts/systems/generator.lua", GENERATOR);
        Game game = Game.in(scratch).start();
        Entity generator = game.world().system("generator");
        double first = Stopwatch.race(0, 1, call(game, generator, "generate"))[0];
        double later = Stopwatch.race(0, 3, call(game, generator, "generate"))[0];
        double[] cells = Stopwatch.race(2000, 1001, call(game, generator, "cells"));
        double[] block = Stopwatch.race(2000, 1001, call(game, generator, "block"));
        Path save = scratch.resolve("land.save");
        game.save(save);
        MapFiles.checkSound(game);
        return List.of(new Table(
                        "Terrain",
                        "Median time of a Lua call that paints from a corner set, with the fitting of its tiles and a tick,"
                                + " within the default budgets. Painting and erasing take turns.",
                        "Work",
                        "Time")
                .row("Paint 16×16 cells, one by one", figure(cells[0], " ms"))
                .row("Paint 16×16 cells as a block", figure(block[0], " ms"))
                .row("Generate 1000×1000 cells one by one, the first time", figure(first, " ms"))
                .row("The same again, which saves in " + figure(Files.size(save) / 1e3, " kB"), figure(later, " ms")));
    }

    private static Runnable call(Game game, Entity generator, String method) {
        return () -> {
            generator.call(method);
            game.tick();
        };
    }
}

package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Plays the sample for an hour of game time, drawing once a second, beside a mod that goes wrong on every map. */
@NeedsDisplay
@EnabledIfSystemProperty(named = "tilewright.soak", matches = ".*")
@Tag("slow")
class SoakTest {
    private static final List<String> MAPS = List.of("shop", "forest", "crypt", "throne_room", "village");
    private static final List<String> WAYS = List.of("left", "right", "up", "down");
    private static final int SECONDS_ON_A_MAP = 12;
    private static final int SETTLING_MINUTES = 10;

    private final Random random = new Random(1);

    private record Reading(int minute, long heapKb, long textures, int threads) {}

    @Test
    void heapTexturesAndThreadsStayFlat(@TempDir Path folder) throws IOException {
        Path mod = writeFaultyMod(folder.resolve("faulty"));
        Game game = Game.in(Path.of("..")).mod(mod).output(line -> {}).start();
        List<Reading> readings = new ArrayList<>();
        HiddenWindow.run(320, 180, () -> {
            Shell shell = new Shell(new Play(game), folder.resolve("data"));
            shell.setTitleScreen(false);
            for (int minute = 1; minute <= 60; minute++) {
                for (String map : MAPS) {
                    game.world().go("assets/maps/" + map + ".tmx");
                    IntStream.range(0, SECONDS_ON_A_MAP).forEach(second -> playSecond(shell));
                }
                if (minute % 5 == 0 && minute >= SETTLING_MINUTES) {
                    readings.add(read(minute));
                }
            }
            shell.dispose();
        });
        readings.forEach(System.out::println);
        game.problems().all().forEach(System.out::println);

        assertThat(game.world().tick()).isGreaterThanOrEqualTo(60 * 60 * 60);
        assertThat(game.problems().all())
                .hasSize(5)
                .allMatch(problem -> problem.location().file().contains("faulty"));
        Reading first = readings.get(0);
        assertThat(first.textures).isPositive();
        assertThat(readings).allSatisfy(reading -> {
            assertThat(reading.heapKb).isLessThan(first.heapKb + 2048);
            assertThat(reading.textures).isLessThanOrEqualTo(first.textures);
            assertThat(reading.threads).isLessThanOrEqualTo(first.threads);
        });
    }

    /** The hero wanders, swings and talks, and is kept alive. */
    private void playSecond(Shell shell) {
        Game game = shell.game();
        String way = WAYS.get(random.nextInt(WAYS.size()));
        Entity hero = game.world().first("hero");
        hero.set("health", 4);
        game.controls().press(way);
        game.controls().tap("action");
        shell.play().run(60);
        game.controls().release(way);
        shell.frame(0);
    }

    private static Reading read(int minute) {
        ManagementFactory.getMemoryMXBean().gc();
        int fresh = Gdx.gl.glGenTexture();
        Gdx.gl.glDeleteTexture(fresh);
        return new Reading(
                minute,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10,
                IntStream.range(1, fresh + 10_000).filter(Gdx.gl::glIsTexture).count(),
                ManagementFactory.getThreadMXBean().getThreadCount());
    }

    private static Path writeFaultyMod(Path mod) throws IOException {
        Path types = Files.createDirectories(mod.resolve("scripts/entities"));
        Files.writeString(mod.resolve("mod.lua"), """
                return { onMap = function()
                  for _, kind in ipairs { "looper", "leaker", "chatter", "smudge", "hatchery" } do world:spawn(kind) end
                end }""");
        List<List<String>> faults = List.of(
                List.of("looper", "function T:update() while true do end end"),
                List.of("leaker", "local all = {} function T:update() all[#all + 1] = ('x'):rep(20000) end"),
                List.of("chatter", "function T:update() for i = 1, 100 do print(i) end end"),
                List.of("smudge", "function T:draw(canvas) canvas:nothing() end"),
                List.of("hatchery", """
                        function T:init() self:every(1, "hatch") end
                        function T:hatch()
                          if self.young then self.young:remove() end
                          self.young = world:spawn("smudge")
                          self.young:after(0.5, function() self.young.x = 0 / 0 end)
                        end"""));
        for (List<String> fault : faults) {
            Files.writeString(
                    types.resolve(fault.get(0) + ".lua"), "local T = entity {}\n" + fault.get(1) + "\nreturn T");
        }
        return mod;
    }
}

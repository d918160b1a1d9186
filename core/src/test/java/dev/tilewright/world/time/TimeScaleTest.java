package dev.tilewright.world.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.motion.Level;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time scales and pauses. */
class TimeScaleTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    private static final String CLOCKWORK = """
            function T:init()
              self.seconds, self.rings, self.naps, self.turns, self.level = 0, 0, 0, 0, 0
              self.body.vx = 60
              self.timer = self:every(0.05, "ring")
              self.rise = self:tween({ level = 100 }, 100)
              self:start("nap")
              self:start("turn")
              self.sprite:sheet("assets/set.png", 16, 16)
              self.sprite:animation("count", { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 }, 1)
              self.sprite:play("count")
            end
            function T:update(dt) self.seconds = self.seconds + dt end
            function T:ring() self.rings = self.rings + 1 end
            function T:nap() while true do wait(0.5) self.naps = self.naps + 1 end end
            function T:turn() while true do wait(0) self.turns = self.turns + 1 end end
            function T:scale(factor) self.timeScale = factor end
            """;

    @ParameterizedTest
    @CsvSource({"1, 1", "0.5, 1", "1, 0.25", "0.1, 10", "2, 2.5", "0, 1", "1, 0"})
    void allOfAnEntitysTimeFollowsBothScales(double ofWorld, double ofEntity) {
        Entity thing = level.script("thing", CLOCKWORK).start().spawn("thing", 0, 0, 8, 8);
        Entity walker = level.box(0, 50, 8, 8);
        walker.follow(List.of(new Point(4000, 54)), 30);
        level.world.setSpeed(ofWorld);
        thing.call("scale", ofEntity);
        level.run(72);
        double seconds = 1.2 * ofWorld * ofEntity;
        assertThat(level.world.time()).isCloseTo(1.2 * ofWorld, within(1e-9));
        assertThat(walker.x()).isCloseTo(36 * ofWorld, within(1e-9));
        assertThat(thing.get("seconds", Double.class)).isCloseTo(seconds, within(1e-9));
        assertThat(thing.get("level", Double.class)).isCloseTo(seconds, within(1e-6));
        assertThat(thing.x()).isCloseTo(60 * seconds, within(1e-9));
        assertThat(thing.get("rings", Integer.class)).isEqualTo(Math.round(seconds * 20));
        assertThat(thing.get("naps", Integer.class)).isEqualTo((int) (seconds * 2 + 1e-9));
        assertThat(thing.get("turns", Integer.class)).isEqualTo(72);
        assertThat(thing.sprite().frame()).isEqualTo((int) (seconds + 1e-9));
    }

    @Test
    void scalesAndPausesAreSaved() {
        level.script("thing", CLOCKWORK.replaceAll("self:start.*", "")).start();
        level.spawn("thing", 0, 0, 8, 8).call("scale", 0.7);
        level.world.setSpeed(0.3);
        level.run(7).world.pause("hit", 0.1);
        level.run(2).runBesideLoaded(40);
        assertThat(level.world.time()).isCloseTo(43 * 0.3 / 60, within(1e-9));
    }

    @Test
    void pausesDoNotUndoEachOther() {
        World world = level.start().world;
        world.setPaused(true);
        world.pause("menu");
        world.pause("hit", 0.05);
        level.run(5);
        assertThat(world.isPaused("hit")).isFalse();
        world.resume("menu");
        assertThat(world.paused()).isTrue();
        world.pause("menu");
        world.setPaused(false);
        world.resume("never begun");
        assertThat(world.paused()).isTrue();
        world.resume("menu");
        assertThat(level.run(1).world.time()).isEqualTo(world.dt());
    }

    @Test
    void whatGoesByRealTimeRunsThroughPausesDialoguesAndSlowMotion() {
        level.script("thing", """
                function T:init()
                  self.level = 0
                  self:after(0.1, function() print("late") end)
                  self:start(function()
                    wait(0.1)
                    print(world.tick)
                    ui:say("Hello")
                    wait(self:tween({ level = 1 }, 0.1))
                    print(world.tick, self.level)
                  end).realtime = true
                  world.speed = 0.01
                  world:pause("menu")
                end
                """);
        level.start().spawn("thing", 0, 0, 8, 8);
        assertThat(level.run(30).files.printed).containsExactly("6", "13\t1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.2"})
    void aDoorEndsItsOwnPauseAlone(String release) {
        level.files.file("scripts/game.lua", "return { engine = '" + release + "' }");
        level.script("player", "")
                .objects("<object id='1' type='door' width='16' height='16'>" + Level.properties("arrival", "there")
                        + "</object><object id='2' name='there' x='100' width='8' height='8'/>");
        Entity player = level.start().run(1).spawn("player", 0, 0, 8, 8);
        assertThat(level.run(3).world.isPaused("door")).isTrue();
        level.world.setPaused(true);
        level.run(30);
        assertThat(player.x()).isEqualTo(100);
        assertThat(level.world.paused()).isTrue();
        level.world.setPaused(false);
        assertThat(level.world.paused()).isFalse();
    }

    @Test
    void badScalesAndEndlessPausesAreRefused() {
        World world = level.start().world;
        assertThatThrownBy(() -> world.setSpeed(-1)).hasMessage("speed must be from 0 to 100, but is -1");
        assertThatThrownBy(() -> level.box(0, 0, 1, 1).body().setTimeScale(Double.NaN))
                .hasMessageContaining("timeScale must be");
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 100; i++) {
                        world.pause("menu " + i);
                    }
                })
                .hasMessageContaining("64 pauses");
    }
}

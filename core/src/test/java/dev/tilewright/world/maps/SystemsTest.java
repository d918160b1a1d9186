package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.GameSystem;
import dev.tilewright.world.Saved;
import org.junit.jupiter.api.Test;

class SystemsTest extends MapsTest {
    private static final String CLOCK = """
            local Clock = entity { properties = { hour = 6 } }
            function Clock:init() print("init") self:on("bell", "hear") self:every(1, "hear", "chime") end
            function Clock:prepare(map) print("prepare " .. map .. " " .. world.map .. " " .. #world:all()) end
            function Clock:enter(map) print("enter " .. map .. " " .. #world:all()) end
            function Clock:update(dt) self.hour = self.hour + 1 world.state.order = "clock" end
            function Clock:hear(what) print("hear " .. what) end
            return Clock
            """;

    static final class Weather extends GameSystem {
        @Saved
        int ticks;

        @Saved
        String entered = "";

        @Override
        protected void update(double dt) {
            ticks++;
        }

        @Override
        protected void enter(String map) {
            entered = map;
        }
    }

    @Test
    void isToldOfMapsBeforeAndAfterTheirEntitiesExist() {
        files.file("scripts/systems/clock.lua", CLOCK);
        map("barn", object(1, "npc", "", 0, 0));
        start();
        run("world:go('assets/barn.tmx')");
        tick(1);
        run("world:go('assets/start.tmx')");
        tick(1);
        assertThat(files.printed)
                .containsExactly(
                        "init",
                        "prepare assets/start.tmx assets/start.tmx 0",
                        "enter assets/start.tmx 1",
                        "prepare assets/barn.tmx assets/barn.tmx 0",
                        "enter assets/barn.tmx 2",
                        "enter assets/start.tmx 1");
        assertThat(problems()).isEmpty();
    }

    @Test
    void updatesFirstIsOnNoMapAndIsSavedWithItsTimers() {
        files.file("scripts/systems/clock.lua", CLOCK);
        files.script(
                "clock", "return entity { update = function() world.state.order = world.state.order .. ' wall' end }");
        map("start", object(1, "clock", "", 0, 0));
        start();
        tick(30);
        assertThat(eval("world.state.order, world:system('clock').hour, #world:all()"))
                .isEqualTo("clock wall 36 1");
        files.printed.clear();
        resume(30);
        assertThat(files.printed).containsExactly("hear chime", "hear chime");
        assertThat(eval("world:system('clock').hour")).isEqualTo("66");
    }

    @Test
    void hearsTheEventsOfEveryMapAndBroadcastsReachSleepingOnes() {
        files.file("scripts/systems/clock.lua", CLOCK);
        files.script(
                "crop",
                "return entity { init = function(self) self:on('bell', function() print('crop on ' .. world.map) end) end }");
        map("farm", object(1, "crop", "", 0, 0));
        start();
        run("world:at('assets/farm.tmx')");
        files.printed.clear();
        run("world:emit('bell', 'near') world:broadcast('bell', 'far')");
        assertThat(files.printed).containsExactly("hear near", "hear far", "crop on assets/farm.tmx");
    }

    @Test
    void aModOverridesOneAndAddsAnotherToAnOlderSave() {
        files.file("scripts/systems/clock.lua", CLOCK);
        start();
        tick(4);
        game.save(folder.resolve("before.save"));
        files.file("mods/fast/mod.lua", "return {}")
                .file("mods/fast/scripts/systems/clock.lua", """
                        local Clock = entity { overrides = true }
                        function Clock:update(dt) Clock.super.update(self, dt) self.hour = self.hour + 100 end
                        return Clock
                        """)
                .file(
                        "mods/fast/scripts/systems/tide.lua",
                        "return entity { init = function(self) self.level = 3 end }");
        game = setup().mod(files.folder.resolve("mods/fast")).load(folder.resolve("before.save"));
        tick(1);
        assertThat(eval("world:system('clock').hour, world:system('tide').level"))
                .isEqualTo("111 3");
    }

    @Test
    void aJavaClassIsOneToo() {
        game = setup().types(registry -> registry.register(Weather.class)).start();
        tick(3);
        Weather weather = game.world().system(Weather.class);
        assertThat(weather.ticks).isEqualTo(3);
        assertThat(weather.entered).isEqualTo("assets/start.tmx");
        assertThat(eval("world:system('weather').type")).isEqualTo("systems/weather");
    }

    @Test
    void theCameraStaysWhereEnterPutsIt() {
        map("start", "");
        files.file("scripts/systems/view.lua", "return entity { enter = function() world.camera.y = 100 end }");
        start();
        tick(1);
        assertThat(eval("world.camera.x, world.camera.y")).isEqualTo("160 100");
    }

    @Test
    void isNoTypeToSpawnAndAWrongNameIsExplained() {
        files.file("scripts/systems/clock.lua", CLOCK);
        start();
        assertThat(refusal("world:spawn('systems/clock')")).contains("there is no type");
        assertThat(refusal("world:system('clok')")).contains("there is no system \"clok\"; did you mean \"clock\"?");
        assertThat(refusal("world:system('clock'):transfer('assets/start.tmx', 0, 0)"))
                .contains("a system is on no map");
    }

    @Test
    void aGameOfTheFirstReleaseKeepsTheFolderForItself() {
        files.file("scripts/game.lua", "return {}").file("scripts/systems/clock.lua", CLOCK);
        start();
        tick(1);
        assertThat(files.printed).isEmpty();
    }
}

package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EntityScriptsTest extends ScriptTest {
    @Test
    void anObjectComesAliveWithItsTypeSpelledAnyWay() {
        type("monsters/cave_slime", "properties = { speed = 60 }", """
                function T:init() self.health = 3 print(self.id, self.type, self.name, self.width, self) end
                function T:update(dt) self.x = self.x + self.speed * dt end""");
        place("Cave Slime");
        Entity slime = play(30).world().first("cave-slime");
        assertEquals(30, slime.x(), 1e-9);
        assertEquals(3, slime.get("health", int.class));
        assertPrinted("1 cave_slime Cave Slime 16 cave_slime 1 \"Cave Slime\"");
    }

    @Test
    void spawningRunsInitAtOnceAndUpdateNextTick() {
        type("arrow", "properties = { speed = 1 }", """
                function T:init() print("init", self.speed, self.x, self.properties.note) end
                function T:update() print("update", world.tick) self:remove() end""");
        type("bow", "", """
                function T:update()
                  if world.tick == 1 then self.shot = world:spawn("arrow", { x = 5, speed = 9, note = "hi" }) end
                  print(self.shot.removed, #world:all("arrow"), self.shot == world:all("arrow")[1])
                end""");
        place("bow");
        play(3);
        assertPrinted("init 9 5 hi", "false 1 true", "false 1 true", "update 2", "true 0 false");
    }

    @Test
    void aScriptsOwnMembersHideTheEngines() {
        type("a", "properties = { start = { type = 'object' }, sprite = { type = 'object' } }", """
                function T:teleport(x) T.super.teleport(self, x, 7) end
                function T:init()
                  print(self.start, self.sprite)
                  self.after, self.removed, self.paused = 1, "no", true
                  self:teleport(3)
                  print(self.after, self.removed, self.x, self.y)
                  world.paused = true
                end""");
        place("a");
        play(2);
        assertPrinted("nil nil", "1 no 3 7");
    }

    @Test
    void anEntityCanChangeItsOwnUpdate() {
        type("a", "", """
                function T:init() self:after(0.05, function() self.update = T.awake end) end
                function T:awake() print(world.tick) self.update = nil end""");
        place("a");
        play(10);
        assertPrinted("3");
    }

    @Test
    void anEntityCanBeGivenATouchAsTheGameRuns() {
        type("a", "", """
                function T:update()
                  self:move("8", 0)
                  if world.tick == 2 then self.touch = function(_, other) print(other.name, world.tick) end end
                end""");
        files.objects(
                "<object id='1' type='a' width='16' height='16'/><object id='2' name='post' x='32' width='16' height='16'/>");
        play(5);
        assertPrinted("post 3");
    }

    @Test
    void persistentEntitiesAndTheGameWideTableTravel() {
        type("hero", "persistent = true", "function T:init() world.state.coins = 4 world:go('assets/next.tmx') end");
        type(
                "pet",
                "",
                "function T:init() self.persistent = true end\nfunction T:arrive() print(world.state.coins) end");
        type("rock", "", "");
        place("hero", "pet", "rock");
        files.objects("assets/next.tmx", "");
        Game game = play(2);
        assertEquals(
                List.of("hero", "pet"),
                game.world().all().stream().map(Entity::type).toList());
        assertEquals(Map.of("coins", 4.0), game.world().state());
        assertPrinted("4");
    }

    @Test
    void randomNumbersComeFromTheGamesGenerator() {
        type("a", "", "function T:init() self.roll = math.random() end");
        place("a");
        Object first = files.setup().seed(5).start().world().find("a").get("roll");
        assertEquals(first, files.setup().seed(5).start().world().find("a").get("roll"));
        assertNotEquals(first, files.setup().seed(6).start().world().find("a").get("roll"));
    }

    @Test
    void manyScriptsLoadInTheOrderOfTheirPathsWithEachMistakeReportedOnce() {
        List<String> expected = new ArrayList<>();
        for (int i = 10; i < 60; i++) {
            type("kind" + i, "", i % 10 == 9 ? "x = = 1" : "print(" + i + ")");
            expected.addAll(i % 10 == 9 ? List.of() : List.of("" + i));
        }
        assertLinesMatch(Collections.nCopies(5, ".*9.lua:2: error: unexpected symbol.*"), problemsAfter(0));
        assertEquals(expected, files.printed);
    }

    @Test
    void aFileThatForgetsToReturnItsTypeStillLoads() {
        files.script("a", "local T = entity { init = function(self) print(self.type) end }");
        place("a");
        play(0);
        assertPrinted("a");
    }
}

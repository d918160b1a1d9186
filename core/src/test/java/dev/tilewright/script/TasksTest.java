package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class TasksTest extends ScriptTest {
    @Test
    void aTaskWaitsForSecondsAndForActivities() {
        type("a", "", """
                function T:init() self:start("walk", "left") end
                function T:walk(way)
                  print(way, world.tick)
                  wait(0.1) print(world.tick)
                  pcall(wait) print(world.tick)
                  coroutine.yield() print(world.tick)
                  wait(self:tween({ x = 30 }, 0.05)) print(self.x)
                  wait(self:start(function(me) wait(0.1) print(me == self) end)) print("done")
                end""");
        place("a");
        play(30);
        assertPrinted("left 0", "6", "7", "8", "30", "true", "done");
    }

    @Test
    void timersAndEventsHandOverTheVeryValuesTheyWereGiven() {
        type("a", "", """
                local bag, bytes = { 1, key = 2 }, "\\255\\0"
                function T:init()
                  self:after(0, "got", bag, bytes, nil, print)
                  self:on("ping", function(...) self:got(...) end)
                  self:on("ping", "got")
                  world:emit("ping", bag, bytes, nil, print)
                end
                function T:got(a, b, c, d) print(a == bag, b == bytes, c, d == print) end""");
        place("a");
        play(1);
        assertPrinted("true true nil true", "true true nil true", "true true nil true");
    }

    @Test
    void aCancelledTaskAndThatOfARemovedEntityEnd() {
        type("a", "", """
                function T:init()
                  local first = self:start("count", "first")
                  self:start("count", "second")
                  self:after(2 / 60, function() first:cancel() print(first.done) end)
                  self:after(3 / 60, "remove")
                end
                function T:count(name) while true do wait() print(name) end end""");
        place("a");
        play(9);
        assertPrinted("first", "second", "first", "second", "true", "second");
    }

    @Test
    void waitOutsideATaskSaysHowToStartOne() {
        type("b", "", "function T:init() wait(1) end");
        type("a", "", "function T:init() self:start(function() world:spawn('b') wait(0) print('on') end) end");
        place("a");
        assertEquals(
                List.of("scripts/entities/b.lua:2: error: b -1: wait can only be called in a task; "
                        + "run this method with self:start(\"method\") [script-error]"),
                problemsAfter(1));
        assertPrinted("on");
    }
}

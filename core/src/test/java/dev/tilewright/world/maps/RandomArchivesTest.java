package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A game that ties the entities of its maps together at random must end the same whether they are archived or not. */
class RandomArchivesTest extends MapsTest {
    private static final String CHAOS = """
            local Chaos = entity {}
            local held = {}
            local function anyMap() return "assets/m" .. math.random(6) .. ".tmx" end
            local function anyOn(map)
              local all = world:at(map):all("cow")
              return all[math.random(#all)]
            end
            local acts = {
              function(a, b) a.friend = b end,
              function(a, b) a.bag = b.bag end,
              function(a, b) a.bag[#a.bag + 1] = { owner = b } end,
              function(a, b) a.bag[b] = true end,
              function(a, b) a.herBody = b.body end,
              function(a, b) a.herTimer = b:every(0.4, "moo") end,
              function(a) if a.herTimer then a.herTimer:cancel() end end,
              function(a, b) a:after(0.3, function() b.moos = b.moos + 10 end) end,
              function(a, b) a:start(function() for _ = 1, 5 do wait(0.2) b.moos = b.moos + a.moos end end) end,
              function(a) a:on("call" .. math.random(3), "moo") end,
              function() world:broadcast("call" .. math.random(3)) end,
              function(a) a:tween({ x = math.random(200) }, 0.5) end,
              function(a) a.body.vx, a.body.solid = math.random(-20, 20), true end,
              function(a) a.light.radius = math.random(50) end,
              function(a, b) if a.map == b.map and a ~= b then a:chase(b, 30) end end,
              function(a, b) if a.map == b.map then pcall(a.body.attach, a.body, b) end end,
              function(a) a:transfer(anyMap(), math.random(200), 100) end,
              function(a) world:at(a.map):spawn("cow", { x = a.x, y = a.y }) a:remove() end,
              function(a) held[math.random(4)] = a end,
              function(a) held[math.random(4)] = a.bag end,
              function() for i = 1, 4 do if held[i] then held[i].moos = (held[i].moos or 0) + 100 end end end,
              function(a) world:go(a.map) end,
              function(a) world:at(a.map).awake = math.random(4) == 1 end,
            }
            function Chaos:init() self:every(0.7, "act") end
            function Chaos:act()
              local map = anyMap()
              for _ = 1, 6 do
                acts[math.random(#acts)](anyOn(map), anyOn(math.random(8) == 1 and anyMap() or map))
              end
            end
            function Chaos:describe()
              local numbers, count, out = {}, 0, {}
              local function put(value)
                if type(value) ~= "table" then out[#out + 1] = tostring(value) return end
                if numbers[value] then out[#out + 1] = "#" .. numbers[value] return end
                count = count + 1
                numbers[value] = count
                if rawget(value, "bag") then put(value.id) put(value.x) put(value.y) put(value.removed) end
                for key, field in next, value do
                  put(key)
                  put(key == "herBody" and field.vx or key == "herTimer" and field.done or field)
                end
              end
              for map = 1, 6 do put(world:at("assets/m" .. map .. ".tmx"):all("cow")) end
              put(held)
              return table.concat(out, " ")
            end
            return Chaos
            """;

    @ParameterizedTest
    @ValueSource(longs = {9, 15, 19})
    void archivesMakeNoDifference(long seed) {
        files.file("scripts/systems/chaos.lua", CHAOS);
        files.script("cow", """
                local Cow = entity {}
                function Cow:init() self.moos, self.bag = 0, {} end
                function Cow:moo() self.moos = self.moos + 1 end
                function Cow:touch(other) self.met = other.id end
                return Cow
                """);
        for (int map = 1; map <= 6; map++) {
            map(
                    "m" + map,
                    IntStream.range(1, 40)
                            .mapToObj(id -> object(id, "cow", "", id % 10 * 30, id / 10 * 30 + 60))
                            .collect(Collectors.joining()));
        }
        List<Object> endings = new ArrayList<>();
        for (int limit : List.of(100_000, 0)) {
            settings("limits = { sleepingEntities = " + limit + " }");
            game = setup().seed(seed).start();
            int archives = 0;
            for (int round = 0; round < 4; round++) {
                resume(200);
                archives += Simulation.of(game.world()).maps.all().stream()
                        .mapToInt(map -> map.archives.size())
                        .sum();
            }
            assertThat(archives > 0).isEqualTo(limit == 0);
            endings.add(game.world().system("chaos").call("describe"));
            assertThat(problems()).isEmpty();
        }
        assertThat(endings.get(1)).isEqualTo(endings.get(0));
    }
}

package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.Service;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JavaAndLuaTest extends ScriptTest {
    enum Metal {
        TIN,
        GOLD
    }

    record Order(String item, int count) {}

    static class Chest extends Entity {
        @Property
        int coins = 5;

        @Property
        Metal metal = Metal.TIN;

        @Property
        Entity key;

        @Exposed
        float weight = 0.1f;

        int hidden = 1;

        @Override
        protected void init() {
            coins++;
        }

        @Override
        protected void update(double dt) {
            setY(y() + 1);
        }

        @Exposed
        int take(int wanted) {
            coins -= wanted;
            return coins;
        }

        @Exposed
        Object ask(Entity other) {
            return other.call("answer", this);
        }

        @Exposed
        int jam() {
            return List.<Integer>of().iterator().next();
        }
    }

    static class Shop {
        @Exposed
        String pick(double number) {
            return "number";
        }

        @Exposed
        String pick(String text) {
            return "text";
        }

        @Exposed
        String pick(String text, boolean flag, int... more) {
            return text + flag + Arrays.toString(more);
        }

        @Exposed
        Order twice(Order order) {
            return new Order(order.item(), order.count() * 2);
        }

        @Exposed
        List<Metal> keep(List<Metal> metals, Predicate<Metal> wanted) {
            return metals.stream().filter(wanted).toList();
        }

        @Exposed
        Optional<String> greet(@Nullable String name) {
            return Optional.ofNullable(name);
        }
    }

    @Service("quests")
    static class QuestLog {
        @Exposed
        int done;
    }

    private Game start() {
        return files.setup()
                .service(Shop.class, new Shop())
                .service(QuestLog.class, new QuestLog())
                .types(registry -> registry.register("chest", Chest::new))
                .start();
    }

    @Test
    void luaReadsAndWritesWhatJavaExposesAndNothingElse() {
        type("thief", "", """
                function T:update()
                  local chest = world:find("chest")
                  print(chest.coins, chest:take(2), chest.metal, chest.weight, chest.hidden, chest.getClass, getmetatable(chest))
                  chest.metal, chest.key, chest.coins = "gold", self, 9
                  print(chest.key == self, chest:ask(self), pcall(function() chest.coins = 1.5 end))
                  chest.key = nil
                end
                function T:answer(asker) return asker.coins + 1 end""");
        place("thief", "chest");
        Chest chest = TestGame.run(start(), 1).world().first(Chest.class);
        assertPrinted(
                "6 4 tin 0.1 nil nil false",
                "true 10 false scripts/entities/thief.lua:6: the field 'coins' must be a whole number, but is 1.5");
        assertEquals(Metal.GOLD, chest.metal);
        assertNull(chest.key);
    }

    @Test
    void javaReadsAndWritesAScriptsFieldsAndCallsItsMethods() {
        type("thief", "properties = { loot = { 'gem' } }", """
                function T:init() self.stats = { luck = 2 } end
                function T:sum(numbers) return numbers[1] + numbers[2] + self.stats.luck + #self.loot end""");
        place("thief");
        Entity thief = start().world().find("thief");
        assertEquals(List.of("gem"), thief.get("loot"));
        thief.set("stats.luck", 10);
        thief.set("loot", List.of());
        assertEquals(13.0, thief.call("sum", List.of(1, 2)));
        assertFalse(thief.responds("stats"));
    }

    @Test
    void aLuaTypeExtendsAJavaOne() {
        type("mimic", "extends = 'chest', properties = { coins = 50, teeth = 3 }", """
                function T:init() T.super.init(self) print(self.coins, self.teeth, self:is("chest")) end
                function T:take(wanted) return T.super.take(self, wanted * 2) end""");
        place("mimic");
        Chest mimic = TestGame.run(start(), 2).world().first(Chest.class);
        assertEquals(49.0, mimic.call("take", 1));
        assertEquals(2, mimic.y());
        assertPrinted("51 3 true");
    }

    @Test
    void servicesAreGlobalsWithOverloadsRecordsEnumsAndCallbacks() {
        type("a", "", """
                quests.done = quests.done + 1
                print(shop:pick(1), shop:pick("1"), shop:pick("a", nil), shop:pick(1, true, 2, 3), quests.done)
                print(shop:twice({ item = "tea", count = 2 }).count, shop:greet(), shop:greet("you", "dropped"))
                print(unpack(shop:keep({ "tin", "gold" }, function(metal) return metal ~= "tin" end)))
                print(select(2, pcall(shop.keep, shop, { "glod" }, print)))
                print(select(2, pcall(shop.keep, shop, { "tin" }, function() error({ code = 7 }) end)).code)""");
        assertEquals(List.of(), TestGame.problems(start()));
        assertPrinted(
                "number text text 1true[2, 3] 1",
                "4 nil you",
                "gold",
                "bad argument #1 to keep(metals, wanted): metals has an item 1 that must be one of \"tin\", \"gold\", "
                        + "but is \"glod\"; did you mean \"gold\"?",
                "7");
    }

    @Test
    void errorsThatCrossTheLanguagesKeepTheirPlace() {
        type("a", "", "function T:update() world:find('chest'):ask(self) end\nfunction T:answer() error('deep') end");
        type("b", "", "function T:update() world:find('chest'):jam() end");
        place("a", "b", "chest");
        Game game = TestGame.run(start(), 2);
        assertLinesMatch(
                List.of(
                        "scripts/entities/a.lua:3: error: a 1 \"a\": deep [script-error]",
                        "scripts/entities/b.lua:2: error: b 2 \"b\": NoSuchElementException.*"),
                TestGame.problems(game));
        assertTrue(game.problems().all().get(1).cause().isPresent());
        assertEquals(2, game.world().find("chest").y());
    }
}

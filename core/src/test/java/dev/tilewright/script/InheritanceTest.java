package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class InheritanceTest extends ScriptTest {
    @Test
    void typesExtendEachOtherInAnyOrderOfFiles() {
        type("a_king", "extends = 'Boss', properties = { lives = '5' }", """
                local inherited = T.super.shout
                function T:shout() return inherited(self) .. "!" end
                function T:init()
                  T.super.init(self)
                  print(self:shout(), self.lives, self.speed, self:is("slime"), self:is("king"), #world:all("slime"))
                end""");
        type(
                "boss",
                "extends = 'slime', aliases = { 'chief' }",
                "function T:shout() return T.super.shout(self) .. 'er' end");
        type(
                "z/slime",
                "properties = { lives = { type = 'int', default = 1 }, speed = 2 }",
                "function T:shout() return 'ooz' end");
        place("a_king", "chief", "slime");
        assertEquals("boss", play(0).world().find("chief").type());
        assertPrinted("oozer! 5 2 true false 3");
    }

    @Test
    void overridesExtendsTheEarlierAndADuplicateNamesBothFiles() {
        type("a/coin", "properties = { worth = 1 }", "function T:init() print('plain') end");
        type("b/Coin", "overrides = true", "function T:init() T.super.init(self) print('shiny', self.worth) end");
        type("c/coin", "", "");
        place("coin");
        assertEquals(
                List.of("scripts/entities/c/coin.lua:1: error: the type \"coin\" is defined by both "
                        + "scripts/entities/b/Coin.lua and scripts/entities/c/coin.lua; "
                        + "rename one, or say overrides = true in the later [duplicate-type]"),
                problemsAfter(0));
        assertPrinted("plain", "shiny 1");
    }

    @Test
    void aBuiltInTypeIsReplacedWithoutAWordOrExtended() {
        type("sign", "", "function T:init() print(self.text) end");
        type("door", "overrides = true, properties = { locked = true }", """
                function T:init() print(self.locked, self.fade) self:open() print(self.locked) end""");
        place("sign", "door");
        play(1);
        assertPrinted("nil", "true 0.25", "false");
    }

    @Test
    void aCircleOrAMissingParentCostsOnlyTheTypesConcerned() {
        type("a", "extends = 'b'", "");
        type("b", "extends = 'a'", "");
        type("c", "extends = 'slme'", "");
        type("slime", "", "function T:init() print('fine') end");
        place("a", "b", "c", "slime");
        assertEquals(
                List.of(
                        "scripts/entities/b.lua:1: error: \"b\" cannot extend \"a\", since it would then extend itself [bad-type]",
                        "scripts/entities/a.lua:1: error: the type \"b\", which this one extends, has an error [bad-type]",
                        "scripts/entities/c.lua:1: error: there is no type \"slme\" to extend; did you mean \"slime\"? [bad-type]"),
                problemsAfter(0));
        assertPrinted("fine");
    }
}

package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.tilewright.world.World;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertiesTest extends ScriptTest {
    private void object(String properties) {
        files.objects("<object id=\"1\" type=\"a\" name=\"a\" x=\"4\" y=\"0\"><properties>\n" + properties
                + "</properties></object>\n<object id=\"2\" name=\"post\" x=\"0\" y=\"0\"/>\n");
    }

    @Test
    void everyTiledTypeArrivesAsTheRightValue() {
        files.file("assets/a.txt", "");
        type("a", """
                properties = {
                  speed = 1, lives = { type = "int" }, shy = false, word = "", tint = { type = "color" },
                  note = { type = "file" }, mood = { enum = { "calm", "angry" } }, guards = { type = "object" },
                  flags = { enum = { "a", "b", "c" }, several = true }, offset = { x = 1, y = 2 },
                  stops = { type = "list", of = "object" }, open = { type = "class" },
                }""", """
                function T:init()
                  print(self.speed + 1, self.lives, self.shy, self.word, self.tint, self.note, self.mood, self.guards.name)
                  print(table.concat(self.flags, "+"), self.offset.x, self.offset.y, self.stops[1] == self, self.open.k)
                  print(self.x, self.properties.x, self.extra, self.properties.extra, self.properties.speed)
                end""");
        object("""
                <property name="speed" value="40"/><property name="lives" type="float" value="3"/>
                <property name="shy" type="bool" value="true"/><property name="word" type="int" value="7"/>
                <property name="tint" type="color" value="#80ff0000"/><property name="note" type="file" value="a.txt"/>
                <property name="mood" value="angry"/><property name="guards" type="object" value="2"/>
                <property name="flags" value="a,c"/><property name="x" type="int" value="99"/>
                <property name="extra" value="kept"/>
                <property name="offset" type="class"><properties><property name="y" type="int" value="5"/></properties></property>
                <property name="open" type="class"><properties><property name="k" value="v"/></properties></property>
                <property name="stops" type="list"><item type="object" value="1"/></property>
                """);
        play(0);
        assertPrinted("41 3 true 7 #80ff0000 assets/a.txt angry post", "a+c 1 5 true v", "4 99 nil kept 40");
    }

    @Test
    void eachEntityGetsTablesOfItsOwn() {
        type(
                "a",
                "properties = { bag = {}, loot = { 'gem' }, at = { x = 0 }, any = { type = 'any', default = { k = { type = 'x' } } } }",
                """
                function T:init()
                  print(#self.bag, #self.loot, self.at.x, self.any.k.type, self.properties == self.properties)
                  self.bag[1], self.loot[2], self.at.x, self.any.k.type = 1, 1, 1, 1
                end""");
        place("a", "a");
        play(0);
        assertPrinted("0 1 0 x true", "0 1 0 x true");
    }

    @Test
    void aValueThatDoesNotFitIsAnErrorAtTheMapsLineAndTheDefaultIsUsed() {
        type(
                "a",
                "properties = { speed = 40, key = { type = 'string', required = true } }",
                "function T:init() print(self.speed) end");
        object("<property name=\"speed\" value=\"fast\"/>\n");
        assertEquals(
                List.of(
                        "assets/start.tmx:4: error: the property \"speed\" of object 1 must be a number, but is \"fast\" [wrong-value]",
                        "assets/start.tmx:3: error: object 1 needs the property \"key\" [missing-property]"),
                problemsAfter(0));
        assertPrinted("40");
    }

    @Test
    void aWrongDeclarationIsReportedAtItsLineAndCostsOnlyItself() {
        files.script("a", """
                local loop = {} loop.again = loop
                local T = entity {
                  extend = "b",
                  properties = {
                    a = { type = "flaot" },
                    b = { type = "int", default = 1.5 },
                    c = { enum = {} },
                    d = print,
                    e = { type = "int", defualt = 2 },
                    f = loop,
                    fine = 1,
                  },
                }
                function T:init() print(self.a, self.e, self.fine) end
                return T""");
        place("a");
        assertLinesMatch(
                List.of(
                        ".*:3: warning: entity has no option \"extend\"; did you mean \"extends\".*",
                        ".*:5: error: the property \"a\" has the unknown type \"flaot\"; did you mean \"float\".*",
                        ".*:6: error: the property \"b\" has a default that must be a whole number, but is 1.5.*",
                        ".*:7: error: the property \"c\" needs a list of names.*",
                        ".*:8: error: the property \"d\" has a default that Tiled cannot hold.*",
                        ".*:9: warning: a property has no option \"defualt\"; did you mean \"default\".*",
                        ".*:10: error: the property \"f\" is nested more than 16 deep.*"),
                problemsAfter(0));
        assertPrinted("nil 0 1");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "ISO-8859-1,false"})
    void aScriptLoadsHoweverItWasSaved(String encoding, boolean mark) {
        String text = "local T = entity { properties = { word = 'café' } }\r\n"
                + "function T:init()\r\n  print(self.word, #self.word, [[a\r\nb]] == 'a\\nb')\r\n  error('né')\r\nend\r\nreturn T";
        files.file("scripts/entities/a.LUA", ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
        place("a");
        assertEquals(List.of("scripts/entities/a.LUA:5: error: a 1 \"a\": né [script-error]"), problemsAfter(0));
        assertPrinted("café 5 true");
    }

    @Test
    void textOutsideAsciiSurvivesEveryCrossing() {
        type("a", "properties = { ['名'] = '' }", """
                function T:init()
                  self.name = self["名"] .. "🐸"
                  world.state["🔑"] = world:find("🎉é🐸").name
                  print(#self["名"], world:spawn("żaba", { name = "🐍" }).name)
                end
                function T:echo(text) return text .. "✓" end""");
        type("żaba", "", "");
        object("<property name=\"名\" value=\"🎉é\"/>\n");
        World world = play(0).world();
        assertEquals(Map.of("🔑", "🎉é🐸"), world.state());
        assertEquals("😀✓", world.first("a").call("echo", "😀"));
        assertPrinted("6 🐍");
    }
}

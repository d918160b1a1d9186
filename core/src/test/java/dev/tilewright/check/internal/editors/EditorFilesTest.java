package dev.tilewright.check.internal.editors;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.lua.Lua;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EditorFilesTest {
    private static final String PROJECT = "quest.tiled-project";

    private TestGame game;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        game = new TestGame(folder)
                .file("scripts/game.lua", "return { title = 'Quest' }")
                .script(
                        "slime",
                        "return entity { properties = { speed = 40, mood = { enum = { 'calm', 'angry' } } } }");
    }

    @Test
    void theFirstSessionOffersNewMapsLikeTheStartMap() throws IOException {
        game.file("scripts/game.lua", "return { title = 'Quest', start = 'assets/town.tmx' }")
                .file(
                        "assets/town.tmx",
                        "<map orientation='orthogonal' width='7' height='5' tilewidth='8' tileheight='12'/>");
        assertEquals(List.of(), export());
        assertEquals(
                """
                {"activeFile":"assets/town.tmx","map.height":5,"map.tileHeight":12,"map.tileWidth":8,"map.width":7,\
                "openFiles":["assets/town.tmx"],"project":"quest.tiled-project","recentFiles":["assets/town.tmx"]}""",
                Files.readString(game.folder.resolve("quest.tiled-session")).replaceAll("\\s", ""));
    }

    @Test
    void eachKindOfPropertyBecomesAMember() throws IOException {
        game.script("guard", """
                return entity { extends = "slime", properties = {
                  a = true, b = { type = "int", default = 3 }, c = 'say "é"\\n', d = { type = "color", default = "#ff0000" },
                  e = { type = "file", default = "assets/start.tmx" }, f = { type = "object" }, g = { range = 0.5 },
                  h = { enum = { "x", "y" }, several = true, default = { "x", "y" } }, i = { 7 }, j = { type = "any" },
                } }""");
        assertEquals(List.of(), export());
        assertEquals("""
                [{name=a, type=bool, value=true}, {name=b, type=int, value=3}, {name=c, type=string, value=say "é"
                }, {name=d, type=color, value=#ffff0000}, {name=e, type=file, value=assets/start.tmx}, \
                {name=f, type=object, value=0}, {name=g, propertyType=guard.g, type=class, value={}}, \
                {name=h, propertyType=guard.h, type=string, value=x,y}, {name=i, type=list, value=[{type=float, value=7}]}, \
                {name=mood, propertyType=guard.mood, type=string, value=calm}, {name=speed, type=float, value=40}]""", members("guard"));
        assertEquals(List.of("object", "tile"), type("guard").get("useAs"));
        assertEquals("[{name=range, type=float, value=0.5}]", members("guard.g"));
        assertEquals(List.of("calm", "angry"), type("guard.mood").get("values"));
        assertEquals(true, type("guard.h").get("valuesAsFlags"));
        assertEquals(
                types().size(),
                types().stream().map(type -> type.get("id")).distinct().count());
        assertEquals(List.of(), new EditorFiles(game.setup().prepare()).stale());
    }

    @Test
    void anExportChangesNothingInPlay() {
        game.script("box", """
                        local Box = entity { properties = { solid = true, far = math.huge, size = { w = 1 },
                          tint = { type = "color" }, any = { type = "any" }, key = { type = "string", required = true } } }
                        function Box:init() print(self.body.solid, self.far, self.size.w, self.tint, self.any) end
                        return Box""").objects("<object id=\"1\" type=\"box\" width=\"8\" height=\"8\"/>");
        List<String> problems = TestGame.problems(game.start());
        export();
        assertEquals(problems, TestGame.problems(game.start()));
        assertEquals(game.printed.get(0), game.printed.get(1));
    }

    @Test
    void theDesignersWorkIsKept() throws IOException {
        String own = "\"extensionsPath\":\"ext\",   \"future\": [1.50, null, {\"é\": 1e3}]";
        game.file(PROJECT, ("{" + own + """
                        , "commands": [{"name": "Mine", "shortcut": "F5"}], "propertyTypes": [
                        {"id": 7, "name": "Slime", "type": "class", "color": "#ff010203", "useAs": ["object"],
                         "members": [{"name": "note", "type": "string", "value": "x"}]},
                        {"id": 8, "name": "slime.mood", "type": "enum", "storageType": "int", "values": ["sad"]},
                        {"id": 9, "name": "Door", "type": "class", "useAs": ["object"], "members": []}]}""").getBytes(UTF_16));
        export();
        assertTrue(read(PROJECT).contains(own));
        assertNull(type("slime"));
        assertEquals("#ff010203", type("Slime").get("color"));
        assertEquals(
                "[{name=mood, propertyType=slime.mood2, type=string, value=calm}, {name=note, type=string, value=x}, "
                        + "{name=speed, type=float, value=40}]",
                members("Slime"));
        assertEquals(List.of("sad"), type("slime.mood").get("values"));
        assertEquals("[]", members("Door"));
        List<Map<String, Object>> commands = TiledProject.objects(json(PROJECT), List.of("commands"));
        assertEquals("{name=Mine, shortcut=F5}", commands.get(0).toString());
        assertEquals("run --watch %mapfile", commands.get(1).get("arguments"));
        assertEquals("", commands.get(1).get("shortcut"));

        Files.delete(game.folder.resolve("scripts/entities/slime.lua"));
        export();
        assertEquals("[{name=note, type=string, value=x}]", members("Slime"));
        assertNull(type("slime.mood2"));
    }

    @Test
    void whatIsNoLongerDeclaredGoesUnlessAScriptIsBroken() throws IOException {
        export();
        Object id = type("slime").get("id");
        game.script("slime", "return entity {");
        export();
        assertTrue(members("slime").contains("speed"));
        game.script("slime", "return entity { properties = { pace = 1 } }");
        export();
        assertEquals("[{name=pace, type=float, value=1}]", members("slime"));
        assertEquals(id, type("slime").get("id"));
        Files.delete(game.folder.resolve("scripts/entities/slime.lua"));
        export();
        assertFalse(read(PROJECT).contains("slime"));
    }

    @Test
    void aProjectAmongTheAssetsIsUsed() throws IOException {
        game.file("assets/mine.tiled-project", "{}\r\n")
                .script(
                        "slime",
                        "return entity { properties = { home = { type = 'file', default = 'assets/start.tmx' } } }");
        export();
        assertFalse(Files.exists(game.folder.resolve(PROJECT)));
        assertTrue(read("assets/mine.tiled-project").contains("\"value\": \"../assets/start.tmx\"\r\n"));
    }

    @Test
    void theObjectTypesFileIsNamedOnlyOnRequest() throws IOException {
        List<String> key = List.of("objectTypesFile");
        export();
        assertNull(json(PROJECT).get(key));
        assertFalse(Files.exists(game.folder.resolve(".tilewright/objecttypes.json")));
        EditorFiles files = new EditorFiles(game.setup().prepare(), true);
        files.stale().forEach(files::write);
        assertTrue(read((String) json(PROJECT).get(key)).contains("slime"));
        export();
        assertEquals("", json(PROJECT).get(key));
        game.file(PROJECT, "{\"objectTypesFile\": \"mine.json\"}").file("mine.json", "[]");
        export();
        assertEquals("mine.json", json(PROJECT).get(key));
    }

    @Test
    void thePlayCommandIsTheSameOnEverySystem() throws IOException {
        String ours = "\"\" %projectpath/.tilewright/play.cmd";
        for (String program : List.of("C:\\Zoë\\tilewright.cmd", "../tilewright", "/opt/tilewright", "mine.sh")) {
            Map<String, String> command = Map.of("name", "Play this map", "command", program);
            game.file(PROJECT, JsonText.format(Map.of("commands", List.of(command)), 0));
            export();
            assertEquals(
                    program.equals("mine.sh") ? program : ours,
                    TiledProject.objects(json(PROJECT), List.of("commands"))
                            .get(0)
                            .get("command"));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void thePlayScriptOfAnotherSystemIsMendedAndRuns() throws IOException {
        game.file(PlayCommand.SCRIPT, PlayCommand.script("C:\\tilewright.cmd", true))
                .file("tilewright", "#!/bin/sh\nprintf '%s|' \"$@\"\n");
        game.folder.resolve("tilewright").toFile().setExecutable(true);
        export();
        Process play =
                new ProcessBuilder(game.folder.resolve(PlayCommand.SCRIPT).toString(), "run", "a b").start();
        assertEquals("run|a b|", new String(play.getInputStream().readAllBytes(), UTF_8));
    }

    @Test
    void aFileThatCannotBeUnderstoodIsNamedAndLeft() throws IOException {
        for (String text : List.of("{\n<<<<<<< HEAD", "\n[]", "{\n\"propertyTypes\": 1}", "{}\n{}", "{\n\"a\": [")) {
            game.file(PROJECT, text);
            List<String> problems = export();
            assertEquals(1, problems.size(), text);
            assertTrue(problems.get(0).matches(PROJECT + ":2: error: [^\\[]*(\\[broken-file])"), problems::toString);
            assertEquals(text, read(PROJECT));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileKeepsItsLinkAndPermissions() throws IOException {
        Path real = game.file("real.json", "{}").folder.resolve("real.json");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        Files.createSymbolicLink(game.folder.resolve(PROJECT), real);
        export();
        assertTrue(read("real.json").contains("slime"));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void theUsersLuaSettingsAreKeptInAnySpelling() throws IOException {
        game.file(".luarc.json", """
                {
                  // mine
                  "Lua.runtime.version": "LuaJIT",
                  "workspace": { "library": ["lib" /* too */] },
                }""");
        export();
        JsonText settings = json(".luarc.json");
        assertEquals("LuaJIT", settings.get(List.of("Lua.runtime.version")));
        assertNull(settings.get(List.of("runtime.version")));
        assertEquals(List.of("lib", ".tilewright/lua"), settings.get(List.of("workspace", "library")));
        assertTrue(settings.toString().matches("(?s).*// mine.*/\\* too \\*/.*"));
    }

    @Test
    void definitionsCoverTheGamesOwnTypesAndAreLua() throws IOException {
        game.script("odd one", """
                        local Odd = entity { extends = "chest", properties = { ["a b\\n"] = { default = 1, description = "x\\ny" } } }
                        function Odd:wave() end
                        return Odd""").file("scripts/java/Chest.java", """
                        import dev.tilewright.world.*;
                        @EntityType public class Chest extends Entity {
                            @Property int gold = 5;
                            @Exposed public void open(boolean loudly) {}
                            @Service public static class Purse { @Exposed public int coins; }
                        }""");
        assertEquals(List.of(), export());
        assertEquals("[{name=gold, type=int, value=5}]", members("chest"));
        String types = read(".tilewright/lua/types.lua");
        for (String part : List.of(
                "---@class entity.slime: Entity\n",
                "---@field mood \"calm\"|\"angry\"\n",
                "---@class entity.odd_one: entity.chest\n",
                "---@field [\"a b \"] number # x y\n",
                "---@field wave fun(",
                "function Chest:open(loudly) end",
                "purse = {}",
                "type: \"slime\"): entity.slime[]")) {
            assertTrue(types.contains(part), () -> part + " in\n" + types);
        }
        assertFalse(types.contains("---@class World"));
        for (String name : List.of("types", "tilewright", "testing")) {
            Lua.parse(read(".tilewright/lua/" + name + ".lua").getBytes(UTF_8), name);
        }
    }

    private List<String> export() {
        Game loaded = game.setup().prepare();
        EditorFiles files = new EditorFiles(loaded);
        files.stale().forEach(files::write);
        return TestGame.problems(loaded);
    }

    private String members(String type) throws IOException {
        return type(type).get("members").toString();
    }

    private Map<String, Object> type(String name) throws IOException {
        return types().stream()
                .filter(type -> name.equals(type.get("name")))
                .findFirst()
                .orElse(null);
    }

    private List<Map<String, Object>> types() throws IOException {
        return TiledProject.objects(json(PROJECT), List.of("propertyTypes"));
    }

    private JsonText json(String path) throws IOException {
        return new JsonText(path, read(path));
    }

    private String read(String path) throws IOException {
        return Files.readString(game.folder.resolve(path));
    }
}

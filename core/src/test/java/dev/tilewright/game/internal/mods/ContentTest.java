package dev.tilewright.game.internal.mods;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What mods add and change. */
class ContentTest extends ModdedGame {
    private static final String TEMPLATE = "<template><object name=\"%s\"/></template>";

    @Test
    void overridesStackInLoadOrder() {
        files.script("slime", "local S = entity { properties = { speed = 1 } } function S:init() print('game') end");
        for (String id : new String[] {"a", "b"}) {
            type(id, "slime", """
                    local S = entity { overrides = true }
                    function S:init() S.super.init(self) print('%s', self.speed) end
                    """.formatted(id));
        }
        mod("a", "depends = { 'b' }");
        mod("b", "");
        place("slime");
        assertThat(problems(files.start())).isEmpty();
        assertThat(files.printed).containsExactly("game", "b\t1", "a\t1");
    }

    @Test
    void aClashOrABrokenOverrideLeavesTheGamesType() {
        files.script("slime", "local S = entity {} function S:init() print('game') end");
        mod("a", "");
        type("a", "slime", "return entity {}");
        mod("b", "");
        type("b", "slime", "local S = entity { overrides = true } error('oops')");
        place("slime");
        assertThat(problems(files.start()))
                .satisfiesExactly(
                        clash -> assertThat(clash)
                                .contains("both scripts/entities/slime.lua and mods/a/scripts/entities/slime.lua"),
                        broken -> assertThat(broken).startsWith("mods/b/scripts/entities/slime.lua:1: error: oops"));
        assertThat(files.printed).containsExactly("game");
    }

    @Test
    void theLastModReplacesAFileThatTheGamesMapRefersTo() {
        files.file("assets/thing.tx", TEMPLATE.formatted("game"));
        files.objects("<object id=\"1\" template=\"thing.tx\"/>");
        mod("a", "");
        files.file("mods/a/assets/thing.tx", TEMPLATE.formatted("a"));
        files.file("mods/b.zip", zip("mod.lua", "return {}", "Assets/Thing.tx", TEMPLATE.formatted("b")));
        Game game = files.start();
        assertThat(names(game)).containsExactly("b");
        assertThat(problems(game)).isEmpty();
        assertThat(names(files.setup().map(Path.of("assets/start.tmx")).start()))
                .containsExactly("b");
    }

    @Test
    void aBrokenReplacementGivesWayToTheOriginal() {
        files.objects("<object id=\"1\" name=\"original\"/>");
        mod("a", "");
        files.file("mods/a/assets/start.tmx", "<map");
        Game game = files.start();
        assertThat(names(game)).containsExactly("original");
        assertThat(problems(game))
                .singleElement()
                .asString()
                .startsWith("mods/a/assets/start.tmx:1: error")
                .contains("the file that it replaces is used");
    }

    @Test
    void aModsMapFindsTheGamesFilesAsTiledWritesTheirPaths() {
        files.file("assets/thing.tx", TEMPLATE.formatted("game"));
        mod("a", "");
        files.file("mods/a/assets/own.tx", TEMPLATE.formatted("a"));
        mod("b", "");
        files.objects("mods/b/assets/cave.tmx", """
                <object id="1" template="../../../assets/thing.tx"/>
                <object id="2" template="thing.tx"/>
                <object id="3" template="../../a/assets/own.tx"/>
                """);
        Game game = files.start();
        game.world().go("assets/cave.tmx");
        assertThat(names(run(game, 1))).containsExactly("game", "game", "a");
        assertThat(problems(game)).isEmpty();
        assertThat(names(files.setup().map(Path.of("mods/b/assets/cave.tmx")).start()))
                .containsExactly("game", "game", "a");
    }

    @Test
    void aModsMapIsNeverTheDefaultStart() {
        mod("a", "");
        files.objects("mods/a/assets/main.tmx", "");
        assertThat(files.start().world().map()).isEqualTo("assets/start.tmx");
    }

    @Test
    void onMapAddsEntitiesOnceToEachMap() {
        files.objects("<object id=\"1\" name=\"well\" x=\"40\"/>").objects("assets/cave.tmx", "");
        files.script("owl", "return entity {}");
        mod("a", "onMap = function() error('oops') end");
        mod("b", """
                onMap = function(map)
                  local well = world:find("well")
                  world:spawn("owl", { name = map, x = well and well.x })
                end""");
        Game game = files.start();
        game.world().go("assets/cave.tmx");
        assertThat(names(run(game, 1))).containsExactly("assets/cave.tmx");
        game.world().go("assets/start.tmx");
        assertThat(names(run(game, 1))).containsExactly("well", "assets/start.tmx");
        assertThat(game.world().all("owl").get(0).x()).isEqualTo(40);
        assertThat(problems(game)).containsExactly("mods/a/mod.lua:2: error: oops (2 times) [script-error]");
    }

    @Test
    void requireReachesTheGameAndDeclaredDependenciesOnly() {
        files.file("scripts/lib/names.lua", "return 'of the game'");
        mod("lib", "");
        files.file("mods/lib/scripts/lib/dice.lua", "return { tick = function() return world.tick end }");
        mod("stranger", "");
        type("stranger", "s", "print((pcall(require, 'lib.dice')), (pcall(require, 'dice'))) return entity {}");
        mod("user", "depends = { 'lib' }");
        type("user", "u", "print(require('names'), require('lib.dice').tick()) return entity {}");
        assertThat(problems(files.start())).isEmpty();
        assertThat(files.printed).containsExactly("false\tfalse", "of the game\t0");
    }

    @Test
    void javaInAModIsLeftOut() {
        mod("a", "");
        files.file("mods/a/scripts/java/Owl.java", "@dev.tilewright.world.EntityType class Owl {}");
        Game game = files.start();
        assertThat(game.registry().find("owl")).isEmpty();
        assertThat(problems(game)).singleElement().asString().endsWith("[java-in-mod]");
    }

    private static Iterable<String> names(Game game) {
        return game.world().all().stream().map(Entity::name).toList();
    }
}

package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Games change after players have saved. */
class ChangedGameTest extends SavingTest {
    private static final String GREETS = "function T:init() print('init ' .. self.name) end";

    @Test
    void aRenamedTypeLoadsWithItsNewPropertiesAndMigratesOnce() throws IOException {
        type("blob", "properties = { pace = 1, friend = { type = 'object' } }", "function T:init() self.hp = 3 end");
        files.objects(object(1, "blob"));
        Game game = setup().start();
        game.world().spawn("blob", Map.of("pace", 9));
        game.save(file);
        Files.delete(files.folder.resolve("scripts/entities/blob.lua"));
        type("slime", "aliases = { 'blob' }, version = 2, properties = { pace = 5, armour = 4 }", """
                function T:migrate(version) print("from " .. version) self.health, self.hp = self.hp * 10, nil end
                function T:restore() print(self.type, self.pace, self.armour, self.health, self.hp) end""");

        Game loaded = load();

        assertThat(files.printed).containsExactly("from 0", "from 0", "slime\t1\t4\t30\tnil", "slime\t9\t4\t30\tnil");
        reloadExactly(loaded, 1);
        assertThat(files.printed).hasSize(2);
    }

    @Test
    void newObjectsAppearAndDestroyedOnesStayGone() {
        type("coin", "", GREETS);
        files.objects(object(1, "coin") + object(2, "coin") + object(3, "") + object(4, "") + object(5, "coin"));
        Game game = setup().start();
        game.world().find("coin1").remove();
        game.world().find("3").remove();
        game.save(file);
        files.objects(object(6, "coin") + object(1, "coin") + object(2, "coin") + object(3, "") + object(4, "coin"));

        Game loaded = load();

        assertThat(names(loaded)).containsExactly("coin2", "coin4", "coin6");
        assertThat(files.printed).containsExactly("init coin4", "init coin6");
        assertThat(names(reloadExactly(loaded, 1))).containsExactly("coin2", "coin4", "coin6");
    }

    @Test
    void whatIsNewOnAnotherMapStartsWhenThatIsEntered() {
        type("coin", "", GREETS);
        type("hero", "persistent = true", "");
        files.objects(object(1, "hero") + object(2, "coin")).objects("assets/cave.tmx", "");
        Game game = setup().start();
        game.world().find("coin2").setX(99);
        game.world().go("assets/cave.tmx");
        TestGame.run(game, 1).save(file);
        files.objects(object(1, "hero") + object(2, "coin") + object(3, "coin"));

        Game loaded = reload(load());
        assertThat(files.printed).isEmpty();
        loaded.world().go("assets/start.tmx");
        loaded.tick();

        assertThat(files.printed).containsExactly("init coin3");
        assertThat(names(loaded)).containsExactly("hero1", "coin2", "coin3");
        assertThat(loaded.world().find("coin2").x()).isEqualTo(99);
    }

    @Test
    void theEntitiesOfAMissingModComeBackWhole() {
        files.file("mods/pets/mod.lua", "return { version = '1.0' }").file("mods/pets/scripts/entities/cat.lua", """
                local Cat = entity {}
                function Cat:init()
                  self.owner, self.toys, self.lives = world:find("hero1"), { "\\xff", 0.1 }, 9
                  self.toys.all, self.bowl, self.owner.pet = self.toys, self.owner.bowl, self
                  self:after(0.5, "purr")
                end
                function Cat:purr()
                  print(self.owner.pet == self, self.toys.all == self.toys, self.bowl == self.owner.bowl, self.bowl.milk, self.lives)
                end
                return Cat""");
        type("hero", "", "function T:init() self.bowl = { milk = 0 } end function T:update() self.bowl.milk = 1 end");
        files.objects(object(1, "hero") + object(2, "cat"));
        Game game = setup().start();
        game.world().spawn("cat", Map.of("name", "stray"));
        game.save(file);

        for (int sitting = 0; sitting < 2; sitting++) {
            Game without = TestGame.run(setup().modsFolder(null).load(file), 40);
            assertThat(names(without)).containsExactly("hero1");
            assertThat(TestGame.problems(without))
                    .singleElement()
                    .asString()
                    .contains("warning: the save has 2 entities of the type \"cat\" from the mod \"pets\"");
            without.save(file);
        }
        Game back = TestGame.run(load(), 30);

        assertThat(names(back)).containsExactly("hero1", "cat2", "stray");
        assertThat(files.printed).containsExactly("false\ttrue\ttrue\t1\t9", "true\ttrue\ttrue\t1\t9");
        assertThat(codes(back)).isEmpty();
    }

    @Test
    void theMapsAndObjectsOfAMissingModComeBackToo() {
        type("coin", "", GREETS);
        files.file("mods/more/mod.lua", "return { version = '1.0' }")
                .objects(object(1, "coin"))
                .objects("mods/more/assets/start.tmx", object(1, "coin") + object(2, "coin") + object(3, ""))
                .objects("mods/more/assets/cave.tmx", object(4, "coin") + object(5, ""));
        Game game = setup().start();
        game.world().find("coin2").set("worth", 5);
        travel(game, "cave").world().find("coin4").set("worth", 7);
        travel(game, "start").save(file);

        Game without = setup().modsFolder(null).load(file);
        assertThat(names(without)).containsExactly("coin1");
        assertThat(codes(without)).containsExactly("missing-map");
        Game back = reload(without);

        assertThat(names(back)).containsExactly("coin1", "coin2", "3");
        assertThat(back.world().find("coin2").get("worth")).isEqualTo(5.0);
        assertThat(travel(back, "cave").world().find("coin4").get("worth")).isEqualTo(7.0);
        assertThat(files.printed).isEmpty();
    }

    @Test
    void changedTilesOutlastANewTilesetAndPaintedEntitiesAreNotMadeTwice() throws IOException {
        type("gem", "", "");
        paint(1, "2,2,1");
        Game game = setup().start();
        game.world().all("gem").get(0).remove();
        game.world().tiles().set("floor", 1, 0, "gem");
        game.world().tiles().set("floor", 2, 0, null);
        game.world().tiles().set("floor", 5, 5, "grass");
        game.world().tiles().setProperty("floor", 5, 5, "solid", true);
        reloadExactly(game, 0);
        paint(11, "12,12,11,12");

        Game loaded = load();

        assertThat(loaded.world().all("gem")).extracting(Entity::x).containsExactly(16.0, 48.0);
        assertThat(loaded.world().tiles().get("floor", 1, 0).type()).isEqualTo("gem");
        assertThat(loaded.world().tiles().get("floor", 2, 0)).isNull();
        assertThat(loaded.world().tiles().get("floor", 5, 5).gid()).isEqualTo(11);
        assertThat(loaded.world().solidAt(88, 88)).isTrue();
    }

    @Test
    void anEntityThatAnErrorStoppedRunsAgainOnceItsScriptIsMended() {
        Game game = TestGame.run(startWith("function T:update() error('slip') end"), 1);

        assertThat(codes(TestGame.run(reload(game), 1))).containsExactly("stopped-entity");
        type("thing", "", "function T:update() print('runs') end");
        TestGame.run(load(), 1);

        assertThat(files.printed).containsExactly("runs");
    }

    @Test
    void aMapWithNoGameLoadsFromAnotherFolder() {
        files.objects(object(1, "") + object(1, "") + object(2, ""));
        Path map = files.folder.resolve("assets/start.tmx");
        Game game = Game.ofMap(map).start();
        game.world().find("2").remove();
        game.save(file);

        assertThat(names(new GameSetup(map.getParent(), false).map(map).load(file)))
                .containsExactly("1", "1");
    }

    private static Game travel(Game game, String map) {
        game.world().go("assets/" + map + ".tmx");
        return TestGame.run(game, 1);
    }

    /** The start map with these gids at its top left, in a layer from before layers had ids. */
    private void paint(int firstGid, String gids) throws IOException {
        files.file("assets/tiles.png", Files.readAllBytes(Path.of("src/test/resources/saves/chaos/assets/tiles.png")))
                .map("assets/start.tmx", """
                <tileset firstgid="%d" name="tiles" tilewidth="16" tileheight="16" tilecount="3" columns="3">
                <image source="tiles.png" width="48" height="16"/><tile id="0" type="grass"/><tile id="1" type="gem"/></tileset>
                <layer name="floor" width="20" height="15"><data encoding="csv">%s</data></layer>
                <layer name="roof" width="20" height="15"><data encoding="csv">0%s</data></layer>
                """.formatted(
                                firstGid, gids + ",0".repeat(300 - gids.split(",").length), ",0".repeat(299)));
    }

    @Test
    void aModThatIsNewToASaveHearsOfItsMapsOnce() {
        files.objects("assets/cave.tmx", "");
        TestGame.run(startWith("function T:init() world:go('assets/cave.tmx') end"), 1)
                .save(file);
        files.file("mods/signs/mod.lua", "return { onMap = function(map) print(map, world.map) end }");

        Game game = load();
        assertThat(files.printed)
                .containsExactly("assets/start.tmx\tassets/start.tmx", "assets/cave.tmx\tassets/cave.tmx");
        game.save(file);
        setup().modsFolder(null).load(file).save(file);
        load();
        assertThat(files.printed).isEmpty();
    }

    @Test
    void aBudgetThatWasCutStaysSoUntilTheScriptIsEdited() {
        files.file("scripts/game.lua", "return { limits = { work = 1e6 } }");
        String script = """
                function T:update()
                  while self.id == 1 do end
                  if world.tick == 3 then for _ = 1, 600000 do end print("done") end
                end""";
        type("thing", "", script);
        files.objects(object(1, "thing") + object(2, "thing"));
        TestGame.run(setup().start(), 2).save(file);

        TestGame.run(load(), 1);
        assertThat(files.printed).isEmpty();
        type("thing", "", script.replace("while self.id == 1 do end", ""));
        TestGame.run(load(), 1);
        assertThat(files.printed).containsExactly("done", "done");
    }

    @Test
    void aFieldOfTheEngineThatIsUnknownIsAWarning() throws IOException {
        startWith("function T:init() self.sprite.alpha = 0.5 end").save(file);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\"alpha\"", "\"glow\"")
                        .replaceAll("\"checksum\":\"\\w+", "\"checksum\":\"edited"));
        assertThat(TestGame.problems(load()))
                .singleElement()
                .asString()
                .contains("\"glow\" of a sprite", "[unknown-field]");
    }
}

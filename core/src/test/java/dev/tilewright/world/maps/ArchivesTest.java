package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.check.internal.testing.TestResult;
import dev.tilewright.check.internal.testing.TestRunner;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.reload.HotReloader;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** With a limit of none, every map that has slept for a second is archived. */
class ArchivesTest extends MapsTest {
    private static final String FARM = "assets/farm.tmx";
    private static final String LIMIT = "limits = { sleepingEntities = 0 }";

    @BeforeEach
    void writeFarm() {
        settings(LIMIT);
        files.script("cow", """
                local Cow = entity { properties = { milk = 1 } }
                function Cow:init() self.bag = { hay = self.id, { "deep" } } end
                return Cow
                """);
        map("farm", many("cow", 1, 120) + many("", 121, 30));
    }

    @Test
    void entitiesLeaveMemoryAFewAtATimeAndComeBackAsTheyWere() {
        start();
        run("""
                local farm = world:at("assets/farm.tmx")
                farm:byId(7).milk, farm:byId(8).x, farm:byId(125).y = 9, 3.25, 77
                farm:byId(9):remove()
                farm:byId(10).body.solid = true
                farm:spawn("cow", { name = "calf", x = 5, milk = 4 })
                """);
        tick(64);
        assertThat(farm().members.population()).isEqualTo(126);
        tick(6);
        assertThat(farm().members.population()).isZero();
        resume(5);
        assertThat(farm().members.population())
                .as("after saving, loading and hashing")
                .isZero();
        run("farm = world:at('assets/farm.tmx')");
        assertThat(eval("#farm:all('cow'), farm:byId(7).milk, farm:byId(8).x, farm:byId(125).y, farm:byId(9)"))
                .isEqualTo("120 9 3.25 77 nil");
        assertThat(
                        eval(
                                "farm:byId(10).body.solid, farm:find('calf').milk, farm:all('cow')[3].bag.hay, farm:byId(3).bag[1][1]"))
                .isEqualTo("true 4 3 deep");
        resume(90);
        assertThat(farm().members.population()).isZero();
        assertThat(problems()).isEmpty();
    }

    @Test
    void whatIsHeldElsewhereStaysOneThing() {
        start();
        run("""
                local farm = world:at("assets/farm.tmx")
                world.state.pet, sprite, bag = farm:byId(1), farm:byId(2).sprite, farm:byId(3).bag
                timer = farm:byId(4):after(100, "remove")
                farm:byId(5).friend, farm:byId(6).friend = farm:byId(6), farm:byId(5)
                farm:byId(6).bag = farm:byId(5).bag
                farm:byId(7).friend, farm:byId(8).owner, farm:byId(110).bag = farm:byId(100), world.player, farm:byId(9).bag
                """);
        tick(80);
        assertThat(farm().entities().present()).extracting(Entity::id).containsExactly(1L, 2L, 4L, 100L);
        resume(1);
        run("bag.hay = 'new' farm = world:at('assets/farm.tmx')");
        assertThat(eval("farm:byId(1) == world.state.pet, farm:byId(2).sprite == sprite, farm:byId(3).bag.hay"))
                .isEqualTo("true true new");
        assertThat(eval("farm:byId(5).friend.friend == farm:byId(5), farm:byId(5).bag == farm:byId(6).bag"))
                .isEqualTo("true true");
        assertThat(
                        eval(
                                "farm:byId(7).friend == farm:byId(100), farm:byId(8).owner == world.player, farm:byId(110).bag == farm:byId(9).bag"))
                .isEqualTo("true true true");
    }

    @Test
    void tasksAndClosuresGoOnWhereTheyWere() {
        files.script("cow", """
                local Cow, moos = entity {}, 0
                function Cow:init()
                  local herd = world.state.herd or { size = 0 }
                  world.state.herd, self.steps = herd, 0
                  self:every(0.5, function() herd.size, moos = herd.size + 1, moos + 1 end)
                  self:start("graze")
                end
                function Cow:graze() for step = 1, 100 do self.steps = step wait(0.5) end end
                function Cow:moos() return moos end
                return Cow
                """);
        start();
        run("world:at('assets/farm.tmx').awake = true");
        tick(65);
        run("world:at('assets/farm.tmx').awake = false");
        tick(90);
        assertThat(farm().members.population()).isZero();
        resume(1);
        run("farm = world:at('assets/farm.tmx') farm.awake = true");
        resume(60);
        assertThat(eval("farm:byId(60).steps, world.state.herd.size, farm:byId(1):moos()"))
                .isEqualTo("5 480 480");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aLongTextIsNotCopiedIntoEachArchiveAndArchivesHaveALimit() {
        settings("limits = { sleepingEntities = 0, memory = 4 }");
        start();
        run(
                "local book = ('x'):rep(9e5) for _, cow in ipairs(world:at('assets/farm.tmx'):all('cow')) do cow.book = book end");
        tick(80);
        assertThat(farm().archives).hasSize(6).allSatisfy(archive -> assertThat(archive.size)
                .isLessThan(5000));
        resume(1);
        assertThat(eval("#world:at('assets/farm.tmx'):byId(100).book")).isEqualTo("900000");
        for (int map = 0; map < 7; map++) {
            run("local cow = world:create('m" + map + "', { like = 'assets/farm.tmx' }):spawn('cow')"
                    + " local word = ('x'):rep(200) for i = 1, 5000 do cow.bag[i] = word end");
        }
        tick(80);
        assertThat(Simulation.of(game.world()).maps.all())
                .filteredOn(map -> map.path().matches("m\\d"))
                .extracting(map -> map.members.population())
                .containsExactly(0, 0, 0, 0, 0, 1, 1);
    }

    @Test
    void thoseThatWereRemovedTakeNoMemoryAndStayRemoved() {
        start();
        run("for id = 1, 100 do gone = world:at('assets/farm.tmx'):byId(id) gone:remove() end");
        tick(80);
        assertThat(farm().placed.vacatedObjects()).containsOnlyKeys(100);
        resume(1);
        assertThat(eval("#world:at('assets/farm.tmx'):all('cow'), gone.bag.hay"))
                .isEqualTo("20 100");
    }

    @Test
    void aScriptAtItsLimitOfMemoryLosesNone() {
        settings("limits = { sleepingEntities = 0, memory = 4 }");
        files.script("cow", """
                local Cow = entity {}
                function Cow:fill() self.bag = {} for i = 1, 220 do self.bag[i] = {} end end
                return Cow
                """);
        start();
        for (int id = 1; id <= 120; id++) {
            game.world().at(FARM).byId(id).call("fill");
        }
        tick(80);
        assertThat(farm().members.population()).isZero();
        game.world().system("driver").call("run", "pcall(world.at, world, 'assets/farm.tmx')");
        assertThat(game.world().at(FARM).all("cow")).hasSize(120);
        assertThat(eval("#world:at('assets/farm.tmx'):byId(1).bag")).isEqualTo("220");
    }

    @Test
    void aMapThatAnInsetShowsHasAllItsEntities() {
        start();
        run("pet = world:at('assets/farm.tmx'):byId(1)");
        tick(80);
        run("world.camera:inset(0, 0, 80, 60):follow(pet)");
        tick(100);
        assertThat(farm().members.population()).isEqualTo(150);
    }

    @Test
    void aJourneyFindsADoorThatAScriptHasMade() {
        map(
                "start",
                object(1, "hero", "", 200, 200)
                        + object(2, "npc", "", 16, 64)
                        + object(3, "door", "", 64, 64, "map", FARM, "arrival", "gate"));
        map("farm", object(1, "", "gate", 16, 64) + many("cow", 2, 5));
        map("barn", object(1, "", "in", 16, 64) + object(2, "", "hay", 64, 64));
        start();
        run(
                "world:at('assets/farm.tmx'):spawn('door', { x = 64, y = 64, width = 16, height = 16, map = 'assets/barn.tmx', arrival = 'in' })");
        tick(80);
        assertThat(farm().archives).isNotEmpty();
        run("walker = world:first('npc') walk = walker:walkTo('assets/barn.tmx', 'hay', 200)");
        tick(120);
        assertThat(eval("walker.map, walk.result")).isEqualTo("assets/barn.tmx true");
    }

    @Test
    void sceneryThatIsHeldKeepsItsReferences() {
        map(
                "farm",
                object(1, "cow", "", 0, 0)
                        + "<object id='2' name='sign'><properties><property name='target' type='object' value='1'/></properties></object>");
        start();
        run("world.state.sign = world:at('assets/farm.tmx'):find('sign')");
        tick(80);
        assertThat(eval("world.state.sign.properties.target.type")).isEqualTo("cow");
    }

    @Test
    void oneWithAnUnsavedFieldStays() {
        files.script("npc", "return entity { unsaved = { 'cache' } }");
        map("farm", object(1, "cow", "", 0, 0) + object(2, "npc", "", 0, 0));
        start();
        run("world:at('assets/farm.tmx')");
        tick(80);
        assertThat(farm().entities().present()).extracting(Entity::id).containsExactly(2L);
    }

    @Test
    void aHitThatAnotherStillWritesToKeepsItsHolder() {
        map("start", (column, row) -> column == 3 ? 2 : 0, object(1, "hero", "", 16, 16));
        start();
        run("world:at('assets/farm.tmx'):byId(1).hit = world.player:move(100, 0)");
        tick(80);
        assertThat(farm().entities().present()).extracting(Entity::id).containsExactly(1L);
    }

    @Test
    void oneThatASaveCouldNotKeepStays() {
        start();
        run("world:at('assets/farm.tmx'):byId(3).trick = load('return 42')");
        tick(80);
        assertThat(farm().entities().present()).extracting(Entity::id).containsExactly(3L);
        assertThat(eval("world:at('assets/farm.tmx'):byId(3).trick()")).isEqualTo("42");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aBroadcastAndAnIdBringBackOnlyTheMapsThatTheyConcern() {
        start();
        run("""
                local farm = world:at("assets/farm.tmx")
                farm:byId(3):on("dawn", "remove")
                world.state.calf = farm:spawn("cow", { milk = 6 }).id
                """);
        tick(80);
        run("world:broadcast('dusk') world:byId(-500)");
        assertThat(farm().members.population()).isZero();
        run("world:broadcast('dawn')");
        assertThat(farm().members.population()).isEqualTo(150);
        tick(80);
        assertThat(farm().members.population()).isZero();
        assertThat(eval("world:byId(world.state.calf).milk")).isEqualTo("6");
    }

    @Test
    void oneThatHasStayedMeetsTheOthersWhenItActs() {
        map("farm", object(1, "cow", "", 0, 0) + object(2, "cow", "", 32, 0, "solid", "true"));
        start();
        run("pet = world:at('assets/farm.tmx'):byId(1) world:at('assets/farm.tmx'):byId(2).body.solid = true");
        tick(80);
        assertThat(farm().members.population()).isEqualTo(1);
        assertThat(eval("pet:move(100, 0).entity.id, pet.x")).isEqualTo("2 16");
    }

    @Test
    void aMapThatAScriptKeepsUsingIsArchivedOnlyOnce() {
        files.file("scripts/systems/census.lua", """
                local Census = entity {}
                function Census:update() if world.time > 2 then self.cows = #world:at("assets/farm.tmx"):all("cow") end end
                return Census
                """);
        start();
        run("world:at('assets/farm.tmx')");
        tick(130);
        Entity first = game.world().at(FARM).byId(1);
        for (int tick = 0; tick < 200; tick++) {
            game.tick();
        }
        assertThat(first.removed()).isFalse();
    }

    @Test
    void drawingSeesThemAndLeavesThemArchived() {
        start();
        run("world:at('assets/farm.tmx')");
        tick(80);
        String hash = game.hash();
        Simulation.of(game.world()).setDrawing(true);
        assertThat(game.world().at(FARM).all("cow")).hasSize(120);
        Simulation.of(game.world()).setDrawing(false);
        assertThat(farm().members.population()).isZero();
        assertThat(game.hash()).isEqualTo(hash);
        assertThat(eval("#world:at('assets/farm.tmx'):all('cow')")).isEqualTo("120");
    }

    @Test
    void thePlayerFindsThemAllAfterADoor() {
        start();
        run("world:at('assets/farm.tmx'):byId(5).milk = 3");
        tick(80);
        run("world:go('assets/farm.tmx')");
        tick(1);
        assertThat(eval("#world:all('cow'), world:byId(5).milk")).isEqualTo("120 3");
        run("world:go('assets/start.tmx')");
        tick(100);
        run("world:forget('assets/farm.tmx')");
        assertThat(eval("#world:at('assets/farm.tmx'):all('cow'), world:at('assets/farm.tmx'):byId(5).milk"))
                .isEqualTo("120 1");
    }

    @Test
    void aPatchedGameMigratesThemWhenTheyComeBack() throws IOException {
        map("farm", many("cow", 1, 3) + object(4, "npc", "", 0, 0) + object(5, "hen", "", 0, 0));
        files.script("hen", "return entity {}");
        start();
        run("local farm = world:at('assets/farm.tmx') farm:byId(1).milk, farm:byId(5).bag = 2, world.state");
        tick(80);
        game.save(folder.resolve("old.save"));
        files.script("cow", """
                local Cow = entity { version = 1, properties = { litres = 0, horns = 2 } }
                function Cow:init() self.litres = 50 end
                function Cow:migrate() self.litres = self.milk * 10 end
                function Cow:restore() self.restored = true end
                return Cow
                """);
        Files.delete(files.folder.resolve("scripts/entities/hen.lua"));
        map("farm", many("cow", 1, 3) + object(5, "", "", 0, 0) + object(6, "cow", "", 0, 0));
        game = setup().load(folder.resolve("old.save"));
        assertThat(farm().members.population()).isZero();
        run("world:go('assets/farm.tmx')");
        tick(1);
        assertThat(
                        eval(
                                "world:byId(1).litres, world:byId(1).horns, world:byId(1).restored, world:byId(4), world:byId(6).litres"))
                .isEqualTo("20 2 true nil 50");
        assertThat(problems()).singleElement().asString().contains("hen", "kept until it is back");
        game.save(folder.resolve("new.save"));
        files.script("hen", "return entity {}");
        game = setup().load(folder.resolve("new.save"));
        assertThat(eval("world:first('hen').bag == world.state")).isEqualTo("true");
    }

    @Test
    void stampedRoomsAndPaintedTilesComeBackToo() {
        files.script("wall", "return entity { properties = { health = 3 } }");
        map("farm", (column, row) -> row == 0 ? 2 : 0, "");
        map("room", many("cow", 1, 2));
        start();
        run("""
                world:at("assets/farm.tmx"):all("wall")[2].health = 1
                world:create("mine", { like = "assets/room.tmx", width = 40, height = 40 }).tiles:stamp("assets/room.tmx", 20, 0)
                """);
        tick(90);
        assertThat(Simulation.of(game.world()).maps.get("mine").members.population()
                        + farm().members.population())
                .isZero();
        resume(1);
        assertThat(
                        eval(
                                "#world:at('assets/farm.tmx'):all('wall'), world:at('assets/farm.tmx'):all('wall')[2].health, world:at('mine'):all('cow')[2].x"))
                .isEqualTo("20 1 352");
    }

    @Test
    void aSeamlessWorldIsTheSameWithAndWithoutArchives() {
        for (int i = 1; i < 8; i++) {
            map("m" + i, many("npc", 1, 70).replace("y=\"0\"", "y=\"200\""));
        }
        world("start", "m1", "m2", "m3", "m4", "m5", "m6", "m7");
        List<String> outcomes = new ArrayList<>();
        for (String limit : List.of(LIMIT, "")) {
            settings("seamless = true, " + limit);
            start();
            hold("right", 1000);
            assertThat(Simulation.of(game.world())
                            .maps
                            .get("assets/m1.tmx")
                            .members
                            .population())
                    .isEqualTo(limit.isEmpty() ? 70 : 0);
            resume(1);
            hold("left", 1000);
            outcomes.add(eval("world.player.x, #world:all('npc'), world:at('assets/m6.tmx'):byId(70).ticks"));
        }
        assertThat(outcomes.get(0)).isEqualTo(outcomes.get(1));
    }

    @Test
    void aJavaTypeStaysIfItWouldLoseAFieldAndSoDoesWhatThatHolds() {
        files.file("scripts/java/Dog.java", """
                import dev.tilewright.world.*;
                @EntityType public class Dog extends Entity {
                    private Entity herded;
                    @Override protected void init() { herded = world().byId(1); }
                }
                """);
        files.file("scripts/java/Cat.java", """
                import dev.tilewright.world.*;
                @EntityType public class Cat extends Entity { @Property int lives = 9; }
                """);
        map("farm", many("cow", 1, 2) + object(3, "dog", "", 0, 0) + object(4, "cat", "", 0, 0));
        start();
        run("world:at('assets/farm.tmx'):byId(4).lives = 8");
        tick(80);
        assertThat(farm().entities().present()).extracting(Entity::id).containsExactly(1L, 3L);
        assertThat(eval("world:at('assets/farm.tmx'):byId(4).lives")).isEqualTo("8");
    }

    @Test
    void anEditOfAScriptOrOfTheMapReachesThem() {
        map("farm", many("cow", 1, 2));
        start();
        run("world:at('assets/farm.tmx'):byId(1).milk = 5");
        tick(80);
        files.script("cow", "return entity { properties = { milk = 1, horns = 2 } }");
        map("farm", object(1, "cow", "", 64, 64) + object(3, "cow", "", 0, 0));
        new HotReloader(new Play(game))
                .apply(Set.of(files.folder.resolve(FARM), files.folder.resolve("scripts/entities/cow.lua")));
        assertThat(farm().members.population()).isZero();
        assertThat(eval("#world:at('assets/farm.tmx'):all('cow')")).isEqualTo("2");
        run("cow = world:at('assets/farm.tmx'):byId(1)");
        assertThat(eval("cow.milk, cow.horns")).isEqualTo("5 2");
        assertThat(problems()).isEmpty();
    }

    @Test
    void whatARunningTestHoldsStays() {
        files.file("scripts/tests/far.lua", """
                test("a far cow", function(t)
                  local cow = world:at("assets/farm.tmx"):byId(7)
                  t:tick(120)
                  assert(not cow.removed and cow == world:at("assets/farm.tmx"):byId(7))
                end)
                """);
        List<TestResult> results = new ArrayList<>();
        new TestRunner(this::setup, name -> true, results::add).run();
        assertThat(results).singleElement().satisfies(result -> assertThat(result.failures())
                .isEmpty());
    }

    @Test
    void aDamagedArchiveCostsOnlyItsOwnEntities() throws IOException {
        start();
        run("world:at('assets/farm.tmx'):byId(30).milk = 5");
        tick(80);
        Path save = folder.resolve("edited.save");
        game.save(save);
        Files.writeString(
                save,
                Files.readString(save)
                        .replaceFirst("\"data\":\".{12}", "\"data\":\"AAAAAAAAAAAA")
                        .replaceFirst("\"checksum\":\"\\w+\"", "\"checksum\":\"edited\""));
        game = setup().load(save);
        assertThat(eval("world:at('assets/farm.tmx'):byId(30).milk, #world:at('assets/farm.tmx'):all('cow')"))
                .isEqualTo("5 120");
        assertThat(problems()).singleElement().asString().contains("damaged-save", "farm.tmx");
    }

    private MapInstance farm() {
        return Simulation.of(game.world()).maps.get(FARM);
    }

    private static String many(String type, int firstId, int count) {
        return IntStream.range(firstId, firstId + count)
                .mapToObj(id -> object(id, type, "", id % 18 * 16, 0))
                .collect(Collectors.joining());
    }
}

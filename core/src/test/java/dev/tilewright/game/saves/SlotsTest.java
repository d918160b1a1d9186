package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tilewright.TestGame;
import dev.tilewright.check.internal.testing.TestResult;
import dev.tilewright.check.internal.testing.TestRunner;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.Saves;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlotsTest extends SavingTest {
    @Test
    void aScriptSavesListsAndLoads() {
        Play play = new Play(startWith("""
                function T:update()
                  if world.tick == 2 then saves:save("Quick", "by the well") end
                  self.x = world.tick
                  if world.tick == 4 then
                    local slot = saves:list()[1]
                    print(slot.name, slot.label, slot.map, slot.seconds * 60, slot.problem, saves:find("other"))
                    saves:load("QUICK")
                  end
                end
                function T:restore() print(world.tick, self.x) end"""));

        play.run(4);

        assertThat(files.printed).containsExactly("quick\tby the well\tassets/start.tmx\t2\tnil\tnil", "2\t2");
        assertThat(play.game().world().tick()).isEqualTo(2);
        assertThat(codes(play.game())).isEmpty();
    }

    @Test
    void aDamagedSlotSaysSoAndLeavesTheGameGoing() throws IOException {
        Play play = new Play(startWith(""));
        Saves saves = play.game().saves();
        for (int i = 0; i < 2; i++) {
            saves.save("one");
            play.tick();
        }
        Files.writeString(saves.file("one"), "{");

        saves.load("one");
        play.tick();
        assertThat(play.game().world().tick()).isEqualTo(3);
        assertThat(TestGame.problems(play.game()))
                .singleElement()
                .asString()
                .contains("slot-one.save", "slot-one.save.previous");
        SaveSlot slot = saves.find("one");
        assertThat(slot.problem()).contains("damaged");
        assertThat(slot.hasPrevious()).isTrue();

        saves.loadPrevious("one");
        play.tick();
        assertThat(play.game().world().tick()).isEqualTo(1);
    }

    @Test
    void namesStayInsideTheFolder() {
        Game game = startWith("");
        for (String name :
                List.of("../up", "/tmp/x", "a\\b", "c:x", "..", "", " ", "a\0", "x".repeat(41), "語".repeat(30))) {
            assertThatIllegalArgumentException().as(name).isThrownBy(() -> game.saves()
                    .save(name));
        }
        for (String name : List.of("con", "Spielstand Ä", "セーブ 1")) {
            game.saves().save(name);
            assertThat(game.saves().file(name).getParent()).isEqualTo(files.folder.resolve("slots"));
        }

        game.tick();

        assertThat(game.saves().list())
                .extracting(SaveSlot::name)
                .containsExactlyInAnyOrder("con", "spielstand ä", "セーブ 1");
    }

    @Test
    void aDiskThatRefusesIsAnErrorAndAToastAndStopsNobody() {
        files.file("slots", "a file where the folder should be");
        Game game = TestGame.run(startWith("function T:update() saves:save('one') print('on') end"), 2);

        assertThat(codes(game)).containsExactly("unwritable-save");
        assertThat(game.ui().nextToast().text()).isEqualTo("The game could not be saved.");
        assertThat(files.printed).hasSize(2);
    }

    @Test
    void aScriptDeletesASlotWithTheSaveBeforeIt() {
        Game game = TestGame.run(startWith("""
                function T:update()
                  if world.tick < 3 then saves:save("run") elseif world.tick == 3 then saves:delete("RUN") saves:delete("none") end
                  print(#saves:list())
                end"""), 4);
        assertThat(files.printed).containsExactly("0", "1", "1", "0");
        assertThat(game.saves().file("run").getParent()).isEmptyDirectory();
        assertThat(TestGame.problems(game)).isEmpty();
    }

    @Test
    void aGamesTestLoadsASlotAndKeepsItsEntities() {
        useLatestRelease();
        files.file("scripts/tests/t.lua", """
                test("a load goes back", function(t)
                  local thing = world:first("thing")
                  thing:after(0.1, function() world.state.rang = true end)
                  saves:save("a") t:tick()
                  thing.gold, saves.profile.tries = 2, 1
                  saves:load("a") t:tick()
                  t:equal({ thing.gold, thing.restored, thing.removed, Ticks, saves.profile.tries }, { 1, true, false, 1, 1 })
                  t:tick(6)
                  t:equal({ world.state.rang, Ticks, #world:all() }, { true, 7, 1 })
                end)""");
        startWith("""
                function T:init() self.gold = 1 end
                function T:restore() self.restored = true end
                function T:update() Ticks = (Ticks or 0) + 1 end""");
        List<TestResult> results = new ArrayList<>();
        new TestRunner(this::setup, name -> true, results::add).run();
        assertThat(results).singleElement().satisfies(result -> assertThat(result.failures())
                .isEmpty());
    }
}

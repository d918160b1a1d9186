package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.TickInput;
import dev.tilewright.game.internal.snapshot.Rollback;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Snapshots put all state back in place, and the ticks that are played again go unnoticed. */
class SnapshotTest extends SavingTest {
    @BeforeEach
    void writeForThisRelease() {
        useLatestRelease();
    }

    @Test
    void entitiesAndMapsComeBackInPlace() {
        files.objects("assets/cave.tmx", object(1, "rock"));
        files.script("rock", "return entity {}");
        type("thing", "persistent = true", """
                function T:init() self.pet, self.count = world:spawn("rock", { name = "pet" }), 0 end
                function T:update()
                  self.count, self.x = self.count + 1, self.x + 1
                  if self.count == 2 then self.pet:remove() world:spawn("rock", { name = "late" }) end
                  if self.count == 3 then world:go("assets/cave.tmx") end
                end""");
        files.objects(object(1, "thing"));
        Game game = TestGame.run(setup().start(), 1);
        Entity hero = game.world().find("thing1");
        Entity pet = game.world().find("pet");
        Snapshot early = game.snapshot();
        String hash = game.hash();
        Entity late = TestGame.run(game, 1).world().find("late");
        Snapshot later = TestGame.run(game, 3).snapshot();
        String laterHash = game.hash();

        game.restore(early);
        assertThat(game.hash()).isEqualTo(hash);
        assertThat(game.world().all()).containsExactly(hero, pet);
        assertThat(game.world().inRect(0, 0, 99, 99)).containsExactly(hero, pet);
        assertThat(List.of(hero.x(), hero.id(), pet.removed(), late.removed())).containsExactly(17.0, 1L, false, true);
        assertThat(game.world().find("late")).isNull();

        game.restore(later);
        assertThat(game.hash()).isEqualTo(laterHash);
        assertThat(game.world().map()).isEqualTo("assets/cave.tmx");
        game.restore(early);
        assertThat(TestGame.run(game, 4).hash()).isEqualTo(laterHash);
        assertThat(TestGame.problems(game)).isEmpty();
    }

    @Test
    void ticksThatArePlayedAgainMakeNoSoundPrintNothingAndWriteNoFile() throws IOException {
        files.file("assets/beep.wav", TestSounds.wave());
        Game game = startWith("""
                function T:update()
                  print(world.tick, #saves:list())
                  self.slots = (self.slots or 0) + #saves:list()
                  saves.profile.ticks = (saves.profile.ticks or 0) + 1
                  saves:save("auto") sound:play("assets/beep.wav") ui:toast("Hello")
                end""");
        Snapshot start = game.snapshot();
        String hash = TestGame.run(game, 2).hash();
        game.sound().takeStarted();
        while (game.ui().nextToast() != null) {}
        Files.delete(game.saves().file("auto"));

        game.restore(start);
        assertThat(game.isRepeating()).isTrue();
        assertThat(TestGame.run(game, 2).hash()).isEqualTo(hash);
        assertThat(game.isRepeating()).isFalse();
        assertThat(game.sound().takeStarted()).isEmpty();
        assertThat(game.ui().nextToast()).isNull();
        assertThat(game.saves().file("auto")).doesNotExist();
        assertThat(game.saves().profile()).containsEntry("ticks", 2.0);
        assertThat(files.printed).containsExactly("1\t0", "2\t1");

        game.restore(start);
        game.forgetFuture();
        game.tick();
        assertThat(files.printed).hasSize(3);
        assertThat(game.saves().file("auto")).exists();
    }

    @Test
    void aRollbackNamesTheTickAndTheFirstFieldOfHiddenState() {
        type("thing", "unsaved = { 'hidden' }", """
                function T:init() self.bag = { coins = 0 } end
                function T:update()
                  if world.tick == 3 then self.hidden = (self.hidden or 0) + 1 self.bag.coins = self.hidden end
                end""");
        files.objects(object(1, "thing"));
        Play play = new Play(setup().start());
        Rollback.follow(play, 2);
        play.run(9);
        assertThat(play.ticks()).isEqualTo(3);
        assertThat(TestGame.problems(play.game()))
                .singleElement()
                .asString()
                .contains("tick 3 goes another way", "thing 1: self.bag.coins was 1, and is now 2");
    }

    @Test
    void aSnapshotOfAnotherGameIsRefused() {
        Snapshot other = startWith("").snapshot();
        assertThatThrownBy(() -> setup().start().restore(other)).hasMessageContaining("another game");
    }

    @Test
    void aProgramSuppliesTheInputOfEachPlayer() {
        files.file("scripts/game.lua", "return { engine = '0.2', players = 2 }");
        Game game = startWith("function T:update() print(input:down('right'), input:player(2):pressed('action')) end");
        game.controls().press("right");
        TickInput own = game.takeInput();
        TickInput remote = TickInput.decode("action +action @3.0,4.0 2:left");
        assertThat(own.and(remote.asPlayer(2)).encode()).isEqualTo("2:action right +2:action +right");
        game.tick(own.and(remote.asPlayer(2)));
        game.tick(TickInput.NONE);
        assertThat(files.printed).containsExactly("true\ttrue", "false\tfalse");
        assertThatThrownBy(() -> TickInput.decode(">:restart")).isInstanceOf(IllegalArgumentException.class);
    }
}

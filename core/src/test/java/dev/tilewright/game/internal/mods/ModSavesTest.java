package dev.tilewright.game.internal.mods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Play;
import dev.tilewright.game.SaveSlot;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A mod reads every slot, and writes only its own. */
class ModSavesTest extends ModdedGame {
    @Test
    void itNeitherOverwritesNorDeletesThePlayersSlots() {
        Play play = play("""
                if world.tick == 1 then
                  print(select(2, pcall(saves.save, saves, "1")))
                  print(select(2, pcall(saves.delete, saves, "1")))
                  print(#saves:list(), saves:find("1").label)
                end""");
        play.game().saves().saveNow("1", "the player's");
        play.run(2);
        assertThat(files.printed)
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("a mod may save only in its own slot, \"mod-diary\""),
                        line -> assertThat(line).endsWith("a mod may delete only its own slot, \"mod-diary\""),
                        line -> assertThat(line).isEqualTo("1\tthe player's"));
        assertThat(play.game().saves().list()).map(SaveSlot::label).containsExactly("the player's");
    }

    @Test
    void itSavesInItsOwnSlotOnceASecondAndMayLoadAndDeleteThat() {
        Play play = play("""
                if input:pressed("left") then saves:load("mod-diary")
                elseif input:pressed("right") then saves:delete("mod-diary")
                elseif world.tick <= 100 and world.tick % 7 == 1 then saves:save("mod-diary", "tick " .. world.tick) end""");
        play.run(110);
        assertThat(play.game().saves().list()).map(SaveSlot::label).containsExactly("tick 64");

        play.game().controls().press("left");
        play.tick();
        assertThat(play.game().world().tick()).isEqualTo(64);

        play.game().controls().press("right");
        play.tick();
        assertThat(play.game().saves().list()).isEmpty();
        assertThat(TestGame.problems(play.game())).isEmpty();
    }

    private Play play(String update) {
        mod("diary", "");
        type("diary", "keeper", "local T = entity {}\nfunction T:update()\n" + update + "\nend\nreturn T");
        place("keeper");
        return new Play(files.setup().savesFolder(Path.of("slots")).start());
    }
}

package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.render.Shot;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.Workshop;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console's commands that work the workshop itself. */
@NeedsDisplay
class ConsoleCommandsTest {
    private Shell shell;
    private Workshop workshop;

    @BeforeEach
    void write(@TempDir Path folder) {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', ui = { titleScreen = false } }")
                .objects("<object id='1' type='npc' name='Ann' x='16' y='16' width='16' height='16'/>"
                        + "<object id='2' name='bed' x='280' y='16' width='16' height='16'/>")
                .script("npc", """
                        local Npc = entity {}
                        function Npc:init() self.bag = { { weight = 1 } } self:walkTo(self.map, "bed", 10) end
                        function Npc:update() assert(world.tick ~= self.failsAt, "planned") end
                        return Npc""");
        shell = new Shell(new Play(files.start()), folder.resolve("data"));
        workshop = new Workshop(shell);
        shell.add(workshop);
    }

    @Test
    void timeIsSteppedAndRewound() {
        Frames.play(shell, frames -> {
            long paused = frames.keys(Keys.F6, Keys.F1).shell().play().ticks();
            frames.enter("step 40").next(45);
            assertThat(shell.play().ticks()).isEqualTo(paused + 40);
            frames.enter("rewind 0.5");
            assertThat(shell.play().ticks()).isEqualTo(paused + 10);

            frames.enter("step far").enter("rewind -1");
            assertThat(workshop.transcript()).contains("write step, or step N", "write a number of seconds");
            frames.enter("clear").enter("help");
            assertThat(workshop.transcript()).contains("rewind SECONDS").doesNotContain("step far");
        });
    }

    @Test
    void theInspectedEntityIsItAndFieldsInItsTablesAreSet() {
        Frames.play(shell, frames -> {
            frames.keys(Keys.F1)
                    .enter("inspect Ann")
                    .enter("set Ann bag.1.weight 7")
                    .enter("set Ann sprite.alpha 0.5");
            frames.enter("it.bag[1].weight + it.sprite.alpha");
            assertThat(workshop.transcript()).endsWith("7.5\n");
        });
    }

    @Test
    void shiftF9GoesToTheTickBeforeAnError() {
        ann().set("failsAt", 10);
        Frames.play(shell, frames -> {
            frames.next(20);
            shell.input().keyDown(Keys.SHIFT_LEFT);
            frames.keys(Keys.F9).next(3);
            assertThat(shell.play().ticks()).isEqualTo(9);
        });
    }

    @Test
    void eachOverlayShowsAndGoesAndChangesNothing() {
        Frames.play(shell, frames -> {
            Shot plain = frames.keys(Keys.F6).shot();
            String hash = shell.game().hash();
            for (int key : new int[] {Keys.F3, Keys.F4, Keys.F10}) {
                assertThat(frames.keys(key).shot().differences(plain))
                        .as(Keys.toString(key))
                        .isPositive();
                assertThat(frames.keys(key).shot().differences(plain))
                        .as(Keys.toString(key))
                        .isZero();
            }
            assertThat(shell.game().hash()).isEqualTo(hash);
        });
    }

    private Entity ann() {
        return shell.game().world().find("Ann");
    }
}

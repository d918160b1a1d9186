package dev.tilewright.world.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.internal.input.InputScript;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChoiceClickTest {
    @Test
    void aFileOfInputClicksTheChoicesOfStoriesAndDialogues(@TempDir Path folder) {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .file(
                        "assets/a.yarn",
                        "title: Start\n---\nMara: A pie?\n-> No\n-> [b]Yes[/b], {1 + 1}\n    <<set $pies = 2>>\n===")
                .objects("<object id='1' type='mara'/>")
                .script("mara", """
                        local Mara = entity {}
                        function Mara:init() self:start("talk") end
                        function Mara:talk()
                          wait(ui:story("assets/a.yarn"))
                          print(world.state.pies, wait(ui:ask("A question that is still being typed?", { "Tea", "Milk" })))
                        end
                        return Mara""");
        Game game = files.start();
        InputScript script = new InputScript(
                "4 click Maybe\n6 click Yes, 2\n12 click Milk",
                "a.input",
                game.input().bindings(),
                game.problems());
        for (int tick = 1; tick <= 15; tick++) {
            game.tick(script.frameAt(tick));
        }
        assertThat(files.printed).containsExactly("2\tMilk");
    }
}

package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.tiled.Box;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A game's own screens in a real window, with real keys and a real pointer. */
@NeedsDisplay
@EnabledOnOs(value = OS.LINUX, disabledReason = "xdotool needs X11")
class WidgetsWindowTest {
    @Test
    void aNameIsTypedAnItemIsDraggedAndNoPressReachesTheHero(@TempDir Path folder) {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", """
                        return { engine = "0.2", width = 320, height = 240,
                                 ui = { titleScreen = false, styles = { slot = { background = "#0000ff" } } } }""")
                .file("data/settings.txt", "window = 320x240\nlanguage = en")
                .objects("<object id='1' type='hero'/>")
                .script("hero", """
                        local Hero = entity {}
                        function Hero:init() self:start("begin") end
                        function Hero:begin()
                          local bag = { wait(ui:prompt("Your name?")) }
                          wait(ui:open { { "grid", id = "bag", items = bag, slots = 4, drag = true },
                            { "button", text = "Options", onClick = function() ui:menu("options") end } })
                          print(bag[1], bag[4])
                        end
                        function Hero:update()
                          for _, action in ipairs { "left", "action", "click", "pause" } do
                            if input:down(action) then print(action) end
                          end
                        end
                        function Hero:hud(canvas) canvas:text("[color=#ff0000]█[/color]█", 0, 0, { size = 20 }) end
                        return Hero""");
        Shell shell = new Shell(new Play(files.start()), folder.resolve("data"));
        Player.plays(shell, player -> {
            player.xdotool("windowfocus");
            player.xdotool("type", "--delay", "0", "abba [b]");
            player.keys("shift+Left", "shift+Left", "shift+Left", "ctrl+x", "Home", "ctrl+v", "Return");
            player.until(
                    "the bag shows",
                    () -> shell.layers().active() != null
                            && shell.layers().active().find("bag:4") != null);
            Box from = player.ask(() -> shell.layers().active().find("bag:1"));
            Box to = player.ask(() -> shell.layers().active().find("bag:4"));
            player.until("the theme shows", () -> player.pixel(to.x() + 5, to.y() + 5) == 0x0000ff);
            assertThat(player.ask(() -> List.of(player.pixel(7, 10), player.pixel(22, 10))))
                    .containsExactly(0xff0000, 0xffffff);
            player.xdotool("mousemove", inside(from.x()), inside(from.y()), "mousedown", "1");
            player.xdotool("mousemove", inside(to.x()), inside(to.y()), "mouseup", "1");
            player.keys("Down", "Return");
            player.until("the engine's options show", () -> shell.menu() != null);
            player.keys("Escape", "Escape");
            player.until("the screen has closed", () -> !files.printed.isEmpty());
            assertThat(player.ask(shell::menu)).isNull();
        });
        assertThat(files.printed).containsExactly("nil\t[b]abba ");
    }

    private static String inside(double edge) {
        return String.valueOf((int) edge + 5);
    }
}

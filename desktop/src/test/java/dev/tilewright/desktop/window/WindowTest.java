package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Plays a small game in a real window, with real keys and a real pointer. */
@NeedsDisplay
@EnabledOnOs(value = OS.LINUX, disabledReason = "xdotool needs X11")
class WindowTest {
    private static final int GROUND = 0x00ff00;
    private static final int HERO = 0xff0000;
    private static final int PANEL = 0x0000ff;

    private TestGame files;
    private Shell shell;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", """
                        return { width = 320, height = 240, input = { hop = { "x" }, fail = { "f" } },
                                 ui = { panel = "#0000ff", speed = 0 } }""")
                .file("data/settings.txt", "window = 640x480\nlanguage = en")
                .file("assets/lang/de.json", "{ \"Hops\": \"Sprünge\" }")
                .objects(
                        "<object id=\"1\" type=\"hero\" name=\"hero\" x=\"10\" y=\"10\" width=\"10\" height=\"10\"/>\n")
                .script("hero", """
                        local Hero = entity {}
                        function Hero:update()
                          if input:down("right") then self.x = math.min(50, self.x + 5) end
                          if input:pressed("hop") then self.y = self.y + 20 end
                          if input:pressed("click") then self:teleport(input.pointerX, input.pointerY) end
                          if input:pressed("action") then self:start("talk") end
                          if input:pressed("fail") then error("oh no") end
                        end
                        function Hero:talk() ui:win(wait(ui:ask("Well?", { "Yes", "No" }))) end
                        function Hero:draw(canvas)
                          canvas:rectangle(0, 0, 320, 240, "#00ff00")
                          canvas:rectangle(self.x, self.y, 10, 10, "#ff0000")
                          if ui:text("Hops") ~= "Hops" then canvas:rectangle(0, 230, 10, 10, "#ffffff") end
                        end
                        return Hero""");
        shell = open();
    }

    @Test
    void aGameIsPlayedFromItsTitleToItsEndAndAgain() {
        Player.plays(shell, player -> {
            assertThat(player.ask(this::menu)).isEqualTo(Menu.MenuKind.TITLE);
            assertThat(player.ask(() -> player.pixel(15, 15))).isNotEqualTo(HERO);
            player.keys("Return");
            player.until("the hero shows", () -> player.pixel(15, 15) == HERO);
            player.xdotool("keydown", "Right");
            player.until("the hero has walked", () -> player.pixel(59, 15) == HERO && player.pixel(15, 15) == GROUND);
            player.xdotool("keyup", "Right");
            player.keys("--delay", "0", "x");
            player.until("the shortest press counts", () -> player.pixel(55, 35) == HERO);
            player.click(200, 100);
            player.until("the hero is at the pointer", () -> hero().x() == 200 && hero().y() == 100);

            player.keys("space");
            player.until(
                    "the dialogue shows", () -> player.pixel(160, 228) == PANEL && player.pixel(309, 191) == PANEL);
            player.click(295, 191);
            player.until("the ending shows", () -> menu() == Menu.MenuKind.ENDING);
            assertThat(player.ask(() -> shell.game().ui().lastWords())).isEqualTo("No");
            player.keys("Return");
            player.until("the game begins again", () -> menu() == null && player.pixel(15, 15) == HERO);
            assertThat(player.ask(() -> shell.game().problems().all())).isEmpty();

            player.keys("f");
            player.until("the problem shows", () -> player.pixel(160, 1) != player.pixel(160, 200));
            player.keys("Escape");
            player.until("it is dismissed", () -> player.pixel(160, 1) == player.pixel(160, 200));
            assertThat(player.ask(this::menu)).isNull();
        });
        assertThat(files.folder.resolve("data/problems.log")).content().contains("hero.lua:7", "oh no");
    }

    @Test
    void aModIsTurnedOffFromTheMenu() {
        files.file("mods/owls/mod.lua", "return { name = 'Owls', version = '1.0' }");
        shell = open();
        Player.plays(shell, player -> {
            assertThat(player.ask(() -> shell.game().mods().active())).hasSize(1);
            player.choose("Mods");
            player.choose("Owls 1.0");
            player.keys("Escape");
            player.until("the mod is off", () -> shell.game().mods().active().isEmpty());
        });
        assertThat(files.folder.resolve("data/mods-off.txt")).hasContent("owls");
    }

    @Test
    void optionsTakeEffectAndAreRemembered() {
        shell.setTitleScreen(false);
        Player.plays(shell, player -> {
            player.keys("Escape");
            player.until("the game is paused", () -> menu() == Menu.MenuKind.PAUSE);
            long pausedAt = player.ask(() -> shell.play().ticks());
            player.keys("x");
            player.choose("Options");
            player.keys("Left", "Left");
            player.choose("Language");
            player.keys("Down", "Return");
            player.until("the controls show", () -> menu() == Menu.MenuKind.OTHER);
            player.choose("Hop");
            player.keys("j");
            assertThat(player.ask(() -> shell.play().ticks())).isEqualTo(pausedAt);
            player.keys("Escape", "Escape", "Escape", "x", "j");
            player.until("only the new key hops", () -> player.pixel(15, 35) == HERO);
            assertThat(player.ask(() -> player.pixel(5, 235))).isEqualTo(0xffffff);
            player.xdotool("windowsize", "320", "240");
            player.until("the window is smaller", () -> Gdx.graphics.getWidth() == 320 && player.pixel(15, 35) == HERO);
        });
        assertThat(files.folder.resolve("data/settings.txt"))
                .hasContent("version = 1\nwindow = 320x240\nlanguage = de\nvolume.master = 80\nkeys.hop = j");
        shell = open();
        shell.setTitleScreen(false);
        Player.plays(shell, player -> {
            assertThat(player.ask(() -> Gdx.graphics.getWidth())).isEqualTo(320);
            player.keys("j");
            player.until("the key is still bound", () -> player.pixel(15, 35) == HERO);
        });
    }

    private Shell open() {
        return new Shell(new Play(files.start()), files.folder.resolve("data"));
    }

    private Menu.MenuKind menu() {
        return shell.menu() == null ? null : shell.menu().kind();
    }

    private Entity hero() {
        return shell.game().world().find("hero");
    }
}

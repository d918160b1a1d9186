package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerListener;
import com.badlogic.gdx.controllers.ControllerMapping;
import com.badlogic.gdx.controllers.Controllers;
import com.badlogic.gdx.controllers.desktop.JamepadControllerManager;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.device.Keyboard;
import dev.tilewright.gdx.internal.device.KeyboardLayout;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.widget.Screen;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;

/** The focus, the keyboard's layout and the gamepads of a real window. */
@NeedsDisplay
@EnabledOnOs(value = OS.LINUX, disabledReason = "xdotool needs X11")
class DevicesWindowTest {
    private static final ControllerMapping MAPPING =
            new ControllerMapping(0, 1, 2, 3, 0, 1, 2, 3, 4, 6, 9, -1, 10, -1, 7, 8, 11, 12, 13, 14) {};

    private Shell shell;
    private long lastTick;
    private double lastTickAt;

    @BeforeEach
    void open(@TempDir Path folder) {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", """
                        return { width = 64, height = 64, players = 8,
                                 input = { leap = { "w" }, odd = { "scancode-97" }, sign = { "semicolon" }, one = { "1" } } }""")
                .file("data/settings.txt", "window = 64x64")
                .objects("<object id='1' type='probe'/>")
                .script("probe", """
                        local Probe = entity {}
                        function Probe:update()
                          if input:pressed("odd") then world.state.odd = true end
                          if input:player(8):pressed("action") then input:player(8):rumble(0.5, 0.25) end
                        end
                        return Probe""");
        shell = new Shell(new Play(files.start()), folder.resolve("data"));
        shell.setTitleScreen(false);
    }

    @Test
    void withNoFocusTheGameIsHeldAndNoKeyStaysDown() {
        Player.plays(shell, player -> {
            player.xdotool("windowfocus");
            player.xdotool("keydown", "Right");
            player.until("the key is down", () -> shell.game().input().down("right"));
            long other = player.ask(() -> {
                GLFW.glfwDefaultWindowHints();
                GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_NO_API);
                return GLFW.glfwCreateWindow(16, 16, "other", 0, 0);
            });
            player.until("the game stands still", this::isStill);
            player.ask(() -> {
                GLFW.glfwDestroyWindow(other);
                return null;
            });
            player.xdotool("windowfocus");
            player.until(
                    "it goes on with the key up", () -> !shell.game().input().down("right"));
            player.xdotool("keyup", "Right");
        });
    }

    @Test
    void aKeyThatLibgdxHasNoNumberForCanBeBound() {
        Player.plays(shell, player -> {
            player.keys("97");
            player.until(
                    "the key has arrived", () -> shell.game().world().state().containsKey("odd"));
        });
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "XAUTHORITY",
            matches = ".*xvfb-run.*",
            disabledReason = "it changes the layout")
    void labelsAndShortcutsFollowAFrenchLayout() {
        Player.plays(shell, player -> {
            assertThat(player.ask(this::labels)).containsExactly("W", "Semicolon", "1");
            setLayout("fr");
            try {
                player.until("the labels are French", () -> labels().equals(List.of("Z", "M", "1")));
                assertThat(player.ask(() -> KeyboardLayout.inShortcut(Keys.Q))).isEqualTo(Keys.A);
                assertThat(player.ask(() -> KeyboardLayout.inShortcut(Keys.LEFT)))
                        .isEqualTo(Keys.LEFT);
                assertThat(player.ask(() -> shell.game().input().label("leap"))).isEqualTo("W");
            } finally {
                setLayout("us");
            }
        });
    }

    @Test
    void theEighthPadPlaysAndRumblesUntilTheGameIsHeld() {
        List<String> vibrations = new CopyOnWriteArrayList<>();
        List<Controller> pads = new ArrayList<>();
        // An earlier test's hidden window may have left Jamepad's default there.
        JamepadControllerManager.jamepadConfiguration = null;
        Player.plays(shell, player -> {
            player.until("the pads are listened to", () -> shell.play().ticks() > 20);
            player.ask(() -> {
                assertThat(JamepadControllerManager.jamepadConfiguration.maxNumControllers)
                        .isEqualTo(8);
                ControllerListener sdl = Controllers.getListeners().first();
                for (int number = 1; number <= 8; number++) {
                    pads.add(pad(number, vibrations));
                    sdl.connected(pads.get(number - 1));
                }
                return sdl.buttonDown(pads.get(7), MAPPING.buttonA);
            });
            player.until("it rumbles", () -> vibrations.equals(List.of("8: [250, 0.5]")));
            player.keys("Escape");
            player.until("it is still", () -> vibrations.contains("8: [0, 0.0]"));

            player.choose("Options");
            player.choose("Vibration");
            player.until("it is off", () -> !shell.preferences().vibration());
            player.keys("Escape", "Escape");
            player.until(
                    "play goes on",
                    () -> shell.menu() == null && shell.game().input().player(8).rumbling() == 0);
            vibrations.clear();
            player.ask(() -> {
                ControllerListener sdl = Controllers.getListeners().first();
                sdl.buttonUp(pads.get(7), MAPPING.buttonA);
                return sdl.buttonDown(pads.get(7), MAPPING.buttonA);
            });
            player.until(
                    "the game asks for rumble",
                    () -> shell.game().input().player(8).rumbling() > 0);
            assertThat(vibrations).isEmpty();
        });
    }

    /** On a layout that lacks a letter, xdotool lends it a key for an instant, which is over before a frame reads it. */
    @Test
    @EnabledIfEnvironmentVariable(
            named = "XAUTHORITY",
            matches = ".*xvfb-run.*",
            disabledReason = "it changes the layout")
    void aFieldTakesTheLettersOfAGermanLayout() {
        Player.plays(shell, player -> {
            player.ask(() -> shell.game().ui().prompt("Name?"));
            setLayout("de");
            try {
                player.until("the layout is German", () -> !labels().contains("Semicolon"));
                // The keys of ö and ß, by their places.
                player.keys("47", "20");
                Screen prompt = player.ask(() -> shell.game().ui().screen());
                player.keys("Return");
                player.until("the name is entered", prompt::done);
                assertThat(prompt.result()).isEqualTo("öß");
            } finally {
                setLayout("us");
            }
        });
    }

    private List<String> labels() {
        return Stream.of("w", "semicolon", "1")
                .map(Button::parse)
                .map(Keyboard::label)
                .toList();
    }

    private boolean isStill() {
        if (shell.play().ticks() != lastTick) {
            lastTick = shell.play().ticks();
            lastTickAt = shell.seconds();
        }
        return shell.seconds() > lastTickAt + 0.2;
    }

    private static Controller pad(int number, List<String> vibrations) {
        return (Controller) Proxy.newProxyInstance(
                Controller.class.getClassLoader(),
                new Class<?>[] {Controller.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "startVibration" -> vibrations.add(number + ": " + List.of(arguments));
                    default -> MAPPING;
                });
    }

    private static void setLayout(String layout) {
        try {
            assertThat(new ProcessBuilder("setxkbmap", layout)
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}

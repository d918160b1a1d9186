package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.graphics.Pixmap;
import dev.tilewright.desktop.display.GameWindow;
import dev.tilewright.gdx.internal.shell.Feature;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.render.Renderer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lwjgl.glfw.GLFWNativeX11;

/** Sits at a real window: presses keys through the X server with xdotool, and looks at each finished frame. */
final class Player implements Feature {
    /** Only a failing test waits this long. */
    private static final int PATIENCE_SECONDS = 30;

    private final Queue<Runnable> questions = new ConcurrentLinkedQueue<>();
    private final Shell shell;

    private Player(Shell shell) {
        this.shell = shell;
    }

    /** Opens the window on this thread, and closes it when the deeds, on another, are done. */
    static void plays(Shell shell, Consumer<Player> deeds) {
        Player player = new Player(shell);
        shell.add(player);
        // The window would open under the pointer, which would then choose among a menu's entries.
        run(List.of("xdotool", "mousemove", "0", "0"));
        CompletableFuture<Void> done = CompletableFuture.runAsync(() -> {
            try {
                // With no window manager and a busy machine, the window may have been shown too late to take the focus.
                player.xdotool("windowfocus");
                player.ask(shell::seconds);
                deeds.accept(player);
            } finally {
                player.questions.add(shell::quit);
            }
        });
        GameWindow.play(shell);
        done.join();
    }

    @Override
    public void draw(Renderer renderer) {
        renderer.end();
        Runnable question = questions.poll();
        if (question != null) {
            question.run();
        }
    }

    /** Asks something on the window's thread, at the end of a frame. */
    <T> T ask(Supplier<T> question) {
        return new CompletableFuture<T>()
                .completeAsync(question, questions::add)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    void until(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition::getAsBoolean)) {
            assertThat(System.nanoTime() - end).as(what).isNegative();
        }
    }

    void keys(String... keys) {
        xdotool("key", keys);
    }

    /** Goes down from the top of a menu that has just opened, once that has the entry. */
    void choose(String label) {
        until(label + " is offered", () -> indexOf(label) >= 0);
        keys(("Down ".repeat(ask(() -> indexOf(label))) + "Return").split(" "));
    }

    private int indexOf(String label) {
        return shell.menu() == null ? -1 : shell.menu().labels().indexOf(label);
    }

    /** Clicks on a point of the view. */
    void click(double x, double y) {
        double scale = ask(this::scale);
        xdotool("mousemove", String.valueOf((int) (x * scale)), String.valueOf((int) (y * scale)), "click", "1");
    }

    void xdotool(String verb, String... arguments) {
        long window = ask(() -> GLFWNativeX11.glfwGetX11Window(
                ((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle()));
        List<String> command = new ArrayList<>(List.of("xdotool", verb));
        if (!verb.startsWith("window")) {
            command.add("--window");
        }
        command.add(String.valueOf(window));
        command.addAll(List.of(arguments));
        run(command);
    }

    private static void run(List<String> command) {
        try {
            assertThat(new ProcessBuilder(command).start().onExit().join().exitValue())
                    .as("%s", command)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The colour at a point of the view as 0xRRGGBB, for a window that the view fills. Call it within {@link #ask}. */
    int pixel(double x, double y) {
        int fromBottom = Gdx.graphics.getBackBufferHeight() - 1 - (int) (y * scale());
        Pixmap pixel = Pixmap.createFromFrameBuffer((int) (x * scale()), fromBottom, 1, 1);
        int rgb = pixel.getPixel(0, 0) >>> 8;
        pixel.dispose();
        return rgb;
    }

    private double scale() {
        return Gdx.graphics.getBackBufferWidth()
                / (double) shell.game().settings().width();
    }
}

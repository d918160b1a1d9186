package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.graphics.Pixmap;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.desktop.render.Shot;
import dev.tilewright.gdx.internal.shell.Shell;
import java.util.List;
import java.util.function.Consumer;

/** Works a shell in a hidden window, one frame and one tick at a time. Unlike a {@link Player}, it never waits. */
record Frames(Shell shell) {
    /** The window is as large as the game's view. */
    static void play(Shell shell, Consumer<Frames> deeds) {
        HiddenWindow.run(
                shell.game().settings().width(), shell.game().settings().height(), () -> {
                    try {
                        deeds.accept(new Frames(shell).next(2));
                    } finally {
                        shell.dispose();
                    }
                });
    }

    Frames next(int frames) {
        for (int i = 0; i < frames; i++) {
            shell.frame(shell.game().world().dt());
        }
        return this;
    }

    Frames keys(int... keys) {
        for (int key : keys) {
            shell.input().keyDown(key);
            next(1);
            shell.input().keyUp(key);
            next(1);
        }
        return this;
    }

    /** Types a line, and presses Enter. */
    Frames enter(String line) {
        // The console skips the letter of the key that opened it, until another key goes down.
        keys(Keys.END);
        line.chars().forEach(letter -> shell.input().keyTyped((char) letter));
        return keys(Keys.ENTER);
    }

    /** Clicks on an entry of the open menu. */
    Frames choose(String label) {
        assertThat(menu()).contains(label);
        var box = shell.layers().active().find(label);
        int x = (int) (box.x() + box.width() / 2);
        int y = (int) (box.y() + box.height() / 2);
        shell.input().mouseMoved(x, y);
        shell.input().touchDown(x, y, 0, 0);
        shell.input().touchUp(x, y, 0, 0);
        return next(2);
    }

    List<String> menu() {
        return shell.menu() == null ? List.of() : shell.menu().labels();
    }

    Shot shot() {
        int width = Gdx.graphics.getBackBufferWidth();
        int height = Gdx.graphics.getBackBufferHeight();
        Pixmap pixels = Pixmap.createFromFrameBuffer(0, 0, width, height);
        Shot shot = Shot.of(width, height, (x, y) -> pixels.getPixel(x, height - 1 - y) >>> 8);
        pixels.dispose();
        return shot;
    }
}

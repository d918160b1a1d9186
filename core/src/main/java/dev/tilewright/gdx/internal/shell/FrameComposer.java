package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.menu.DialogueView;
import dev.tilewright.gdx.internal.menu.Theme;
import dev.tilewright.gdx.internal.menu.Toasts;
import dev.tilewright.render.Renderer;
import dev.tilewright.render.gl.Offscreen;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.ui.Ui;
import dev.tilewright.world.view.Canvas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is seen, from the bottom up: world, HUD, dialogue, menu, notes and features. */
final class FrameComposer {
    private final Shell shell;
    private DialogueView dialogue;
    private Toasts toasts;
    private @Nullable Renderer renderer;
    private double lastShare = 1;
    private boolean wasOnTitleScreen;

    FrameComposer(Shell shell, Theme theme) {
        this.shell = shell;
        dialogue = new DialogueView(theme);
        toasts = new Toasts(theme);
    }

    void restyle(Theme theme) {
        dialogue = new DialogueView(theme);
        toasts = new Toasts(theme);
    }

    Renderer renderer() {
        if (renderer == null) {
            renderer =
                    new Renderer(shell.game().world(), shell.game().settings().rendering());
        }
        return renderer;
    }

    void toast(String translated) {
        toasts.add(translated, shell.seconds());
    }

    /** Tells menu, game and dialogue that the pointer is at a pixel of the frame buffer. */
    void point(double bufferX, double bufferY) {
        if (renderer == null) {
            return;
        }
        // Sixteenths of a pixel are fine enough to aim with, and short to record.
        double x = Math.rint(renderer.viewX(bufferX) * 16) / 16;
        double y = Math.rint(renderer.viewY(bufferY) * 16) / 16;
        shell.menus().point(x, y);
        shell.controls().point(x, y);
        if (shell.menu() == null && shell.game().ui().talking()) {
            shell.controls().choose(dialogue.choiceAt(x, y));
        }
    }

    void draw(double share, boolean onTitleScreen) {
        lastShare = share;
        wasOnTitleScreen = onTitleScreen;
        draw(Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight(), shell.features(), onTitleScreen);
    }

    /** Draws the last frame again as a PNG file's bytes, at so many times the view's size and with no features. */
    byte[] screenshot(int times) {
        int width = shell.game().settings().width() * times;
        int height = shell.game().settings().height() * times;
        try (Offscreen buffer = new Offscreen(width, height)) {
            draw(width, height, List.of(), wasOnTitleScreen);
            return Screenshots.png(width, height, buffer.read(new Viewport(0, 0, width, height)));
        }
    }

    private void draw(int width, int height, List<Feature> features, boolean onTitleScreen) {
        Renderer renderer = renderer();
        if (!renderer.begin(width, height)) {
            return;
        }
        Ui ui = shell.game().ui();
        Translations words = ui.translations();
        renderer.drawWorld(lastShare);
        for (int i = 0; i < features.size(); i++) {
            features.get(i).drawOnWorld(renderer);
        }
        if (!onTitleScreen) {
            renderer.drawHud();
            dialogue.draw(shell.menu() == null ? ui.dialogue() : null, renderer.inView(), words, shell.seconds());
            for (Phrase note = ui.nextToast(); note != null; note = ui.nextToast()) {
                toast(words.shown(note));
            }
        }
        Canvas view = renderer.inView();
        shell.menus().draw(view, words);
        toasts.draw(view, shell.seconds());
        for (int i = 0; i < features.size(); i++) {
            features.get(i).draw(renderer);
        }
        renderer.end();
    }

    /** Frees the renderer. The next frame makes one for the game that is played by then. */
    void release() {
        if (renderer != null) {
            renderer.dispose();
            renderer = null;
        }
    }
}

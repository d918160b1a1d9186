package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.menu.Toasts;
import dev.tilewright.gdx.internal.menu.UiInput;
import dev.tilewright.gdx.internal.menu.UiLayers;
import dev.tilewright.gdx.internal.widget.WidgetHost;
import dev.tilewright.render.Renderer;
import dev.tilewright.render.gl.Offscreen;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.view.RichCanvas;
import dev.tilewright.world.ui.Ui;
import dev.tilewright.world.view.Canvas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that is seen, from the bottom up: world, HUD, widgets, dialogue, menu, notes and features. */
final class FrameComposer {
    /** What a host application draws after the layers of these names. */
    final Map<String, Consumer<Canvas>> afterLayers = new HashMap<>();

    private final Shell shell;
    private final Toasts toasts = new Toasts();
    private @Nullable Renderer renderer;
    private double lastShare = 1;
    private boolean wasOnTitleScreen;

    FrameComposer(Shell shell) {
        this.shell = shell;
    }

    Renderer renderer() {
        if (renderer == null) {
            renderer =
                    new Renderer(shell.game().world(), shell.game().settings().rendering(), afterLayers);
        }
        return renderer;
    }

    void toast(RichText translated) {
        toasts.add(translated, shell.seconds());
    }

    /** Tells the game and its widgets that the pointer is at a pixel of the frame buffer. */
    void point(double bufferX, double bufferY, UiInput widgets) {
        if (renderer == null) {
            return;
        }
        // Sixteenths of a pixel are fine enough to aim with, and short to record.
        double x = Math.rint(renderer.viewX(bufferX) * 16) / 16;
        double y = Math.rint(renderer.viewY(bufferY) * 16) / 16;
        shell.controls().point(x, y);
        widgets.point(x, y);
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
        shell.layers().host().isStill = true;
        try (Offscreen buffer = new Offscreen(width, height)) {
            draw(width, height, List.of(), wasOnTitleScreen);
            return Screenshots.png(width, height, buffer.read(new Viewport(0, 0, width, height)));
        } finally {
            shell.layers().host().isStill = false;
        }
    }

    private void draw(int width, int height, List<Feature> features, boolean onTitleScreen) {
        Renderer renderer = renderer();
        if (!renderer.begin(width, height)) {
            return;
        }
        renderer.drawWorld(lastShare);
        for (int i = 0; i < features.size(); i++) {
            features.get(i).drawOnWorld(renderer);
        }
        if (!onTitleScreen) {
            renderer.drawHud();
        }
        UiLayers layers = shell.layers();
        layers.host().begin((RichCanvas) renderer.inView(), shell.seconds());
        if (!onTitleScreen) {
            layers.drawGame(shell.seconds());
            takeToasts(layers.host());
        }
        layers.drawMenu();
        toasts.draw(layers.host(), shell.seconds());
        for (int i = 0; i < features.size(); i++) {
            features.get(i).draw(renderer);
        }
        renderer.end();
    }

    private void takeToasts(WidgetHost host) {
        Ui ui = shell.game().ui();
        boolean was = host.setDrawing(true);
        for (Phrase note = ui.nextToast(); note != null; note = ui.nextToast()) {
            toast(ui.read(note));
        }
        host.setDrawing(was);
    }

    /** Frees the renderer. The next frame makes one for the game that is played by then. */
    void release() {
        if (renderer != null) {
            renderer.dispose();
            renderer = null;
        }
    }
}

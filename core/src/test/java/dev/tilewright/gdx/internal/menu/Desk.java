package dev.tilewright.gdx.internal.menu;

import com.badlogic.gdx.Files;
import com.badlogic.gdx.Gdx;
import dev.tilewright.game.Game;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.view.RichCanvas;
import dev.tilewright.world.view.TextStyle;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A game's widgets on a canvas whose letters are all half an em wide, with buttons and a pointer to work them. */
final class Desk {
    static final int WIDTH = 320;
    static final int HEIGHT = 180;

    final Game game;
    final UiLayers layers;
    final UiInput input;
    final List<String> sounds = new ArrayList<>();
    final List<InputFrame> recorded = new ArrayList<>();

    /** The texts of the last frame, and where each was written. */
    final Map<String, Box> written = new LinkedHashMap<>();

    private final Set<String> down = new HashSet<>();
    private final RichCanvas canvas;
    private double seconds;

    /** Scene2D tells one application from the next by its files, and cannot do without. */
    static final class Scene2d implements BeforeEachCallback, AfterEachCallback {
        @Override
        public void beforeEach(ExtensionContext test) {
            Gdx.files = (Files) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Files.class}, (proxy, method, given) -> null);
        }

        @Override
        public void afterEach(ExtensionContext test) {
            Gdx.files = null;
        }
    }

    Desk(Game game) {
        this.game = game;
        layers = new UiLayers(game, sounds::add);
        input = new UiInput(layers, down::contains, () -> false);
        canvas = (RichCanvas) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RichCanvas.class},
                (proxy, method, given) -> switch (method.getName()) {
                    case "width" -> (double) WIDTH;
                    case "height" -> (double) HEIGHT;
                    case "imageWidth", "imageHeight" -> 16.0;
                    case "widthOf" ->
                        box((RichText) given[0], 0, 0, (TextStyle) given[1]).width();
                    case "heightOf" ->
                        box((RichText) given[0], 0, 0, (TextStyle) given[1]).height();
                    case "write" ->
                        written.put(
                                ((RichText) given[0]).words(),
                                box((RichText) given[0], (double) given[1], (double) given[2], (TextStyle) given[3]));
                    default -> null;
                });
        frame();
    }

    /** One tick, and then one picture. */
    Desk frame() {
        seconds += 0.05;
        input.update(0.05);
        recorded.add(game.controls().take());
        game.tick(recorded.get(recorded.size() - 1));
        written.clear();
        layers.host().begin(canvas, seconds);
        layers.drawGame(seconds);
        layers.drawMenu();
        return this;
    }

    Desk frames(int count) {
        IntStream.range(0, count).forEach(unused -> frame());
        return this;
    }

    /** Says whether the widgets took it. */
    boolean hold(String button) {
        down.add(button);
        return input.press(button, game.input().bindings());
    }

    void release(String button) {
        down.remove(button);
        input.release(button);
    }

    /** Presses and lets go of each, with a frame after it. */
    Desk tap(String buttons) {
        for (String button : buttons.split(" ", -1)) {
            hold(button);
            release(button);
            frame();
        }
        return this;
    }

    Desk type(String text) {
        text.chars().forEach(character -> input.type((char) character));
        return this;
    }

    /** Points at a widget of the top screen by its text or id, or else at a text that was written. */
    Desk point(String name) {
        Box found = layers.active() == null ? null : layers.active().find(name);
        Box box = found != null ? found : written.get(name);
        input.point(box.x() + box.width() / 2 - 1, box.y() + box.height() / 2);
        input.point(box.x() + box.width() / 2, box.y() + box.height() / 2);
        return this;
    }

    private static Box box(RichText text, double x, double y, TextStyle style) {
        double natural = text.text().length() * style.size() / 2;
        double lines = style.width() > 0 ? Math.max(1, Math.ceil(natural / style.width())) : 1;
        return new Box(x, y, lines > 1 ? style.width() : natural, lines * style.size());
    }
}

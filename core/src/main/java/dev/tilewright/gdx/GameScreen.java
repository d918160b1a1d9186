package dev.tilewright.gdx;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.ScreenAdapter;
import dev.tilewright.Internal;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.TickInput;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.HotReloadFeature;
import dev.tilewright.gdx.internal.workshop.Workshop;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.InputSource;
import org.jspecify.annotations.Nullable;

/**
 * A game as a screen of a libGDX application, with its input, sound and menus. It ticks at a fixed timestep whatever
 * the frame rate, and fills the window.
 *
 * <pre>{@code
 * setScreen(new GameScreen(Game.in(Path.of("my-game")).start()));
 * }</pre>
 */
public final class GameScreen extends ScreenAdapter {
    private final Shell shell;
    private @Nullable InputProcessor before;

    /** Plays a game that has been started. */
    public GameScreen(Game game) {
        this(new Shell(new Play(game)));
    }

    /** Shows a shell that has been set up already. */
    @Internal
    public GameScreen(Shell shell) {
        this.shell = shell;
    }

    /** Goes straight into the game, for an application that has a title screen of its own. */
    public GameScreen withoutTitleScreen() {
        shell.setTitleScreen(false);
        return this;
    }

    /** Puts the console and the inspector on the key F1, for development. Players get neither unless this is called. */
    public GameScreen withConsole() {
        shell.add(new Workshop(shell));
        return this;
    }

    /** Turns on hot reload: shows the game's scripts, maps and pictures as they are saved, for development. */
    public GameScreen withLiveEditing() {
        shell.add(new HotReloadFeature(shell));
        return this;
    }

    /** Draws with libGDX after each visible layer of this name, in every view, with the layer's offset and parallax. */
    public GameScreen afterLayer(String layer, GdxDrawing drawing) {
        shell.afterLayer(layer, canvas -> GdxDrawing.on(canvas, drawing));
        return this;
    }

    /** Lets the program supply each tick's input, or hold a tick back. */
    public GameScreen withDriver(TickDriver driver) {
        Play play = shell.play();
        play.feed(new InputSource() {
            private @Nullable TickInput next;

            @Override
            public boolean isReady() {
                next = next != null ? next : driver.nextInput(play.game());
                return next != null;
            }

            @Override
            public InputFrame frameAt(long tick) {
                TickInput input = isReady() ? requireNonNull(next) : TickInput.NONE;
                next = null;
                return input.frame();
            }
        });
        return this;
    }

    /** Does this when the player or a script quits, in place of closing the application. */
    public GameScreen onQuit(Runnable action) {
        shell.onQuit(action);
        return this;
    }

    /** The game that is being played, which is another one after a restart or a load. */
    public Game game() {
        return shell.game();
    }

    /** What {@link #show} makes libGDX's input processor. Set a multiplexer with it afterwards to share the input. */
    public InputProcessor inputProcessor() {
        return shell.input();
    }

    @Override
    public void show() {
        if (Gdx.input.getInputProcessor() != shell.input()) {
            before = Gdx.input.getInputProcessor();
        }
        Gdx.input.setInputProcessor(shell.input());
        shell.setFocused(true);
    }

    /** Lets go of all buttons and holds the game, until {@link #resume}. libGDX calls it when the window is minimised. */
    @Override
    public void pause() {
        shell.setFocused(false);
    }

    /** Lets the game go on. */
    @Override
    public void resume() {
        shell.setFocused(true);
    }

    @Override
    public void render(float delta) {
        shell.frame(delta);
    }

    @Override
    public void hide() {
        game().saves().flushProfile();
        if (Gdx.input.getInputProcessor() == shell.input()) {
            Gdx.input.setInputProcessor(before);
        }
        shell.hide();
    }

    @Override
    public void dispose() {
        hide();
        shell.dispose();
    }
}

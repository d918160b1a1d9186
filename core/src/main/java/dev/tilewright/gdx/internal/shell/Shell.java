package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputProcessor;
import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.device.Keyboard;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.menu.UiLayers;
import dev.tilewright.render.Renderer;
import dev.tilewright.world.input.Controls;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.view.Canvas;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A game in a window, with its menus, sound and devices. It is all that a {@link Feature} needs. */
public final class Shell {
    private final Play play;
    private final Path userData;
    private final GameLoop loop;
    private final Preferences preferences;
    private final FrameComposer composer;
    private final AudioMixer mixer;
    private final UiLayers layers;
    private final InputRouter inputRouter;
    private final MenuFlow menuFlow;
    private final List<Feature> features = new ArrayList<>();
    private Bindings bindings;
    private Runnable onQuit = () -> Gdx.app.exit();
    private boolean hasQuit;
    private boolean focused = true;
    private long frames;
    private double seconds;

    /** Needs no window yet. The player's settings are in the folder of user data. */
    public Shell(Play play) {
        this(play, UserData.folder(play.game().settings().title()));
    }

    public Shell(Play play, Path userData) {
        this.play = play;
        this.userData = userData;
        loop = new GameLoop(play);
        preferences = new Preferences(userData, game().problems());
        composer = new FrameComposer(this);
        mixer = new AudioMixer(play, preferences);
        layers = new UiLayers(game(), mixer::playEffect);
        bindings = game().input().bindings();
        inputRouter = new InputRouter(this, bindings);
        menuFlow = new MenuFlow(this);
        applyPreferences();
        play.listen(new Play.Listener() {
            @Override
            public void replaced(Game game) {
                composer.release();
                layers.show(game);
                applyPreferences();
            }
        });
        List.of(new Logging(), new Screenshots(), new SavesMenu(), new ModsMenu(), new ProblemsOverlay())
                .forEach(this::add);
    }

    public void add(Feature feature) {
        features.add(feature);
        feature.install(this);
        InputProcessor input = feature.input();
        if (input != null) {
            inputRouter.putInFront(input);
        }
    }

    public Play play() {
        return play;
    }

    /** The game that is being played now. */
    public Game game() {
        return play.game();
    }

    /** The folder of the player's own files. */
    public Path userData() {
        return userData;
    }

    public Controls controls() {
        return game().controls();
    }

    public Preferences preferences() {
        return preferences;
    }

    /** The renderer of the game that is being played now. */
    public Renderer renderer() {
        return composer.renderer();
    }

    /** Draws more after each layer of a name, on the world's canvas. */
    public void afterLayer(String name, Consumer<Canvas> drawing) {
        composer.afterLayers.merge(name, drawing, Consumer::andThen);
    }

    /** On a HiDPI screen, events come in units that are several of the buffer's pixels. */
    public static double bufferScale() {
        return Gdx.graphics.getBackBufferWidth() / (double) Math.max(1, Gdx.graphics.getWidth());
    }

    /** The frame buffer's pixels to a unit of an overlay, so that its text is as easy to read on any screen. */
    public double density() {
        return Math.max(Gdx.graphics.getBackBufferScale(), Math.max(1, Gdx.graphics.getBackBufferHeight() / 900.0));
    }

    /** How far down the window no feature covers it, in an overlay's units. */
    public double freeTop() {
        return features.stream().mapToDouble(Feature::heightAtTop).max().orElse(0);
    }

    /** Has widgets translated and measured again, after their files have been edited. */
    public void remeasure() {
        layers.host().remeasure();
    }

    /** Reads each sound again when it is next played. */
    public void reloadSounds() {
        mixer.release();
    }

    /** How long it has been showing. */
    public double seconds() {
        return seconds;
    }

    public InputProcessor input() {
        return inputRouter.processor();
    }

    /** Whether a button works one of the game's actions. */
    public boolean isBound(String button) {
        return bindings.actions().stream().anyMatch(action -> bindings.works(action, button));
    }

    /** The menu that shows, if any. */
    public @Nullable Menu menu() {
        return layers.menu();
    }

    /** Shows a menu in place of any that is open. The game stands still meanwhile. */
    public void open(Menu menu) {
        layers.open(menu);
    }

    /** Closes the menu that shows, for the one before. */
    public void back() {
        layers.back();
    }

    /** Closes all menus. */
    public void resume() {
        layers.closeMenus();
    }

    /** Opens the pause menu, unless a menu is open. */
    public void pause() {
        menuFlow.pause();
    }

    /** Shows a short note, translated. */
    public void toast(String text) {
        composer.toast(RichText.plain(words().shown(text)));
    }

    /** Runs one tick in the next frame, even if the game is held. */
    public void step() {
        loop.step();
    }

    /** Whether play begins at the title screen. */
    public void setTitleScreen(boolean shown) {
        menuFlow.setTitleScreen(shown);
    }

    /** Quits when the time of so many ticks has passed, whether they were played or paused. */
    public void quitAfter(long ticks) {
        loop.limit(ticks);
    }

    public void onQuit(Runnable action) {
        onQuit = action;
    }

    public void quit() {
        if (!hasQuit) {
            hasQuit = true;
            onQuit.run();
        }
    }

    /** For an action of {@link #onQuit} that leaves the window open, so that it hears of the next wish to quit. */
    public void cancelQuit() {
        hasQuit = false;
    }

    /** Runs the ticks that fall due in so many seconds, and draws a frame. */
    public void frame(double delta) {
        seconds += delta;
        for (int i = 0; i < features.size(); i++) {
            features.get(i).frame();
        }
        inputRouter.widgets.update(delta);
        menuFlow.update(delta);
        boolean held = isHeld();
        loop.advance(delta, held);
        if ((long) seconds != (long) (seconds - delta)) {
            preferences.save();
        }
        boolean onTitleScreen = menuFlow.isOnTitleScreen();
        // Pads and sound take a while to start, and the first frame need not wait for them.
        if (frames++ > 0) {
            inputRouter.updatePads(held);
            mixer.update(delta, held, onTitleScreen ? layers.host().theme.music : "");
        }
        composer.draw(loop.share(), onTitleScreen);
        if (loop.isOver()) {
            quit();
        }
    }

    /** A window that is minimised or behind another lets go of all buttons, and holds the game. */
    public void setFocused(boolean focused) {
        this.focused = focused;
        inputRouter.setFocused(focused);
    }

    /** Falls silent and lets go of all buttons, until the next frame. */
    public void hide() {
        inputRouter.unplug();
        mixer.close();
        preferences.save();
        hasQuit = false;
    }

    public void dispose() {
        hide();
        features.forEach(Feature::dispose);
        features.clear();
        composer.release();
    }

    List<Feature> features() {
        return features;
    }

    FrameComposer composer() {
        return composer;
    }

    public UiLayers layers() {
        return layers;
    }

    /** The game's, with the player's changes. */
    Bindings bindings() {
        return bindings;
    }

    MenuFlow menuFlow() {
        return menuFlow;
    }

    boolean hasPad() {
        return inputRouter.hasPad();
    }

    boolean hasPauseMenu() {
        return game().settings().get("ui.pauseMenu", Boolean.class, true);
    }

    /** How far down the window the pointer is, in an overlay's units. */
    double pointerInWindow() {
        return inputRouter.pointerY() / density();
    }

    void setFullScreen(boolean full) {
        if (full) {
            Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
        } else {
            Preferences.Size size = WindowSize.onThisScreen(preferences, game().settings());
            Gdx.graphics.setWindowedMode(size.width(), size.height());
        }
        preferences.setFullScreen(full);
    }

    void applyPreferences() {
        Bindings own = game().input().bindings();
        bindings = own.with(preferences.keys(own.actions())).labelled(Keyboard::label);
        inputRouter.reconnect();
        words().choose(preferences.language());
        remeasure();
        mixer.applyVolumes();
    }

    /** A replay goes on behind its ending, to the restart that may follow. */
    private boolean isHeld() {
        if (!focused && !play.isFed() && features.stream().noneMatch(Feature::playsInBackground)) {
            return true;
        }
        for (int i = 0; i < features.size(); i++) {
            if (features.get(i).holdsGame()) {
                return true;
            }
        }
        return layers.menu() != null && !(play.isFed() && layers.beganWith(Menu.MenuKind.ENDING));
    }

    private Translations words() {
        return game().ui().translations();
    }
}

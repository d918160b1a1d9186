package dev.tilewright.gdx.internal.menu;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.theme.Theme;
import dev.tilewright.gdx.internal.widget.FieldView;
import dev.tilewright.gdx.internal.widget.ScreenView;
import dev.tilewright.gdx.internal.widget.WidgetHost;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.widget.OpenScreens;
import dev.tilewright.world.internal.widget.ScreenState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All the widgets that show, from the bottom up: HUDs, the game's screens, the dialogue, a menu, and a keyboard. */
public final class UiLayers {
    private final Consumer<String> sounds;
    private final List<OpenMenu> menus = new ArrayList<>();

    /** One for each of the game's HUDs and screens, in the order in which they were opened. */
    private final List<ScreenView> views = new ArrayList<>();

    private WidgetHost host;
    private @Nullable DialogueBox dialogue;
    private @Nullable ScreenView keyboard;
    private @Nullable FieldView typedInto;

    /** Its view is made when it first shows, since that needs a canvas to measure with. */
    private static final class OpenMenu {
        final Menu menu;

        @Nullable
        ScreenView view;

        OpenMenu(Menu menu) {
            this.menu = menu;
        }
    }

    public UiLayers(Game game, Consumer<String> sounds) {
        this.sounds = sounds;
        host = new WidgetHost(game, new Theme(game), sounds);
    }

    /** Shows another game, with the look that its settings ask for. */
    public void show(Game game) {
        host = new WidgetHost(game, new Theme(game), sounds);
        menus.clear();
        views.clear();
        dialogue = null;
        keyboard = null;
    }

    public WidgetHost host() {
        return host;
    }

    /** The menu that shows, if any. */
    public @Nullable Menu menu() {
        return menus.isEmpty() ? null : menus.get(menus.size() - 1).menu;
    }

    /** Whether the menu that the others were opened from is of this kind. */
    public boolean beganWith(Menu.MenuKind kind) {
        return !menus.isEmpty() && menus.get(0).menu.kind() == kind;
    }

    public void open(Menu menu) {
        menus.add(new OpenMenu(menu));
    }

    public void back() {
        if (!menus.isEmpty()) {
            menus.remove(menus.size() - 1);
            host.game.ui().screens().changed();
        }
    }

    public void closeMenus() {
        menus.clear();
    }

    /** What keys and pads work: the keyboard, a menu, or the game's top screen unless a dialogue is open. */
    public @Nullable ScreenView active() {
        if (!host.isReady()) {
            return null;
        }
        ScreenState top = host.game.ui().dialogue() != null
                ? null
                : host.game.ui().screens().top();
        ScreenView view = !menus.isEmpty() ? viewOf(menus.get(menus.size() - 1)) : top == null ? null : viewOf(top);
        if (keyboard != null && (keyboard.screen.done() || view == null || view.input.field() != typedInto)) {
            keyboard = null;
        }
        return keyboard != null ? keyboard : view;
    }

    /** Draws the game's own widgets and its dialogue. */
    public void drawGame(double seconds) {
        OpenScreens screens = host.game.ui().screens();
        for (int i = views.size() - 1; i >= 0; i--) {
            if (!screens.all().contains(views.get(i).screen)) {
                views.remove(i);
            }
        }
        ScreenView active = active();
        boolean playing = active == null && !host.game.ui().talking();
        drawAll(ScreenState.Role.HUD, active, playing);
        drawAll(ScreenState.Role.SCREEN, active, false);
        DialogueBox box = menus.isEmpty() ? dialogue() : null;
        if (box != null) {
            box.draw(seconds);
        }
    }

    /** Draws the engine's own: the menu, and the keyboard. */
    public void drawMenu() {
        ScreenView active = active();
        if (!menus.isEmpty()) {
            viewOf(menus.get(menus.size() - 1)).draw(keyboard == null);
        }
        if (keyboard != null) {
            keyboard.draw(keyboard == active);
        }
    }

    boolean isKeyboard(ScreenView view) {
        return view == keyboard;
    }

    /** The HUDs that show, the topmost first. */
    List<ScreenView> huds() {
        List<ScreenView> huds = new ArrayList<>();
        for (ScreenView view : views) {
            if (view.screen.role() == ScreenState.Role.HUD
                    && host.game.ui().screens().shows(view.screen)) {
                huds.add(0, view);
            }
        }
        return huds;
    }

    @Nullable
    DialogueBox dialogue() {
        Dialogue open = host.isReady() ? host.game.ui().dialogue() : null;
        dialogue =
                open == null ? null : dialogue != null && dialogue.shows(open) ? dialogue : new DialogueBox(host, open);
        return dialogue;
    }

    void openKeyboard(FieldView field) {
        typedInto = field;
        keyboard = OnScreenKeyboard.over(host, field);
    }

    private void drawAll(ScreenState.Role role, @Nullable ScreenView active, boolean allActive) {
        List<ScreenState> all = host.game.ui().screens().all();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).role() == role && host.game.ui().screens().shows(all.get(i))) {
                ScreenView view = viewOf(all.get(i));
                if (!allActive && view != active) {
                    view.input.leave();
                }
                view.draw(allActive || view == active);
            }
        }
    }

    private ScreenView viewOf(ScreenState screen) {
        for (int i = 0; i < views.size(); i++) {
            if (views.get(i).screen == screen) {
                return views.get(i);
            }
        }
        views.add(new ScreenView(
                host,
                screen,
                screen.role() == ScreenState.Role.HUD ? ScreenView.Mode.OVERLAY : ScreenView.Mode.SCREEN));
        return views.get(views.size() - 1);
    }

    private ScreenView viewOf(OpenMenu open) {
        if (open.view == null) {
            OpenScreens screens = host.game.ui().screens();
            ScreenView.Mode mode = open.menu.hasBanner() ? ScreenView.Mode.BARE_SCREEN : ScreenView.Mode.SCREEN;
            open.view = new ScreenView(host, screens.detached(open.menu.describe(host)), mode).withoutFade();
            for (ScreenState own : open.menu.kind() == Menu.MenuKind.OPTIONS ? screens.all() : List.<ScreenState>of()) {
                if (own.role() == ScreenState.Role.OPTIONS && !own.isOver()) {
                    open.view.embed(Menu.GAME_OPTIONS, own);
                }
            }
        }
        return open.view;
    }
}

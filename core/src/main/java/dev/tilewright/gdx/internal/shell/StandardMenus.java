package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.menu.MenuItem;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.ui.Ui;
import java.util.List;
import java.util.Locale;

/** The menus that every game has. Features add their entries after the first few. */
final class StandardMenus {
    private final Shell shell;

    StandardMenus(Shell shell) {
        this.shell = shell;
    }

    Menu title() {
        Menu menu = new Menu(Menu.MenuKind.TITLE, shell.game().settings().title());
        return extended(menu.add(MenuItem.button("New game", shell::resume)))
                .add(MenuItem.button("Options", () -> shell.open(options())))
                .add(MenuItem.button("Quit", shell::quit));
    }

    Menu pause() {
        Menu menu = extended(new Menu(Menu.MenuKind.PAUSE, "Paused").add(MenuItem.button("Resume", shell::resume)))
                .add(MenuItem.button("Options", () -> shell.open(options())));
        if (!shell.play().isFed()) {
            menu.add(MenuItem.button(
                    "Start again", () -> shell.open(confirm("Start again", () -> shell.restart(false)))));
        }
        return menu.add(MenuItem.button("Quit", () -> shell.open(confirm("Quit", shell::quit))));
    }

    Menu ending() {
        Ui ui = shell.game().ui();
        boolean won = "won".equals(ui.ending());
        Menu menu = new Menu(Menu.MenuKind.ENDING, won ? "You win!" : "Game over");
        if (!ui.lastWords().isEmpty()) {
            menu.add(MenuItem.note(ui.lastWords()));
        }
        if (!shell.play().isFed()) {
            extended(menu.add(MenuItem.button(won ? "Play again" : "Try again", () -> shell.restart(false))));
            menu.add(MenuItem.button("Title screen", () -> shell.restart(true)));
        }
        return menu.add(MenuItem.button("Quit", shell::quit));
    }

    private Menu options() {
        Menu menu = new Menu(Menu.MenuKind.OPTIONS, "Options")
                .add(volume("Volume", Volume.MASTER))
                .add(volume("Music", Volume.MUSIC))
                .add(volume("Effects", Volume.EFFECTS))
                .add(MenuItem.toggle("Full screen", () -> Gdx.graphics.isFullscreen(), shell::setFullScreen));
        if (words().languages().size() > 1) {
            menu.add(MenuItem.choice("Language", this::languageName, this::stepLanguage));
        }
        menu.add(MenuItem.button("Controls", () -> shell.open(new Rebinding(shell).menu())));
        return extended(menu).add(MenuItem.button("Back", shell::back));
    }

    private Menu confirm(String deed, Runnable action) {
        return new Menu(deed)
                .add(MenuItem.note("Progress that is not saved will be lost."))
                .add(MenuItem.button(deed, action))
                .add(MenuItem.button("Back", shell::back));
    }

    private Menu extended(Menu menu) {
        shell.features().forEach(feature -> feature.addEntries(menu));
        return menu;
    }

    private MenuItem volume(String label, Volume volume) {
        return MenuItem.slider(label, () -> shell.preferences().volume(volume), level -> {
            shell.preferences().setVolume(volume, level);
            shell.applyPreferences();
        });
    }

    /** Each language is called what its own speakers call it. */
    private String languageName() {
        Locale locale = Locale.forLanguageTag(words().chosen());
        String name = locale.getDisplayName(locale);
        return name.isEmpty() ? words().chosen() : name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }

    private void stepLanguage(int way) {
        List<String> all = words().languages();
        shell.preferences().setLanguage(all.get(Math.floorMod(all.indexOf(words().chosen()) + way, all.size())));
        shell.applyPreferences();
    }

    private Translations words() {
        return shell.game().ui().translations();
    }
}

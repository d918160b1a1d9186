package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.ui.Ui;
import dev.tilewright.world.widget.Widget;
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
        return extended(menu.button("New game", shell::resume))
                .button("Options", () -> shell.open(options()))
                .button("Quit", shell::quit);
    }

    Menu pause() {
        Menu menu = extended(new Menu(Menu.MenuKind.PAUSE, "Paused").button("Resume", shell::resume))
                .button("Options", () -> shell.open(options()));
        if (!shell.play().isFed()) {
            menu.button(
                    "Start again",
                    () -> shell.open(
                            confirm("Start again", () -> shell.menuFlow().restart(false))));
        }
        return menu.button("Quit", () -> shell.open(confirm("Quit", shell::quit)));
    }

    Menu ending() {
        Ui ui = shell.game().ui();
        boolean won = "won".equals(ui.ending());
        Menu menu = new Menu(Menu.MenuKind.ENDING, won ? "You win!" : "Game over");
        if (!ui.lastWords().isEmpty()) {
            menu.note(ui.lastWords());
        }
        if (!shell.play().isFed()) {
            extended(menu.button(
                    won ? "Play again" : "Try again", () -> shell.menuFlow().restart(false)));
            menu.button("Title screen", () -> shell.menuFlow().restart(true));
        }
        return menu.button("Quit", shell::quit);
    }

    Menu options() {
        Menu menu = new Menu(Menu.MenuKind.OPTIONS, "Options")
                .add(volume("Volume", Volume.MASTER))
                .add(volume("Music", Volume.MUSIC))
                .add(volume("Effects", Volume.EFFECTS))
                .toggle("Full screen", () -> Gdx.graphics.isFullscreen(), shell::setFullScreen);
        if (shell.hasPad()) {
            menu.toggle("Vibration", shell.preferences()::vibration, shell.preferences()::setVibration);
        }
        if (words().languages().size() > 1) {
            menu.add(languages());
        }
        menu.button("Controls", () -> shell.open(new Rebinding(shell).menu()));
        return extended(menu.gameOptions()).button("Back", shell::back);
    }

    private Menu confirm(String deed, Runnable action) {
        return new Menu(deed)
                .note("Progress that is not saved will be lost.")
                .button(deed, action)
                .button("Back", shell::back);
    }

    private Menu extended(Menu menu) {
        shell.features().forEach(feature -> feature.addEntries(menu));
        return menu;
    }

    private Widget volume(String label, Volume volume) {
        return Menu.entry("slider", label)
                .showing("value", () -> shell.preferences().volume(volume))
                .on("onChange", Double.class, level -> {
                    shell.preferences().setVolume(volume, level);
                    shell.applyPreferences();
                });
    }

    private Widget languages() {
        List<String> tags = words().languages();
        List<String> names = tags.stream().map(StandardMenus::nameOf).toList();
        return Menu.entry("choice", "Language")
                .with("options", names)
                .showing("value", () -> nameOf(words().chosen()))
                .on("onChange", String.class, name -> {
                    shell.preferences().setLanguage(tags.get(names.indexOf(name)));
                    shell.applyPreferences();
                });
    }

    /** Each language is called what its own speakers call it. */
    private static String nameOf(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        String name = locale.getDisplayName(locale);
        return name.isEmpty() ? tag : name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }

    private Translations words() {
        return shell.game().ui().translations();
    }
}

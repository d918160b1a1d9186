package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.menu.Entry;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.world.ui.Translations;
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
        Menu menu = new Menu(Menu.Kind.TITLE, shell.game().settings().title());
        return extended(menu.add(Entry.button("New game", shell::resume)))
                .add(Entry.button("Options", () -> shell.open(options())))
                .add(Entry.button("Quit", shell::quit));
    }

    Menu pause() {
        Menu menu = extended(new Menu(Menu.Kind.PAUSE, "Paused").add(Entry.button("Resume", shell::resume)))
                .add(Entry.button("Options", () -> shell.open(options())));
        if (!shell.play().isFed()) {
            menu.add(Entry.button("Start again", () -> shell.open(confirm("Start again", () -> shell.restart(false)))));
        }
        return menu.add(Entry.button("Quit", () -> shell.open(confirm("Quit", shell::quit))));
    }

    Menu ending() {
        Ui ui = shell.game().ui();
        boolean won = "won".equals(ui.ending());
        Menu menu = new Menu(Menu.Kind.ENDING, won ? "You win!" : "Game over");
        if (!ui.lastWords().isEmpty()) {
            menu.add(Entry.note(ui.lastWords()));
        }
        if (!shell.play().isFed()) {
            extended(menu.add(Entry.button(won ? "Play again" : "Try again", () -> shell.restart(false))));
            menu.add(Entry.button("Title screen", () -> shell.restart(true)));
        }
        return menu.add(Entry.button("Quit", shell::quit));
    }

    private Menu options() {
        Menu menu = new Menu(Menu.Kind.OPTIONS, "Options")
                .add(volume("Volume", Volume.MASTER))
                .add(volume("Music", Volume.MUSIC))
                .add(volume("Effects", Volume.EFFECTS))
                .add(Entry.toggle("Full screen", () -> Gdx.graphics.isFullscreen(), shell::setFullScreen));
        if (words().languages().size() > 1) {
            menu.add(Entry.choice("Language", this::languageName, this::stepLanguage));
        }
        menu.add(Entry.button("Controls", () -> shell.open(new Rebinding(shell).menu())));
        return extended(menu).add(Entry.button("Back", shell::back));
    }

    private Menu confirm(String deed, Runnable action) {
        return new Menu(deed)
                .add(Entry.note("Progress that is not saved will be lost."))
                .add(Entry.button(deed, action))
                .add(Entry.button("Back", shell::back));
    }

    private Menu extended(Menu menu) {
        shell.features().forEach(feature -> feature.addEntries(menu));
        return menu;
    }

    private Entry volume(String label, Volume volume) {
        return Entry.slider(label, () -> shell.preferences().volume(volume), level -> {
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

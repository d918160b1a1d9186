package dev.tilewright.gdx.internal.shell;

import dev.tilewright.game.internal.mods.Mod;
import dev.tilewright.game.internal.mods.ModChoices;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the player turn mods off and on. A running game keeps its mods, so a change counts from the next one. */
final class ModsMenu implements Feature {
    private static final int LONGEST_LABEL = 28;
    private static final int LONGEST_REASON = 120;

    private @Nullable Shell shell;

    /** Whether the game behind the title screen has other mods than are now chosen. Starting it again loses nothing. */
    private boolean stale;

    @Override
    public void install(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void addEntries(Menu menu) {
        boolean title = menu.kind() == Menu.MenuKind.TITLE;
        if ((title || menu.kind() == Menu.MenuKind.PAUSE)
                && !shell().play().isFed()
                && !shell().game().mods().all().isEmpty()) {
            menu.button("Mods", () -> shell().open(list(title)));
        }
    }

    @Override
    public void openMenu(String name) {
        if (name.equals("mods")) {
            shell().open(list(false));
        }
    }

    private Menu list(boolean onTitle) {
        ModChoices choices = new ModChoices(shell().userData());
        Map<String, Boolean> chosen = new HashMap<>();
        Menu menu = new Menu("Mods");
        for (Mod mod : shell().game().mods().all()) {
            // A mod that names no version has 0, which would puzzle a player.
            String version = mod.version().equals("0") ? "" : mod.version();
            String label = Wording.shorten((mod.name() + " " + version).strip(), LONGEST_LABEL);
            String key = Mod.key(mod.id());
            if (mod.isNamed()) {
                menu.note(label + " (--mod)");
            } else if (chosen.putIfAbsent(key, choices.isOn(key)) == null) {
                menu.toggle(label, () -> chosen.getOrDefault(key, true), on -> {
                    if (keep(choices, mod, on)) {
                        chosen.put(key, on);
                        stale |= onTitle;
                    }
                });
            }
            if (!mod.isOn() && choices.isOn(key)) {
                menu.note(Wording.shorten(mod.reason(), LONGEST_REASON));
            }
        }
        if (!onTitle) {
            menu.note("Changes count from the next game that is started or loaded.");
        }
        return menu.button("Back", shell()::back);
    }

    @Override
    public void frame() {
        Menu menu = shell().menu();
        if (stale && (menu == null || menu.kind() == Menu.MenuKind.TITLE)) {
            stale = false;
            shell().menuFlow().restart(true);
        }
    }

    private boolean keep(ModChoices choices, Mod mod, boolean on) {
        try {
            choices.set(mod.id(), on);
            shell().game().setup().chooseMods((title, id) -> choices.isOn(id));
            return true;
        } catch (ProblemException e) {
            shell().game().problems().report(e.problem());
            return false;
        }
    }

    private Shell shell() {
        return Objects.requireNonNull(shell);
    }
}

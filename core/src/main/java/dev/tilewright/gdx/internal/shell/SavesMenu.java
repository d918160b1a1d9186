package dev.tilewright.gdx.internal.shell;

import dev.tilewright.files.GamePaths;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.input.InputFrame;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Continue, Save game and Load game in the standard menus. */
final class SavesMenu implements Feature {
    private static final List<String> OWN_SLOTS = List.of("1", "2", "3");
    private static final int LONGEST_SUMMARY = 16;

    private @Nullable Shell shell;

    @Override
    public void install(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void addEntries(Menu menu) {
        if (shell().play().isFed() || menu.kind() == Menu.MenuKind.OPTIONS) {
            return;
        }
        if (menu.kind() == Menu.MenuKind.PAUSE && isOn("ui.saveMenu")) {
            menu.button("Save game", () -> shell().open(saving()));
        }
        List<SaveSlot> slots = slots();
        if (slots.isEmpty() || !isOn("ui.loadMenu")) {
            return;
        }
        if (menu.kind() == Menu.MenuKind.TITLE
                || "lost".equals(shell().game().ui().ending())) {
            menu.addFirst(Menu.item("Continue", () -> load(slots.get(0))));
        }
        // Where there is Continue, one slot needs no list.
        if (menu.kind() == Menu.MenuKind.PAUSE || slots.size() > 1) {
            menu.button("Load game", () -> shell().open(loading(menu.kind())));
        }
    }

    @Override
    public void openMenu(String name) {
        if (name.equals("save") || name.equals("load")) {
            shell().open(name.equals("save") ? saving() : loading(Menu.MenuKind.OTHER));
        }
    }

    private Menu saving() {
        Menu menu = new Menu("Save game");
        for (String name : OWN_SLOTS) {
            String summary = slots().stream()
                    .filter(slot -> slot.name().equals(name))
                    .map(SavesMenu::summaryOf)
                    .findFirst()
                    .orElse("Empty");
            menu.add(Menu.item(name, () -> save(name)).with("detail", summary));
        }
        return menu.button("Back", shell()::back);
    }

    private void save(String name) {
        if (shell().game().saves().saveNow(name, "")) {
            shell().resume();
            shell().toast("Saved");
        }
    }

    private Menu loading(Menu.MenuKind from) {
        Menu menu = new Menu("Load game");
        if (from == Menu.MenuKind.PAUSE) {
            menu.note("Progress that is not saved will be lost.");
        }
        if (slots().isEmpty()) {
            menu.note("Empty");
        }
        for (SaveSlot slot : slots()) {
            menu.add(Menu.item(shorten(slot.name()), () -> load(slot)).with("detail", summaryOf(slot)));
        }
        return menu.button("Back", shell()::back);
    }

    /** Goes by way of the input, so that a recording has it. */
    private void load(SaveSlot slot) {
        if (slot.problem() == null) {
            shell().controls().command(InputFrame.LOAD + slot.name());
            return;
        }
        Menu menu = new Menu("This save cannot be loaded")
                .note(shell().game().saves().file(slot.name()).getFileName() + ": " + slot.problem());
        if (slot.hasPrevious()) {
            menu.button(
                    "Load the one before", () -> shell().controls().command(InputFrame.LOAD_PREVIOUS + slot.name()));
        }
        shell().open(menu.button("Back", shell()::back));
    }

    /** Its label or its map, and how long had been played. */
    private static String summaryOf(SaveSlot slot) {
        if (slot.problem() != null) {
            return "Unreadable";
        }
        long seconds = (long) slot.seconds();
        String time = seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        String place = slot.label().isEmpty() ? GamePaths.baseName(slot.map()).replace('_', ' ') : slot.label();
        return shorten(place) + "  " + time;
    }

    private static String shorten(String text) {
        return Wording.shorten(text, LONGEST_SUMMARY);
    }

    private List<SaveSlot> slots() {
        return shell().game().saves().peek();
    }

    private boolean isOn(String setting) {
        return shell().game().settings().get(setting, Boolean.class, true);
    }

    private Shell shell() {
        return Objects.requireNonNull(shell);
    }
}

package dev.tilewright.gdx.internal.shell;

import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.ui.MenuTexts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The menu in which a player gives an action another key or another button of the pad. */
final class Rebinding {
    private final Shell shell;

    Rebinding(Shell shell) {
        this.shell = shell;
    }

    Menu menu() {
        Menu menu = new Menu("Controls");
        List<?> hidden = shell.game().settings().get("ui.hiddenActions", List.class, List.of());
        int players = shell.bindings().players();
        for (int number = 1; number <= players; number++) {
            int player = number;
            if (players > 1) {
                menu.note(shell.game().ui().translations().shown("Player") + " " + player);
            }
            shell.bindings().actions().stream()
                    .filter(action -> !action.equals(Bindings.CLICK) && !hidden.contains(action))
                    .forEach(action -> menu.add(Menu.item(MenuTexts.ofAction(action), () -> prompt(action, player))
                            .showing("detail", () -> buttonsOf(action, player))));
        }
        return menu.button("Reset", this::reset).button("Back", shell::back);
    }

    private void prompt(String action, int player) {
        shell.open(new Menu(MenuTexts.ofAction(action))
                .note("Press a key or a button. Escape cancels.")
                .capturing(name -> {
                    if (!name.equals("escape")) {
                        Button button = new Button(name, name.startsWith("pad:") ? 1 : player);
                        shell.bindings()
                                .rebinding(action, button, shell.game().input().bindings())
                                .forEach(shell.preferences()::setKeys);
                        shell.applyPreferences();
                    }
                }));
    }

    private void reset() {
        shell.preferences().resetKeys();
        shell.applyPreferences();
    }

    private String buttonsOf(String action, int player) {
        List<Button> all = shell.bindings().buttons(action);
        Stream<Button> keys = all.stream().filter(button -> !button.isPad() && button.player() == player);
        String labels = Stream.concat(
                        keys.limit(2), all.stream().filter(Button::isPad).limit(1))
                .map(button ->
                        shell.game().ui().translations().shown(shell.bindings().label(button)))
                .collect(Collectors.joining(", "));
        return labels.isEmpty() ? "–" : labels;
    }
}

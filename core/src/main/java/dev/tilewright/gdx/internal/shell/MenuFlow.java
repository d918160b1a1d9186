package dev.tilewright.gdx.internal.shell;

import dev.tilewright.game.Game;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.ui.Ui;

/** Opens the standard menus when they are due: the title screen, an ending, and those that a script asks for. */
final class MenuFlow {
    /** An ending shows for a moment before its menu, so that a player who is still pressing keys chooses nothing. */
    private static final double ENDING_DELAY = 0.8;

    private final Shell shell;
    private final StandardMenus standard;
    private boolean wantsTitle;
    private double endedFor;

    MenuFlow(Shell shell) {
        this.shell = shell;
        standard = new StandardMenus(shell);
        Game game = shell.game();
        wantsTitle = game.setup().map() == null && game.settings().get("ui.titleScreen", Boolean.class, true);
    }

    void setTitleScreen(boolean shown) {
        wantsTitle = shown;
    }

    boolean isOnTitleScreen() {
        return wantsTitle || shell.layers().beganWith(Menu.MenuKind.TITLE);
    }

    void pause() {
        if (shell.menu() == null && shell.game().ui().ending() == null) {
            shell.open(standard.pause());
        }
    }

    /** Goes by way of the input, so that a recording has it. */
    void restart(boolean toTitle) {
        shell.controls().command(InputFrame.RESTART);
        wantsTitle = toTitle;
    }

    void update(double delta) {
        Ui ui = shell.game().ui();
        String wanted = ui.takeMenu();
        if (wanted != null && !shell.play().isFed() && !wantsTitle) {
            openNamed(wanted);
        }
        if (wantsTitle && shell.menu() == null) {
            wantsTitle = false;
            shell.open(standard.title());
        }
        endedFor = ui.ending() == null || ui.talking() ? 0 : endedFor + delta;
        if (endedFor > ENDING_DELAY && shell.menu() == null) {
            shell.open(standard.ending());
        }
    }

    private void openNamed(String name) {
        switch (name) {
            case "pause" -> pause();
            case "options" -> shell.open(standard.options());
            case "controls" -> shell.open(new Rebinding(shell).menu());
            default -> shell.features().forEach(feature -> feature.openMenu(name));
        }
    }
}

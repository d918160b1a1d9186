package dev.tilewright.desktop;

import dev.tilewright.desktop.command.Commands;
import dev.tilewright.desktop.command.Terminal;

/** The {@code tilewright} command. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        // Some text is shaped by AWT, which on macOS would otherwise fight the window for the first thread.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(Terminal.standard(), arguments));
    }
}

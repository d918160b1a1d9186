package dev.tilewright.desktop;

import dev.tilewright.desktop.command.Commands;
import dev.tilewright.desktop.command.Invocation;
import dev.tilewright.desktop.command.Terminal;
import dev.tilewright.desktop.launch.Crash;
import dev.tilewright.desktop.launch.Host;
import dev.tilewright.desktop.launch.Relaunch;
import dev.tilewright.desktop.pack.PackedGame;
import dev.tilewright.game.GameSetup;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The {@code tilewright} command, which a game that is a Maven project can make its own. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        launch(Main.class, arguments, setup -> {});
    }

    /**
     * Runs a command and exits with its status. Call it first thing in {@code main}, which may be run again in a second
     * JVM where the first cannot open a window or name every file.
     *
     * <pre>{@code
     * Main.launch(MyGame.class, arguments, setup -> setup.service(Weather.class, new Storms()));
     * }</pre>
     *
     * @param mainClass the class whose {@code main} calls this, and with which a packaged game starts
     * @param arguments as {@code main} got them
     * @param preparation gets the setup of each game before it starts, to add services and types
     */
    public static void launch(Class<?> mainClass, String[] arguments, Consumer<GameSetup> preparation) {
        Host host = Host.current();
        OptionalInt relaunched = Relaunch.ifNeeded(host, mainClass, arguments);
        if (relaunched.isPresent()) {
            System.exit(relaunched.getAsInt());
        }
        host.prepare();
        Invocation program = new Invocation(mainClass, preparation, PackedGame.around(Main.class));
        System.exit(run(Terminal.standard(program), Relaunch.received(arguments)));
    }

    private static int run(Terminal terminal, String[] arguments) {
        // What a game's Java code prints goes where its scripts' lines go: in UTF-8, and never into the JSON.
        System.setErr(terminal.err());
        System.setOut(List.of(arguments).contains("--json") ? terminal.err() : terminal.out());
        try {
            return Commands.run(terminal, arguments);
        } catch (RuntimeException | Error e) {
            terminal.err().println(Crash.describe(e));
            return 1;
        }
    }
}

package dev.tilewright.desktop;

import dev.tilewright.desktop.command.Commands;
import dev.tilewright.desktop.command.Invocation;
import dev.tilewright.desktop.command.Terminal;
import dev.tilewright.desktop.display.GameWindow;
import dev.tilewright.desktop.launch.Crash;
import dev.tilewright.desktop.launch.FailureReport;
import dev.tilewright.desktop.launch.Host;
import dev.tilewright.desktop.launch.MessageBox;
import dev.tilewright.desktop.launch.Relaunch;
import dev.tilewright.desktop.pack.PackedGame;
import dev.tilewright.game.GameSetup;
import java.nio.charset.Charset;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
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
        Invocation program = new Invocation(Main.class, mainClass, preparation, PackedGame.around(Main.class));
        Charset charset = host.outputCharset();
        Terminal terminal = Terminal.standard(program, charset);
        String[] given = Relaunch.received(arguments);
        PackedGame packed = program.packed();
        System.exit(
                packed == null
                        ? run(terminal, given, crash -> {})
                        : runForPlayer(terminal, given, packed.title(), charset));
    }

    /** A failure goes into a log. Where the game was started by a click, it also shows in a message box. */
    private static int runForPlayer(Terminal terminal, String[] arguments, String title, Charset charset) {
        FailureReport report = new FailureReport(title, charset);
        AtomicReference<Throwable> crash = new AtomicReference<>();
        Terminal recorded =
                new Terminal(terminal.out(), report.recording(terminal.err()), terminal.folder(), terminal.program());
        int status = run(recorded, arguments, crash::set);
        boolean plays = arguments.length == 0 || !List.of("simulate", "mods").contains(arguments[0]);
        if (crash.get() != null || (status == 1 && plays && !GameWindow.hasShown())) {
            String message = report.write(crash.get());
            if (arguments.length == 0 && !Host.hasConsole()) {
                MessageBox.show(title, message);
            }
        }
        return status;
    }

    private static int run(Terminal terminal, String[] arguments, Consumer<Throwable> onCrash) {
        // What a game's Java code prints goes where its scripts' lines go, and never into the JSON.
        System.setErr(terminal.err());
        System.setOut(List.of(arguments).contains("--json") ? terminal.err() : terminal.out());
        try {
            return Commands.run(terminal, arguments);
        } catch (RuntimeException | Error e) {
            terminal.err().println(Crash.describe(e));
            onCrash.accept(e);
            return 1;
        }
    }
}

package dev.tilewright.desktop.command;

import dev.tilewright.desktop.display.GameWindow;
import dev.tilewright.desktop.display.Glfw;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.desktop.display.VirtualDisplay;
import dev.tilewright.desktop.report.Demo;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.LastFrame;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.HotReloadFeature;
import dev.tilewright.gdx.internal.workshop.Workshop;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.sim.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tilewright run}, which is also what no command means. */
@Command(description = "Plays a game in a window.")
final class RunCommand implements Subcommand {
    @Mixin
    private Target target = new Target();

    @Mixin
    private PlayOptions options = new PlayOptions();

    @Option(names = "--ticks", paramLabel = "N", description = "Begins with no title screen, and quits after N ticks.")
    private @Nullable Long ticks;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random numbers. Default: another each time.")
    private @Nullable Long seed;

    @Option(names = "--watch", description = "Shows scripts, maps and pictures in the running game as they are saved.")
    private boolean watch;

    @Option(
            names = "--no-console",
            description = "Leaves out the console and inspector that F1 opens, as a shipped game does.")
    private boolean noConsole;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE",
            description = "Writes the last frame as a PNG, at the view's width and height.")
    private @Nullable Path screenshot;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public int run(Terminal terminal) {
        if (ticks != null && ticks < 0) {
            throw new UsageException("--ticks must be 0 or more");
        }
        Problems problems = new Problems();
        terminal.follow(problems);
        GameSetup setup = ModOption.asPlayerChose(target.setup(terminal)).problems(problems);
        try {
            if (VirtualDisplay.isNeeded() && ticks != null && screenshot != null && canRunOnVirtualDisplay(terminal)) {
                return onVirtualDisplay(terminal);
            }
            if (VirtualDisplay.isNeeded()) {
                return withoutWindow(setup, terminal, "there is no display (DISPLAY is not set)", problems);
            }
            inWindow(setup, terminal);
        } catch (HiddenWindow.NoOpenGl e) {
            return withoutWindow(setup, terminal, e.explanation(), problems);
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (IOException e) {
            terminal.err().println("tilewright: cannot write " + screenshot + ": " + e.getMessage());
            return 1;
        }
        return Terminal.status(problems);
    }

    private static boolean canRunOnVirtualDisplay(Terminal terminal) {
        return VirtualDisplay.isAvailable() && terminal.program().isEngine();
    }

    private int onVirtualDisplay(Terminal terminal) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("run"));
        arguments.addAll(
                Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs());
        return VirtualDisplay.run(
                terminal.program().engineClass(), arguments, terminal.folder(), terminal.out(), terminal.err());
    }

    /** "Play this map" in Tiled, on a map that the player otherwise enters by a door, would show it empty with no word. */
    private static void warnOfNoPlayer(Game game) {
        if (game.setup().map() != null && game.world().player() == null) {
            Simulation.of(game.world()).settings.playerTypes().stream()
                    .filter(type -> game.registry().find(type).isPresent())
                    .findFirst()
                    .ifPresent(type -> game.problems()
                            .warning(
                                    "no-player",
                                    new Location(game.world().map(), 1),
                                    "the map has no player; to play it alone, place an object of the type "
                                            + Wording.quote(type)));
        }
    }

    private void inWindow(GameSetup setup, Terminal terminal) throws IOException {
        Glfw.preload();
        Play play =
                options.start(setup.seed(seed != null ? seed : System.currentTimeMillis()), ticks != null, terminal);
        Shell shell = new Shell(play);
        if (ticks != null || play.isFed() || options.loads()) {
            shell.setTitleScreen(false);
        }
        if (ticks != null) {
            shell.quitAfter(ticks);
        }
        if (watch) {
            shell.add(new HotReloadFeature(shell));
            warnOfNoPlayer(play.game());
        }
        if (!noConsole && terminal.program().packed() == null) {
            shell.add(new Workshop(shell));
        }
        LastFrame last = new LastFrame(shell);
        if (screenshot != null) {
            shell.add(last);
        }
        try {
            GameWindow.play(shell);
        } finally {
            options.finish();
        }
        if (screenshot != null) {
            last.write(terminal.resolve(screenshot));
        }
    }

    /** The bare command still shows that the game works. Whoever names a game wanted a window, and has not got it. */
    private int withoutWindow(GameSetup setup, Terminal terminal, String why, Problems problems) {
        if (!target.isDefault() || screenshot != null || terminal.program().packed() != null) {
            terminal.err().println("tilewright: no window, because " + why);
            terminal.err().println("'" + terminal.program().name() + " simulate' runs a game without one.");
            return 1;
        }
        terminal.out().println("No window, because " + why + ". Playing with scripted input instead.");
        Play play = options.start(setup.seed(seed != null ? seed : 0), ticks != null, terminal);
        new Demo(play, terminal.out()).run(ticks);
        options.finish();
        return Terminal.status(problems);
    }
}

package dev.tilewright.desktop.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.desktop.launch.Crash;
import dev.tilewright.files.internal.FileWatcher;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.reload.HotReloader;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.InputFrame;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;

/** One run of the debugger, from the client's first request to its last. All of it happens on the game's thread. */
public final class DebugSession {
    /** The protocol wants threads, and a game has one. */
    static final int THREAD = 1;

    /** How long a request is waited for before the window gets its turn. */
    private static final long MILLIS_OF_A_FRAME = 30;

    final Connection connection;
    final SourceFiles sources = new SourceFiles();
    final Debugger debugger;

    /** What the client counts lines and columns from. */
    int firstLine = 1;

    int firstColumn = 1;

    private final Launch.Launcher launcher;
    private final Problems problems = new Problems();
    private @Nullable Launch launch;
    private @Nullable GameSetup setup;
    private @Nullable VariableTree variables;
    private @Nullable TimeTravel travel;
    private long keptAliveAt;
    private Runnable keepAlive = () -> {};
    private boolean configured;
    private boolean ended;

    private DebugSession(Launch.Launcher launcher, InputStream in, OutputStream out) {
        this.launcher = launcher;
        connection = new Connection(new DebugAdapter(this), in, out);
        debugger = new Debugger(connection, sources, this::waitAtStop);
    }

    /** Serves a client until it disconnects. Meanwhile, what Java code prints goes to that client. */
    public static void serve(Launch.Launcher launcher, InputStream in, OutputStream out) {
        DebugSession session = new DebugSession(launcher, in, out);
        PrintStream standard = System.out;
        System.setOut(new PrintStream(new Lines(session::print), true, UTF_8));
        try {
            session.run();
        } finally {
            System.setOut(standard);
        }
    }

    void launch(Launch wanted) {
        if (launch != null) {
            throw new RequestException("a game has been launched already");
        }
        setup = launcher.setup(wanted).problems(problems).output(this::print);
        launch = wanted;
        sources.setFolder(setup.folder());
    }

    void configurationDone() {
        configured = true;
    }

    /** Lets the running tick end, and then the game. */
    void end() {
        ended = true;
        debugger.head(StopCondition.NONE);
    }

    /** Goes on from the present stop. */
    void resume(Function<StopState, StopCondition> goal) {
        debugger.head(goal.apply(stop()));
    }

    StopState stop() {
        StopState stop = debugger.stop();
        if (stop == null) {
            throw new RequestException("the game is not stopped");
        }
        return stop;
    }

    /** The frame of an id, or with none the innermost. Null while no Lua is running. */
    @Nullable
    LuaFrame frame(@Nullable Integer id) {
        StopState stop = id == null ? debugger.stop() : stop();
        int index = id == null ? 0 : id - 1;
        if (stop == null || (index == 0 && stop.stack.isEmpty())) {
            return null;
        }
        if (index < 0 || index >= stop.stack.size()) {
            throw new RequestException("there is no frame " + id);
        }
        return stop.stack.get(index);
    }

    VariableTree variables() {
        if (variables == null) {
            variables = new VariableTree(debugger.evaluator());
        }
        return variables;
    }

    boolean isEnded() {
        return ended || connection.isClosed();
    }

    TimeTravel travel() {
        if (travel == null) {
            throw new RequestException("there is nothing to go back to before the first tick");
        }
        return travel;
    }

    boolean isGoingBack() {
        return travel != null && travel.isPending();
    }

    /** Gives the window its turn, if that is due. */
    void keepAlive() {
        if (System.nanoTime() - keptAliveAt > TimeUnit.MILLISECONDS.toNanos(MILLIS_OF_A_FRAME)) {
            keepAlive.run();
            keptAliveAt = System.nanoTime();
        }
    }

    /** Goes back if that was asked for, and carries out the requests that have come. After a pause they wait for its stop. */
    void betweenTicks() {
        if (travel != null) {
            travel.travel();
        }
        boolean more = true;
        while (more && !isEnded()) {
            StopCondition before = debugger.goal();
            more = connection.serve(0) && debugger.goal() == before;
        }
        if (travel != null) {
            travel.noteEdits();
        }
    }

    /** Says what keeps a window responsive while the game is stopped. */
    void keepAliveBy(Runnable action) {
        keepAlive = action;
    }

    private void run() {
        while (!isEnded() && (launch == null || !configured)) {
            connection.serve(MILLIS_OF_A_FRAME);
        }
        boolean crashed = false;
        try {
            if (!isEnded() && launch != null && setup != null) {
                play(launch, setup);
            }
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (RuntimeException e) {
            crashed = true;
            connection.print(OutputEventArgumentsCategory.STDERR, Crash.describe(e));
        }
        end();
        if (!connection.isClosed()) {
            ExitedEventArguments exit = new ExitedEventArguments();
            exit.setExitCode(crashed || problems.hasErrors() ? 1 : 0);
            connection.client.exited(exit);
            connection.client.terminated(new TerminatedEventArguments());
        }
        while (!connection.isClosed()) {
            connection.serve(MILLIS_OF_A_FRAME);
        }
    }

    private void play(Launch wanted, GameSetup prepared) {
        problems.listen(problem -> connection.print(OutputEventArgumentsCategory.STDERR, problem.describe()));
        if (!wanted.noDebug()) {
            prepared.onScripts(debugger::attach);
            debugger.head(wanted.stopOnEntry() ? Stepping.entry() : StopCondition.CONTINUE);
        }
        Play play = launcher.start(wanted, prepared);
        if (!wanted.noDebug()) {
            debugger.movedTo(play.ticks());
            travel = new TimeTravel(this, play);
            play.listen(debugger);
        }
        long first = play.ticks();
        play.listen(new Play.Listener() {
            @Override
            public void ticked(Play played, InputFrame frame) {
                if (travel != null) {
                    travel.noteEdits();
                }
            }

            @Override
            public boolean endsPlay() {
                return isEnded() || (wanted.ticks() != null && play.ticks() - first >= wanted.ticks());
            }
        });
        if (wanted.headless()) {
            playHeadless(play, wanted.watch());
        } else {
            DebugWindow.play(this, play, wanted);
        }
    }

    private void playHeadless(Play play, boolean watch) {
        try (FileWatcher watcher = new FileWatcher()) {
            HotReloader reloader = new HotReloader(play);
            if (watch) {
                reloader.aim(watcher);
            }
            for (betweenTicks(); !play.isOver(); betweenTicks()) {
                Set<Path> saved = watch ? watcher.poll() : Set.of();
                if (!saved.isEmpty()) {
                    reloader.apply(saved);
                }
                if (reloader.isBehind()) {
                    reloader.catchUp();
                }
                play.tick();
            }
        }
        play.game().saves().flushProfile();
    }

    private void waitAtStop(StoppedEventArguments why) {
        variables = null;
        why.setThreadId(THREAD);
        why.setAllThreadsStopped(true);
        connection.client.stopped(why);
        while (debugger.stop() != null) {
            if (isEnded()) {
                end();
            } else {
                keepAlive();
                connection.serve(MILLIS_OF_A_FRAME);
            }
        }
        variables = null;
    }

    private void print(String line) {
        if (debugger.goal().isLive() || debugger.stop() != null) {
            connection.print(OutputEventArgumentsCategory.STDOUT, line);
        }
    }

    /** Hands on what is written to it, a line at a time. */
    private static final class Lines extends OutputStream {
        private final ByteArrayOutputStream line = new ByteArrayOutputStream();
        private final Consumer<String> reader;

        Lines(Consumer<String> reader) {
            this.reader = reader;
        }

        @Override
        public void write(int next) {
            if (next == '\n') {
                reader.accept(line.toString(UTF_8));
                line.reset();
            } else if (next != '\r') {
                line.write(next);
            }
        }
    }
}

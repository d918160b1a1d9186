package dev.tilewright.game;

import dev.tilewright.Internal;
import dev.tilewright.game.internal.console.CommandRunner;
import dev.tilewright.game.internal.console.ConsoleOutput;
import dev.tilewright.game.internal.history.History;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.InputSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sitting: one game after another as they are restarted and loaded, fed from one source of input. */
@Internal
public final class Play {
    private final List<Listener> listeners = new ArrayList<>();
    private InputSource source;
    private Game game;
    private long ticks;
    private boolean fed;
    private @Nullable History history;

    /** Follows the play, as a recorder or a console does. */
    public interface Listener {
        /** A line from the console has come with the input, before its tick. */
        default void command(Game game, String line) {}

        /** That line has been carried out. */
        default void answered(ConsoleOutput answer) {}

        /** Edited files are about to change the game, in a way that no recording can follow. */
        default void edited() {}

        /** The game is about to go to another tick of its {@link History}. */
        default void seeking() {}

        /** A tick is about to run with this input. */
        default void ticking(Play play, InputFrame frame) {}

        default void ticked(Play play, InputFrame frame) {}

        /** Another game is played from now on. */
        default void replaced(Game game) {}

        /** A problem is new. All the games of a play report to the same {@link Problems}. */
        default void reported(Problem problem) {}

        /** Whether the play should be over. */
        default boolean endsPlay() {
            return false;
        }
    }

    /** Plays on from where the game is, with the input of its own controls. */
    public Play(Game game) {
        this.game = game;
        ticks = game.world().tick();
        source = tick -> this.game.controls().take();
        game.problems().listen(problem -> List.copyOf(listeners).forEach(listener -> listener.reported(problem)));
    }

    public Game game() {
        return game;
    }

    /** The number of the last tick. It begins as the first game's, and counts on through restarts and loads. */
    public long ticks() {
        return ticks;
    }

    public void feed(InputSource source) {
        this.source = source;
        fed = true;
    }

    /** Whether the input comes from elsewhere than the game's controls. */
    public boolean isFed() {
        return fed;
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Its last minutes, which are kept from the first call on. */
    public History history() {
        if (history == null) {
            history = new History(this);
            listeners.add(history);
        }
        return history;
    }

    /** Whether a script has quit, or the input has ended. */
    public boolean isOver() {
        for (int i = 0; i < listeners.size(); i++) {
            if (listeners.get(i).endsPlay()) {
                return true;
            }
        }
        return game.ui().quits() || source.hasEnded(ticks + 1);
    }

    /** Whether the input of the next tick is there. */
    public boolean isReady() {
        return source.isReady();
    }

    /** Runs so many ticks, or fewer if the play is over before. */
    public void run(long count) {
        for (long i = 0; i < count && !isOver(); i++) {
            tick();
        }
        game.saves().flushProfile();
    }

    public void tick() {
        InputFrame frame = history == null ? source.frameAt(ticks + 1) : history.next(source);
        ticks++;
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).ticking(this, frame);
        }
        for (int i = 0; i < frame.commands().size(); i++) {
            obey(frame.commands().get(i));
        }
        game.tick(frame);
        Game loaded = game.saves().takeLoaded();
        if (loaded != null) {
            replace(loaded);
        } else if (game.ui().takeRestart()) {
            restart();
        }
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).ticked(this, frame);
        }
    }

    /**
     * A snapshot that the game did not ask for, or null with a warning. It reads the game's own Java objects, and no
     * fault of theirs may end the play.
     */
    public @Nullable Snapshot trySnapshot() {
        try {
            return game.snapshot();
        } catch (RuntimeException | OutOfMemoryError fault) {
            game.problems()
                    .warning(
                            "no-snapshot",
                            Location.of(Settings.FILE),
                            "the game's state cannot be copied for rewinding and crash reports: " + fault);
            return null;
        }
    }

    /** Goes to a snapshot that was taken after a tick. */
    public void restore(Snapshot snapshot, long tick) {
        List.copyOf(listeners).forEach(Listener::seeking);
        game.restore(snapshot);
        ticks = tick;
    }

    /** Runs a tick on the way to another, of which the listeners hear nothing. */
    public void repeat(InputFrame frame) {
        ticks++;
        game.snapshots().runSilently(() -> {
            for (String command : frame.commands()) {
                if (!command.equals(InputFrame.RESTART) && !isLoad(command)) {
                    new CommandRunner(game).obey(command);
                }
            }
            game.tick(frame);
        });
    }

    /** Plays another game from now on, such as one that was loaded. It must share the problems of the one before. */
    public void replace(Game next) {
        game = next;
        listeners.forEach(listener -> listener.replaced(next));
    }

    /** Tells the listeners that edited files are about to change the game. */
    public void announceEdit() {
        List.copyOf(listeners).forEach(Listener::edited);
        game.snapshots().edited();
    }

    private void obey(String command) {
        if (command.equals(InputFrame.RESTART)) {
            restart();
        } else if (isLoad(command)) {
            game.saves().obey(command);
        } else {
            listeners.forEach(listener -> listener.command(game, command));
            ConsoleOutput answer = new CommandRunner(game).obey(command);
            listeners.forEach(listener -> listener.answered(answer));
        }
    }

    private static boolean isLoad(String command) {
        return command.startsWith(InputFrame.LOAD) || command.startsWith(InputFrame.LOAD_PREVIOUS);
    }

    /** The next seed gives other luck, and one that a replay can follow. */
    private void restart() {
        game.saves().flushProfile();
        GameSetup setup = game.setup();
        try {
            replace(setup.seed(game.seed() + 1).problems(game.problems()).start());
        } catch (ProblemException e) {
            // The first map has been broken meanwhile, so the old game goes on.
            game.problems().report(e.problem());
        }
    }
}

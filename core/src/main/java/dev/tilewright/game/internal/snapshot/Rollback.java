package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Settings;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proves that snapshots hold all of a game's state: after every tick it goes back so many, plays them again, and compares
 * each with how it went before.
 */
public final class Rollback implements Play.Listener {
    /** The most ticks that it goes back. */
    public static final int DEEPEST = 3600;

    private final int depth;
    private final List<PlayedTick> history = new ArrayList<>();
    private final List<String> printed = new ArrayList<>();
    private @Nullable Game game;
    private boolean failed;

    /** A tick with its input, and what came of it. */
    private record PlayedTick(
            InputFrame input, List<String> printed, String hash, Snapshot after, List<MapInstance> maps) {}

    private Rollback(int depth) {
        this.depth = depth;
    }

    /** Follows a play from here on, and ends it with an error at the first tick that goes another way. */
    public static void follow(Play play, int depth) {
        Rollback rollback = new Rollback(depth);
        rollback.begin(play.game());
        play.listen(rollback);
    }

    @Override
    public boolean endsPlay() {
        return failed;
    }

    @Override
    public void ticking(Play play, InputFrame frame) {
        printed.clear();
    }

    @Override
    public void ticked(Play play, InputFrame frame) {
        Game played = play.game();
        // A load or a restart makes another game, and what the console does is no part of a tick.
        if (played != game || !frame.commands().isEmpty()) {
            begin(played);
            return;
        }
        history.add(note(played, frame));
        if (history.size() > depth + 1) {
            history.remove(0);
        }
        played.restore(history.get(0).after);
        for (int i = 1; i < history.size() && !failed; i++) {
            PlayedTick first = history.get(i);
            playAgain(played, first);
            // A map that is loaded again is another object, and to swap the two at every restore would be slow.
            if (!failed && !mapsOf(played).equals(first.maps)) {
                history.set(i, note(played, first.input));
            }
        }
    }

    private void begin(Game next) {
        if (next != game) {
            next.scripts().overhear(printed::add);
        }
        game = next;
        history.clear();
        history.add(note(next, InputFrame.NONE));
    }

    private PlayedTick note(Game played, InputFrame input) {
        return new PlayedTick(
                input,
                List.copyOf(printed),
                StateHasher.hash(played, StateHash.VERSION),
                played.snapshot(),
                mapsOf(played));
    }

    private static List<MapInstance> mapsOf(Game played) {
        return List.copyOf(Simulation.of(played.world()).maps.all());
    }

    private void playAgain(Game played, PlayedTick first) {
        printed.clear();
        played.tick(first.input);
        String difference = null;
        if (!StateHasher.hash(played, StateHash.VERSION).equals(first.hash)) {
            Node again = SaveWriter.tree(played);
            played.restore(first.after);
            difference = FirstDifference.between(SaveWriter.tree(played), again);
        } else if (!printed.equals(first.printed)) {
            difference = "it printed " + Wording.quote(String.join("\n", first.printed)) + ", and now "
                    + Wording.quote(String.join("\n", printed));
        }
        if (difference != null) {
            failed = true;
            played.problems()
                    .error(
                            "rollback-differs",
                            Location.of(Settings.FILE),
                            "tick " + first.after.tick() + " goes another way when it is played again: " + difference
                                    + "; is some state in an unsaved or unmarked field, or does the game read the clock?");
            played.restore(history.get(history.size() - 1).after);
        }
    }
}

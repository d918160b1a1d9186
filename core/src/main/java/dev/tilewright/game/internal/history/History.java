package dev.tilewright.game.internal.history;

import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Snapshot;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Severity;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.InputSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The last minutes of a play: the input of every tick, and a snapshot now and then. Any of those ticks can be reached by
 * playing on from the snapshot before it. Ticks are counted as {@link Play#ticks} has them.
 */
public final class History implements Play.Listener {
    /** How far back it reaches. */
    public static final int SECONDS = 300;

    private static final int KEYFRAME_TICKS = 60;

    /** Past this size the interval grows as the root of a snapshot's, which shares the cost between ticks and seeks. */
    private static final double SMALL_SNAPSHOT = 16 << 10;

    /** A seek leaves a snapshot at each half of its way, down to this, since the next is likely to go a little further. */
    private static final int CLOSE_TICKS = 10;

    private final Play play;
    private final Keyframes keyframes = new Keyframes();
    private final List<TickMarker> marks = new ArrayList<>();

    /** Those of the ticks after {@link #base}. */
    private final List<InputFrame> inputs = new ArrayList<>();

    private long base;
    private boolean failed;
    private String map;
    private @Nullable Loop loop;

    /** A tick in which the map changed or, with a problem, an error struck. */
    public record TickMarker(
            long tick, String text, @Nullable Problem problem) {}

    /** The ticks after one, up to another, which are played over and over. */
    public record Loop(long from, long to) {}

    /** It is made by {@link Play#history}. */
    public History(Play play) {
        this.play = play;
        map = play.game().world().map();
        replaced(play.game());
    }

    /** The first tick that can be reached. */
    public long oldest() {
        return keyframes.isEmpty() ? play.ticks() : keyframes.oldest();
    }

    /** The last tick whose input is known. */
    public long newest() {
        return base + inputs.size();
    }

    /** About how much memory its snapshots take. */
    public long bytes() {
        return keyframes.bytes();
    }

    /** In the order of their ticks. */
    public List<TickMarker> marks() {
        return Collections.unmodifiableList(marks);
    }

    /**
     * Goes to the state just after a tick, or as near as it can. The ticks from there take the inputs that they had,
     * and are silent, until {@link #dropFuture}.
     */
    public void seek(long wanted) {
        keepPresent();
        long tick = Math.max(oldest(), Math.min(newest(), wanted));
        if (tick == play.ticks() || failed) {
            return;
        }
        Map.Entry<Long, Snapshot> from = keyframes.upTo(tick);
        if (tick < play.ticks() || from.getKey() > play.ticks()) {
            play.restore(from.getValue(), from.getKey());
        }
        while (play.ticks() < tick) {
            play.repeat(inputOf(play.ticks() + 1));
            long left = tick - play.ticks();
            if (play.ticks() - keyframes.upTo(play.ticks()).getKey() >= Math.max(CLOSE_TICKS, left)) {
                Snapshot snapshot = play.trySnapshot();
                if (snapshot != null) {
                    keyframes.add(play.ticks(), snapshot);
                }
            }
        }
        map = play.game().world().map();
    }

    /** The stretch that is being looped, if any. */
    public @Nullable Loop loop() {
        return loop;
    }

    /** Plays a stretch over and over with the inputs that it had. An edit of the game's files is made at its start. */
    public void startLoop(long from, long to) {
        loop = new Loop(Math.max(oldest(), from), Math.min(newest(), to));
        if (loop.from < loop.to) {
            repeat(loop);
        } else {
            loop = null;
        }
    }

    public void endLoop() {
        loop = null;
    }

    /** Has the players play on from here. A play that is fed keeps its inputs, since they are all that it has. */
    public void dropFuture() {
        loop = null;
        if (!play.isFed()) {
            inputs.subList((int) (play.ticks() - base), inputs.size()).clear();
        }
        keyframes.keep(Long.MIN_VALUE, play.ticks());
        marks.removeIf(mark -> mark.tick > play.ticks());
        play.game().forgetFuture();
    }

    /** Forgets all states, after the game was changed by other means than a tick. Later ticks keep their inputs. */
    public void forget() {
        keyframes.clear();
        marks.clear();
        play.game().forgetFuture();
    }

    /** The input of the tick after the present one: as it was, or else from the source. */
    public InputFrame next(InputSource source) {
        if (loop != null && (play.ticks() >= loop.to || play.ticks() < loop.from)) {
            repeat(loop);
        }
        keepPresent();
        long tick = play.ticks() + 1;
        if (tick <= newest()) {
            return inputOf(tick);
        }
        InputFrame frame = source.frameAt(tick);
        // Most are as the one before, which then stands for both.
        InputFrame before = inputs.isEmpty() ? InputFrame.NONE : inputs.get(inputs.size() - 1);
        inputs.add(frame.equals(before) ? before : frame);
        return frame;
    }

    @Override
    public void ticked(Play played, InputFrame frame) {
        String now = play.game().world().map();
        if (!now.equals(map)) {
            map = now;
            mark(new TickMarker(play.ticks(), now, null));
        }
    }

    @Override
    public void edited() {
        if (loop != null) {
            seek(loop.from);
        }
        forget();
    }

    @Override
    public void replaced(Game game) {
        failed = false;
        forget();
        // An edit that needs a new game arrives at the loop's start, where no load or restart can.
        if (loop == null || loop.from != play.ticks()) {
            loop = null;
            inputs.clear();
            base = play.ticks();
        }
    }

    @Override
    public void reported(Problem problem) {
        if (problem.severity() == Severity.ERROR && play.ticks() > oldest()) {
            mark(new TickMarker(play.ticks(), problem.location() + ": " + problem.message(), problem));
        }
    }

    /** Each pass is heard and seen as a new one. */
    private void repeat(Loop stretch) {
        seek(stretch.from);
        play.game().forgetFuture();
    }

    private void mark(TickMarker mark) {
        if (marks.isEmpty() || marks.get(marks.size() - 1).tick < mark.tick || isNewError(mark)) {
            marks.add(mark);
        }
    }

    private boolean isNewError(TickMarker mark) {
        TickMarker last = marks.get(marks.size() - 1);
        return mark.problem != null && last.problem == null && last.tick == mark.tick;
    }

    private InputFrame inputOf(long tick) {
        return inputs.get((int) (tick - base - 1));
    }

    /** Takes a snapshot if one is due, and lets go of what has grown too old. */
    private void keepPresent() {
        long now = play.ticks();
        if (failed) {
            inputs.subList(0, (int) (now - base)).clear();
            base = now;
            return;
        }
        if (!keyframes.isEmpty()) {
            Map.Entry<Long, Snapshot> last = keyframes.upTo(now);
            double forItsSize = KEYFRAME_TICKS * Math.sqrt(last.getValue().bytes() / SMALL_SNAPSHOT);
            if (now - last.getKey() < Math.max(KEYFRAME_TICKS, forItsSize)) {
                return;
            }
        }
        Snapshot snapshot = play.trySnapshot();
        if (snapshot == null) {
            failed = true;
            loop = null;
            forget();
            return;
        }
        keyframes.add(now, snapshot);
        keyframes.keep(
                Math.min(now, newest() - (long) SECONDS * play.game().settings().tickRate()), Long.MAX_VALUE);
        inputs.subList(0, (int) (oldest() - base)).clear();
        base = oldest();
        marks.removeIf(mark -> mark.tick <= base);
    }
}

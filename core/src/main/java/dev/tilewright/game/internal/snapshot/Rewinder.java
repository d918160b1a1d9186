package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.Game;
import dev.tilewright.world.internal.input.InputFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rewinding as a mechanic of a game: it keeps the last seconds, and goes back in them when a tick ends. */
public final class Rewinder {
    private static final int LEAST_TICKS_BETWEEN_SNAPSHOTS = 6;
    private static final int MOST_SNAPSHOTS = 100;

    private final Game game;
    private final Snapshots snapshots;
    private final int mostTicks;

    /** The oldest first. It is replaced and never changed, so that a snapshot can hold it. */
    private List<RewindSegment> past = List.of();

    private @Nullable RewindRequest request;

    /** A state, and the inputs of the ticks after it. */
    record RewindSegment(GameSnapshot start, List<InputFrame> inputs) {}

    private record RewindRequest(int ticks, @Nullable Object[] values) {}

    public Rewinder(Game game, Snapshots snapshots, int mostTicks) {
        this.game = game;
        this.snapshots = snapshots;
        this.mostTicks = mostTicks;
    }

    public boolean isOn() {
        return mostTicks > 0;
    }

    /** How many ticks before the start of the present one it can go. */
    public int ticksKept() {
        return Math.min(mostTicks, ticksOf(past));
    }

    /** Goes back to so many ticks before the start of the present one, and tells the game the values then. */
    public void request(int ticks, @Nullable Object[] values) {
        request = new RewindRequest(ticks, values);
    }

    /** Runs a tick by way of the step, and keeps it or goes back. */
    public void tick(InputFrame frame, Consumer<InputFrame> step) {
        // What the console does is no part of a tick, and could not be done again.
        if (past.isEmpty()
                || !frame.commands().isEmpty()
                || last().inputs.size() >= Math.max(LEAST_TICKS_BETWEEN_SNAPSHOTS, mostTicks / MOST_SNAPSHOTS)) {
            beginSegment();
        }
        step.accept(frame);
        RewindRequest asked = request;
        if (asked == null) {
            List<InputFrame> inputs = new ArrayList<>(last().inputs);
            inputs.add(frame);
            replaceFrom(past.size() - 1, new RewindSegment(last().start, inputs));
        } else {
            goBack(Math.min(asked.ticks, ticksKept()), step);
            snapshots.runAsTick(granted -> game.world().broadcast("rewind", granted.values), asked);
            request = null;
            beginSegment();
        }
    }

    List<RewindSegment> past() {
        return past;
    }

    void setPast(List<RewindSegment> past) {
        this.past = past;
        request = null;
    }

    private void goBack(int ticks, Consumer<InputFrame> step) {
        int index = past.size() - 1;
        int kept = last().inputs.size() - ticks;
        while (kept < 0) {
            kept += past.get(--index).inputs.size();
        }
        RewindSegment segment = past.get(index);
        replaceFrom(index, new RewindSegment(segment.start, List.copyOf(segment.inputs.subList(0, kept))));
        segment.start.restore(game);
        snapshots.runSilently(() -> last().inputs.forEach(step));
    }

    private void beginSegment() {
        boolean isLastEmpty = !past.isEmpty() && last().inputs.isEmpty();
        replaceFrom(past.size() - (isLastEmpty ? 1 : 0), new RewindSegment(snapshots.state(), List.of()));
        while (past.size() > 2 * MOST_SNAPSHOTS
                || ticksOf(past) - past.get(0).inputs.size() >= mostTicks) {
            past = List.copyOf(past.subList(1, past.size()));
        }
    }

    private void replaceFrom(int index, RewindSegment segment) {
        List<RewindSegment> next = new ArrayList<>(past.subList(0, index));
        next.add(segment);
        past = next;
    }

    private RewindSegment last() {
        return past.get(past.size() - 1);
    }

    private static int ticksOf(List<RewindSegment> segments) {
        return segments.stream().mapToInt(segment -> segment.inputs.size()).sum();
    }
}

package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.Game;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.state.SavedFrames;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** A game's snapshots, and how far it had come before it went back to one. */
public final class Snapshots {
    private static final LuaString[] NONE = {};

    private final Game game;
    private final Map<TypeDefinition, LuaString[]> unsaved = new HashMap<>();
    private @Nullable SavedFrames frames;
    private final Rewinder rewinder;
    private int generation;

    /** Unlike the world's count of ticks, this goes on through the game's own rewinds. */
    private long played;

    private long furthest;
    private boolean silent;
    private boolean ticking;
    private boolean inUse;

    /** What a snapshot holds: the state, and what the game itself could rewind to from there. */
    public record Moment(GameSnapshot state, long played, List<Rewinder.RewindSegment> past) {}

    /** The game may rewind itself by so many ticks. */
    public Snapshots(Game game, int ticksToRewind) {
        this.game = game;
        rewinder = new Rewinder(game, this, ticksToRewind);
    }

    public Rewinder rewinder() {
        return rewinder;
    }

    /** Runs a tick by way of the step. */
    public void tick(InputFrame frame, Consumer<InputFrame> step) {
        if (rewinder.isOn()) {
            rewinder.tick(frame, each -> runAsTick(step, each));
        } else {
            runAsTick(step, frame);
        }
        played++;
    }

    public Moment take() {
        return new Moment(state(), played, rewinder.past());
    }

    public void restore(Moment moment) {
        checkBetweenTicks();
        GameSnapshot state = moment.state;
        if (state.snapshots != this) {
            throw new IllegalArgumentException("the snapshot is of another game; a load or a restart makes a new one");
        }
        if (state.generation != generation()) {
            throw new IllegalArgumentException("the snapshot was taken before the game's files were edited");
        }
        furthest = Math.max(furthest, played);
        state.restore(game);
        played = moment.played;
        rewinder.setPast(moment.past);
    }

    /** Whether any snapshot has been taken. */
    public boolean isInUse() {
        return inUse;
    }

    /** Whether the next tick, or the one that is running, has been played before. */
    public boolean isRepeating() {
        return ticking ? Simulation.of(game.world()).repeating : silent || played < furthest;
    }

    public void forgetFuture() {
        furthest = 0;
    }

    /** Notes that scripts or maps are being replaced, which leaves the snapshots so far of no use. */
    public void edited() {
        generation++;
        unsaved.clear();
        frames = null;
        rewinder.setPast(List.of());
        forgetFuture();
    }

    GameSnapshot state() {
        checkBetweenTicks();
        inUse = true;
        return new GameSnapshot(game, this);
    }

    /** Runs ticks that make no sound, print nothing and write no file, whether or not they were played before. */
    public void runSilently(Runnable ticks) {
        boolean before = silent;
        silent = true;
        setRepeating(true);
        try {
            ticks.run();
        } finally {
            silent = before;
            setRepeating(false);
        }
    }

    /** The work takes an argument so that an ordinary tick allocates no lambda. */
    <T> void runAsTick(Consumer<T> work, T argument) {
        setRepeating(isRepeating());
        ticking = true;
        try {
            work.accept(argument);
        } finally {
            ticking = false;
            setRepeating(false);
        }
    }

    int generation() {
        return generation;
    }

    SavedFrames frames() {
        if (frames == null) {
            frames = new SavedFrames(game.scripts().state().shape.machine);
        }
        return frames;
    }

    LuaString[] unsavedOf(@Nullable TypeDefinition type) {
        return type instanceof LuaType script
                ? unsaved.computeIfAbsent(
                        type, any -> script.unsaved().stream().map(Strings::of).toArray(LuaString[]::new))
                : NONE;
    }

    private void setRepeating(boolean repeating) {
        Simulation simulation = Simulation.of(game.world());
        if (simulation.repeating != repeating) {
            simulation.repeating = repeating;
            game.scripts().setMuted(repeating);
            game.problems().setRepeating(repeating);
        }
    }

    private void checkBetweenTicks() {
        if (ticking
                || game.scripts().lua().isRunning()
                || Simulation.of(game.world()).isDrawing()) {
            throw new IllegalStateException("snapshots are taken and restored between ticks, not in a callback");
        }
    }
}

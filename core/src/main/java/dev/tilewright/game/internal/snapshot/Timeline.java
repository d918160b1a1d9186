package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.Game;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.state.SavedFrames;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** A game's snapshots, and how far it had come before it went back to one. */
public final class Timeline {
    private static final LuaString[] NONE = {};

    private final Game game;
    private final Map<TypeDefinition, LuaString[]> unsaved = new HashMap<>();
    private @Nullable SavedFrames frames;
    private int edition;
    private long furthest;
    private boolean ticking;
    private boolean inUse;

    public Timeline(Game game) {
        this.game = game;
    }

    public GameImage take() {
        checkBetweenTicks();
        inUse = true;
        return new GameImage(game, this);
    }

    public void restore(GameImage image) {
        checkBetweenTicks();
        if (image.timeline != this) {
            throw new IllegalArgumentException("the snapshot is of another game; a load or a restart makes a new one");
        }
        if (image.edition != edition()) {
            throw new IllegalArgumentException("the snapshot was taken before the game's files were edited");
        }
        furthest = Math.max(furthest, game.world().tick());
        image.restore(game);
    }

    /** Whether any snapshot has been taken. */
    public boolean isInUse() {
        return inUse;
    }

    /** Whether the next tick, or the one that is running, has been played before. */
    public boolean isRepeating() {
        return ticking ? Simulation.of(game.world()).repeating : game.world().tick() < furthest;
    }

    public void forgetFuture() {
        furthest = 0;
    }

    /** Notes that scripts or maps are being replaced, which leaves the snapshots so far of no use. */
    public void edited() {
        edition++;
        unsaved.clear();
        frames = null;
        forgetFuture();
    }

    public void beginTick() {
        setRepeating(isRepeating());
        ticking = true;
    }

    public void endTick() {
        ticking = false;
        setRepeating(false);
    }

    int edition() {
        return edition;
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

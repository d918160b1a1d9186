package dev.tilewright.gdx.internal.shell;

import dev.tilewright.game.Play;

/** Runs a play in real time: fixed ticks, however long the frames are. */
final class GameLoop {
    /** Of a longer frame the rest is dropped: catching up would make the next frame longer still. */
    private static final double LONGEST_FRAME = 0.1;

    private final Play play;
    private long ticksLeft = Long.MAX_VALUE;
    private double owed;
    private boolean held;
    private boolean steps;

    GameLoop(Play play) {
        this.play = play;
    }

    void limit(long ticks) {
        ticksLeft = ticks;
    }

    void step() {
        steps = true;
    }

    boolean isOver() {
        return ticksLeft == 0 || play.isOver();
    }

    /** How far to draw between the last two ticks. */
    double share() {
        return held || isOver() ? 1 : owed;
    }

    /** Runs the ticks that fall due in so many seconds. While the game is held, their time passes without them. */
    void advance(double seconds, boolean held) {
        this.held = held;
        owed += seconds > 0
                ? Math.min(seconds, LONGEST_FRAME) / play.game().world().dt()
                : 0;
        for (; owed >= 1 && !isOver(); owed--) {
            if (!held && !play.isReady()) {
                // The time is not made up for, and the frame shows the last tick.
                owed = Math.nextDown(1.0);
                break;
            }
            ticksLeft--;
            if (!held) {
                tick(false);
            }
        }
        // A command or a change to one of the game's options needs a tick to arrive in, though nothing else happens in
        // that one.
        if (held
                && !play.isOver()
                && (steps
                        || (!play.isFed()
                                && (play.game().controls().hasCommands()
                                        || play.game().controls().hasEvents())))) {
            tick(!steps);
        }
        steps = false;
    }

    private void tick(boolean paused) {
        play.game().controls().pause(paused);
        play.tick();
    }
}

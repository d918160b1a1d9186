package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.game.internal.history.History;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.shell.Shell;
import org.jspecify.annotations.Nullable;

/** Goes back and forth in a play's history as the user asks, and has the player play on from where that ends. */
final class HistoryControls {
    /** How much of the past a loop takes if nobody says. */
    static final double USUAL_LOOP_SECONDS = 3;

    private static final double SECONDS_OF_AN_OFFER = 20;

    /** A key that is held goes back at the game's own speed, and faster by as much again each so many seconds. */
    private static final double SECONDS_TO_SPEED_UP = 1.5;

    private static final double FASTEST = 16;

    final History history;

    private final Shell shell;
    private final Toolbar toolbar;
    private boolean backwards;
    private boolean scrubbing;
    private double heldSince;
    private double lastFrame;
    private double owed;

    /** Whether it is this that has gone back, and not a debugger, which means to come forward again. */
    private boolean inPast;

    HistoryControls(Shell shell, Toolbar toolbar) {
        this.shell = shell;
        this.toolbar = toolbar;
        history = shell.play().history();
    }

    long now() {
        return shell.play().ticks();
    }

    long ticksOf(double seconds) {
        return Math.round(seconds * shell.game().settings().tickRate());
    }

    double secondsOf(long ticks) {
        return ticks * shell.game().world().dt();
    }

    boolean holdsGame() {
        return backwards || scrubbing;
    }

    void runBackwards(boolean on) {
        heldSince = on && !backwards ? shell.seconds() : heldSince;
        backwards = on;
    }

    void setScrubbing(boolean on) {
        scrubbing = on;
    }

    void goTo(long tick) {
        history.endLoop();
        history.seek(tick);
        inPast = true;
        closeEnding();
    }

    void loop(long from, long to) {
        history.startLoop(from, to);
        inPast = true;
        toolbar.set(Tool.PAUSE, false);
        closeEnding();
    }

    /** Loops the last seconds, or ends the loop. */
    void toggleLoop(double seconds) {
        if (history.loop() == null) {
            loop(now() - ticksOf(seconds), now());
        } else {
            history.endLoop();
        }
    }

    /** The last error before the present. */
    History.@Nullable TickMarker lastError() {
        History.TickMarker last = null;
        for (History.TickMarker mark : history.marks()) {
            last = mark.problem() != null && mark.tick() <= now() ? mark : last;
        }
        return last;
    }

    /** The error that has just struck, if one has. */
    History.@Nullable TickMarker offer() {
        History.TickMarker error = lastError();
        return error != null && now() - error.tick() < ticksOf(SECONDS_OF_AN_OFFER) ? error : null;
    }

    /** Pauses at the tick before the last error. */
    void goBeforeError() {
        History.TickMarker error = lastError();
        if (error != null) {
            toolbar.set(Tool.PAUSE, true);
            goTo(error.tick() - 1);
        }
    }

    void frame() {
        double elapsed = Math.min(0.1, shell.seconds() - lastFrame);
        lastFrame = shell.seconds();
        if (backwards) {
            double speed = Math.min(FASTEST, 1 + (lastFrame - heldSince) / SECONDS_TO_SPEED_UP);
            owed += speed * elapsed / shell.game().world().dt();
            goTo(now() - (long) owed);
            owed %= 1;
        }
        if (!inPast) {
            return;
        }
        boolean playsOn = !holdsGame() && !toolbar.isOn(Tool.PAUSE) && history.loop() == null;
        if (playsOn || shell.controls().hasCommands()) {
            history.dropFuture();
            inPast = false;
        } else if (history.loop() != null) {
            // What is pressed meanwhile must not arrive all at once when the loop ends.
            shell.controls().take();
        }
    }

    private void closeEnding() {
        if (shell.layers().beganWith(Menu.MenuKind.ENDING) && shell.game().ui().ending() == null) {
            shell.resume();
        }
    }
}

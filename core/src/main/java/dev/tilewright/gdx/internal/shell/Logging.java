package dev.tilewright.gdx.internal.shell;

import dev.tilewright.game.internal.ProblemLog;
import dev.tilewright.game.internal.replay.CrashReporter;
import org.jspecify.annotations.Nullable;

/** Keeps the problems of each game that the window plays in the player's log, with a crash report beside it. */
final class Logging implements Feature {
    private @Nullable ProblemLog log;

    @Override
    public void install(Shell shell) {
        log = new ProblemLog(shell.userData(), shell.game().problems());
        if (!shell.play().isFed()) {
            CrashReporter.follow(shell.play(), shell.userData());
        }
    }

    @Override
    public void dispose() {
        if (log != null) {
            log.finish();
        }
    }
}

package dev.tilewright.desktop.debug;

import com.badlogic.gdx.Gdx;
import dev.tilewright.desktop.display.GameWindow;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.desktop.display.VirtualDisplay;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Feature;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.HotReloadFeature;
import dev.tilewright.gdx.internal.workshop.Workshop;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;

/** The debugged game's window, with the workshop and hot reload. */
final class DebugWindow implements Feature {
    private final DebugSession session;

    private DebugWindow(DebugSession session) {
        this.session = session;
    }

    /** Plays until the window closes. */
    static void play(DebugSession session, Play play, Launch launch) {
        if (VirtualDisplay.isNeeded()) {
            throw noWindow("there is no display (DISPLAY is not set)");
        }
        Shell shell = new Shell(play);
        if (launch.ticks() != null || play.isFed() || launch.load() != null) {
            shell.setTitleScreen(false);
        }
        if (launch.watch()) {
            shell.add(new HotReloadFeature(shell));
        }
        shell.add(new Workshop(shell));
        shell.add(new DebugWindow(session));
        StillFrame still = new StillFrame();
        session.keepAliveBy(() -> {
            if (!still.show()) {
                session.end();
            }
        });
        try {
            GameWindow.play(shell, still::keep);
        } catch (HiddenWindow.NoOpenGl e) {
            throw noWindow(e.explanation());
        } finally {
            session.keepAliveBy(() -> {});
        }
    }

    private static ProblemException noWindow(String why) {
        return new ProblemException(
                "no-window", Location.of("launch"), "no window, because " + why + "; set \"headless\": true");
    }

    @Override
    public void install(Shell shell) {
        shell.onQuit(() -> {
            if (session.isGoingBack()) {
                shell.cancelQuit();
            } else {
                Gdx.app.exit();
            }
        });
    }

    /** The editor has the focus most of the time. */
    @Override
    public boolean playsInBackground() {
        return true;
    }

    @Override
    public void frame() {
        // A menu may be holding the game, and then a pause has met no line in a whole frame.
        session.debugger.idle();
        session.betweenTicks();
    }
}

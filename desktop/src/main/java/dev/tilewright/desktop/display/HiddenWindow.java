package dev.tilewright.desktop.display;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import dev.tilewright.desktop.launch.Host;
import org.jspecify.annotations.Nullable;

/** An OpenGL context that lasts for one piece of work, in a window that never shows. */
public final class HiddenWindow {
    private HiddenWindow() {}

    /**
     * Does the work on this thread, and throws whatever it throws.
     *
     * @throws NoOpenGl if no window can be made
     */
    public static void run(int width, int height, Runnable work) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setWindowedMode(width, height);
        configuration.setInitialVisible(false);
        configuration.disableAudio(true);
        configuration.useVsync(false);
        Job job = new Job(work);
        try {
            Glfw.prepare();
            new Lwjgl3Application(job, configuration);
        } catch (RuntimeException | LinkageError e) {
            if (job.started) {
                throw e;
            }
            throw new NoOpenGl(e);
        }
        if (job.failure instanceof RuntimeException exception) {
            throw exception;
        } else if (job.failure instanceof Error error) {
            throw error;
        }
    }

    /** There is no display, or it offers no OpenGL 2. */
    public static final class NoOpenGl extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoOpenGl(Throwable cause) {
            super(cause);
        }

        /** Why, and what to do, in a player's words. */
        public String explanation() {
            if (Host.current().isWindowsOnArm()) {
                return "libGDX has no native libraries for Java on Windows for ARM; install a Java for x64, which Windows can run too";
            }
            for (Throwable cause = getCause(); cause != null; cause = cause.getCause()) {
                if (cause instanceof UnsatisfiedLinkError) {
                    return "a native library cannot be loaded (" + cause.getMessage()
                            + "); install the graphics driver, and see that programs may run from "
                            + System.getProperty("java.io.tmpdir");
                }
            }
            return "the display cannot be opened, or has no OpenGL 2; installing or updating the graphics driver"
                    + " should mend that"
                    + (Host.current().isWindows() || Host.current().isMac() ? "" : " (on Debian, libgl1-mesa-dri)");
        }
    }

    private static final class Job extends ApplicationAdapter {
        private final Runnable work;
        boolean started;

        @Nullable
        Throwable failure;

        Job(Runnable work) {
            this.work = work;
        }

        @Override
        public void create() {
            started = true;
            Gdx.app.setLogLevel(Application.LOG_ERROR);
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                // libGDX would wrap it, and skip a part of its cleaning up.
                failure = e;
            }
            Gdx.app.exit();
        }
    }
}

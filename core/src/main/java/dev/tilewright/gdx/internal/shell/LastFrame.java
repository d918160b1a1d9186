package dev.tilewright.gdx.internal.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a picture of the last frame, at the view's own size, for when the window has gone. */
public final class LastFrame implements Feature {
    private final Shell shell;
    private byte[] png = {};

    public LastFrame(Shell shell) {
        this.shell = shell;
    }

    /** Writes it as a PNG. */
    public void write(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, png);
    }

    @Override
    public boolean playsInBackground() {
        return true;
    }

    @Override
    public void dispose() {
        png = shell.composer().screenshot(1);
    }
}

package dev.tilewright.desktop.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder for drafts, beside where they will go. It is removed when closed, or when the user stops the command. */
public final class ScratchFolder implements AutoCloseable {
    private final Path folder;
    private final Thread sweeper = new Thread(this::sweep);

    /** Makes the parent too, if need be. */
    public ScratchFolder(Path parent, String prefix) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(parent), prefix);
        Runtime.getRuntime().addShutdownHook(sweeper);
    }

    public Path folder() {
        return folder;
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        sweep();
        try {
            Runtime.getRuntime().removeShutdownHook(sweeper);
        } catch (IllegalStateException e) {
            // The user has stopped the command, and the hook is at work.
        }
    }

    private void sweep() {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // What is left is hidden, and in nobody's way.
        }
    }
}

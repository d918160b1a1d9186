package dev.tilewright.desktop.quickstart;

import dev.tilewright.desktop.launch.Host;
import dev.tilewright.desktop.launch.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes the archive of parsed and verified classes with which the {@code tilewright} scripts start Java. It is a static
 * archive, since Java 17 leaves libraries as old as picocli and LuaJ out of a dynamic one.
 */
public final class QuickStart {
    private static final int PATIENCE_SECONDS = 120;

    private QuickStart() {}

    /** Takes the file to write and the engine's folder. An empty file tells the scripts not to try again. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Path.of(arguments[0]).toAbsolutePath();
        try (ScratchFolder scratch = new ScratchFolder(archive.resolveSibling(""), ".rehearsal")) {
            Path classes = scratch.resolve("classes.txt");
            Path draft = scratch.resolve("draft.jsa");
            java(scratch, "-XX:DumpLoadedClassList=" + classes, TrainingRun.class.getName(), arguments[1]);
            if (!java(
                    scratch, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + draft)) {
                Files.deleteIfExists(draft);
                Files.createFile(draft);
            }
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static boolean java(ScratchFolder scratch, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(Host.current().java());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("TILEWRIGHT_DATA", scratch.resolve("data").toString());
        Process process = builder.start();
        try {
            return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }
}

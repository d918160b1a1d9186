package dev.tilewright.bench;

import dev.tilewright.desktop.launch.JvmOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts Java as the {@code tilewright} command does, but without its archive of classes. */
public final class Jvm {
    private Jvm() {}

    /** The command that runs a class of this class path. */
    public static List<String> command(Class<?> mainClass, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JvmOptions.forSpeed());
        if (hasLargePagesOnRequest()) {
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-cp", classPath()));
        command.add(mainClass.getName());
        command.addAll(List.of(arguments));
        return command;
    }

    private static boolean hasLargePagesOnRequest() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException e) {
            return false;
        }
    }

    /** It holds in any working folder. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}

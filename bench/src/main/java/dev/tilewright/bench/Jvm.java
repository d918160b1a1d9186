package dev.tilewright.bench;

import dev.tilewright.desktop.launch.JvmOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts Java as the {@code tilewright} command does, but without its archive of classes. */
public final class Jvm {
    private Jvm() {}

    /** The command that runs a class of this class path. */
    public static List<String> command(Class<?> mainClass, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JvmOptions.forSpeed());
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-cp", System.getProperty("java.class.path")));
        command.add(mainClass.getName());
        command.addAll(List.of(arguments));
        return command;
    }
}

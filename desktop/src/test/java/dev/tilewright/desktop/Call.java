package dev.tilewright.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.desktop.command.Commands;
import dev.tilewright.desktop.command.Invocation;
import dev.tilewright.desktop.command.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a command line did, run inside the test's own JVM. */
public record Call(int status, String out, String err) {
    public static Call in(Path folder, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                folder,
                Invocation.engine(Main.class));
        int status = Commands.run(terminal, arguments);
        return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a main class in a JVM of its own, with no display and in the C locale, unless the variables say otherwise. */
    public static Call apart(Class<?> main, Path folder, Map<String, String> variables, String... arguments)
            throws IOException, InterruptedException {
        return java(
                List.of("-cp", System.getProperty("java.class.path"), main.getName()), folder, variables, arguments);
    }

    /** The same for any program, which is given as {@code java} takes it. */
    public static Call java(List<String> program, Path folder, Map<String, String> variables, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder));
        // JaCoCo's, if coverage is being measured.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-javaagent:"))
                .forEach(command::add);
        command.addAll(program);
        command.addAll(List.of(arguments));
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("TILEWRIGHT_DATA", folder.resolve("data").toString());
        builder.environment().putAll(variables);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Call(process.waitFor(), out, Files.readString(err));
    }
}

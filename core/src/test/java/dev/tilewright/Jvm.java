package dev.tilewright;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the tests in another process. */
public record Jvm(Path home, List<String> options) {
    /** The Java that runs the tests, set to start quickly. */
    public static Jvm own(String... options) {
        return in(Path.of(System.getProperty("java.home")), options);
    }

    public static Jvm in(Path home, String... options) {
        List<String> all = new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        all.addAll(List.of(options));
        return new Jvm(home, all);
    }

    public List<String> command(Class<?> main, Object... arguments) {
        return command(main.getName(), arguments);
    }

    private List<String> command(String main, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main);
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return command;
    }

    /** What the class prints. It must end well. */
    public String run(Class<?> main, Object... arguments) {
        return outputOf(command(main, arguments));
    }

    /** What the program in one source file prints. */
    public String run(Path source, Object... arguments) {
        return outputOf(command(source.toString(), arguments));
    }

    public static String outputOf(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.tilewright.desktop.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Runs the program again in a second JVM, for what can only be set as a JVM starts. */
public final class Relaunch {
    /** Marks the second JVM, whose arguments are URL-encoded so that no locale or quoting rule can change them. */
    private static final String MARK = "tilewright.relaunched";

    /** The options in these are among the JVM's input arguments, and would count twice. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private Relaunch() {}

    /** The exit status of the second JVM, or nothing if this one is to do the work. */
    public static OptionalInt ifNeeded(Host host, Class<?> mainClass, String[] arguments) {
        if (!host.property(MARK).isEmpty()) {
            ProcessHandle.current().parent().ifPresent(Relaunch::endWith);
            return OptionalInt.empty();
        }
        // Inside a build tool's JVM, the class path would not lead to the main class.
        if (!(host.lacksFirstThread() || host.hasAsciiLocale())
                || mainClass.getClassLoader() != ClassLoader.getSystemClassLoader()) {
            return OptionalInt.empty();
        }
        try {
            List<String> typed = host.hasAsciiLocale() ? asTyped(arguments) : List.of(arguments);
            Process second = process(host, mainClass, typed).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> end(second)));
            return OptionalInt.of(second.onExit().join().exitValue());
        } catch (IOException e) {
            // Much works all the same, and what does not will say so.
            return OptionalInt.empty();
        }
    }

    /** The arguments as the user gave them. */
    public static String[] received(String[] arguments) {
        return System.getProperty(MARK) == null
                ? arguments
                : Arrays.stream(arguments)
                        .map(argument -> URLDecoder.decode(argument, UTF_8))
                        .toArray(String[]::new);
    }

    /** How to start the program with this JVM's options and what the host needs besides. */
    public static ProcessBuilder process(Host host, Class<?> mainClass, List<String> arguments) {
        List<String> command = new ArrayList<>(host.java());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-D" + MARK + "=true"));
        command.addAll(List.of("-cp", host.property("java.class.path"), mainClass.getName()));
        arguments.forEach(argument -> command.add(URLEncoder.encode(argument, UTF_8)));
        ProcessBuilder builder = new ProcessBuilder(command);
        OPTION_VARIABLES.forEach(builder.environment()::remove);
        if (host.hasAsciiLocale()) {
            builder.environment().put("LC_ALL", "C.UTF-8");
        }
        return builder;
    }

    /** Java has replaced each byte outside ASCII in its arguments, but Linux still has them. */
    private static List<String> asTyped(String[] arguments) throws IOException {
        if (String.join("", arguments).indexOf('\uFFFD') < 0) {
            return List.of(arguments);
        }
        String[] words = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
        int end = words.length - 1;
        return end < arguments.length ? List.of(arguments) : List.of(words).subList(end - arguments.length, end);
    }

    /** A JVM that is killed outright cannot end the second, which therefore watches it. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private static void endWith(ProcessHandle first) {
        first.onExit().thenRun(() -> System.exit(1));
    }

    /** Waits, so that whoever has stopped the game finds it gone and its files written. */
    private static void end(Process second) {
        second.destroy();
        second.onExit().join();
    }
}

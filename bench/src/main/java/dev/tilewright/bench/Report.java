package dev.tilewright.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the performance page. Each benchmark gets a JVM of its own, so that none warms or spoils another's code. */
public final class Report {
    private static final String HEAD = """
            # Performance

            `bench/run` prints this page, and `bench/run WORD` the tables of the benchmarks with that word in their names.
            The peers are Debian's `lua5.4`, `luajit` and `love`; windows need a display, or `xvfb` and `libgl1-mesa-dri`.
            `TILEWRIGHT_RELEASE` names a built checkout of 0.1, to draw beside.
            On a shared machine, times differ by a quarter from one run to the next.

            Measured on %s, %d cores, %d GB, %s, Java %s.
            """;

    private Report() {}

    public static void main(String[] words) throws IOException, InterruptedException, URISyntaxException {
        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        System.out.println(HEAD.formatted(
                processor(),
                system.getAvailableProcessors(),
                Math.round(system.getTotalMemorySize() / 0x1p30),
                system.getName(),
                Runtime.version().feature()));
        boolean allRan = true;
        for (String benchmark : benchmarks()) {
            if (words.length == 0
                    || Arrays.stream(words).anyMatch(word -> lower(benchmark).contains(lower(word)))) {
                System.err.println("running " + benchmark);
                allRan &= measure(benchmark);
            }
        }
        System.exit(allRan ? 0 : 1);
    }

    private static boolean measure(String benchmark) throws IOException, InterruptedException {
        return new ProcessBuilder(Jvm.command(Measure.class, benchmark))
                        .inheritIO()
                        .start()
                        .waitFor()
                == 0;
    }

    /** The classes in the subpackages whose names end in Benchmark, as {@link Measure} takes them. */
    private static List<String> benchmarks() throws IOException, URISyntaxException {
        Path classes = Path.of(
                Report.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path here = classes.resolve(Report.class.getPackageName().replace('.', '/'));
        try (Stream<Path> files = Files.walk(here)) {
            return files.map(file -> here.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith("Benchmark.class") && !name.equals("Benchmark.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return (Files.exists(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

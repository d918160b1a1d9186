package dev.tilewright.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs one benchmark, named by its class from this package on, as in {@code maps.LoadBenchmark}. */
public final class Measure {
    private Measure() {}

    public static void main(String[] arguments) throws Exception {
        Benchmark benchmark = Class.forName(Measure.class.getPackageName() + "." + arguments[0])
                .asSubclass(Benchmark.class)
                .getConstructor()
                .newInstance();
        Path scratch = Files.createTempDirectory("tilewright-bench");
        try {
            benchmark.run(scratch).forEach(System.out::println);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}

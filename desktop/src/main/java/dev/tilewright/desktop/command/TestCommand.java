package dev.tilewright.desktop.command;

import dev.tilewright.check.internal.testing.TestResult;
import dev.tilewright.check.internal.testing.TestRunner;
import dev.tilewright.desktop.report.JunitReport;
import dev.tilewright.problem.Problem;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tilewright test}. */
@Command(description = "Runs a game's scripts/tests with no window.")
final class TestCommand implements Subcommand {
    @Mixin
    private GameFolder game = new GameFolder();

    @Option(names = "--only", paramLabel = "TEXT", description = "Runs the tests whose file or name holds this text.")
    private String only = "";

    @Option(names = "--junit", paramLabel = "F", description = "Writes a JUnit XML report, for CI.")
    private @Nullable Path junit;

    @Override
    public int run(Terminal terminal) {
        List<TestResult> results = new ArrayList<>();
        List<Problem> errors = new TestRunner(() -> game.setup(terminal), this::isWanted, result -> {
                    results.add(result);
                    show(result, terminal.out());
                })
                .run();
        if (!errors.isEmpty()) {
            TestResult loading = new TestResult("scripts", "the game loads", errors, List.of(), Duration.ZERO);
            results.add(loading);
            show(loading, terminal.out());
        }
        if (results.isEmpty() && !only.isEmpty()) {
            throw new UsageException("no test's file or name holds " + only);
        }
        long failed = results.stream().filter(result -> !result.passed()).count();
        terminal.out()
                .println(
                        results.isEmpty()
                                ? "no tests in " + TestRunner.FOLDER
                                : (results.size() - failed) + " passed, " + failed + " failed");
        if (junit != null) {
            write(terminal.resolve(junit), results);
        }
        return failed == 0 ? 0 : 1;
    }

    private boolean isWanted(String test) {
        return test.toLowerCase(Locale.ROOT).contains(only.toLowerCase(Locale.ROOT));
    }

    private static void show(TestResult result, PrintStream out) {
        out.println((result.passed() ? "ok      " : "FAILED  ") + result.file() + ": " + result.name());
        result.printed().forEach(line -> out.println("        " + line));
        result.failures().forEach(failure -> out.println(failure.describe()));
    }

    private static void write(Path file, List<TestResult> results) {
        try {
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, JunitReport.of(results));
        } catch (IOException e) {
            throw new UsageException("the report " + file + " cannot be written: " + e.getMessage());
        }
    }
}

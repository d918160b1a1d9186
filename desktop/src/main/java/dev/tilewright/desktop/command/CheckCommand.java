package dev.tilewright.desktop.command;

import static dev.tilewright.problem.Wording.counted;

import dev.tilewright.check.Checker;
import dev.tilewright.desktop.report.Json;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Severity;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tilewright check}. */
@Command(description = "Finds the problems of a game and its mods without playing it.")
final class CheckCommand implements Subcommand {
    @Mixin
    private Target target = new Target();

    @Option(names = "--strict", description = "Fails on warnings too.")
    private boolean strict;

    @Option(names = "--json", description = "Writes JSON, for tools.")
    private boolean json;

    @Override
    public int run(Terminal terminal) {
        List<Problem> problems = Checker.check(target.setup(terminal).output(terminal.err()::println), inspection -> {
            new MediaCheck().run(inspection);
            new ShaderCheck().run(inspection);
        });
        long errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
        terminal.print(problems);
        if (json) {
            Json.print(terminal.out(), fields -> Json.problems(fields, problems));
        } else {
            terminal.out()
                    .println(
                            problems.isEmpty()
                                    ? "no problems"
                                    : counted(errors, "error") + ", " + counted(problems.size() - errors, "warning"));
        }
        return errors > 0 || (strict && !problems.isEmpty()) ? 1 : 0;
    }
}

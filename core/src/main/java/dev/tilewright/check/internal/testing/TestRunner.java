package dev.tilewright.check.internal.testing;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.internal.save.disk.ScratchSlots;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Severity;
import dev.tilewright.script.Owner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs the tests of a game and its mods. Each gets a new game, in which its file runs again, so none sees another. */
public final class TestRunner {
    /** Where tests are. */
    public static final String FOLDER = "scripts/tests";

    private static final int MOST_LINES = 1000;

    private final Supplier<GameSetup> setups;
    private final Predicate<String> wanted;
    private final Consumer<TestResult> listener;

    /** Runs the tests whose file and name, as in {@code scripts/tests/a.lua: it walks}, are wanted. */
    public TestRunner(Supplier<GameSetup> setups, Predicate<String> wanted, Consumer<TestResult> listener) {
        this.setups = setups;
        this.wanted = wanted;
        this.listener = listener;
    }

    /** Tells the listener of each result as it comes. Returns the errors that the game has before any test. */
    public List<Problem> run() {
        Game game = setups.get().output(line -> {}).prepare();
        List<Problem> errors = errorsOf(game.problems());
        List<Owner> owners = game.scripts().owners();
        for (int owner = 0; owner < owners.size(); owner++) {
            for (GameFile file : owners.get(owner).scriptsIn(FOLDER)) {
                runFile(game, owner, file, errors);
            }
        }
        return errors;
    }

    private void runFile(Game game, int owner, GameFile file, List<Problem> known) {
        List<TestCase> cases;
        try {
            cases = new TestFile(game, owner, file).cases();
        } catch (ProblemException e) {
            listener.accept(new TestResult(file.name(), "loads", List.of(e.problem()), List.of(), Duration.ZERO));
            return;
        }
        for (int i = 0; i < cases.size(); i++) {
            if (wanted.test(file.name() + ": " + cases.get(i).name())) {
                listener.accept(runCase(owner, file, i, cases.get(i), known));
            }
        }
    }

    private TestResult runCase(int owner, GameFile file, int index, TestCase test, List<Problem> known) {
        long start = System.nanoTime();
        List<String> printed = new ArrayList<>();
        Problems problems = new Problems();
        ScratchSlots slots = new ScratchSlots();
        GameSetup setup = setups.get()
                .wrapSlots(players -> slots)
                .seed(test.seed())
                .problems(problems)
                .output(line -> {
                    if (printed.size() == MOST_LINES) {
                        printed.remove(0);
                    }
                    printed.add(line);
                });
        try {
            Game game = (test.map().isEmpty() ? setup : setup.map(Path.of(test.map()))).prepare();
            Snapshot beforePlay = game.snapshot();
            game.begin();
            new TestFile(game, owner, file).run(index, beforePlay);
        } catch (ProblemException e) {
            problems.report(e.problem());
        }
        List<Problem> failures = new ArrayList<>(errorsOf(problems));
        failures.removeAll(known);
        return new TestResult(file.name(), test.name(), failures, printed, Duration.ofNanos(System.nanoTime() - start));
    }

    private static List<Problem> errorsOf(Problems problems) {
        return problems.all().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
    }
}

package dev.tilewright.problem;

import dev.tilewright.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Collects problems. One that happens again is counted instead of repeated, so that no flood hides the rest. */
public final class Problems {
    /** Past this many different problems, the rest are counted as one. */
    private static final int MOST = 10_000;

    /** But so many of each code are always kept, so that a flood of one kind hides no other. */
    private static final int LEAST_OF_A_CODE = 100;

    private final Map<Object, Tally> byIdentity = new HashMap<>();
    private final Map<String, Integer> byCode = new HashMap<>();
    private final List<Tally> inOrder = new ArrayList<>();
    private final List<Consumer<Problem>> listeners = new ArrayList<>();

    private boolean repeating;

    /** Starts with no problems. */
    public Problems() {}

    /** Adds a problem, unless an equal one is known. */
    public void report(Problem problem) {
        tally(problem, problem);
    }

    /**
     * Adds a problem that can strike many times at one place in slightly different words, such as an error in a
     * script that a thousand entities run. The first stands for all with its code and location, and shows their count.
     */
    public void reportRecurring(Problem problem) {
        Tally tally = tally(new ProblemKey(problem.code(), problem.location()), problem);
        tally.count += repeating && tally.count > 0 ? 0 : 1;
    }

    /** Adds an error. */
    public void error(String code, Location location, String message) {
        report(Problem.error(code, location, message));
    }

    /** Adds a warning. */
    public void warning(String code, Location location, String message) {
        report(Problem.warning(code, location, message));
    }

    /** Tells the listener of each new problem from now on. */
    public void listen(Consumer<Problem> listener) {
        listeners.add(listener);
    }

    /** Every problem so far, in the order in which each was first seen. */
    public List<Problem> all() {
        return inOrder.stream().map(Tally::counted).toList();
    }

    /** How many different problems there are. */
    public int size() {
        return inOrder.size();
    }

    /** Whether any problem is an error. */
    public boolean hasErrors() {
        return inOrder.stream().anyMatch(tally -> tally.first.severity() == Severity.ERROR);
    }

    /** While ticks are played again, a problem that is known is not counted again. */
    @Internal
    public void setRepeating(boolean repeating) {
        this.repeating = repeating;
    }

    /** Forgets the problems of a file that has changed, so that they are news if they come again. */
    public void forget(String file) {
        drop(tally -> tally.isIn(file));
    }

    /** Forgets those that {@link #reportRecurring} has added, for when their causes get another try. */
    @Internal
    public void forgetRecurring() {
        drop(tally -> tally.count > 0);
    }

    /** Looks for some problems again. Those that the search does not report are forgotten, and the others are no news. */
    @Internal
    public void renew(Predicate<Problem> sought, Runnable search) {
        inOrder.forEach(tally -> tally.doubted = sought.test(tally.first));
        search.run();
        drop(tally -> tally.doubted);
    }

    private void drop(Predicate<Tally> unwanted) {
        inOrder.removeIf(unwanted);
        byIdentity.values().removeIf(unwanted);
        byCode.clear();
        inOrder.forEach(tally -> byCode.merge(tally.first.code(), 1, Integer::sum));
    }

    private Tally tally(Object identity, Problem problem) {
        Tally known = byIdentity.get(identity);
        if (known != null) {
            known.doubted = false;
            return known;
        }
        if (inOrder.size() < MOST
                || (inOrder.size() < 2 * MOST && byCode.getOrDefault(problem.code(), 0) < LEAST_OF_A_CODE)) {
            return add(identity, problem);
        }
        Tally rest = byIdentity.get(problem.severity());
        return rest != null
                ? rest
                : add(problem.severity(), problem.withMessage(problem.message() + "; further problems are not listed"));
    }

    private Tally add(Object identity, Problem problem) {
        Tally tally = new Tally(problem);
        byIdentity.put(identity, tally);
        inOrder.add(tally);
        byCode.merge(problem.code(), 1, Integer::sum);
        listeners.forEach(listener -> listener.accept(problem));
        return tally;
    }

    private record ProblemKey(String code, Location location) {}

    private static final class Tally {
        final Problem first;
        long count;
        boolean doubted;

        Tally(Problem first) {
            this.first = first;
        }

        Problem counted() {
            return count > 1 ? first.withMessage(first.message() + " (" + count + " times)") : first;
        }

        boolean isIn(String file) {
            return first.location().file().equals(file);
        }
    }
}

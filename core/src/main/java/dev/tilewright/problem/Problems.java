package dev.tilewright.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects problems. One that happens again is counted instead of repeated, so that no flood hides the rest. */
public final class Problems {
    /** Past this many different problems, the rest are counted as one. */
    private static final int MOST = 10_000;

    private final Map<Object, Tally> byIdentity = new HashMap<>();
    private final List<Tally> inOrder = new ArrayList<>();
    private final List<Consumer<Problem>> listeners = new ArrayList<>();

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
        tally(new Place(problem.code(), problem.location()), problem).count++;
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

    /** Forgets the problems of a file that has changed, so that they are news if they come again. */
    public void forget(String file) {
        inOrder.removeIf(tally -> tally.isIn(file));
        byIdentity.values().removeIf(tally -> tally.isIn(file));
    }

    private Tally tally(Object identity, Problem problem) {
        Tally known = byIdentity.get(identity);
        if (known != null) {
            return known;
        }
        if (inOrder.size() < MOST) {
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
        listeners.forEach(listener -> listener.accept(problem));
        return tally;
    }

    private record Place(String code, Location location) {}

    private static final class Tally {
        final Problem first;
        long count;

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

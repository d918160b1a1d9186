package dev.tilewright.problem;

/** Ends a piece of work that cannot go on because of a problem in the game's content. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    /** Carries the problem to whoever reports it. */
    public ProblemException(Problem problem) {
        super(problem.toString(), problem.cause().orElse(null));
        this.problem = problem;
    }

    /** Carries a new error. */
    public ProblemException(String code, Location location, String message) {
        this(Problem.error(code, location, message));
    }

    /** What went wrong. */
    public Problem problem() {
        return problem;
    }
}

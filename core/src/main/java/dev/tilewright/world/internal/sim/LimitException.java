package dev.tilewright.world.internal.sim;

/** A refusal because there is too much of something. All that one callback meets with are one problem. */
public final class LimitException extends IllegalStateException {
    /** The code of a problem with a limit or a budget. */
    public static final String CODE = "over-budget";

    private static final long serialVersionUID = 1;

    public LimitException(String message) {
        super(message);
    }
}

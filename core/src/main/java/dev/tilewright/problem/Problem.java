package dev.tilewright.problem;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mistake in a game's content: where it is, what is wrong and, where that is known, how to mend it. */
public final class Problem {
    private final Severity severity;
    private final String code;
    private final Location location;
    private final String message;
    private final String traceback;
    private final @Nullable Throwable cause;

    private Problem(
            Severity severity,
            String code,
            Location location,
            String message,
            String traceback,
            @Nullable Throwable cause) {
        this.severity = severity;
        this.code = code;
        this.location = location;
        this.message = message;
        this.traceback = traceback;
        this.cause = cause;
    }

    /** An error. The code names its kind for tools, as in {@code script-error}. */
    public static Problem error(String code, Location location, String message) {
        return new Problem(Severity.ERROR, code, location, message, "", null);
    }

    /** A warning. The code names its kind for tools, as in {@code unknown-type}. */
    public static Problem warning(String code, Location location, String message) {
        return new Problem(Severity.WARNING, code, location, message, "", null);
    }

    /** This problem with a Lua traceback to show below it. */
    public Problem withTraceback(String traceback) {
        return new Problem(severity, code, location, message, traceback, cause);
    }

    /** This problem with the Java exception behind it, which only the log file shows. */
    public Problem withCause(Throwable cause) {
        return new Problem(severity, code, location, message, traceback, cause);
    }

    /** This problem in other words. */
    public Problem withMessage(String message) {
        return new Problem(severity, code, location, message, traceback, cause);
    }

    /** Whether it is an error or a warning. */
    public Severity severity() {
        return severity;
    }

    /** The kind of problem, for tools. */
    public String code() {
        return code;
    }

    /** Where to mend it. */
    public Location location() {
        return location;
    }

    /** What is wrong. */
    public String message() {
        return message;
    }

    /** The Lua traceback, or the empty text. */
    public String traceback() {
        return traceback;
    }

    /** The Java exception behind it. */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(cause);
    }

    /** The one line that a compiler would write, with the traceback below it where there is one. */
    public String describe() {
        return traceback.isEmpty() ? toString() : this + "\n" + traceback;
    }

    /** The one line that a compiler would write. */
    @Override
    public String toString() {
        return Wording.oneLine(location + ": " + severity + ": " + message + " [" + code + "]");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that
                && severity == that.severity
                && code.equals(that.code)
                && location.equals(that.location)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(severity, code, location, message);
    }
}

package dev.tilewright.world.internal;

/** Checks the numbers that games hand to the world. Each returns its value. */
public final class Numbers {
    /** The farthest that an entity can be: beyond any map, yet sums of coordinates keep a fraction of a pixel. */
    public static final double FARTHEST = 1e12;

    private Numbers() {}

    public static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(what, "be a finite number", value);
        }
        return value;
    }

    public static double coordinate(String what, double value) {
        if (!(Math.abs(value) <= FARTHEST)) {
            throw refusal(what, "be within 1e12 of 0", finite(what, value));
        }
        return value;
    }

    public static double size(String what, double value) {
        return notNegative(what, coordinate(what, value));
    }

    /** A size that may be infinite, to mean no limit. */
    public static double reach(String what, double value) {
        return Math.min(notNegative(what, value), 4 * FARTHEST);
    }

    private static double notNegative(String what, double value) {
        if (!(value >= 0)) {
            throw refusal(what, "be 0 or more", value);
        }
        return value;
    }

    private static IllegalArgumentException refusal(String what, String wanted, double value) {
        String shown = Math.abs(value) < 1e15 && value == Math.rint(value) ? "" + (long) value : "" + value;
        return new IllegalArgumentException(what + " must " + wanted + ", but is " + shown);
    }

    /** An entity's x or y. */
    public static double position(String field, double value) {
        return checked(field, value, -FARTHEST);
    }

    /** An entity's width or height. */
    public static double extent(String field, double value) {
        return checked(field, value, 0);
    }

    private static double checked(String field, double value, double least) {
        if (value >= least && value <= FARTHEST) {
            return value;
        }
        String wanted = !Double.isFinite(value)
                ? "be a finite number"
                : least == 0 && value < 0 ? "not be negative" : "be within 1e12 of 0";
        throw new IllegalArgumentException(field + " must " + wanted + ", but would be " + value);
    }
}

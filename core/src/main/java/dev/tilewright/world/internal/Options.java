package dev.tilewright.world.internal;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.types.JavaValues;
import java.util.List;
import java.util.Map;

/** A table of named options, and checks of arguments, whose errors say what was expected. */
public final class Options {
    private final Map<String, ?> given;

    /** Refuses any name but these. */
    public Options(Map<String, ?> given, List<String> names) {
        this.given = given;
        for (Object name : ((Map<?, ?>) given).keySet()) {
            if (!names.contains(String.valueOf(name))) {
                String nearest = Wording.didYouMean(String.valueOf(name), names);
                throw new IllegalArgumentException("there is no option " + Wording.quote(String.valueOf(name))
                        + (nearest.isEmpty() ? "; there are " + String.join(", ", names) : nearest));
            }
        }
    }

    /** The value, once it is sure to be a number within the limits. */
    public static double within(String name, double value, double least, double most) {
        if (value >= least && value <= most) {
            return value;
        }
        throw new IllegalArgumentException(
                name + " must be from " + plain(least) + " to " + plain(most) + ", but is " + plain(value));
    }

    /** The value, once it is sure to be a duration. */
    public static double seconds(double value) {
        return within("seconds", value, 0, 1e6);
    }

    public double number(String name, double otherwise, double least, double most) {
        return within(name, get(name, Double.class, otherwise), least, most);
    }

    public <T> T get(String name, Class<T> type, T otherwise) {
        T value = type.cast(JavaValues.toJava(given.get(name), type, name));
        return value == null ? otherwise : value;
    }

    private static String plain(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
}

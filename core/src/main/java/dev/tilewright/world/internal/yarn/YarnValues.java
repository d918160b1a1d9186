package dev.tilewright.world.internal.yarn;

import dev.tilewright.world.internal.types.PropertyConverter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Conversions between a story's values. What scripts put in a variable may be of any kind. */
public final class YarnValues {
    private static final Pattern NUMBER = Pattern.compile("[-+]?((0|[1-9]\\d*)(\\.\\d+)?|\\.\\d+)");

    /** As many as Yarn's own numbers have, so that 0.1 + 0.2 shows as 0.3. */
    private static final int DIGITS = 7;

    private YarnValues() {}

    public static String text(Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            BigDecimal exact = new BigDecimal(number.doubleValue());
            int digits = Math.max(DIGITS, exact.precision() - exact.scale() + 2);
            return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        return value instanceof String text ? text : PropertyConverter.describe(value);
    }

    public static double number(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("expected a number, but got " + PropertyConverter.describe(value));
    }

    static boolean truth(Object value) {
        return value instanceof Number number ? number.doubleValue() != 0 : !value.equals(false) && !value.equals("");
    }

    /** A word of a command as the number or truth value that it spells, or else as it is. */
    static Object ofWord(String word) {
        if (word.equals("true") || word.equals("false")) {
            return word.equals("true");
        }
        return NUMBER.matcher(word).matches() ? Double.valueOf(word) : word;
    }
}

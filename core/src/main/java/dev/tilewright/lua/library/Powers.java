package dev.tilewright.lua.library;

/**
 * Powers with the same bits on every platform. {@link StrictMath#pow} is often a last bit off, so that {@code 10 ^ -5}
 * would not be {@code 1e-5}. Whole exponents are therefore multiplied out at twice the precision, which is faster too.
 */
public final class Powers {
    private static final int GREATEST_EXPONENT = 1024;

    /** Between this and its reciprocal, neither the halves of a number nor its rounding error leave the normal range. */
    private static final double GREATEST_RESULT = 1e270;

    private static final double SPLITTER = 0x1p27 + 1;

    private Powers() {}

    /** As C's {@code pow}. */
    public static double of(double base, double exponent) {
        int whole = (int) exponent;
        if (whole == exponent && whole != 0 && Math.abs(exponent) <= GREATEST_EXPONENT) {
            double power = multiplyOut(base, whole);
            if (Math.abs(power) < GREATEST_RESULT && Math.abs(power) > 1 / GREATEST_RESULT) {
                return power;
            }
        }
        // C defines these two as 1, and Java as NaN.
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : FractionalPowers.of(base, exponent);
    }

    /** Squares and multiplies, with the power so far held as the sum of {@code high} and {@code low}. */
    private static double multiplyOut(double base, int exponent) {
        int count = Math.abs(exponent);
        double high = base;
        double low = 0;
        for (int bit = Integer.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
            low = productError(high, high) + 2 * high * low;
            high *= high;
            if ((count & bit) != 0) {
                low = productError(high, base) + low * base;
                high *= base;
            }
            double sum = high + low;
            low -= sum - high;
            high = sum;
        }
        if (exponent > 0) {
            return high;
        }
        double reciprocal = 1 / high;
        return reciprocal + reciprocal * (1 - reciprocal * high - productError(reciprocal, high) - reciprocal * low);
    }

    /** What rounding takes from {@code a * b}, by Dekker's method: {@link Math#fma} crawls on processors without it. */
    private static double productError(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static double upperHalf(double value) {
        double spread = value * SPLITTER;
        return spread - (spread - value);
    }
}

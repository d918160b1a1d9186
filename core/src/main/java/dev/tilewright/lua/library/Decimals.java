package dev.tilewright.lua.library;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** C's {@code %f}, {@code %e} and {@code %g} for a finite number without its sign, rounded exactly. */
final class Decimals {
    /** The greatest power of ten that a double holds exactly. */
    static final int MAX_EXACT_POWER = 22;

    private static final int MAX_LONG_POWER = 18;
    private static final int MAX_LONG_POWER_OF_FIVE = 27;
    private static final int FRACTION_BITS = 52;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** The number {@code d.ddd} times ten to the {@code exponent}. */
    private record Scientific(String digits, int exponent) {}

    private Decimals() {}

    static String fixed(double value, int places, boolean keepPoint) {
        return withPoint(scaledDigits(value, places), places, keepPoint);
    }

    static String exponential(double value, int places, boolean keepPoint) {
        Scientific number = significant(value, places + 1);
        return withPoint(number.digits, places, keepPoint) + exponentText(number.exponent);
    }

    static String general(double value, int precision, boolean keepZeros) {
        int count = Math.max(precision, 1);
        if (!keepZeros && value == Math.rint(value) && value < POWERS_OF_TEN[Math.min(count, MAX_LONG_POWER)]) {
            return Long.toString((long) value);
        }
        Scientific number = significant(value, count);
        boolean plain = number.exponent >= -4 && number.exponent < count;
        int places = plain ? count - 1 - number.exponent : count - 1;
        while (!keepZeros && places > 0 && number.digits.charAt(count - 1) == '0') {
            places--;
            count--;
        }
        String text = withPoint(number.digits.substring(0, count), places, keepZeros);
        return plain ? text : text + exponentText(number.exponent);
    }

    /** The value times ten to the power, in one correctly rounded operation. */
    static double scale(double value, int power) {
        return power >= 0 ? value * POWERS_OF_TEN[power] : value / POWERS_OF_TEN[-power];
    }

    private static Scientific significant(double value, int count) {
        if (value == 0) {
            return new Scientific("0".repeat(count), 0);
        }
        // Guess low: a guess that is too low shows as a digit too many, but one too high would not show.
        for (int exponent = (int) Math.floor(Math.log10(value) - 1e-9); ; exponent++) {
            String digits = scaledDigits(value, count - 1 - exponent);
            if (digits.length() == count) {
                return new Scientific(digits, exponent);
            }
        }
    }

    /** The integer nearest to the value times ten to the power; a tie goes to the even one. */
    private static String scaledDigits(double value, int power) {
        if (Math.abs(power) <= MAX_EXACT_POWER) {
            // Below 2^52 every half is a double, so the rounded product lies on the exact one's side of it, or on it.
            double scaled = scale(value, power);
            double nearest = Math.rint(scaled);
            if (scaled < 0x1p52 && Math.abs(scaled - nearest) != 0.5) {
                return Long.toString((long) nearest);
            }
        }
        long digits = power >= 0 && power <= MAX_LONG_POWER_OF_FIVE ? scaledExactly(value, power) : -1;
        if (digits >= 0) {
            return Long.toString(digits);
        }
        return new BigDecimal(value)
                .scaleByPowerOfTen(power)
                .setScale(0, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** The same in 128 bits, or -1 if they do not suffice. */
    private static long scaledExactly(double value, int power) {
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        int shift = -exponent - power;
        if (shift < 1 || shift >= Long.SIZE) {
            return -1;
        }
        long whole = (long) Math.scalb(value, -exponent);
        long fives = 1;
        for (int i = 0; i < power; i++) {
            fives *= 5;
        }
        long high = Math.multiplyHigh(whole, fives);
        long low = whole * fives;
        if (high >>> (shift - 1) != 0) {
            return -1;
        }
        long digits = high << (Long.SIZE - shift) | low >>> shift;
        long dropped = low << (Long.SIZE - shift);
        boolean roundsUp = dropped < 0 && (dropped != Long.MIN_VALUE || (digits & 1) == 1);
        return roundsUp ? digits + 1 : digits;
    }

    private static String withPoint(String digits, int places, boolean keepPoint) {
        if (places == 0) {
            return keepPoint ? digits + "." : digits;
        }
        int whole = digits.length() - places;
        return whole > 0
                ? digits.substring(0, whole) + "." + digits.substring(whole)
                : "0." + "0".repeat(-whole) + digits;
    }

    private static String exponentText(int exponent) {
        int size = Math.abs(exponent);
        return (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
    }
}

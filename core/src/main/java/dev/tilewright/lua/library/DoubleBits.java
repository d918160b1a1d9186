package dev.tilewright.lua.library;

/** The two halves of a double, in which the bounds of the series for trigonometry and powers are given. */
final class DoubleBits {
    private DoubleBits() {}

    /** The sign, the exponent and the first 20 bits of the fraction. */
    static int high(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> Integer.SIZE);
    }

    /** As {@link #high}, without the sign. */
    static int size(double value) {
        return high(value) & Integer.MAX_VALUE;
    }

    static double ofHigh(int high) {
        return Double.longBitsToDouble((long) high << Integer.SIZE);
    }

    /** The value cut to so few bits that products of two such are exact. */
    static double head(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -1L << Integer.SIZE);
    }
}

package dev.tilewright.lua.library;

import static dev.tilewright.lua.library.DoubleBits.head;
import static dev.tilewright.lua.library.DoubleBits.high;
import static dev.tilewright.lua.library.DoubleBits.ofHigh;

/** Fractional powers with the very bits of {@link StrictMath#pow}, on the terms of {@link Trigonometry}. */
final class FractionalPowers {
    private static final int EXPONENT_BIAS = 0x3ff;
    /** Adding and taking away this leaves the nearest whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private FractionalPowers() {}

    /** Two to the power of the exponent times the base's binary logarithm. Each step is a head and a tail. */
    static double of(double base, double exponent) {
        if (!(base > 1e-300 && base < 1e300 && Math.abs(exponent) < 1e9)
                || exponent == (int) exponent
                || exponent == 0.5) {
            return StrictMath.pow(base, exponent);
        }
        // The base is two to the power of scale, times x, which is near 1 or near 1.5.
        int fraction = high(base) & 0xfffff;
        int scale = (high(base) >> 20) - EXPONENT_BIAS + (fraction < 0xbb67a ? 0 : 1);
        boolean middle = fraction > 0x3988e && fraction < 0xbb67a;
        double x = Double.longBitsToDouble(Double.doubleToRawLongBits(base) - ((long) scale << 52));
        double centre = middle ? 1.5 : 1;

        double above = x - centre;
        double reciprocal = 1 / (x + centre);
        double ratio = above * reciprocal;
        double ratioHead = head(ratio);
        double sumHead = ofHigh((high(x) >> 1 | 0x20000000) + (middle ? 0xc0000 : 0x80000));
        double ratioTail = reciprocal * ((above - ratioHead * sumHead) - ratioHead * (x - (sumHead - centre)));

        double z = ratio * ratio;
        double late = 0.272728123808534 + z * (0.23066074577556175 + z * 0.20697501780033842);
        double series = z * z * (0.5999999999999946 + z * (0.4285714285785502 + z * (0.33333332981837743 + z * late)))
                + ratioTail * (ratioHead + ratio);
        double square = ratioHead * ratioHead;
        double factorHead = head(3 + square + series);
        double large = ratioHead * factorHead;
        double small = ratioTail * factorHead + (series - ((factorHead - 3) - square)) * ratio;
        double productHead = head(large + small);

        // That times 2 / (3 ln 2) is the logarithm of x over the centre.
        double centreLog = middle ? 0.5849624872207642 : 0;
        double nearHead = 0.9617967009544373 * productHead;
        double nearTail = -7.028461650952758e-9 * productHead
                + (small - (productHead - large)) * 0.9617966939259756
                + (middle ? 1.350039202129749e-8 : 0);
        double logHead = head(((nearHead + nearTail) + centreLog) + scale);
        double logTail = nearTail - (((logHead - scale) - centreLog) - nearHead);

        double exponentHead = head(exponent);
        double powerHead = exponentHead * logHead;
        double powerTail = (exponent - exponentHead) * logHead + exponent * logTail;
        double power = powerTail + powerHead;
        double whole = (power + ROUNDER) - ROUNDER;
        // Near a half, the method rounds in a way of its own.
        if (!(Math.abs(power) < 1000 && Math.abs(power - whole) < 0.499)) {
            return StrictMath.pow(base, exponent);
        }
        return twoTo(powerHead - whole, powerTail) * ofHigh(((int) whole + EXPONENT_BIAS) << 20);
    }

    private static double twoTo(double head, double tail) {
        double sum = head(tail + head);
        double large = sum * 0.6931471824645996;
        double small = (tail - (sum - head)) * 0.6931471805599453 + sum * -1.904654299957768e-9;
        double x = large + small;
        double error = small - (x - large);
        double z = x * x;
        double late = 6.613756321437934e-5 + z * (-1.6533902205465252e-6 + z * 4.1381367970572385e-8);
        double series = x - z * (0.16666666666666602 + z * (-0.0027777777777015593 + z * late));
        return 1 - ((x * series / (series - 2) - (error + x * error)) - x);
    }
}

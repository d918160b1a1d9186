package dev.tilewright.lua.library;

import static dev.tilewright.lua.library.DoubleBits.head;
import static dev.tilewright.lua.library.DoubleBits.ofHigh;
import static dev.tilewright.lua.library.DoubleBits.size;

/**
 * The very bits of {@link StrictMath}, without its call into native code. Java specifies them by fdlibm's method, so the
 * coefficients and the order of operations must stay as they are. Unusual arguments are left to {@link StrictMath}.
 */
final class Trigonometry {
    private static final double QUARTER_TURN = Math.PI / 2;
    /** What rounding takes from it. */
    private static final double QUARTER_TURN_ERROR = 6.123233995736766e-17;
    /** Its first 33 bits, and the rest. */
    private static final double QUARTER_TURN_HEAD = 1.5707963267341256;

    private static final double QUARTER_TURN_TAIL = 6.077100506506192e-11;

    /** Sizes as {@link DoubleBits#size} gives them. */
    private static final int TINY = 0x3e400000;

    private static final int HALF = 0x3fe00000;
    private static final int EIGHTH_TURN = 0x3fe921fb;
    private static final int ONE = 0x3ff00000;
    private static final int MANY_TURNS = 0x413921fb;

    /** The arc tangents of 0.5, 1, 1.5 and infinity, and what rounding takes from each. */
    private static final double[] ARCS = {0.4636476090008061, Math.PI / 4, 0.982793723247329, QUARTER_TURN};

    private static final double[] ARC_ERRORS = {
        2.2698777452961687e-17, 3.061616997868383e-17, 1.3903311031230998e-17, QUARTER_TURN_ERROR
    };

    private Trigonometry() {}

    static double sin(double angle) {
        int size = size(angle);
        if (size < TINY || size > EIGHTH_TURN) {
            return shiftedSine(angle, 0);
        }
        double square = angle * angle;
        return angle + square * angle * (-0.16666666666666632 + square * sineSeries(square));
    }

    static double cos(double angle) {
        int size = size(angle);
        return size < TINY || size > EIGHTH_TURN ? shiftedSine(angle, 1) : smallCosine(angle, 0);
    }

    /** The sine of an angle plus no or one quarter turn. */
    private static double shiftedSine(double angle, int shift) {
        int size = size(angle);
        int quarters = (int) (Math.abs(angle) * 0.6366197723675814 + 0.5);
        quarters = angle < 0 ? -quarters : quarters;
        double rough = angle - quarters * QUARTER_TURN_HEAD;
        double correction = quarters * QUARTER_TURN_TAIL;
        double rest = rough - correction;
        // Very near a quarter turn, too many bits cancel.
        if (size < TINY || size > MANY_TURNS || (size >> 20) - (size(rest) >> 20) > 16) {
            return shift == 0 ? StrictMath.sin(angle) : StrictMath.cos(angle);
        }
        double error = (rough - rest) - correction;
        double value = ((quarters + shift) & 1) == 0 ? smallSine(rest, error) : smallCosine(rest, error);
        return ((quarters + shift) & 2) == 0 ? value : -value;
    }

    private static double smallSine(double x, double error) {
        double square = x * x;
        double cube = square * x;
        return x - ((square * (0.5 * error - cube * sineSeries(square)) - error) - cube * -0.16666666666666632);
    }

    private static double sineSeries(double z) {
        double late = 2.7557313707070068e-6 + z * (-2.5050760253406863e-8 + z * 1.58969099521155e-10);
        return 0.00833333333332249 + z * (-0.0001984126982985795 + z * late);
    }

    private static double smallCosine(double x, double error) {
        double z = x * x;
        double late = -2.7557314351390663e-7 + z * (2.087572321298175e-9 + z * -1.1359647557788195e-11);
        double middle = -0.001388888888887411 + z * (2.480158728947673e-5 + z * late);
        double series = z * (0.0416666666666666 + z * middle);
        // Taking about a quarter of x from both large terms keeps their difference exact.
        int size = size(x);
        double part = size < 0x3fd33333 ? 0 : size > 0x3fe90000 ? 0.28125 : ofHigh(size - 0x00200000);
        return (1 - part) - ((0.5 * z - part) - (z * series - x * error));
    }

    static double atan(double slope) {
        int size = size(slope);
        if (size < TINY || size >= 0x44100000) {
            return StrictMath.atan(slope);
        }
        if (size < 0x3fdc0000) {
            return slope - slope * arcTangentSeries(slope);
        }
        // From here it is the angle beyond the nearest of four known ones.
        double x = Math.abs(slope);
        int known = size < 0x3ff30000 ? (size < 0x3fe60000 ? 0 : 1) : (size < 0x40038000 ? 2 : 3);
        double beyond = known < 2
                ? (known == 0 ? (2 * x - 1) / (2 + x) : (x - 1) / (x + 1))
                : (known == 2 ? (x - 1.5) / (1 + 1.5 * x) : -1 / x);
        double angle = ARCS[known] - ((beyond * arcTangentSeries(beyond) - ARC_ERRORS[known]) - beyond);
        return slope < 0 ? -angle : angle;
    }

    private static double arcTangentSeries(double x) {
        double z = x * x;
        double w = z * z;
        double lateOdd = 0.06661073137387531 + w * (0.049768779946159324 + w * 0.016285820115365782);
        double odd = 0.3333333333333293 + w * (0.14285714272503466 + w * (0.09090887133436507 + w * lateOdd));
        double lateEven = -0.0769187620504483 + w * (-0.058335701337905735 + w * -0.036531572744216916);
        return z * odd + w * (-0.19999999999876483 + w * (-0.11111110405462356 + w * lateEven));
    }

    static double atan2(double y, double x) {
        double slope = Math.abs(y / x);
        if (!(slope > 0x1p-25 && slope < 0x1p25)) {
            return StrictMath.atan2(y, x);
        }
        double angle = x > 0 ? atan(slope) : Math.PI - (atan(slope) - 2 * QUARTER_TURN_ERROR);
        return y < 0 ? -angle : angle;
    }

    static double acos(double x) {
        int size = size(x);
        if (size < TINY || size >= ONE) {
            return StrictMath.acos(x);
        }
        if (size < HALF) {
            return QUARTER_TURN - (x - (QUARTER_TURN_ERROR - x * arcSineRatio(x * x)));
        }
        double z = (1 - Math.abs(x)) * 0.5;
        double root = Math.sqrt(z);
        if (x < 0) {
            return Math.PI - 2 * (root + (arcSineRatio(z) * root - QUARTER_TURN_ERROR));
        }
        double head = head(root);
        return 2 * (head + (arcSineRatio(z) * root + (z - head * head) / (root + head)));
    }

    static double asin(double x) {
        int size = size(x);
        // The upper bound is 0.975.
        if (size < TINY || size >= 0x3fef3333) {
            return StrictMath.asin(x);
        }
        if (size < HALF) {
            return x + x * arcSineRatio(x * x);
        }
        double z = (1 - Math.abs(x)) * 0.5;
        double root = Math.sqrt(z);
        double head = head(root);
        double small = 2 * root * arcSineRatio(z) - (QUARTER_TURN_ERROR - 2 * ((z - head * head) / (root + head)));
        double angle = Math.PI / 4 - (small - (Math.PI / 4 - 2 * head));
        return x < 0 ? -angle : angle;
    }

    private static double arcSineRatio(double z) {
        double lateAbove = -0.04005553450067941 + z * (0.0007915349942898145 + z * 3.479331075960212e-5);
        double above = 0.16666666666666666 + z * (-0.3255658186224009 + z * (0.20121253213486293 + z * lateAbove));
        double lateBelow = 2.0209457602335057 + z * (-0.6882839716054533 + z * 0.07703815055590194);
        return z * above / (1 + z * (-2.403394911734414 + z * lateBelow));
    }
}

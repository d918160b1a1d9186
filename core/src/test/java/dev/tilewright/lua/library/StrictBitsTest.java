package dev.tilewright.lua.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Replays depend on every bit of these. */
class StrictBitsTest {
    private static final int ROUNDS = 300_000 * Integer.getInteger("tilewright.lua.effort", 1);
    private static final double[] EDGES = {
        0,
        0.3,
        0.4375,
        0.5,
        0.6875,
        0.78125,
        0.975,
        1,
        1.1875,
        1.224744871391589,
        1.7320508075688772,
        2,
        2.4375,
        1e-9,
        1e300,
        Double.MIN_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void trigonometryIsThatOfStrictMath() {
        for (int i = 0; i < ROUNDS; i++) {
            double x = number();
            double y = number();
            assertEquals(StrictMath.sin(x), Trigonometry.sin(x), () -> "sin " + x);
            assertEquals(StrictMath.cos(x), Trigonometry.cos(x), () -> "cos " + x);
            assertEquals(StrictMath.asin(x), Trigonometry.asin(x), () -> "asin " + x);
            assertEquals(StrictMath.acos(x), Trigonometry.acos(x), () -> "acos " + x);
            assertEquals(StrictMath.atan(x), Trigonometry.atan(x), () -> "atan " + x);
            assertEquals(StrictMath.atan2(y, x), Trigonometry.atan2(y, x), () -> "atan2 " + y + " " + x);
        }
    }

    @Test
    void powersAreThoseOfStrictMath() {
        for (int i = 0; i < 2 * ROUNDS; i++) {
            double x = number();
            double y = number();
            assertEquals(StrictMath.pow(x, y), FractionalPowers.of(x, y), () -> x + " ^ " + y);
        }
    }

    private double number() {
        double size =
                switch (random.nextInt(7)) {
                    case 0 -> Double.longBitsToDouble(random.nextLong());
                    case 1 -> EDGES[random.nextInt(EDGES.length)];
                    case 2 -> near(EDGES[random.nextInt(EDGES.length)]);
                    case 3 -> near(random.nextInt(1 << random.nextInt(22)) * Math.PI / 4);
                    case 4 -> Math.scalb(random.nextDouble(), random.nextInt(-40, 40));
                    case 5 -> random.nextDouble(10);
                    default -> random.nextDouble();
                };
        return random.nextInt(3) == 0 ? -size : size;
    }

    private double near(double value) {
        return value * (1 + Math.scalb(random.nextDouble() - 0.5, -random.nextInt(54)));
    }
}

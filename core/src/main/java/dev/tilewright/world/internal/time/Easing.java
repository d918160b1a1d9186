package dev.tilewright.world.internal.time;

import dev.tilewright.problem.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The curves of tweens. Each is written as it eases in; "out" and "inOut" mirror it. */
enum Easing {
    QUAD,
    CUBIC,
    SINE,
    EXPO,
    BACK,
    ELASTIC,
    BOUNCE;

    /** The curve of a name such as {@code outBounce}, from time to progress, both from 0 to 1. */
    static DoubleUnaryOperator named(String name) {
        if (name.equals("linear")) {
            return t -> t;
        }
        List<String> known = new ArrayList<>(List.of("linear"));
        for (Easing shape : values()) {
            String title = shape.name().charAt(0) + shape.name().substring(1).toLowerCase(Locale.ROOT);
            List<String> names = List.of("in" + title, "out" + title, "inOut" + title);
            switch (names.indexOf(name)) {
                case 0 -> {
                    return shape::in;
                }
                case 1 -> {
                    return t -> 1 - shape.in(1 - t);
                }
                case 2 -> {
                    return t -> t < 0.5 ? shape.in(2 * t) / 2 : 1 - shape.in(2 - 2 * t) / 2;
                }
                default -> known.addAll(names);
            }
        }
        throw new IllegalArgumentException(
                "there is no easing " + Wording.quote(name) + Wording.didYouMean(name, known));
    }

    private double in(double t) {
        return switch (this) {
            case QUAD -> t * t;
            case CUBIC -> t * t * t;
            case SINE -> 1 - StrictMath.cos(t * Math.PI / 2);
            case EXPO -> swell(t);
            case BACK -> t * t * (2.7 * t - 1.7);
            case ELASTIC -> swell(t) * StrictMath.cos((1 - t) * 6.5 * Math.PI);
            case BOUNCE -> t * t * Math.abs(StrictMath.cos((1 - t) * 3.5 * Math.PI));
        };
    }

    private static double swell(double t) {
        return (StrictMath.pow(2, 10 * t) - 1) / 1023;
    }
}

package dev.tilewright.lua.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PowersTest {
    @Test
    void powersOfTenAreTheirNumerals() {
        for (int exponent = -269; exponent <= 269; exponent++) {
            assertThat(Powers.of(10, exponent)).isEqualTo(Double.parseDouble("1e" + exponent));
        }
    }

    @Test
    void wholePowersAreRoundedCorrectly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2000; round++) {
            double base = random.nextDouble(-20, 20);
            int exponent = random.nextInt(-60, 60);
            BigDecimal exact = new BigDecimal(base).pow(exponent, new MathContext(60));
            assertThat(Powers.of(base, exponent)).as("%s ^ %d", base, exponent).isEqualTo(exact.doubleValue());
        }
    }

    @Test
    void theEndsOfTheRangeAreReached() {
        assertThat(Powers.of(2, 1023)).isEqualTo(0x1p1023);
        assertThat(Powers.of(2, 1024)).isInfinite();
        assertThat(Powers.of(2, -1024)).isEqualTo(0x1p-1024);
        assertThat(Powers.of(-0.0, -3)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Powers.of(Double.POSITIVE_INFINITY, -1)).isZero();
    }
}

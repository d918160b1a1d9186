package dev.tilewright.lua.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, -0",
        "-12, -12",
        "0.30000000000000004, 0.3",
        "99999999999999, 99999999999999",
        "1e14, 1e+14",
        "99999999999999.5, 1e+14",
        "0.0001, 0.0001",
        "0.00001, 1e-05",
        "4.9e-324, 4.9406564584125e-324",
        "-Infinity, -inf",
        "NaN, nan",
        "16777217.25, 16777217.25",
        "9007199254740992, 9.007199254741e+15"
    })
    void printsAsLuaDoes(double value, String text) {
        assertThat(NumberText.format(value)).isEqualTo(text);
    }

    @Test
    void printsTheNearestFourteenDigits() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextDouble() * Math.pow(10, random.nextInt(60) - 30);
            assertThat(new BigDecimal(NumberText.format(value)))
                    .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(14, RoundingMode.HALF_EVEN)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "' 12\t', 12",
        "-.5, -0.5",
        "5., 5",
        "+1E2, 100",
        "0x10, 16",
        "-0X.8p1, -1",
        "0xA., 10",
        "1e999, Infinity",
        "0.1, 0.1",
        "123456789012345678901234567890, 1.2345678901234568e29"
    })
    void readsNumerals(String text, double value) {
        assertThat(parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " ", "-", ".", "1e", "1e+", "0x", "0x.", "0x1p", "1 2", "1f", "inf", "NaN", "1..", "1\0"})
    void refusesOtherText(String text) {
        assertThat(parse(text)).isNaN();
    }

    private static double parse(String text) {
        byte[] bytes = ("9" + text + "9").getBytes(StandardCharsets.ISO_8859_1);
        return NumberText.parse(bytes, 1, text.length());
    }
}

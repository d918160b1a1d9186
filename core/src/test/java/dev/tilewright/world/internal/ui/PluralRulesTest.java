package dev.tilewright.world.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers from each category of Unicode's CLDR. */
class PluralRulesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            en    | one 1 -1; other 0 2 11 21 1.0 1.5 many
            ja    | other 0 1 2 1.5
            fr    | one 0 1 1.5; many 1000000; other 2 2.5 1000001
            pt-br | one 0 1; other 2
            pt-pt | one 1; other 0 2 0.5
            es    | one 1; many 2000000; other 0 2
            hi    | one 0 1 0.5; other 2 1.5
            ru    | one 1 21 101; few 2 4 22; many 0 5 11 12 14 111; other 1.5
            pl    | one 1; few 2 22; many 0 5 12 21; other 1.5
            hr    | one 1 21 0.1 2.1; few 2 24 0.2 1.4; other 0 5 11 12 0.5 1.11
            cs    | one 1; few 2 4; many 1.5; other 0 5 22
            sl    | one 1 101; two 2 102; few 3 104 1.5; other 0 5
            is    | one 1 21 0.1 2.1; other 0 11 1.5
            lt    | one 1 21; few 2 9 22; many 1.5; other 0 10 11 19
            lv    | zero 0 10 11 19; one 1 21 0.1; other 2 22 1.5
            ro    | one 1; few 0 2 19 101 1.5; other 20 100
            he    | one 1 0.5; two 2; other 0 3 20
            ar    | zero 0; one 1; two 2; few 3 10 103; many 11 99 111; other 100 102 1.5
            """)
    void cardinals(String language, String categories) {
        check(language, categories, false);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            en | one 1 21; two 2 22; few 3 103; other 4 11 12 13
            fr | one 1; other 2 21
            sv | one 1 2 21; other 3 11 12
            it | many 8 11 80 800; other 1 18
            ca | one 1 3; two 2; few 4; other 5
            hu | one 1 5; other 2
            uk | few 3 23; other 1 13
            de | other 1 2
            """)
    void ordinals(String language, String categories) {
        check(language, categories, true);
    }

    private static void check(String language, String categories, boolean ordinal) {
        for (String category : categories.split("; ")) {
            String[] words = category.split(" ");
            for (int i = 1; i < words.length; i++) {
                assertThat(PluralRules.category(words[i], language, ordinal))
                        .as(words[i])
                        .isEqualTo(words[0]);
            }
        }
    }
}

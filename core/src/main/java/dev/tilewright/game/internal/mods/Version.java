package dev.tilewright.game.internal.mods;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers between dots, as in {@code 1.10.2}. One with a label, as in {@code 2.0-beta}, comes before the one without. */
record Version(List<BigInteger> numbers, String label) {
    private static final Pattern FORM =
            Pattern.compile("[vV]?(\\d{1,30}(?:\\.\\d{1,30}){0,9})-?([\\w.-]*)(\\+[\\w.-]*)?");

    static Optional<Version> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        return !parts.matches() || parts.group(2).startsWith(".")
                ? Optional.empty()
                : Optional.of(new Version(
                        Arrays.stream(parts.group(1).split("\\."))
                                .map(BigInteger::new)
                                .toList(),
                        parts.group(2)));
    }

    /** Negative if this is the earlier. Missing numbers count as 0. */
    int compare(Version other) {
        int order = compareNumbers(other, Math.max(numbers.size(), other.numbers.size()));
        if (order != 0) {
            return order;
        }
        return label.isEmpty() || other.label.isEmpty()
                ? other.label.length() - label.length()
                : label.compareTo(other.label);
    }

    /** Whether it is that version or a patch of it, as 1.2.5 is of 1.2. */
    boolean isWithin(Version series) {
        return series.label.isEmpty() ? compareNumbers(series, series.numbers.size()) == 0 : compare(series) == 0;
    }

    private int compareNumbers(Version other, int count) {
        int order = 0;
        for (int i = 0; i < count && order == 0; i++) {
            order = number(i).compareTo(other.number(i));
        }
        return order;
    }

    private BigInteger number(int place) {
        return place < numbers.size() ? numbers.get(place) : BigInteger.ZERO;
    }
}

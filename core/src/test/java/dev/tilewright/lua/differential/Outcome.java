package dev.tilewright.lua.differential;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a script printed, and then the error that ended it, if any. */
record Outcome(String output, boolean succeeded) {
    static final String CHUNK_NAME = "program.lua";

    private static final int MOST_LINES_SHOWN = 40;

    /** The first lines that differ from the reference's, in pairs; empty if none does. */
    String differencesFrom(Outcome reference) {
        List<String> expected = List.of(reference.output.split("\n", -1));
        List<String> actual = List.of(output.split("\n", -1));
        return IntStream.range(0, Math.max(expected.size(), actual.size()))
                .filter(index -> !line(expected, index).equals(line(actual, index)))
                .limit(MOST_LINES_SHOWN)
                .mapToObj(index -> "\nexpected: " + line(expected, index) + "\nactual:   " + line(actual, index))
                .collect(Collectors.joining());
    }

    private static String line(List<String> lines, int index) {
        return index < lines.size() ? lines.get(index) : "(no more lines)";
    }
}

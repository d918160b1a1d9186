package dev.tilewright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A benchmark's figures, which print as Markdown. */
public final class Table {
    private final String title;
    private final String method;
    private final List<List<String>> rows = new ArrayList<>();

    /** The method is a sentence or two on how the figures were taken. */
    public Table(String title, String method, String... headings) {
        this.title = title;
        this.method = method;
        rows.add(List.of(headings));
    }

    public Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** A figure to about three digits, with its unit. */
    public static String figure(double value, String unit) {
        int decimals = value >= 100 || value == 0 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 4;
        return String.format(Locale.ROOT, "%,." + decimals + "f", value) + unit;
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
        lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
        return "## " + title + "\n\n" + method + "\n\n" + String.join("\n", lines) + "\n";
    }
}

package dev.tilewright.desktop.report;

import dev.tilewright.check.internal.testing.TestResult;
import dev.tilewright.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Results of tests as the XML that CI services read, with one suite for each file. */
public final class JunitReport {
    private JunitReport() {}

    public static String of(List<TestResult> results) {
        Map<String, List<TestResult>> byFile = results.stream()
                .collect(Collectors.groupingBy(TestResult::file, LinkedHashMap::new, Collectors.toList()));
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites" + totals(results) + ">\n");
        byFile.forEach((file, suite) -> {
            xml.append("  <testsuite" + attribute("name", file) + totals(suite) + ">\n");
            suite.forEach(result -> xml.append(testCase(result)));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString();
    }

    private static String testCase(TestResult result) {
        StringBuilder xml = new StringBuilder(
                "    <testcase" + attribute("name", result.name()) + attribute("classname", result.file())
                        + attribute("file", result.file()) + time(List.of(result)) + ">\n");
        if (!result.passed()) {
            Problem first = result.failures().get(0);
            String all = result.failures().stream().map(Problem::describe).collect(Collectors.joining("\n"));
            xml.append("      <failure" + attribute("message", first.location() + ": " + first.message())
                    + attribute("type", first.code()) + ">" + escaped(all) + "</failure>\n");
        }
        if (!result.printed().isEmpty()) {
            xml.append("      <system-out>" + escaped(String.join("\n", result.printed())) + "</system-out>\n");
        }
        return xml + "    </testcase>\n";
    }

    private static String totals(List<TestResult> results) {
        long failed = results.stream().filter(result -> !result.passed()).count();
        return " tests=\"" + results.size() + "\" failures=\"" + failed + "\" errors=\"0\"" + time(results);
    }

    private static String time(List<TestResult> results) {
        long millis =
                results.stream().mapToLong(result -> result.time().toMillis()).sum();
        return attribute("time", String.format(Locale.ROOT, "%.3f", millis / 1000.0));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value).replace("\n", "&#10;") + '"';
    }

    /** Scripts can print characters that XML has no way to write, on which the JDK's writers leave a broken file. */
    private static String escaped(String text) {
        return text.replaceAll("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

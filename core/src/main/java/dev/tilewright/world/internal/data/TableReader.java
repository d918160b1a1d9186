package dev.tilewright.world.internal.data;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.data.CsvRows.CsvRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or TSV file as rows by the names in its header. */
public final class TableReader {
    private static final List<String> OPTIONS = List.of("key", "text", "decimal", "separator", "header");

    /** Excel's own way of naming the separator. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*(?=\n)");

    private final GameFile file;
    private final Options options;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<CsvRow> body = new ArrayList<>();
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private int headerLine;

    /** The text's line ends must be {@code \n}. A mistake in it is thrown as {@link ProblemException}. */
    public TableReader(GameFile file, String text, Map<String, ?> given) {
        this.file = file;
        options = new Options(given, OPTIONS);
        Matcher named = SEPARATOR_LINE.matcher(text);
        boolean isNamed = named.lookingAt();
        String cells = isNamed ? text.substring(named.end()) : text;
        char separator = separator(cells, isNamed ? named.group(1) : "");
        List<CsvRow> all = new ArrayList<>();
        new CsvRows(file, cells, separator).read(all, Integer.MAX_VALUE);
        if (!all.isEmpty()) {
            split(all, header(all));
            convert(separator);
        }
    }

    /** The list of rows, or with the option {@code key} a map from that column's values to them. */
    public Object result() {
        String key = options.get("key", String.class, "");
        if (key.isEmpty()) {
            return Collections.unmodifiableList(rows);
        }
        Map<Object, Object> byKey = new LinkedHashMap<>();
        Map<Object, Integer> lines = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Object value = rows.get(i).get(requireColumn(key));
            int line = body.get(i).line();
            if (value == null) {
                throw mistake(line, "the row has nothing in its key column, " + quote(key));
            }
            Integer earlier = lines.put(value, line);
            if (earlier != null) {
                throw mistake(line, "the row has the same " + quote(key) + " as that on line " + earlier);
            }
            byKey.put(value, rows.get(i));
        }
        return Collections.unmodifiableMap(byKey);
    }

    private char separator(String text, String otherwise) {
        String named = options.get("separator", String.class, otherwise);
        if (named.length() > 1 || named.matches("[\"\n]")) {
            throw new IllegalArgumentException("separator must be one character, such as \";\"");
        }
        char usual = GamePaths.extension(file.path()).equalsIgnoreCase("tsv") ? '\t' : ',';
        return named.isEmpty() ? CsvRows.separatorOf(file, text, usual) : named.charAt(0);
    }

    /** A title and notes above the header are known by filling fewer cells than it does. */
    private CsvRow header(List<CsvRow> all) {
        int line = options.get("header", Integer.class, 0);
        if (line != 0) {
            return all.stream()
                    .filter(row -> row.line() == line)
                    .findFirst()
                    .orElseThrow(() -> mistake(line, "the option header names this line, but no row begins on it"));
        }
        int widest = 0;
        for (int i = 1; i < Math.min(all.size(), CsvRows.SAMPLE); i++) {
            widest = all.get(i).filled() > all.get(widest).filled() ? i : widest;
        }
        CsvRow full = all.get(widest);
        boolean named = full.cells().stream().noneMatch(CellValues::isNumber);
        for (CsvRow row : all.subList(0, widest)) {
            boolean title = row.filled() == 1
                    || row.cell(0).startsWith("#")
                    || (named && (full.followsGap() || row.filled() * 2 <= full.filled()));
            if (!title && named && row.cells().stream().noneMatch(CellValues::isNumber)) {
                throw mistake(
                        full.line(),
                        "this row fills " + full.filled() + " cells and line " + row.line() + " only " + row.filled()
                                + ", so either may be the header; put quotes round a cell that holds the separator, "
                                + "name every column, or give the header's line as in header = " + full.line());
            } else if (!title && !named) {
                return row;
            }
        }
        if (full.cells().stream().allMatch(cell -> cell.isEmpty() || CellValues.isNumber(cell))) {
            throw mistake(full.line(), "the table has no header; add a row above this one that names each column");
        }
        return full;
    }

    private void split(List<CsvRow> all, CsvRow header) {
        headerLine = header.line();
        for (int i = 0; i < header.cells().size(); i++) {
            String name = header.cell(i).strip();
            if (!name.isEmpty() && columns.put(name, i) != null) {
                throw mistake(headerLine, "the header names two columns " + quote(name));
            }
        }
        for (CsvRow row : all.subList(all.indexOf(header) + 1, all.size())) {
            for (int i = header.cells().size(); i < row.cells().size(); i++) {
                if (!row.cell(i).isEmpty()) {
                    throw mistake(
                            row.line(),
                            "the row has more cells than the header's "
                                    + header.cells().size() + ", and "
                                    + quote(row.cell(i))
                                    + " is left over; put quotes round a cell that holds the separator");
                }
            }
            boolean used = columns.values().stream().anyMatch(i -> !row.cell(i).isEmpty());
            if (used && !row.cells().equals(header.cells())) {
                body.add(row);
            }
        }
        if ((long) body.size() * columns.size() > CsvRows.MOST_CELLS) {
            throw mistake(0, "the table has more than the limit of " + CsvRows.MOST_CELLS + " cells");
        }
    }

    private void convert(char separator) {
        String decimal = options.get("decimal", String.class, "");
        if (!decimal.matches("[.,]?")) {
            throw new IllegalArgumentException("decimal must be \".\" or \",\", but is " + quote(decimal));
        }
        List<?> asText = options.get("text", List.class, List.of());
        asText.forEach(name -> requireColumn(String.valueOf(name)));
        CellValues cells = new CellValues(file, body, separator, decimal);
        body.forEach(row -> rows.add(new LinkedHashMap<>()));
        columns.forEach((name, column) -> {
            List<@Nullable Object> values = asText.contains(name) ? null : cells.column(column, name);
            for (int i = 0; i < rows.size(); i++) {
                Object value = values != null ? values.get(i) : body.get(i).cell(column);
                if (value != null && !value.equals("")) {
                    rows.get(i).put(name, value);
                }
            }
        });
        rows.replaceAll(Collections::unmodifiableMap);
    }

    private String requireColumn(String name) {
        if (!columns.containsKey(name)) {
            throw mistake(
                    headerLine, "the header has no column " + quote(name) + Wording.didYouMean(name, columns.keySet()));
        }
        return name;
    }

    private ProblemException mistake(int line, String message) {
        return new ProblemException("bad-data", file.at(line), message);
    }
}

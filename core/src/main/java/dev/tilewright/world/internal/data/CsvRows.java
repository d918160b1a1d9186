package dev.tilewright.world.internal.data;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits CSV or TSV text into rows of cells, and finds out which separator it has. */
final class CsvRows {
    static final int MOST_CELLS = 2_000_000;

    /** The rows that are looked at to find the separator and the header. */
    static final int SAMPLE = 50;

    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private final GameFile file;
    private final String text;
    private final char separator;
    private int at;
    private int line = 1;
    private int cellsRead;

    /** A row with at least one filled cell, and the line on which it begins. */
    record CsvRow(int line, List<String> cells, boolean followsGap) {
        int filled() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The text's line ends must be {@code \n}. */
    CsvRows(GameFile file, String text, char separator) {
        this.file = file;
        this.text = text;
        this.separator = separator;
    }

    /** The separator that gives the most rows of one length. */
    static char separatorOf(GameFile file, String text, char usual) {
        char best = usual;
        int most = 0;
        for (char candidate : SEPARATORS) {
            List<CsvRow> rows = new ArrayList<>();
            try {
                new CsvRows(file, text, candidate).read(rows, SAMPLE);
            } catch (ProblemException quotesDoNotFit) {
                // The rows before the mistake still count. If this is the separator, the real reading reports it.
            }
            Map<Integer, Integer> lengths = new HashMap<>();
            rows.forEach(row -> lengths.merge(row.cells.size(), 1, Integer::sum));
            lengths.remove(1);
            int alike = lengths.values().stream().max(Integer::compare).orElse(0);
            if (alike > most
                    && (alike > 1
                            || rows.size() == 1
                            || candidate == usual
                            || rows.get(0).cells.size() > 1)) {
                best = candidate;
                most = alike;
            }
        }
        return best;
    }

    void read(List<CsvRow> rows, int most) {
        boolean gap = false;
        while (at < text.length() && rows.size() < most) {
            CsvRow row = new CsvRow(line, new ArrayList<>(), gap);
            do {
                row.cells.add(cell());
            } while (at < text.length() && text.charAt(at++) == separator);
            line++;
            gap = row.filled() == 0;
            if (!gap) {
                rows.add(row);
            }
        }
    }

    private String cell() {
        if (++cellsRead > MOST_CELLS) {
            throw new ProblemException(
                    "too-large", file.at(line), "the table has more than the limit of " + MOST_CELLS + " cells");
        }
        skipSpaces();
        int start = at;
        if (at < text.length() && text.charAt(at) == '"') {
            int startLine = line;
            String quoted = quoted();
            skipSpaces();
            if (isAtEndOfCell()) {
                return quoted;
            }
            // As in: "Lucky" coin. Over several lines it is more likely that a quote is missing.
            if (line > startLine || quoted.indexOf(separator) >= 0) {
                throw unclosed(startLine);
            }
        }
        while (!isAtEndOfCell()) {
            at++;
        }
        return stripped(start, at);
    }

    private String quoted() {
        StringBuilder cell = new StringBuilder();
        int startLine = line;
        for (at++; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == '"' && !text.startsWith("\"", ++at)) {
                return cell.toString();
            }
            line += letter == '\n' ? 1 : 0;
            cell.append(letter);
        }
        throw unclosed(startLine);
    }

    private ProblemException unclosed(int startLine) {
        return new ProblemException(
                "bad-data",
                file.at(startLine),
                "a cell begins with a quote here, and does not end with one; write a quote inside a cell as \"\"");
    }

    private boolean isAtEndOfCell() {
        return at == text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
    }

    private void skipSpaces() {
        while (!isAtEndOfCell() && isSpace(text.charAt(at))) {
            at++;
        }
    }

    private String stripped(int start, int end) {
        int last = end;
        while (last > start && isSpace(text.charAt(last - 1))) {
            last--;
        }
        return text.substring(start, last);
    }

    /** With those that cannot be seen, which come along when a cell is pasted from a web page. */
    private static boolean isSpace(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF';
    }
}

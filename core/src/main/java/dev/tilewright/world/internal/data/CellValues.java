package dev.tilewright.world.internal.data;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.data.CsvRows.CsvRow;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a table's cells into numbers, truth values and text, whichever country's spreadsheet has saved them. */
final class CellValues {
    /** A longer row of digits is a code, whose last digits a number would lose. */
    private static final int MOST_DIGITS = 15;

    private static final int LONGEST_NUMBER = 40;
    private static final Pattern WITH_POINT = numberWith("\\.", ",");
    private static final Pattern WITH_COMMA = numberWith(",", ".");
    private static final Pattern LIST = Pattern.compile("-?\\d++(,-?\\d++){2,}+");
    private static final Set<String> TRUE = Set.of("true", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar");
    private static final Set<String> FALSE = Set.of("false", "falsch", "faux", "falso", "onwaar");

    /** Which decimal marks some cells can only be read with. */
    private record Marks(boolean point, boolean comma) {
        boolean agree() {
            return point != comma;
        }
    }

    private final GameFile file;
    private final List<CsvRow> rows;
    private final char separator;
    private final String decimal;
    private @Nullable Marks ofTable;

    /** The decimal mark is the empty text unless the script has named one. */
    CellValues(GameFile file, List<CsvRow> rows, char separator, String decimal) {
        this.file = file;
        this.rows = rows;
        this.separator = separator;
        this.decimal = decimal;
    }

    static boolean isNumber(String cell) {
        return number(cell, '.') != null || number(cell, ',') != null;
    }

    /** The value in each row, which is null for an empty cell. */
    List<@Nullable Object> column(int column, String name) {
        List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
        boolean truths = cells.stream().allMatch(cell -> cell.isEmpty() || truth(cell) != null);
        boolean lists = cells.stream().anyMatch(cell -> LIST.matcher(cell).matches() && !isNumber(cell));
        Marks marks = marksOf(cells);
        List<@Nullable Object> values = new ArrayList<>(cells.size());
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i);
            if (cell.isEmpty() || truths) {
                values.add(truth(cell));
            } else {
                Double number = lists && cell.contains(",") ? null : number(cell, marks, rows.get(i), name);
                values.add(number != null ? number : cell);
            }
        }
        return values;
    }

    private @Nullable Double number(String cell, Marks ofColumn, CsvRow row, String column) {
        if (!decimal.isEmpty()) {
            return number(cell, decimal.charAt(0));
        }
        Double point = number(cell, '.');
        if (isWhole(cell)) {
            return point;
        }
        Double comma = number(cell, ',');
        if (comma == null || comma.equals(point)) {
            return point;
        }
        if (point == null) {
            // Between commas, "3,4" is as likely to be a pair as a number.
            if (separator != ',' || !cell.matches("-?\\d+,\\d+")) {
                return comma;
            } else if (marksOfTable().point && !ofColumn.point) {
                return null;
            }
            throw ambiguous(cell, "the number " + JsonValues.numberText(comma) + " or text", row, column);
        }
        Marks marks = ofColumn.agree() ? ofColumn : marksOfTable();
        if (marks.agree()) {
            return marks.point ? point : comma;
        }
        // With nothing else to go by, the mark that goes with the separator is a decimal mark.
        if (cell.contains(",") == (separator == ';')) {
            return separator == ';' ? comma : point;
        }
        throw ambiguous(cell, JsonValues.numberText(comma) + " or " + JsonValues.numberText(point), row, column);
    }

    private ProblemException ambiguous(String cell, String readings, CsvRow row, String column) {
        return new ProblemException(
                "ambiguous-data",
                file.at(row.line()),
                quote(cell) + " in the column " + quote(column) + " is ambiguous: it may be " + readings
                        + "; name the file's decimal mark with the option decimal = \",\" or decimal = \".\"");
    }

    private Marks marksOfTable() {
        if (ofTable == null) {
            ofTable = marksOf(rows.stream().flatMap(row -> row.cells().stream()).toList());
        }
        return ofTable;
    }

    private static Marks marksOf(List<String> cells) {
        boolean point = false;
        boolean comma = false;
        for (String cell : cells) {
            if (!isWhole(cell)) {
                boolean byPoint = number(cell, '.') != null;
                boolean byComma = number(cell, ',') != null;
                point |= byPoint && !byComma;
                comma |= byComma && !byPoint;
            }
        }
        return new Marks(point, comma);
    }

    private static boolean isWhole(String cell) {
        return cell.indexOf('.') < 0 && cell.indexOf(',') < 0;
    }

    private static @Nullable Double number(String written, char mark) {
        // A keyboard for Japanese or Chinese types digits of its own.
        boolean wide = !written.isEmpty() && written.charAt(written.length() - 1) >= '０';
        String cell = wide ? Normalizer.normalize(written, Normalizer.Form.NFKC) : written;
        if (cell.isEmpty()
                || cell.length() > LONGEST_NUMBER
                || !Character.isDigit(cell.charAt(cell.length() - 1))
                || !(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(cell).matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter == mark || letter == '−') {
                plain.append(letter == mark ? '.' : '-');
            } else if (Character.isLetterOrDigit(letter) || letter == '-') {
                plain.append(letter);
            }
        }
        double number = Double.parseDouble(plain.toString());
        boolean code = cell.length() > MOST_DIGITS && cell.chars().allMatch(Character::isDigit);
        return code || Double.isInfinite(number) ? null : number;
    }

    /** No leading zeros, as in 007. A colour such as 12e345 is told from an exponent by its length. */
    private static Pattern numberWith(String mark, String grouping) {
        String whole = "(0|[1-9]\\d*|[1-9]\\d{0,2}([" + grouping + "'’ \u00A0\u202F]\\d{3})+)";
        return Pattern.compile("(?!\\d[\\deE]{5}$(?<=[eE]\\d{1,4}))[-+−]?(" + whole + "(" + mark + "\\d+)?|" + mark
                + "\\d+)([eE][-+]?\\d{1,3})?");
    }

    private static @Nullable Boolean truth(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return (TRUE.contains(word) || FALSE.contains(word)) ? TRUE.contains(word) : null;
    }
}

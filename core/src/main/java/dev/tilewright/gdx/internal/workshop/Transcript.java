package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.view.TextStyle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What has been said in the console, wrapped to its width. Tabs set off columns. */
final class Transcript {
    private static final int MOST_ENTRIES = 500;
    private static final int LONGEST_ENTRY = 100_000;
    private static final double COLUMN_GAP = 24;

    private final Deque<Message> entries = new ArrayDeque<>();

    /** How many rows lie below the last that shows. */
    private int scrolled;

    private record TextCell(String text, double x, TextStyle style) {}

    /** It is laid out only when it is drawn, so that a script which prints in every tick costs little. */
    private static final class Message {
        final String text;
        final TextStyle style;
        final List<List<TextCell>> rows = new ArrayList<>();
        double width;

        Message(String text, TextStyle style) {
            this.text = text;
            this.style = style;
        }
    }

    void add(String text, TextStyle style) {
        entries.add(new Message(Wording.shorten(text, LONGEST_ENTRY), style));
        if (entries.size() > MOST_ENTRIES) {
            entries.remove();
        }
    }

    /** Every entry, with a line end after each. */
    String text() {
        return entries.stream().map(entry -> entry.text + "\n").collect(Collectors.joining());
    }

    void clear() {
        entries.clear();
    }

    void scrollBack(int rows) {
        scrolled = Math.max(0, scrolled + rows);
    }

    void scrollToEnd() {
        scrolled = 0;
    }

    /** How many rows it has at a width. */
    int rows(PanelPainter painter, double width) {
        int count = 0;
        for (Message entry : entries) {
            if (entry.width != width) {
                layOut(entry, painter, width);
            }
            count += entry.rows.size();
        }
        return count;
    }

    /** Draws the rows as {@link #rows} has laid them out. */
    void draw(PanelPainter painter, Box box) {
        List<List<TextCell>> rows = new ArrayList<>();
        entries.forEach(entry -> rows.addAll(entry.rows));
        int shown = Math.min(rows.size(), (int) Math.round(box.height() / PanelPainter.ROW));
        scrolled = Math.min(scrolled, rows.size() - shown);
        int first = rows.size() - shown - scrolled;
        for (int i = 0; i < shown; i++) {
            for (TextCell cell : rows.get(first + i)) {
                painter.write(
                        cell.text, box.x() + PanelPainter.PAD + cell.x, box.y() + i * PanelPainter.ROW, cell.style);
            }
        }
        painter.scrollBar(box, first, shown, rows.size());
    }

    private static void layOut(Message entry, PanelPainter painter, double width) {
        entry.width = width;
        entry.rows.clear();
        List<String[]> lines =
                entry.text.lines().map(line -> line.split("\t", -1)).toList();
        Map<Integer, Double> columns = new HashMap<>();
        for (String[] line : lines) {
            for (int i = 0; i < line.length - 1; i++) {
                columns.merge(i, Math.min(width / 2, painter.width(line[i], entry.style)) + COLUMN_GAP, Math::max);
            }
        }
        for (String[] line : lines) {
            entry.rows.add(new ArrayList<>());
            double x = 0;
            for (int i = 0; i < line.length; i++) {
                double end = wrap(entry, line[i], x, i == 0 ? entry.style : PanelPainter.DIM, painter);
                x = Math.max(end + PanelPainter.PAD, x + columns.getOrDefault(i, 0.0));
                if (x > entry.width * 0.8 && i < line.length - 1) {
                    entry.rows.add(new ArrayList<>());
                    x = COLUMN_GAP;
                }
            }
        }
    }

    /** Returns where the text ends in its last row. */
    private static double wrap(Message entry, String text, double x, TextStyle style, PanelPainter painter) {
        for (String rest = text; ; entry.rows.add(new ArrayList<>())) {
            int end = Math.min(rest.length(), Math.max(1, painter.fitting(rest, entry.width - x, style)));
            int space = rest.lastIndexOf(' ', end - 1);
            end = end < rest.length() && space > end / 2 ? space + 1 : end;
            entry.rows.get(entry.rows.size() - 1).add(new TextCell(rest.substring(0, end), x, style));
            if (end == rest.length()) {
                return x + painter.width(rest, style);
            }
            rest = rest.substring(end);
        }
    }
}

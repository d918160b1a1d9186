package dev.tilewright.gdx.internal.workshop;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What Tab does: it types as much as all completions share, lists them, and then goes through them. */
final class Suggestions {
    private static final double GAP = 16;

    private List<String> lines = List.of();
    private int chosen;

    boolean areShown() {
        return !lines.isEmpty();
    }

    void dismiss() {
        lines = List.of();
    }

    /** The completer is given what is before the caret. With several completions, the way is 1 for the next or -1. */
    void complete(LineEditor editor, Function<String, List<String>> completer, int way) {
        if (areShown()) {
            chosen = Math.floorMod(chosen < 0 && way < 0 ? -1 : chosen + way, lines.size());
            editor.replaceStart(lines.get(chosen));
            return;
        }
        List<String> found = completer.apply(editor.text().substring(0, editor.caret()));
        if (!found.isEmpty()) {
            editor.replaceStart(sharedBy(found));
        }
        lines = found.size() > 1 ? found : List.of();
        chosen = -1;
    }

    /** Lists them in a row, from far enough along that the chosen one is in sight. */
    void draw(PanelPainter painter, double x, double y, double room) {
        int stem = sharedBy(lines).replaceFirst("[\\p{L}\\p{N}_]*$", "").length();
        List<String> words =
                lines.stream().map(line -> line.substring(stem).strip()).toList();
        double right = x + room - painter.width("999 more", PanelPainter.SMALL) - GAP;
        int first = Math.max(0, chosen);
        for (double used = 0;
                first > 0 && used + painter.width(words.get(first - 1), PanelPainter.TEXT) < (right - x) / 2;
                first--) {
            used += painter.width(words.get(first - 1), PanelPainter.TEXT) + GAP;
        }
        double left = x;
        for (int i = first; i < words.size(); i++) {
            if (i > first && left + painter.width(words.get(i), PanelPainter.TEXT) > right) {
                painter.write((words.size() - i) + " more", left, y, PanelPainter.SMALL);
                return;
            }
            painter.write(
                    words.get(i),
                    left,
                    y,
                    i == chosen ? PanelPainter.ACCENT : PanelPainter.TEXT.color(PanelPainter.BLUE));
            left += painter.width(words.get(i), PanelPainter.TEXT) + GAP;
        }
    }

    /** The lines are sorted, so the first and the last differ soonest. */
    private static String sharedBy(List<String> sorted) {
        String first = sorted.get(0);
        int length = Arrays.mismatch(
                first.toCharArray(), sorted.get(sorted.size() - 1).toCharArray());
        return length < 0 ? first : first.substring(0, length);
    }
}

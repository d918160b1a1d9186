package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How the workshop's panels look, and where they can be clicked. Lengths are in an overlay's units. */
final class PanelPainter {
    static final double ROW = 18;
    static final double PAD = 8;

    static final Color PANEL = Color.of(0xf714171f);
    static final Color BAR = Color.of(0xff222836);
    static final Color RULE = Color.of(0xff3a4358);
    static final Color HOVER = Color.of(0x22ffffff);
    static final Color GOLD = Color.of(0xffffcd75);
    static final Color BLUE = Color.of(0xff73c2fb);

    static final TextStyle TEXT = TextStyle.PLAIN.size(13).color(Color.of(0xffe8eaf0));
    static final TextStyle DIM = TEXT.color(Color.of(0xff929bb0));
    static final TextStyle SMALL = DIM.size(11);
    static final TextStyle ACCENT = TEXT.color(GOLD);
    static final TextStyle ERROR = TEXT.color(Color.of(0xffff8a8a));

    /** No more than this fits on any screen, and laying out the rest would only take time. */
    private static final int LONGEST_LINE = 600;

    private final List<ClickArea> spots = new ArrayList<>();
    private @Nullable Canvas canvas;
    private Point pointer = new Point(-1, -1);

    private record ClickArea(Box box, Runnable action) {}

    /** Begins a frame, in which nothing can be clicked yet. */
    void begin(Canvas window) {
        canvas = window;
        spots.clear();
    }

    Canvas canvas() {
        return Objects.requireNonNull(canvas);
    }

    void point(Point at) {
        pointer = at;
    }

    boolean isPointedAt(Box box) {
        return box.contains(pointer.x(), pointer.y());
    }

    boolean isOverPanel() {
        return spots.stream().anyMatch(spot -> isPointedAt(spot.box));
    }

    /** Works what was drawn last under the pointer. Returns whether there is anything. */
    boolean click() {
        for (int i = spots.size() - 1; i >= 0; i--) {
            if (isPointedAt(spots.get(i).box)) {
                spots.get(i).action.run();
                return true;
            }
        }
        return false;
    }

    /** A panel keeps clicks from the world behind it. */
    void panel(Box box) {
        fill(box, PANEL);
        canvas().rectangle(box.x(), box.y(), box.width(), box.height(), RULE, 1);
        spots.add(new ClickArea(box, () -> {}));
    }

    void button(Box box, Runnable action) {
        if (isPointedAt(box)) {
            fill(box, HOVER);
        }
        spots.add(new ClickArea(box, action));
    }

    void fill(Box box, Color color) {
        canvas().rectangle(box.x(), box.y(), box.width(), box.height(), color);
    }

    /** Shows which rows of a list are in sight, at the right of the box, unless all are. */
    void scrollBar(Box box, int first, int shown, int all) {
        if (shown < all) {
            double length = Math.max(ROW, box.height() * shown / all);
            fill(
                    new Box(box.right() - 4, box.y() + (box.height() - length) * first / (all - shown), 3, length),
                    DIM.color());
        }
    }

    double width(String text, TextStyle style) {
        return canvas().textWidth(text, style);
    }

    /** Writes in the middle of the row whose top is y. */
    void write(String text, double x, double y, TextStyle style) {
        canvas().text(text, x, y + (ROW - canvas().textHeight("x", style)) / 2, style);
    }

    /** As {@link #write}, with the end left off if the text is wider than the room. */
    void write(String text, double x, double y, double room, TextStyle style) {
        int fitting = fitting(text, room, style);
        write(
                fitting == text.length()
                        ? text
                        : text.substring(0, fitting(text, room - width("…", style), style)) + "…",
                x,
                y,
                style);
    }

    /** How many of the first characters fit in the room. */
    int fitting(String text, double room, TextStyle style) {
        int most = Math.min(text.length(), LONGEST_LINE);
        int least = width(text.substring(0, most), style) <= room ? most : 0;
        while (least < most) {
            int middle = (least + most + 1) / 2;
            if (width(text.substring(0, middle), style) <= room) {
                least = middle;
            } else {
                most = middle - 1;
            }
        }
        return least > 0 && Character.isHighSurrogate(text.charAt(least - 1)) ? least - 1 : least;
    }

    /** Draws a line that is being typed, shifted so that its caret is in sight. */
    void editor(LineEditor editor, double x, double y, double room) {
        String text = editor.text().replace('\n', '↵').replace('\t', ' ');
        int caret = editor.caret();
        String backwards = new StringBuilder(text.substring(0, caret)).reverse().toString();
        int from = caret - fitting(backwards, room - PAD, TEXT);
        String shown = text.substring(from, from + fitting(text.substring(from), room, TEXT));
        IntToDoubleFunction xOf =
                at -> x + advance(shown.substring(0, Math.max(0, Math.min(shown.length(), at - from))));
        double left = xOf.applyAsDouble(editor.selectionStart());
        fill(new Box(left, y + 1, xOf.applyAsDouble(editor.selectionEnd()) - left, ROW - 2), Color.of(0xff35507a));
        write(shown, x, y, TEXT);
        fill(new Box(Math.rint(xOf.applyAsDouble(caret)), y + 1, 1, ROW - 2), GOLD);
    }

    /** Unlike a text's width, this counts the spaces at its end. */
    private double advance(String text) {
        return width(text + "|", TEXT) - width("|", TEXT);
    }
}

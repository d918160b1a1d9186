package dev.tilewright.gdx.internal.menu;

import dev.tilewright.game.Settings;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import java.util.List;

/** How menus and dialogues look and sound: the setting {@code ui}. Lengths are whole pixels of the view. */
public final class Theme {
    public final String title;
    public final String subtitle;
    public final String music;
    public final String moveSound;
    public final String selectSound;

    final String logo;
    final int size;

    /** The thickness of a border, which grows with the text. */
    final int line;

    final int padding;
    final int gap;

    /** From the side of a dialogue box to its text. */
    final int inset;

    final int row;
    final Color text;
    final Color panel;
    final Color border;
    final Color accent;
    final TextStyle plain;

    private final String frame;
    private final int frameBorder;

    public Theme(Settings settings) {
        int fitting = Math.min(settings.height() / 16, settings.width() / 20);
        size = settings.whole(
                "ui.size", (int) Math.max(2, Math.min(settings.rendering().fontSize(), fitting)), 2, 1000);
        line = Math.max(1, size / 10);
        padding = Math.max(2, size * 3 / 4);
        inset = padding * 3 / 2;
        gap = padding / 2;
        row = size * 13 / 8;
        title = settings.title();
        subtitle = settings.get("ui.subtitle", String.class, "");
        logo = settings.get("ui.logo", String.class, "");
        music = settings.get("ui.music", String.class, "");
        moveSound = settings.get("ui.moveSound", String.class, "");
        selectSound = settings.get("ui.selectSound", String.class, "");
        frame = settings.get("ui.frame", String.class, "");
        frameBorder = settings.whole("ui.frameBorder", 4, 0, 1000);
        text = settings.get("ui.text", Color.class, Color.of(0xfff4f0e6));
        panel = settings.get("ui.panel", Color.class, Color.of(0xf01a1c2c));
        border = settings.get("ui.border", Color.class, Color.of(0xff566c86));
        accent = settings.get("ui.accent", Color.class, Color.of(0xffffcd75));
        plain = TextStyle.PLAIN.size(size).color(text);
    }

    /** A box with its corners cut off, or the game's own picture of one. */
    void box(Canvas canvas, double x, double y, double width, double height) {
        if (!frame.isEmpty()) {
            canvas.panel(frame, frameBorder, x, y, width, height);
            return;
        }
        canvas.rectangle(x + line, y + line, width - 2 * line, height - 2 * line, panel);
        canvas.rectangle(x + line, y, width - 2 * line, line, border);
        canvas.rectangle(x + line, y + height - line, width - 2 * line, line, border);
        canvas.rectangle(x, y + line, line, height - 2 * line, border);
        canvas.rectangle(x + width - line, y + line, line, height - 2 * line, border);
    }

    /** Marks a row as the selected one. */
    void highlight(Canvas canvas, double x, double y, double width, double height) {
        canvas.rectangle(x, y, width, height, faded(accent, 0.18));
        canvas.rectangle(x, y, line, height, accent);
    }

    /** A small triangle with its base's middle at a point, which points down for 1 and up for -1. */
    void arrow(Canvas canvas, double x, double y, int way) {
        double half = Math.max(2, size / 3);
        canvas.polygon(List.of(x - half, y, x + half, y, x, y + way * half), accent);
    }

    /** Writes one line in the middle of a row's height, in smaller letters if it would be too wide. */
    void label(Canvas canvas, String words, double x, double y, double widest, TextStyle style) {
        double width = canvas.textWidth(words, style);
        TextStyle fitted = width > widest && widest > 0 ? style.size(style.size() * widest / width) : style;
        canvas.text(words, x, y + (row - canvas.textHeight(words, fitted)) / 2, fitted);
    }

    static Color faded(Color color, double share) {
        return Color.of((int) (color.alpha() * share) << 24 | (color.argb() & 0xffffff));
    }
}

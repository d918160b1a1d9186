package dev.tilewright.gdx.internal.menu;

import dev.tilewright.tiled.Box;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the open dialogue along the bottom of the view, with its speaker above at the left and choices at the right. */
public final class DialogueView {
    private static final int WIDEST_EMS = 40;

    private final Theme theme;
    private final List<Box> choices = new ArrayList<>();

    public DialogueView(Theme theme) {
        this.theme = theme;
    }

    /** The choice that was drawn at a point, from 1, or 0. */
    public int choiceAt(double x, double y) {
        for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i).contains(x, y)) {
                return i + 1;
            }
        }
        return 0;
    }

    public void draw(@Nullable Dialogue dialogue, Canvas canvas, Translations words, double seconds) {
        choices.clear();
        if (dialogue == null) {
            return;
        }
        int padding = theme.padding;
        double width = Math.min(canvas.width() - 2 * padding, WIDEST_EMS * theme.size);
        String text = words.shown(dialogue.text());
        TextStyle style = theme.plain.width(Math.max(1, width - 3 * padding));
        // The box grows with a long text, and past a point the letters shrink instead.
        while (canvas.textHeight(text, style) > canvas.height() * 0.6 && style.size() > 1) {
            style = style.size(style.size() * 0.9);
        }
        double height = Math.ceil(Math.max(canvas.textHeight(text, style), 2.4 * theme.size)) + 2 * padding;
        Box box = new Box(Math.floor((canvas.width() - width) / 2), canvas.height() - padding - height, width, height);
        theme.box(canvas, box.x(), box.y(), width, height);
        canvas.text(text, box.x() + theme.inset, box.y() + padding, style, dialogue.typed());
        drawSpeaker(words.shown(dialogue.speaker()), canvas, box);
        List<String> offered = dialogue.choices().stream().map(words::shown).toList();
        if (!offered.isEmpty()) {
            drawChoices(offered, dialogue.selected(), canvas, box);
        } else if (dialogue.typed() == 1) {
            double bob = seconds % 0.8 < 0.4 ? 0 : theme.line;
            theme.arrow(canvas, box.right() - padding - theme.line, box.bottom() - padding - theme.line + bob, 1);
        }
    }

    private void drawSpeaker(String name, Canvas canvas, Box box) {
        if (name.isEmpty()) {
            return;
        }
        TextStyle style = theme.plain.color(theme.accent).bold(true);
        double width = Math.min(Math.ceil(canvas.textWidth(name, style)), Math.floor(box.width() / 2));
        double top = box.y() - theme.row - theme.line;
        theme.box(canvas, box.x(), top, width + 3 * theme.padding, theme.row + 2 * theme.line);
        theme.label(canvas, name, box.x() + theme.inset, top + theme.line, width, style);
    }

    /** If they do not all fit above the text, those around the selected one show. */
    private void drawChoices(List<String> offered, int selected, Canvas canvas, Box box) {
        int edge = theme.gap;
        double widest = offered.stream()
                .mapToDouble(text -> canvas.textWidth(text, theme.plain))
                .max()
                .orElse(0);
        double width = Math.min(box.width(), Math.ceil(Math.max(widest, 3 * theme.size)) + 2 * (theme.padding + edge));
        int fitting = (int) Math.max(1, Math.min(offered.size(), (box.y() - 3 * edge) / theme.row));
        int first = Math.max(0, Math.min(offered.size() - fitting, selected - fitting / 2));
        double height = fitting * theme.row + 2 * edge;
        double left = box.right() - width;
        double top = box.y() - height - theme.line;
        theme.box(canvas, left, top, width, height);
        for (int i = 0; i < offered.size(); i++) {
            boolean shows = i >= first && i < first + fitting;
            Box row =
                    new Box(left + edge, top + edge + (i - first) * theme.row, shows ? width - 2 * edge : 0, theme.row);
            choices.add(row);
            if (i == selected) {
                theme.highlight(canvas, row.x(), row.y(), row.width(), row.height());
            }
            if (shows) {
                TextStyle style = i == selected ? theme.plain.color(theme.accent) : theme.plain;
                theme.label(
                        canvas,
                        offered.get(i),
                        row.x() + theme.padding,
                        row.y(),
                        row.width() - 2 * theme.padding,
                        style);
            }
        }
    }
}

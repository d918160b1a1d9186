package dev.tilewright.gdx.internal.menu;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import dev.tilewright.world.view.TextStyle.Align;
import java.util.HashMap;
import java.util.Map;

/** Draws a menu in the middle of the view, and remembers where its rows were for the pointer. */
final class MenuView {
    private static final int SLIDER_EMS = 7;

    private final Theme theme;
    private final Translations words;
    private final Canvas canvas;
    private final Menu menu;
    private final Map<Integer, Box> rows = new HashMap<>();
    private final double width;
    private final double left;
    private final boolean columns;

    MenuView(Menu menu, Theme theme, Translations words, Canvas canvas) {
        this.menu = menu;
        this.theme = theme;
        this.words = words;
        this.canvas = canvas;
        columns = menu.entries.stream().anyMatch(MenuItem::hasValue);
        width = Math.min(canvas.width() - theme.padding, Math.ceil(widest()) + 4 * theme.padding);
        left = Math.floor((canvas.width() - width) / 2);
    }

    boolean shows(Menu other) {
        return menu == other;
    }

    /** The index of the entry at a point, or -1. */
    int entryAt(double x, double y) {
        return rows.entrySet().stream()
                .filter(row -> row.getValue().contains(x, y))
                .mapToInt(Map.Entry::getKey)
                .findAny()
                .orElse(-1);
    }

    /** How far along a slider an x is; outside 0 to 1 it is beside it. */
    double levelAt(double x) {
        return (x - sliderLeft()) / sliderWidth();
    }

    void draw() {
        boolean banner = menu.kind() == Menu.MenuKind.TITLE || menu.kind() == Menu.MenuKind.ENDING;
        canvas.rectangle(0, 0, canvas.width(), canvas.height(), Theme.faded(theme.panel, banner ? 0.7 : 0.55));
        double heading = banner ? 0 : theme.row + theme.gap;
        double top = banner ? drawBanner() : 0;
        double room = canvas.height() - top - heading - 3 * theme.padding;
        int end = scroll(room);
        double height = heading + heightOf(menu.scrolled, end) + 2 * theme.padding;
        double y = Math.floor(top + (canvas.height() - top - height) / (banner ? 3 : 2));
        theme.box(canvas, left, y, width, height);
        if (menu.scrolled > 0) {
            theme.arrow(canvas, left + width / 2, y + heading + theme.padding - theme.line, -1);
        }
        if (end < menu.entries.size()) {
            theme.arrow(canvas, left + width / 2, y + height - theme.padding + theme.line, 1);
        }
        if (!banner) {
            TextStyle style = theme.plain.color(theme.accent).bold(true).align(Align.CENTER);
            theme.label(canvas, words.shown(menu.title), left + width / 2, y + theme.gap, inner(), style);
            canvas.rectangle(left + theme.padding, y + heading, width - 2 * theme.padding, theme.line, theme.border);
        }
        y += heading + theme.padding;
        for (int i = menu.scrolled; i < end; i++) {
            drawEntry(i, y);
            y += heightOf(i, i + 1);
        }
    }

    /** The name of the game or of its ending, above the box. Returns where it ends. */
    private double drawBanner() {
        boolean title = menu.kind() == Menu.MenuKind.TITLE;
        double middle = Math.floor(canvas.width() / 2);
        double spare = canvas.height() - heightOf(0, menu.entries.size()) - 9 * theme.size;
        double y = Math.floor(Math.max(theme.padding, Math.min(canvas.height() / 5, spare / 2)));
        TextStyle centred = theme.plain.align(Align.CENTER).shadow(Color.of(0xc0000000));
        if (title && !theme.logo.isEmpty()) {
            canvas.image(theme.logo, Math.floor(middle - canvas.imageWidth(theme.logo) / 2), y);
            y += canvas.imageHeight(theme.logo);
        } else {
            String name = words.shown(menu.title);
            TextStyle large = centred.size(theme.size * 3).color(theme.accent).bold(true);
            double shrink = Math.min(1, (canvas.width() - 4 * theme.padding) / canvas.textWidth(name, large));
            large = large.size(Math.max(theme.size, large.size() * shrink));
            canvas.text(name, middle, y, large);
            y += canvas.textHeight(name, large);
        }
        if (title && !theme.subtitle.isEmpty()) {
            theme.label(canvas, words.shown(theme.subtitle), middle, y, canvas.width() - theme.padding, centred);
            y += theme.row;
        }
        return Math.ceil(y);
    }

    private void drawEntry(int index, double y) {
        MenuItem entry = menu.entries.get(index);
        String label = words.shown(entry.label);
        double textLeft = left + 2 * theme.padding;
        if (!entry.isSelectable()) {
            canvas.text(label, textLeft, y, noteStyle());
            return;
        }
        Box row = new Box(left + theme.padding, y, width - 2 * theme.padding, theme.row);
        rows.put(index, row);
        boolean selected = index == menu.selected;
        if (selected) {
            theme.highlight(canvas, row.x(), y, row.width(), theme.row);
        }
        TextStyle style = selected ? theme.plain.color(theme.accent) : theme.plain;
        if (!columns) {
            theme.label(canvas, label, left + width / 2, y, inner(), style.align(Align.CENTER));
            return;
        }
        double labelWidth = Math.min(canvas.textWidth(label, style), inner() * (entry.hasValue() ? 0.55 : 1));
        theme.label(canvas, label, textLeft, y, labelWidth, style);
        if (entry.value != null) {
            String value = words.shown(entry.value.get());
            theme.label(
                    canvas, value, textLeft + inner(), y, inner() - labelWidth - theme.size, style.align(Align.RIGHT));
        } else if (entry.level != null) {
            drawSlider(entry.level.getAsDouble(), y + Math.floor(theme.row / 2.0), style.color());
        }
    }

    private void drawSlider(double level, double middle, Color color) {
        double filled = Math.rint(sliderWidth() * level);
        int line = theme.line;
        canvas.rectangle(sliderLeft(), middle - line, sliderWidth(), 2 * line, theme.border);
        canvas.rectangle(sliderLeft(), middle - line, filled, 2 * line, color);
        canvas.rectangle(sliderLeft() + filled - line, middle - 3 * line, 2 * line, 6 * line, color);
    }

    /** Scrolls as little as brings the selection into the room, and returns the index after the last that shows. */
    private int scroll(double room) {
        int selected = Math.max(0, menu.selected);
        boolean onlyNotesAbove = menu.entries.stream().limit(selected).noneMatch(MenuItem::isSelectable);
        menu.scrolled = onlyNotesAbove ? 0 : Math.min(menu.scrolled, selected);
        while (menu.scrolled < selected && heightOf(menu.scrolled, selected + 1) > room) {
            menu.scrolled++;
        }
        int end = Math.min(selected + 1, menu.entries.size());
        while (end < menu.entries.size() && heightOf(menu.scrolled, end + 1) <= room) {
            end++;
        }
        return end;
    }

    private double heightOf(int from, int to) {
        double height = 0;
        for (MenuItem entry : menu.entries.subList(from, to)) {
            height += entry.isSelectable()
                    ? theme.row
                    : Math.ceil(canvas.textHeight(words.shown(entry.label), noteStyle())) + theme.gap;
        }
        return height;
    }

    private double widest() {
        double widest = theme.size * (columns ? 16 : 8);
        for (MenuItem entry : menu.entries) {
            double label = canvas.textWidth(words.shown(entry.label), theme.plain);
            double value = entry.value != null
                    ? canvas.textWidth(words.shown(entry.value.get()), theme.plain)
                    : entry.level != null ? SLIDER_EMS * theme.size : 0;
            double both = label + (value > 0 ? value + 2 * theme.size : 1);
            widest = Math.max(widest, entry.isSelectable() ? both : Math.min(both, 24 * theme.size));
        }
        return widest;
    }

    private TextStyle noteStyle() {
        return theme.plain
                .width(inner())
                .align(columns ? Align.LEFT : Align.CENTER)
                .color(Theme.faded(theme.text, 0.8));
    }

    private double inner() {
        return Math.max(1, width - 4 * theme.padding);
    }

    private double sliderWidth() {
        return Math.max(1, Math.min(SLIDER_EMS * theme.size, Math.floor(inner() * 0.42)));
    }

    private double sliderLeft() {
        return left + 2 * theme.padding + inner() - sliderWidth();
    }
}

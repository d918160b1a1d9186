package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.game.internal.console.Anatomy.Slot;
import dev.tilewright.game.internal.console.Literals;
import dev.tilewright.gdx.internal.workshop.Inspector.Row;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.view.TextStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the inspector at the right of the window, or at the left if it would hide the entity that is picked. */
final class InspectorPanel {
    private static final double WIDTH = 290;
    private static final double HEADING = 2 * Ink.ROW + Ink.PAD;
    private static final double INDENT = 12;
    private static final double NAMES_SHARE = 0.45;

    private static final TextStyle NUMBER = Ink.TEXT.color(Ink.BLUE);
    private static final TextStyle WORDS = Ink.TEXT.color(Color.of(0xffa7e08a));
    private static final TextStyle ENTITY = Ink.TEXT.color(Color.of(0xffe2a6f5));

    private final Inspector inspector;
    private final Selection selection;
    private Box box = new Box(0, 0, 0, 0);
    private @Nullable Entity placedFor;
    private boolean atLeft;
    private int first;

    InspectorPanel(Inspector inspector, Selection selection) {
        this.inspector = inspector;
        this.selection = selection;
    }

    /** Returns whether the pointer is over it. */
    boolean scroll(Ink ink, int rows) {
        boolean here = inspector.entity() != null && ink.isPointedAt(box);
        first += here ? rows : 0;
        return here;
    }

    boolean isAtLeft() {
        return atLeft;
    }

    void draw(Ink ink, double top, double bottom) {
        Entity entity = inspector.entity();
        double width = Math.min(WIDTH, Math.floor(ink.canvas().width() / 2));
        double right = Math.floor(ink.canvas().width() - width - Ink.PAD);
        if (entity != placedFor) {
            // It does not follow the entity about, which would take the fields from under the pointer.
            placedFor = entity;
            atLeft = entity != null
                    && selection
                                    .inWindow(entity.x() + entity.width(), entity.y())
                                    .x()
                            > right;
            first = 0;
        }
        if (entity == null) {
            return;
        }
        List<Row> rows = inspector.rows(entity);
        int shown = Math.max(1, Math.min(rows.size(), (int) ((bottom - top - HEADING - 3 * Ink.PAD) / Ink.ROW)));
        for (int i = 0; i < rows.size(); i++) {
            Slot slot = rows.get(i).slot();
            if (slot != null && inspector.editorOf(slot) != null) {
                first = Math.max(i + 1 - shown, Math.min(first, i));
            }
        }
        first = Math.max(0, Math.min(first, rows.size() - shown));
        box = new Box(atLeft ? Ink.PAD : right, top + Ink.PAD, width, HEADING + shown * Ink.ROW + Ink.PAD);
        ink.panel(box);
        drawHeading(ink, entity);
        double y = box.y() + HEADING + Ink.PAD / 2;
        for (int i = 0; i < shown; i++) {
            drawRow(ink, rows.get(first + i), new Box(box.x() + 1, y + i * Ink.ROW, width - 2, Ink.ROW));
        }
        ink.scrollBar(new Box(box.x(), y, width, shown * Ink.ROW), first, shown, rows.size());
    }

    private void drawHeading(Ink ink, Entity entity) {
        ink.fill(new Box(box.x() + 1, box.y() + 1, box.width() - 2, HEADING - 1), Ink.BAR);
        double x = box.x() + Ink.PAD;
        double y = box.y() + Ink.PAD / 2;
        ink.write(Overlays.nameOf(entity), x, y, box.width() - 5 * Ink.PAD, Ink.ACCENT.bold(true));
        TypeDefinition type = Backstage.definition(entity);
        boolean stopped = type != null && !Backstage.runs(entity);
        String note = type == null
                ? "scenery"
                : stopped ? "stopped by an error" : type.owner().file();
        ink.write(note, x, y + Ink.ROW, box.width() - 2 * Ink.PAD, stopped ? Ink.ERROR.size(11) : Ink.SMALL);
        Box close = new Box(box.right() - Ink.ROW - 4, y, Ink.ROW, Ink.ROW);
        ink.button(close, () -> selection.select(null));
        ink.write("×", close.x() + Ink.ROW / 2, y, Ink.DIM.align(TextStyle.Align.CENTER));
    }

    private void drawRow(Ink ink, Row row, Box line) {
        Slot slot = row.slot();
        double x = line.x() + Ink.PAD + (row.depth() + 1) * INDENT;
        double split = Math.floor(line.x() + line.width() * NAMES_SHARE);
        if (row.opens()) {
            ink.button(
                    slot == null ? line : new Box(line.x(), line.y(), split - line.x(), Ink.ROW),
                    () -> inspector.toggle(row));
            drawArrow(ink, x - INDENT + 3, line.y() + Ink.ROW / 2, row.isOpen());
        }
        if (slot == null) {
            ink.fill(new Box(line.x(), line.y(), line.width(), 1), Ink.RULE);
            ink.write(row.label(), x, line.y() + 1, Ink.SMALL.size(10).bold(true));
            return;
        }
        ink.write(row.label(), x, line.y(), split - x - 2, slot.setter() == null ? Ink.DIM : Ink.TEXT);
        Box value = new Box(split, line.y(), line.right() - split - 5, Ink.ROW);
        LineEditor editor = inspector.editorOf(slot);
        if (editor != null) {
            ink.canvas().rectangle(value.x(), value.y(), value.width(), value.height(), Ink.GOLD, 1);
            ink.editor(editor, split + 4, line.y(), value.width() - Ink.PAD);
            return;
        }
        if (slot.setter() != null) {
            ink.button(value, () -> inspector.change(slot));
        }
        TextStyle style = slot.setter() == null ? Ink.DIM : styleOf(slot.value());
        ink.write(shown(slot.value()), split + 4, line.y(), value.width() - Ink.PAD, style);
    }

    private static void drawArrow(Ink ink, double x, double y, boolean down) {
        List<Double> corners =
                down ? List.of(x - 4, y - 2, x + 4, y - 2, x, y + 3) : List.of(x - 2, y - 4, x + 3, y, x - 2, y + 4);
        ink.canvas().polygon(corners, Ink.DIM.color());
    }

    /** Numbers that change in every tick are easier to read without their last digits. */
    private static String shown(@Nullable Object value) {
        if (value instanceof Double number && Math.abs(number) >= 0.01 && Math.abs(number) < 1e9) {
            return Literals.write(Math.rint(number * 1000) / 1000);
        }
        return value instanceof Entity entity ? Overlays.nameOf(entity) : Literals.write(value);
    }

    private static TextStyle styleOf(@Nullable Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return value instanceof Number ? NUMBER : Ink.ACCENT;
        }
        return value instanceof String || value instanceof Color ? WORDS : value instanceof Entity ? ENTITY : Ink.TEXT;
    }
}

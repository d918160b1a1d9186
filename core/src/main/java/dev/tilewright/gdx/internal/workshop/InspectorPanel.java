package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.game.internal.console.EntityFieldView.ShownField;
import dev.tilewright.game.internal.console.Literals;
import dev.tilewright.gdx.internal.workshop.Inspector.InspectorRow;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.view.TextStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the inspector at the right of the window, or at the left if it would hide the entity that is picked. */
final class InspectorPanel {
    private static final double WIDTH = 290;
    private static final double HEADING = 2 * PanelPainter.ROW + PanelPainter.PAD;
    private static final double INDENT = 12;
    private static final double NAMES_SHARE = 0.45;

    private static final TextStyle NUMBER = PanelPainter.TEXT.color(PanelPainter.BLUE);
    private static final TextStyle WORDS = PanelPainter.TEXT.color(Color.of(0xffa7e08a));
    private static final TextStyle ENTITY = PanelPainter.TEXT.color(Color.of(0xffe2a6f5));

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
    boolean scroll(PanelPainter painter, int rows) {
        boolean here = inspector.entity() != null && painter.isPointedAt(box);
        first += here ? rows : 0;
        return here;
    }

    boolean isAtLeft() {
        return atLeft;
    }

    void draw(PanelPainter painter, double top, double bottom) {
        Entity entity = inspector.entity();
        double width = Math.min(WIDTH, Math.floor(painter.canvas().width() / 2));
        double right = Math.floor(painter.canvas().width() - width - PanelPainter.PAD);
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
        List<InspectorRow> rows = inspector.rows(entity);
        int shown = Math.max(
                1, Math.min(rows.size(), (int) ((bottom - top - HEADING - 3 * PanelPainter.PAD) / PanelPainter.ROW)));
        for (int i = 0; i < rows.size(); i++) {
            ShownField field = rows.get(i).field();
            if (field != null && inspector.editorOf(field) != null) {
                first = Math.max(i + 1 - shown, Math.min(first, i));
            }
        }
        first = Math.max(0, Math.min(first, rows.size() - shown));
        box = new Box(
                atLeft ? PanelPainter.PAD : right,
                top + PanelPainter.PAD,
                width,
                HEADING + shown * PanelPainter.ROW + PanelPainter.PAD);
        painter.panel(box);
        drawHeading(painter, entity);
        double y = box.y() + HEADING + PanelPainter.PAD / 2;
        for (int i = 0; i < shown; i++) {
            drawRow(
                    painter,
                    rows.get(first + i),
                    new Box(box.x() + 1, y + i * PanelPainter.ROW, width - 2, PanelPainter.ROW));
        }
        painter.scrollBar(new Box(box.x(), y, width, shown * PanelPainter.ROW), first, shown, rows.size());
    }

    private void drawHeading(PanelPainter painter, Entity entity) {
        painter.fill(new Box(box.x() + 1, box.y() + 1, box.width() - 2, HEADING - 1), PanelPainter.BAR);
        double x = box.x() + PanelPainter.PAD;
        double y = box.y() + PanelPainter.PAD / 2;
        painter.write(
                DebugOverlays.nameOf(entity), x, y, box.width() - 5 * PanelPainter.PAD, PanelPainter.ACCENT.bold(true));
        TypeDefinition type = EntityState.of(entity).definition;
        boolean stopped = type != null && !EntityState.of(entity).runs();
        String note = type == null
                ? "scenery"
                : stopped ? "stopped by an error" : type.owner().file();
        painter.write(
                note,
                x,
                y + PanelPainter.ROW,
                box.width() - 2 * PanelPainter.PAD,
                stopped ? PanelPainter.ERROR.size(11) : PanelPainter.SMALL);
        Box close = new Box(box.right() - PanelPainter.ROW - 4, y, PanelPainter.ROW, PanelPainter.ROW);
        painter.button(close, () -> selection.select(null));
        painter.write("×", close.x() + PanelPainter.ROW / 2, y, PanelPainter.DIM.align(TextStyle.Align.CENTER));
    }

    private void drawRow(PanelPainter painter, InspectorRow row, Box line) {
        ShownField field = row.field();
        double x = line.x() + PanelPainter.PAD + (row.depth() + 1) * INDENT;
        double split = Math.floor(line.x() + line.width() * NAMES_SHARE);
        if (row.opens()) {
            painter.button(
                    field == null ? line : new Box(line.x(), line.y(), split - line.x(), PanelPainter.ROW),
                    () -> inspector.toggle(row));
            drawArrow(painter, x - INDENT + 3, line.y() + PanelPainter.ROW / 2, row.isOpen());
        }
        if (field == null) {
            painter.fill(new Box(line.x(), line.y(), line.width(), 1), PanelPainter.RULE);
            painter.write(
                    row.label(), x, line.y() + 1, PanelPainter.SMALL.size(10).bold(true));
            return;
        }
        painter.write(
                row.label(), x, line.y(), split - x - 2, field.setter() == null ? PanelPainter.DIM : PanelPainter.TEXT);
        Box value = new Box(split, line.y(), line.right() - split - 5, PanelPainter.ROW);
        LineEditor editor = inspector.editorOf(field);
        if (editor != null) {
            painter.canvas().rectangle(value.x(), value.y(), value.width(), value.height(), PanelPainter.GOLD, 1);
            painter.editor(editor, split + 4, line.y(), value.width() - PanelPainter.PAD);
            return;
        }
        if (field.setter() != null) {
            painter.button(value, () -> inspector.change(field));
        }
        TextStyle style = field.setter() == null ? PanelPainter.DIM : styleOf(field.value());
        painter.write(shown(field.value()), split + 4, line.y(), value.width() - PanelPainter.PAD, style);
    }

    private static void drawArrow(PanelPainter painter, double x, double y, boolean down) {
        List<Double> corners =
                down ? List.of(x - 4, y - 2, x + 4, y - 2, x, y + 3) : List.of(x - 2, y - 4, x + 3, y, x - 2, y + 4);
        painter.canvas().polygon(corners, PanelPainter.DIM.color());
    }

    /** Numbers that change in every tick are easier to read without their last digits. */
    private static String shown(@Nullable Object value) {
        if (value instanceof Double number && Math.abs(number) >= 0.01 && Math.abs(number) < 1e9) {
            return Literals.write(Math.rint(number * 1000) / 1000);
        }
        return value instanceof Entity entity ? DebugOverlays.nameOf(entity) : Literals.write(value);
    }

    private static TextStyle styleOf(@Nullable Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return value instanceof Number ? NUMBER : PanelPainter.ACCENT;
        }
        return value instanceof String || value instanceof Color
                ? WORDS
                : value instanceof Entity ? ENTITY : PanelPainter.TEXT;
    }
}

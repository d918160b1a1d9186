package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Keys;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.view.TextStyle;
import java.util.EnumSet;
import java.util.Set;

/** The tools that are on, and the row of buttons that works them. */
final class Toolbar {
    static final double HEIGHT = PanelPainter.ROW + 8;

    private final Shell shell;
    private final Set<Tool> on = EnumSet.noneOf(Tool.class);
    private int stepsOwed;

    Toolbar(Shell shell) {
        this.shell = shell;
    }

    boolean isOn(Tool tool) {
        return on.contains(tool);
    }

    boolean isIdle() {
        return on.isEmpty();
    }

    void work(Tool tool) {
        if (tool == Tool.STEP) {
            step(1);
        } else if (!on.remove(tool)) {
            on.add(tool);
        }
    }

    void set(Tool tool, boolean isOn) {
        if (isOn != isOn(tool)) {
            work(tool);
        }
    }

    /** They run one in each frame, so that they can be watched. */
    void step(int ticks) {
        on.add(Tool.PAUSE);
        stepsOwed += ticks;
    }

    void frame() {
        stepsOwed = isOn(Tool.PAUSE) ? stepsOwed : 0;
        if (stepsOwed > 0) {
            stepsOwed--;
            shell.step();
        }
    }

    void draw(PanelPainter painter, double y, String status) {
        double width = painter.canvas().width();
        painter.fill(new Box(0, y, width, HEIGHT), PanelPainter.BAR);
        double x = 0;
        for (Tool tool : Tool.values()) {
            String key = Keys.toString(tool.key);
            double label = painter.width(tool.label(), PanelPainter.TEXT);
            Box box = new Box(
                    x, y, Math.ceil(label + painter.width(key, PanelPainter.SMALL) + 3 * PanelPainter.PAD), HEIGHT);
            painter.button(box, () -> work(tool));
            if (isOn(tool)) {
                painter.fill(new Box(x, box.bottom() - 2, box.width(), 2), PanelPainter.GOLD);
            }
            painter.write(
                    tool.label(), x + PanelPainter.PAD, y + 4, isOn(tool) ? PanelPainter.ACCENT : PanelPainter.TEXT);
            painter.write(key, x + label + 1.75 * PanelPainter.PAD, y + 5, PanelPainter.SMALL);
            x = box.right();
        }
        double room = width - x - 2 * PanelPainter.PAD;
        if (room > 4 * PanelPainter.PAD) {
            painter.write(
                    status, width - PanelPainter.PAD, y + 4, room, PanelPainter.SMALL.align(TextStyle.Align.RIGHT));
        }
    }

    /** With the console closed, a game that stands still needs explaining. */
    void drawPauseNote(PanelPainter painter, double bottom) {
        String note = "Paused at tick " + shell.game().world().tick() + "   ·   F7 steps   ·   F6 goes on";
        double width = Math.ceil(painter.width(note, PanelPainter.ACCENT)) + 2 * PanelPainter.PAD;
        Box box = new Box(
                Math.floor((painter.canvas().width() - width) / 2), bottom - HEIGHT - PanelPainter.PAD, width, HEIGHT);
        painter.panel(box);
        painter.write(note, box.x() + PanelPainter.PAD, box.y() + 4, PanelPainter.ACCENT);
    }
}

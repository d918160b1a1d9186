package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Gdx;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.sim.TypeProfiler;
import dev.tilewright.world.view.TextStyle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The time that each type of entity takes, the slowest first. Nothing is measured while it is hidden. */
final class ProfilerPanel {
    private static final double SECONDS_OF_A_SAMPLE = 0.5;
    private static final double WIDTH = 330;
    private static final int MOST_ROWS = 12;

    private final Shell shell;
    private final TypeProfiler timing = new TypeProfiler(System::nanoTime);
    private List<TypeTimes> rows = List.of();
    private double since;
    private long ticksBefore;
    private int frames;

    /** Milliseconds in each tick and in each frame. */
    private record TypeTimes(String type, int count, double tick, double draw) {}

    ProfilerPanel(Shell shell) {
        this.shell = shell;
    }

    void frame(boolean shown) {
        World world = shell.game().world();
        Simulation.of(world).guard.measure(shown ? timing : null);
        long ticks = shell.play().ticks() - ticksBefore;
        // While the game is paused the last figures stay, until a step brings new ones.
        if (!shown || (ticks > 0 && shell.seconds() - since >= SECONDS_OF_A_SAMPLE)) {
            List<TypeProfiler.Share> shares = timing.take();
            rows = shown ? rowsOf(shares, world, ticks) : List.of();
            since = shell.seconds();
            ticksBefore += ticks;
            frames = 0;
        }
        frames++;
    }

    void draw(PanelPainter ink, double top, double bottom, boolean atRight) {
        int room = (int) ((bottom - top - 4 * PanelPainter.PAD) / PanelPainter.ROW) - 2;
        int shown = Math.max(0, Math.min(rows.size(), Math.min(MOST_ROWS, room)));
        double width = Math.min(WIDTH, ink.canvas().width() - 2 * PanelPainter.PAD);
        double x = atRight ? Math.floor(ink.canvas().width() - width - PanelPainter.PAD) : PanelPainter.PAD;
        Box box = new Box(x, top + PanelPainter.PAD, width, (shown + 2) * PanelPainter.ROW + 2 * PanelPainter.PAD);
        ink.panel(box);
        ink.fill(
                new Box(box.x() + 1, box.y() + 1, box.width() - 2, PanelPainter.ROW + PanelPainter.PAD - 1),
                PanelPainter.BAR);
        write(
                ink,
                box,
                box.y() + PanelPainter.PAD / 2,
                PanelPainter.SMALL,
                "At " + Gdx.graphics.getFramesPerSecond() + " frames/s",
                "Count",
                "ms/tick",
                "ms/draw");
        TypeTimes all = new TypeTimes(
                "all",
                rows.stream().mapToInt(TypeTimes::count).sum(),
                rows.stream().mapToDouble(TypeTimes::tick).sum(),
                rows.stream().mapToDouble(TypeTimes::draw).sum());
        double y = box.y() + PanelPainter.ROW + 1.5 * PanelPainter.PAD;
        for (TypeTimes row : rows.subList(0, shown)) {
            double share = (row.tick + row.draw) / Math.max(1e-9, all.tick + all.draw);
            ink.fill(
                    new Box(box.x() + 1, y + 1, (box.width() - 2) * share, PanelPainter.ROW - 2), Color.of(0x4073c2fb));
            write(ink, box, y, PanelPainter.TEXT, row);
            y += PanelPainter.ROW;
        }
        ink.fill(new Box(box.x(), y, box.width(), 1), PanelPainter.RULE);
        write(ink, box, y + 2, PanelPainter.ACCENT, all);
    }

    private List<TypeTimes> rowsOf(List<TypeProfiler.Share> shares, World world, long ticks) {
        Map<String, Integer> counts = new HashMap<>();
        Simulation.of(world).map().lively().present().forEach(entity -> counts.merge(entity.type(), 1, Integer::sum));
        return shares.stream()
                .map(share -> new TypeTimes(
                        share.type(),
                        counts.getOrDefault(share.type(), 0),
                        share.ticking() / 1e6 / ticks,
                        share.drawing() / 1e6 / Math.max(1, frames)))
                .sorted(Comparator.comparingDouble(row -> -row.tick - row.draw))
                .toList();
    }

    private static void write(PanelPainter ink, Box box, double y, TextStyle style, TypeTimes row) {
        write(ink, box, y, style, row.type, String.valueOf(row.count), millis(row.tick), millis(row.draw));
    }

    private static void write(PanelPainter ink, Box box, double y, TextStyle style, String type, String... figures) {
        double column = box.width() / 5.5;
        ink.write(type, box.x() + PanelPainter.PAD, y, box.width() - figures.length * column - PanelPainter.PAD, style);
        for (int i = 0; i < figures.length; i++) {
            ink.write(
                    figures[i],
                    box.right() - PanelPainter.PAD - (figures.length - 1 - i) * column,
                    y,
                    style.align(TextStyle.Align.RIGHT));
        }
    }

    private static String millis(double value) {
        return value == 0 ? "–" : String.format(Locale.ROOT, "%.3f", value);
    }
}

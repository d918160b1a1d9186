package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Gdx;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.internal.profiler.LuaProfiler;
import dev.tilewright.game.internal.profiler.Samples;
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
import org.jspecify.annotations.Nullable;

/**
 * The time that each type of entity takes, and below that Lua's functions and lines, the slowest first. Nothing is
 * measured while it is hidden.
 */
final class ProfilerPanel {
    private static final double SECONDS_OF_A_SAMPLE = 0.5;
    private static final double WIDTH = 330;
    private static final int MOST_ROWS = 12;
    private static final int MOST_HOT_SPOTS = 4;

    private final Shell shell;
    private final TypeProfiler typeProfiler = new TypeProfiler(System::nanoTime);
    private List<TypeTimes> rows = List.of();
    private @Nullable LuaProfiler lua;
    private List<Samples.HotSpot> functions = List.of();
    private List<Samples.HotSpot> lines = List.of();
    /** How many ticks those took. */
    private long sampledTicks = 1;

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
        Simulation.of(world).guard.measure(shown ? typeProfiler : null);
        if (!shown) {
            dispose();
        } else {
            lua = lua != null ? lua : new LuaProfiler();
            lua.follow(shell.game().scripts().lua());
        }
        long ticks = shell.play().ticks() - ticksBefore;
        // While the game is paused the last figures stay, until a step brings new ones.
        if (!shown || (ticks > 0 && shell.seconds() - since >= SECONDS_OF_A_SAMPLE)) {
            List<TypeProfiler.Share> shares = typeProfiler.take();
            rows = shown ? rowsOf(shares, world, ticks) : List.of();
            Samples samples = lua != null ? lua.take() : new Samples();
            functions = samples.functions();
            lines = samples.lines();
            sampledTicks = Math.max(1, ticks);
            since = shell.seconds();
            ticksBefore += ticks;
            frames = 0;
        }
        frames++;
    }

    void dispose() {
        if (lua != null) {
            lua.close();
            lua = null;
        }
    }

    void draw(PanelPainter painter, double top, double bottom, boolean atRight) {
        int room = (int) ((bottom - top - 4 * PanelPainter.PAD) / PanelPainter.ROW) - 2;
        // Where room is short, types get a third of it.
        int shown = Math.max(
                0, Math.min(rows.size(), Math.min(MOST_ROWS, Math.max(room / 3, room - 2 * MOST_HOT_SPOTS - 4))));
        double width = Math.min(WIDTH, painter.canvas().width() - 2 * PanelPainter.PAD);
        double x = atRight ? Math.floor(painter.canvas().width() - width - PanelPainter.PAD) : PanelPainter.PAD;
        Box box = new Box(x, top + PanelPainter.PAD, width, (shown + 2) * PanelPainter.ROW + 2 * PanelPainter.PAD);
        drawHead(painter, box, "At " + Gdx.graphics.getFramesPerSecond() + " frames/s", "Count", "ms/tick", "ms/draw");
        TypeTimes all = new TypeTimes(
                "all",
                rows.stream().mapToInt(TypeTimes::count).sum(),
                rows.stream().mapToDouble(TypeTimes::tick).sum(),
                rows.stream().mapToDouble(TypeTimes::draw).sum());
        double y = box.y() + PanelPainter.ROW + 1.5 * PanelPainter.PAD;
        for (TypeTimes row : rows.subList(0, shown)) {
            drawShare(painter, box, y, (row.tick + row.draw) / Math.max(1e-9, all.tick + all.draw));
            write(painter, box, y, PanelPainter.TEXT, row);
            y += PanelPainter.ROW;
        }
        painter.fill(new Box(box.x(), y, box.width(), 1), PanelPainter.RULE);
        write(painter, box, y + 2, PanelPainter.ACCENT, all);
        int spots = Math.min(MOST_HOT_SPOTS, (room - shown - 4) / 2);
        if (spots > 0 && !functions.isEmpty()) {
            drawLua(painter, drawLua(painter, box, "Lua functions", functions, spots), "Lua lines", lines, spots);
        }
    }

    /** Draws a table below another, and returns its box. */
    private Box drawLua(PanelPainter painter, Box above, String heading, List<Samples.HotSpot> all, int most) {
        List<Samples.HotSpot> spots = all.subList(0, Math.min(most, all.size()));
        double total = all.stream().mapToDouble(Samples.HotSpot::millis).sum();
        Box box = new Box(
                above.x(),
                above.bottom() - 1,
                above.width(),
                (spots.size() + 1) * PanelPainter.ROW + 2 * PanelPainter.PAD);
        drawHead(painter, box, heading, "ms/tick");
        double y = box.y() + PanelPainter.ROW + 1.5 * PanelPainter.PAD;
        for (Samples.HotSpot spot : spots) {
            drawShare(painter, box, y, spot.millis() / total);
            String place = GamePaths.fileName(spot.file()) + ":" + spot.line() + "  " + spot.name();
            write(painter, box, y, PanelPainter.TEXT, place, millis(spot.millis() / sampledTicks));
            y += PanelPainter.ROW;
        }
        return box;
    }

    private static void drawHead(PanelPainter painter, Box box, String heading, String... columns) {
        painter.panel(box);
        painter.fill(
                new Box(box.x() + 1, box.y() + 1, box.width() - 2, PanelPainter.ROW + PanelPainter.PAD - 1),
                PanelPainter.BAR);
        write(painter, box, box.y() + PanelPainter.PAD / 2, PanelPainter.SMALL, heading, columns);
    }

    private static void drawShare(PanelPainter painter, Box box, double y, double share) {
        painter.fill(
                new Box(box.x() + 1, y + 1, (box.width() - 2) * share, PanelPainter.ROW - 2), Color.of(0x4073c2fb));
    }

    private List<TypeTimes> rowsOf(List<TypeProfiler.Share> shares, World world, long ticks) {
        Map<String, Integer> counts = new HashMap<>();
        Simulation.of(world)
                .map()
                .members
                .lively()
                .present()
                .forEach(entity -> counts.merge(entity.type(), 1, Integer::sum));
        return shares.stream()
                .map(share -> new TypeTimes(
                        share.type(),
                        counts.getOrDefault(share.type(), 0),
                        share.ticking() / 1e6 / ticks,
                        share.drawing() / 1e6 / Math.max(1, frames)))
                .sorted(Comparator.comparingDouble(row -> -row.tick - row.draw))
                .toList();
    }

    private static void write(PanelPainter painter, Box box, double y, TextStyle style, TypeTimes row) {
        write(painter, box, y, style, row.type, String.valueOf(row.count), millis(row.tick), millis(row.draw));
    }

    private static void write(
            PanelPainter painter, Box box, double y, TextStyle style, String type, String... figures) {
        double column = box.width() / 5.5;
        painter.write(
                type, box.x() + PanelPainter.PAD, y, box.width() - figures.length * column - PanelPainter.PAD, style);
        for (int i = 0; i < figures.length; i++) {
            painter.write(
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

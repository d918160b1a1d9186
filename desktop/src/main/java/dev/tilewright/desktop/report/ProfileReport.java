package dev.tilewright.desktop.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.files.GamePaths;
import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.profiler.FlameGraphs;
import dev.tilewright.game.internal.profiler.LuaProfiler;
import dev.tilewright.game.internal.profiler.Samples;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Profiles a play, for {@code simulate --profile}. */
public final class ProfileReport implements Play.Listener {
    private static final int ROWS = 5;

    private final LuaProfiler profiler = new LuaProfiler();

    /** Begins to sample. */
    public ProfileReport(Play play) {
        play.listen(this);
        replaced(play.game());
    }

    @Override
    public void replaced(Game game) {
        profiler.follow(game.scripts().lua());
    }

    /** Ends the sampling, writes a file for a flame-graph viewer, and prints what was slowest. */
    public void write(Path file, String title, PrintStream summary) throws IOException {
        Samples samples = profiler.take();
        profiler.close();
        boolean json = GamePaths.extension(file.toString()).equalsIgnoreCase("json");
        String text = json ? FlameGraphs.speedscope(samples, title) : FlameGraphs.folded(samples);
        UserData.write(file, text.getBytes(UTF_8));
        print("slowest functions:", samples.functions(), summary);
        print("slowest lines:", samples.lines(), summary);
    }

    private static void print(String heading, List<Samples.HotSpot> spots, PrintStream out) {
        if (!spots.isEmpty()) {
            out.println(heading);
        }
        for (Samples.HotSpot spot : spots.subList(0, Math.min(ROWS, spots.size()))) {
            out.printf(Locale.ROOT, "%10.1f ms  %s:%d  %s%n", spot.millis(), spot.file(), spot.line(), spot.name());
        }
    }
}

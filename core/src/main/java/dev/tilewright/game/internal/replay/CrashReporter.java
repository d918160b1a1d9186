package dev.tilewright.game.internal.replay;

import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.internal.save.disk.Disk;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Severity;
import dev.tilewright.world.internal.input.InputFrame;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a play's recent input, and at its first error in a script writes a replay that leads up to that. */
public final class CrashReporter implements Play.Listener {
    /** The name of the file. */
    public static final String FILE = "crash.replay";

    /** A snapshot waits for the input to change, so that a game that is left alone allocates nothing. */
    private static final int LEAST_SECONDS_BETWEEN_SNAPSHOTS = 30;

    private static final int MOST_SECONDS_BETWEEN_SNAPSHOTS = 600;

    private final Play play;
    private final Path file;

    /** The two newest, of which the report begins with the older. */
    private final Deque<Recent> recent = new ArrayDeque<>();

    private @Nullable Problem error;
    private InputFrame input = InputFrame.NONE;
    private long ticks;
    private boolean ended;

    /** The state after a tick, or none for the start of a new game, and the input from each of the next ticks on. */
    private record Recent(long tick, @Nullable Snapshot start, String profile, Map<Long, InputFrame> inputs) {}

    private CrashReporter(Play play, Path folder) {
        this.play = play;
        file = folder.resolve(FILE);
    }

    /** Follows a play from here on, and writes in a folder. */
    public static void follow(Play play, Path folder) {
        CrashReporter reporter = new CrashReporter(play, folder);
        play.listen(reporter);
        play.game().problems().all().forEach(reporter::reported);
    }

    @Override
    public void ticking(Play played, InputFrame frame) {
        if (ended) {
            return;
        }
        boolean changed = !frame.equals(input);
        int interval = changed ? LEAST_SECONDS_BETWEEN_SNAPSHOTS : MOST_SECONDS_BETWEEN_SNAPSHOTS;
        if (recent.isEmpty()
                || (ticks - recent.getLast().tick) * play.game().world().dt() >= interval) {
            beginAnother(play.game());
            changed = true;
        }
        ticks++;
        if (changed) {
            input = frame;
            recent.getLast().inputs.put(ticks, frame);
        }
    }

    @Override
    public void ticked(Play played, InputFrame frame) {
        if (error != null && !ended && !recent.isEmpty()) {
            ended = true;
            write(error);
            recent.clear();
        }
    }

    @Override
    public void edited() {
        recent.clear();
    }

    @Override
    public void seeking() {
        recent.clear();
    }

    @Override
    public void replaced(Game game) {
        recent.clear();
    }

    private void beginAnother(Game game) {
        if (recent.size() == 2) {
            recent.remove();
        }
        boolean isNew = game.world().tick() == 0;
        Snapshot start = isNew ? null : play.trySnapshot();
        ended = start == null && !isNew;
        recent.add(new Recent(ticks, start, game.saves().profileText(), new LinkedHashMap<>()));
    }

    @Override
    public void reported(Problem problem) {
        String source = problem.location().file();
        if (error == null
                && problem.severity() == Severity.ERROR
                && (source.endsWith(".lua") || source.endsWith(".java"))) {
            error = problem;
        }
    }

    private void write(Problem cause) {
        Game game = play.game();
        try {
            UserData.write(file, report(game, cause).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            warn(Disk.reason(e));
        } catch (ProblemException e) {
            warn(e.problem().message());
        }
    }

    private void warn(String reason) {
        play.game()
                .problems()
                .warning("unwritable-replay", Location.of(FILE), "the crash report cannot be written: " + reason);
    }

    /** It has no hashes, so that it plays as far as it can through a game that has been mended since. */
    private String report(Game game, Problem cause) throws IOException {
        Recent first = recent.getFirst();
        StringBuilder text = new StringBuilder(ReplayLine.heading(game, game.seed()));
        text.append("# ").append(cause.toString().replaceAll("\\R", " ")).append('\n');
        text.append(ReplayLine.off(0, ReplayLine.modsOff(game)));
        text.append(ReplayLine.profile(0, 1, first.profile));
        text.append(ReplayLine.slots(0, 1, game.saves().peek()));
        long begin = first.start == null ? 0 : first.start.tick();
        if (first.start != null) {
            text.append(ReplayLine.line(begin, ReplayLine.START, ReplayLine.textOf(saveOf(game, first.start))));
        }
        long shift = begin - first.tick;
        for (Recent stretch : recent) {
            stretch.inputs.forEach(
                    (tick, frame) -> text.append(ReplayLine.line(tick + shift, ReplayLine.INPUT, frame.encode())));
        }
        return text.append(ReplayLine.line(ticks + shift, ReplayLine.END, "")).toString();
    }

    private byte[] saveOf(Game game, Snapshot snapshot) throws IOException {
        Snapshot present = play.trySnapshot();
        if (present == null) {
            throw new IOException("the game's state cannot be copied");
        }
        game.restore(snapshot);
        try {
            return SaveWriter.save(game, "");
        } finally {
            game.restore(present);
        }
    }
}

package dev.tilewright.desktop.command;

import dev.tilewright.check.internal.editors.EditorFiles;
import dev.tilewright.desktop.report.GameReport;
import dev.tilewright.desktop.report.ProfileReport;
import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.ProblemLog;
import dev.tilewright.game.internal.save.disk.SaveFile;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.game.internal.snapshot.Rollback;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tilewright simulate}. */
@Command(description = "Runs a game for some ticks with no window, and shows its state.")
final class SimulateCommand implements Subcommand {
    @Mixin
    private Target target = new Target();

    @Option(
            names = "--ticks",
            paramLabel = "N",
            description = "How many ticks to run; 60 make a second. Needed unless a replay says.")
    private @Nullable Long ticks;

    @Mixin
    private PlayOptions options = new PlayOptions();

    @Option(names = "--save", paramLabel = "F", description = "Saves the game after the last tick.")
    private @Nullable Path save;

    @Option(
            names = "--rollback",
            paramLabel = "N",
            description = "Goes back N ticks after every tick and plays them again, and fails if they go another way.")
    private @Nullable Integer rollback;

    @Option(
            names = "--profile",
            paramLabel = "F",
            description = "Writes where Lua's time goes, as folded stacks for a flame graph; F.json is for speedscope.")
    private @Nullable Path profile;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random numbers. Default: 0.")
    private long seed;

    @Option(names = "--json", description = "Writes JSON, for tools. Scripts then print to standard error.")
    private boolean json;

    @Override
    public int run(Terminal terminal) {
        if (ticks == null && !options.replays()) {
            throw new UsageException("Missing required option: '--ticks=N'");
        }
        if (ticks != null && ticks < 0) {
            throw new UsageException("--ticks must be 0 or more");
        }
        if (rollback != null && (rollback < 1 || rollback > Rollback.DEEPEST)) {
            throw new UsageException("--rollback must be from 1 to " + Rollback.DEEPEST);
        }
        Problems problems = new Problems();
        GameSetup setup = target.setup(terminal).seed(seed).problems(problems);
        if (json) {
            setup.output(terminal.err()::println);
        }
        Game game = null;
        try {
            Play play = options.start(setup, ticks != null, terminal);
            if (rollback != null) {
                Rollback.follow(play, rollback);
            }
            ProfileReport report = profile == null ? null : new ProfileReport(play);
            play.run(ticks != null ? ticks : Long.MAX_VALUE);
            if (report != null && profile != null) {
                write(report, profile, play.game(), terminal);
            }
            options.finish();
            game = play.game();
            if (save != null) {
                new SaveFile(terminal.resolve(save), save.toString()).write(SaveWriter.save(game, ""), problems);
            }
        } catch (ProblemException e) {
            problems.report(e.problem());
        }
        if (json) {
            GameReport.json(game, problems, terminal.out());
        } else if (game != null) {
            GameReport.summary(game, terminal.out());
        }
        int status = terminal.report(problems);
        if (game != null) {
            logStackTraces(game, terminal);
        }
        return status;
    }

    private static void write(ProfileReport report, Path file, Game game, Terminal terminal) {
        try {
            report.write(terminal.resolve(file), game.settings().title(), terminal.err());
        } catch (IOException e) {
            String message = "the profile cannot be written: " + EditorFiles.causeOf(e);
            game.problems().error("unwritable-file", Location.of(file.toString()), message);
        }
    }

    /** The terminal has had all else, so the log is left alone unless Java code has thrown. */
    private static void logStackTraces(Game game, Terminal terminal) {
        if (game.problems().all().stream().anyMatch(problem -> problem.cause().isPresent())) {
            ProblemLog log = new ProblemLog(UserData.folder(game.settings().title()), game.problems());
            terminal.err().println("tilewright: details are in " + log.file());
        }
    }
}

package dev.tilewright.desktop.command;

import dev.tilewright.files.GameFiles;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.replay.Recorder;
import dev.tilewright.game.internal.replay.Recording;
import dev.tilewright.game.internal.replay.Replay;
import dev.tilewright.game.internal.save.disk.SaveFile;
import dev.tilewright.game.internal.save.read.SaveLoader;
import dev.tilewright.problem.ProblemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a play begins, what feeds it and whether it is recorded, for commands to mix in. */
final class PlayOptions {
    @Mixin
    private InputOption input = new InputOption();

    @Option(names = "--load", paramLabel = "F", description = "Goes on from a save.")
    private @Nullable Path load;

    @Option(names = "--record", paramLabel = "F", description = "Writes a replay of what is played.")
    private @Nullable Path record;

    @Option(
            names = "--replay",
            paramLabel = "F",
            description = "Plays a replay, and fails if the game goes another way.")
    private @Nullable Path replay;

    private @Nullable Recorder recorder;

    boolean loads() {
        return load != null;
    }

    boolean replays() {
        return replay != null;
    }

    /**
     * Starts the play, which {@link #finish} must follow.
     *
     * @param counted whether the command says how many ticks to run, so that the end of a replay is not that of the play
     */
    Play start(GameSetup setup, boolean counted, Terminal terminal) {
        Replay player = replay == null ? null : new Replay(recording(replay, terminal), setup, counted);
        recorder = record == null ? null : new Recorder(terminal.resolve(record), record.toString(), setup);
        Play play;
        byte[] save = null;
        if (player != null) {
            play = player.start();
            save = player.save();
        } else if (load != null) {
            SaveFile file = new SaveFile(terminal.resolve(load), load.toString());
            if (!Files.isRegularFile(file.path()) && !file.previous().isSound()) {
                throw new UsageException("--load takes a save, and there is no file " + load);
            }
            try {
                save = file.read();
                play = new Play(SaveLoader.load(setup::prepare, save, file.name()));
            } catch (ProblemException e) {
                throw file.offeringPrevious(e);
            }
        } else {
            play = new Play(setup.start());
        }
        input.feed(play, terminal);
        if (recorder != null) {
            recorder.begin(play, save);
        }
        return play;
    }

    /** Refuses a replay that cannot be read, before any script has run. */
    void check(Terminal terminal) {
        if (replay != null) {
            recording(replay, terminal);
        }
    }

    void finish() {
        if (recorder != null) {
            recorder.close();
        }
    }

    private Recording recording(Path typed, Terminal terminal) {
        if (input.isGiven()) {
            throw new UsageException("--replay and --input do not go together, since a replay has its own input");
        }
        Recording recording = Recording.read(
                GameFiles.around(terminal.folder()).find(terminal.file(typed)).orElseThrow(), typed.toString());
        if (load != null && !recording.beginsFromSave()) {
            throw new UsageException(typed + " was recorded from a new game, so --load does not go with it");
        }
        return recording;
    }
}

package dev.tilewright.game.internal.replay;

import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.save.disk.Disk;
import dev.tilewright.game.internal.save.disk.ProfileStore;
import dev.tilewright.game.internal.save.disk.Slots;
import dev.tilewright.game.internal.snapshot.StateHasher;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a replay as a game is played. A tick's input is in the file before the tick runs, in case that is the last. */
public final class Recorder implements Play.Listener, AutoCloseable {
    private static final int TICKS_BETWEEN_HASHES = 30;

    /** A hash takes time by the number of entities, so each so many of them make the interval as long again. */
    private static final int ENTITIES_PER_INTERVAL = 1000;

    private final Path file;
    private final String name;
    private final StringBuilder pending = new StringBuilder();
    private @Nullable ReplayFile replayFile;
    private @Nullable Play play;
    private boolean ended;
    private boolean inTick;
    private InputFrame input = InputFrame.NONE;
    private List<SaveSlot> slots = List.of();
    private List<String> off = List.of();
    private long timesListed;
    private long timesRead;

    /** The profile that a replay would have by now. */
    private String profile = "";

    private int hashVersion;
    private long hashedAt;
    private long nextHash;

    /** To be made before the game starts, whose {@code init} may look at the slots. Messages use the name. */
    public Recorder(Path file, String name, GameSetup setup) {
        this.file = file;
        this.name = name;
        setup.wrapSlots(RecordingSlots::new);
    }

    /**
     * Begins the file, and follows the play from here on.
     *
     * @param save the text of the save that the game was loaded from, if it was
     * @throws ProblemException if the file cannot be written
     */
    public void begin(Play begun, byte @Nullable [] save) {
        play = begun;
        Game game = begun.game();
        hashVersion = StateHasher.versionOf(game);
        pending.insert(0, ReplayLine.heading(game, game.setup().seed()));
        replaced(game);
        if (save != null) {
            note(ReplayLine.START, ReplayLine.textOf(save));
        }
        noteHash(begun);
        try {
            replayFile = new ReplayFile(file);
        } catch (IOException e) {
            throw new ProblemException(failure(e));
        }
        flush(begun);
        begun.listen(this);
    }

    @Override
    public void ticking(Play play, InputFrame frame) {
        inTick = true;
        if (!frame.equals(input)) {
            input = frame;
            note(ReplayLine.INPUT, frame.encode());
        }
        flush(play);
    }

    @Override
    public void ticked(Play play, InputFrame frame) {
        inTick = false;
        if (play.ticks() >= nextHash && !ended) {
            noteHash(play);
        }
        if (!pending.isEmpty()) {
            flush(play);
        }
    }

    @Override
    public void replaced(Game game) {
        List<String> now = ReplayLine.modsOff(game);
        if (!now.equals(off)) {
            off = now;
            note(ReplayLine.off(tick(), now));
        }
    }

    @Override
    public void edited() {
        endEarly("an edit of the game's files");
    }

    @Override
    public void seeking() {
        endEarly("a step back in time");
    }

    /** Ends the file with the hash of the last tick, if that was run to its end. */
    @Override
    public void close() {
        if (play != null && replayFile != null && !inTick && hashedAt != play.ticks()) {
            noteHash(play);
            flush(play);
        }
        end();
    }

    private void endEarly(String cause) {
        if (!ended && play != null) {
            close();
            play.game()
                    .problems()
                    .warning(
                            "replay-ended",
                            Location.of(name),
                            "the recording ends at tick " + play.ticks() + ", since it cannot follow " + cause);
        }
    }

    private void end() {
        ended = true;
        try (ReplayFile last = replayFile) {
            replayFile = null;
        } catch (IOException e) {
            Objects.requireNonNull(play).game().problems().report(failure(e));
        }
    }

    private void noteHash(Play play) {
        note(ReplayLine.HASH, StateHasher.hash(play.game(), hashVersion));
        int entities = Simulation.of(play.game().world()).maps.all().stream()
                .mapToInt(map -> map.members.population())
                .sum();
        long interval = TICKS_BETWEEN_HASHES * (1L + entities / ENTITIES_PER_INTERVAL);
        hashedAt = play.ticks();
        nextHash = (hashedAt / interval + 1) * interval;
    }

    private void note(String kind, String text) {
        note(ReplayLine.line(tick(), kind, text));
    }

    private void note(String line) {
        if (!ended) {
            pending.append(line);
        }
    }

    private long tick() {
        return play == null ? 0 : play.ticks();
    }

    /** A disk that fills up ends the recording, and not the game. */
    private void flush(Play play) {
        try {
            if (replayFile != null) {
                replayFile.write(pending, play.ticks());
            }
        } catch (IOException e) {
            play.game().problems().report(failure(e));
            end();
        }
        pending.setLength(0);
    }

    private Problem failure(IOException e) {
        return Problem.error("unwritable-replay", Location.of(name), "the replay cannot be written: " + Disk.reason(e));
    }

    /** The player's slots, with every answer noted. */
    private final class RecordingSlots implements Slots, ProfileStore {
        private final Slots real;
        private final ProfileStore store;

        RecordingSlots(Slots real) {
            this.real = real;
            store = real.profile();
        }

        @Override
        public ProfileStore profile() {
            return this;
        }

        @Override
        public String readProfile(Consumer<Problem> trouble) {
            timesRead++;
            String text = store.readProfile(trouble);
            if (!text.equals(profile)) {
                profile = text;
                note(ReplayLine.profile(tick(), timesRead, text));
            }
            return text;
        }

        @Override
        public void writeProfile(String text) {
            profile = text;
            store.writeProfile(text);
        }

        @Override
        public List<SaveSlot> list() {
            timesListed++;
            List<SaveSlot> now = real.list();
            if (!now.equals(slots)) {
                slots = now;
                note(ReplayLine.slots(tick(), timesListed, now));
            }
            return now;
        }

        @Override
        public byte[] read(String slot, boolean previous) {
            byte[] text = null;
            try {
                text = real.read(slot, previous);
                return text;
            } finally {
                note(ReplayLine.LOAD, text == null ? "" : ReplayLine.textOf(text));
                if (play != null) {
                    flush(play);
                }
            }
        }

        @Override
        public void write(String slot, byte[] text, Problems problems) {
            real.write(slot, text, problems);
        }

        @Override
        public void delete(String slot) {
            real.delete(slot);
        }
    }
}

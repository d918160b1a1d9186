package dev.tilewright.game.internal.replay;

import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.save.GameVersion;
import dev.tilewright.game.internal.save.disk.ProfileStore;
import dev.tilewright.game.internal.save.disk.Slots;
import dev.tilewright.game.internal.save.read.SaveLoader;
import dev.tilewright.game.internal.snapshot.StateHasher;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.InputSource;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays a recording, and ends the play with an error at the first hash that is not the recorded one. */
public final class Replay implements InputSource, Play.Listener {
    private final Recording recording;
    private final GameSetup setup;
    private final boolean playsOn;
    private long now;
    private long agreedAt = -1;
    private boolean departed;

    /**
     * Makes the setup that of the recording: its seed, its first map, its mods, and its slots in place of the player's.
     *
     * @param playsOn whether the play goes on with no input when the recording is over
     */
    public Replay(Recording recording, GameSetup setup, boolean playsOn) {
        this.recording = recording;
        this.setup = setup;
        this.playsOn = playsOn;
        now = recording.checks.keySet().stream().min(Long::compare).orElse(0L);
        Slots recorded = new RecordedSlots();
        setup.seed(recording.seed).chooseMods((title, id) -> !isOff(id)).wrapSlots(players -> recorded);
        setup.greetNewMods(recording.version > 1);
        if (setup.map() == null && !recording.map.isEmpty()) {
            setup.map(Path.of(recording.map));
        }
    }

    /** The text of the save that the recording begins from, if it does. */
    public byte @Nullable [] save() {
        return recording.start;
    }

    /**
     * The play at its beginning, fed from the recording.
     *
     * @throws ProblemException if the game does not start
     */
    public Play start() {
        Game game = recording.start == null
                ? setup.start()
                : SaveLoader.load(setup::prepare, recording.start, recording.name);
        for (String difference : recording.gameVersion.differencesFrom(GameVersion.of(game))) {
            game.problems()
                    .warning(
                            "other-version",
                            new Location(recording.name, 2),
                            "the replay was recorded with " + difference);
        }
        Play play = new Play(game);
        play.feed(this);
        play.listen(this);
        compare(play);
        return play;
    }

    @Override
    public InputFrame frameAt(long tick) {
        now = tick;
        return tick > recording.lastTick ? InputFrame.NONE : latest(recording.inputs, tick);
    }

    @Override
    public boolean hasEnded(long tick) {
        return departed || (tick > recording.lastTick && !playsOn);
    }

    @Override
    public void ticked(Play play, InputFrame frame) {
        compare(play);
    }

    private void compare(Play play) {
        Recording.RecordedHash check = recording.checks.get(play.ticks());
        if (check != null && !check.hash().equals(StateHasher.hash(play.game(), recording.hashVersion))) {
            depart(play, check.line(), "the state is not the recorded one");
        } else if (play.game().ui().quits() && play.ticks() < recording.lastTick) {
            depart(play, 0, "it quits, and the recording goes on");
        } else if (check != null) {
            agreedAt = play.ticks();
        }
    }

    private void depart(Play play, int line, String how) {
        departed = true;
        String message = "the game departs from the recording at tick " + play.ticks() + ": " + how
                + (agreedAt < 0 ? "" : "; they last agreed at tick " + agreedAt)
                + (recording.engine.equals(GameVersion.ofEngine())
                        ? ""
                        : "; it is from Tilewright " + recording.engine);
        play.game().problems().error("replay-departs", new Location(recording.name, line), message);
    }

    private boolean isOff(String mod) {
        Map.Entry<Long, List<String>> off = recording.modsOff.floorEntry(now);
        return off != null && off.getValue().stream().anyMatch(mod::equalsIgnoreCase);
    }

    private static <T> T latest(NavigableMap<Long, T> history, long moment) {
        return Objects.requireNonNull(history.floorEntry(moment)).getValue();
    }

    /** Answers as the player's slots did then, and leaves those of this machine alone. */
    private final class RecordedSlots implements Slots, ProfileStore {
        private final Iterator<Optional<byte[]>> loads = recording.loads.iterator();
        private long timesListed;
        private long timesRead;
        private String profile = "";

        @Override
        public ProfileStore profile() {
            return this;
        }

        @Override
        public String readProfile(Consumer<Problem> trouble) {
            profile = recording.profiles.getOrDefault(++timesRead, profile);
            return profile;
        }

        @Override
        public void writeProfile(String text) {
            profile = text;
        }

        @Override
        public List<SaveSlot> list() {
            return latest(recording.slots, ++timesListed);
        }

        @Override
        public byte[] read(String slot, boolean previous) {
            Optional<byte[]> text = loads.hasNext() ? loads.next() : Optional.empty();
            return text.orElseThrow(() -> new ProblemException(
                    "missing-save", Location.of(recording.name), "the recording has no save for the slot " + slot));
        }

        @Override
        public void write(String slot, byte[] text, Problems problems) {}

        @Override
        public void delete(String slot) {}
    }
}

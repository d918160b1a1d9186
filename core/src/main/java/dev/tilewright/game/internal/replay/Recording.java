package dev.tilewright.game.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.save.GameVersion;
import dev.tilewright.game.internal.save.format.FormatException;
import dev.tilewright.game.internal.save.format.JsonTrees;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.ProfileText;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.input.InputFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a replay's file says. */
public final class Recording {
    private static final int LARGEST = 256 << 20;

    final String name;
    final GameVersion gameVersion;
    final String engine;
    final long seed;
    final String map;
    final int version;
    final int hashVersion;

    /** Each holds from its tick until the next. */
    final NavigableMap<Long, InputFrame> inputs = new TreeMap<>(Map.of(-1L, InputFrame.NONE));

    final NavigableMap<Long, List<String>> modsOff = new TreeMap<>();

    /** By how many times the list had been asked for. */
    final NavigableMap<Long, List<SaveSlot>> slots = new TreeMap<>(Map.of(0L, List.of()));

    final Map<Long, RecordedHash> checks = new HashMap<>();
    final List<Optional<byte[]>> loads = new ArrayList<>();

    /** By the number of the game that began with it. */
    final Map<Long, String> profiles = new HashMap<>();

    byte @Nullable [] start;
    long lastTick;

    private int line = 1;

    /** A hash, with the line that has it. */
    record RecordedHash(String hash, int line) {}

    /**
     * Reads a file, which messages call by the given name.
     *
     * @throws ProblemException if it is damaged, or newer than the engine
     */
    public static Recording read(GameFile file, String name) {
        try {
            return new Recording(file.text(LARGEST), name);
        } catch (OutOfMemoryError e) {
            throw new ProblemException(
                    "large-replay",
                    Location.of(name),
                    "the replay is too large for the memory that Java has been given");
        }
    }

    private Recording(String text, String name) {
        this.name = name;
        // A last line with no end is one that a crash has cut short.
        int whole = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        Iterator<String> lines = text.substring(0, whole).lines().iterator();
        try {
            String first = lines.hasNext() ? lines.next().strip() : "";
            if (!first.matches(ReplayLine.FORMAT + "[1-9]\\d{0,8}") || !lines.hasNext()) {
                throw new FormatException(0, "it does not begin as a replay does");
            }
            line++;
            Node heading = json(lines.next());
            engine = heading.text("engine");
            version = Integer.parseInt(first.substring(ReplayLine.FORMAT.length()));
            refuseIfNewer();
            hashVersion = version == 1 ? 1 : (int) heading.whole("hash");
            if (hashVersion < 1 || hashVersion > StateHash.VERSION) {
                throw new FormatException(0, "it names no version of the hash that this Tilewright has");
            }
            gameVersion = GameVersion.read(heading.node("game"));
            seed = heading.whole("seed");
            map = heading.text("map");
            lines.forEachRemaining(this::readLine);
        } catch (FormatException | IllegalArgumentException e) {
            throw new ProblemException(
                    "damaged-replay", new Location(name, line), "the replay is damaged: " + e.getMessage());
        }
        readLastLine(text.substring(whole).strip());
    }

    /** Whether it holds the save that its play began from. */
    public boolean beginsFromSave() {
        return start != null;
    }

    private void refuseIfNewer() {
        if (version > ReplayLine.VERSION) {
            throw new ProblemException(
                    "newer-replay",
                    new Location(name, 1),
                    "the replay is from a newer Tilewright, " + Wording.quote(engine) + ", in format " + version
                            + "; this one reads formats up to " + ReplayLine.VERSION);
        }
    }

    /** Where an editor has only dropped the line's end, it still counts. */
    private void readLastLine(String text) {
        if (text.matches("\\d{1,18} " + ReplayLine.END)) {
            lastTick = Math.max(lastTick, Long.parseLong(text.split(" ", 2)[0]));
        }
    }

    private void readLine(String text) {
        line++;
        String[] words = text.strip().split(" ", 3);
        if (text.isBlank() || words[0].startsWith("#")) {
            return;
        }
        if (words.length < 2 || !words[0].matches("\\d{1,18}") || Long.parseLong(words[0]) < lastTick) {
            throw new FormatException(0, "a line must begin with a tick that is no earlier than the one before");
        }
        lastTick = Long.parseLong(words[0]);
        String rest = words.length == 3 ? words[2] : "";
        switch (words[1]) {
            case ReplayLine.INPUT -> inputs.put(lastTick, InputFrame.decode(rest));
            case ReplayLine.HASH -> checks.put(lastTick, new RecordedHash(rest, line));
            case ReplayLine.START -> start = save(rest);
            case ReplayLine.LOAD -> loads.add(rest.isEmpty() ? Optional.empty() : Optional.of(save(rest)));
            case ReplayLine.SLOTS -> {
                Node listed = json(rest);
                slots.put(listed.whole("asked"), ReplayLine.read(listed.nodes("slots")));
            }
            case ReplayLine.OFF ->
                modsOff.put(
                        lastTick,
                        json(rest).list("mods").stream().map(String::valueOf).toList());
            case ReplayLine.PROFILE -> {
                Node profile = json(rest);
                profiles.put(profile.whole("asked"), soundProfile(profile.text("text")));
            }
            case ReplayLine.END -> {}
            default -> throw new FormatException(0, Wording.quote(words[1]) + " is no kind of line that a replay has");
        }
    }

    private String soundProfile(String text) {
        try {
            if (!text.isEmpty()) {
                ProfileText.read(text, name);
            }
            return text;
        } catch (ProblemException e) {
            throw new FormatException(
                    0, "its profile cannot be read: " + e.problem().message());
        }
    }

    private static byte[] save(String text) {
        return json(text).text("save").getBytes(UTF_8);
    }

    private static Node json(String text) {
        if (!text.stripLeading().startsWith("{")) {
            throw new FormatException(0, "this line lacks its JSON object");
        }
        return JsonTrees.parse(text.getBytes(UTF_8));
    }
}

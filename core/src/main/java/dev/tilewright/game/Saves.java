package dev.tilewright.game;

import dev.tilewright.Internal;
import dev.tilewright.game.internal.profile.Profiles;
import dev.tilewright.game.internal.save.disk.SlotFolder;
import dev.tilewright.game.internal.save.disk.Slots;
import dev.tilewright.game.internal.save.read.SaveLoader;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.game.internal.snapshot.Rewinder;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.LuaData;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.Simulation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The player's saved games, each in a slot of the folder for user data. A slot's name is up to 40 letters, digits,
 * spaces, {@code -} and {@code _}, and its letter case does not count.
 */
public final class Saves {
    private static final int LONGEST_LABEL = 200;
    private static final long STEPS_OF_AN_ENTITY = 100;
    private static final int MOST_IN_A_TICK = 16;
    private static final int MOST_REWOUND_VALUES = 100_000;

    private final Game game;
    private final SlotFolder folder;
    private final Slots slots;
    private final Profiles profiles;

    /** The label of each slot that is to be written when this tick ends, or null for one that is to be deleted. */
    private final Map<String, @Nullable String> due = new LinkedHashMap<>();

    private @Nullable LoadRequest loadRequest;

    /** The disk is asked once a tick, and once more for drawing, however often scripts ask. */
    private @Nullable List<SaveSlot> listed;

    private @Nullable List<SaveSlot> shown;

    /** What the disk has answered from each tick on, for the ticks that are played again. */
    private final NavigableMap<Long, List<SaveSlot>> answers = new TreeMap<>();

    /** A save that is to be loaded. */
    private record LoadRequest(String slot, boolean previous) {}

    Saves(Game game, SlotFolder folder, Slots slots) {
        this.game = game;
        this.folder = folder;
        this.slots = slots;
        profiles = new Profiles(game.scripts(), slots.profile(), game.problems());
    }

    /**
     * A table that is kept for the player outside every slot, for achievements, unlocks and options. It holds numbers,
     * text, true, false and tables of them, and is stored by itself when it changes. Each mod has its own.
     */
    @Exposed(field = true)
    public Map<String, @Nullable Object> profile() {
        return profileOf("");
    }

    /**
     * Stores the profile now. One that changes in every tick is stored only once a second, so a program that runs the
     * ticks itself calls this when it is done.
     */
    public void flushProfile() {
        profiles.flush();
    }

    /** The whole profile as it is stored, for a replay. */
    @Internal
    public String profileText() {
        return profiles.text();
    }

    /** The profile of the mod with this id. */
    @Internal
    public Map<String, @Nullable Object> profileOf(String mod) {
        return profiles.of(mod);
    }

    /** Saves the game in a slot when this tick ends, and keeps the save that was there as the previous one. */
    @Exposed
    public void save(String slot) {
        save(slot, "");
    }

    /** Saves with a label for lists to show. If the disk refuses, the player is told and the old save stays. */
    @Exposed
    public void save(String slot, String label) {
        Simulation.of(game.world()).checkMayChange();
        String name = SlotFolder.nameOf(slot);
        if (label.length() > LONGEST_LABEL) {
            throw new IllegalArgumentException(
                    "the label is longer than the limit of " + LONGEST_LABEL + " characters");
        }
        checkRoomFor(name);
        if (due.put(name, label) == null) {
            Simulation simulation = Simulation.of(game.world());
            simulation
                    .maps
                    .all()
                    .forEach(map -> simulation.costs.work(
                            STEPS_OF_AN_ENTITY * map.members.lively().size()));
        }
    }

    /** Deletes a slot's save, and the one before it, when this tick ends. */
    @Exposed
    public void delete(String slot) {
        Simulation.of(game.world()).checkMayChange();
        String name = SlotFolder.nameOf(slot);
        checkRoomFor(name);
        due.put(name, null);
    }

    /** Goes on from a slot's save when this tick ends. If that cannot be loaded, this game goes on, with an error. */
    @Exposed
    public void load(String slot) {
        wishFor(slot, false);
    }

    /** Loads the save that the slot held before its last one. */
    @Exposed
    public void loadPrevious(String slot) {
        wishFor(slot, true);
    }

    /**
     * Takes the whole game back by so many seconds when this tick ends, or as far as it can, and broadcasts the event
     * {@code rewind} there. The values come along with it, tables as copies. It needs the setting {@code limits.rewind}.
     */
    @Exposed
    public void rewind(double seconds, @Nullable Object... values) {
        Simulation.of(game.world()).checkMayChange();
        Rewinder rewinder = game.snapshots().rewinder();
        if (!rewinder.isOn()) {
            throw new IllegalStateException(
                    "the game keeps no past; set limits = { rewind = 10 } in " + Settings.FILE + " for ten seconds");
        }
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("the seconds to go back must be 0 or more, but are " + seconds);
        }
        @Nullable Object[] copies = values.clone();
        for (int i = 0; i < copies.length; i++) {
            if (copies[i] instanceof LuaBacked backed) {
                copies[i] = LuaData.of(game.scripts().lua(), backed.value(), "value " + (i + 1), MOST_REWOUND_VALUES);
            }
        }
        rewinder.request((int) Math.rint(seconds * game.settings().tickRate()), copies);
    }

    /** How many seconds {@code rewind} can go back. A game that was just loaded has no past. */
    @Exposed(field = true)
    public double rewindable() {
        return game.snapshots().rewinder().ticksKept() * game.world().dt();
    }

    /** The slots that hold a save, the newest first. */
    @Exposed(query = true)
    public List<SaveSlot> list() {
        if (Simulation.of(game.world()).isDrawing()) {
            return peek();
        }
        if (listed == null) {
            listed = ask();
        }
        return listed;
    }

    /** The slot of that name, if it holds a save. */
    @Exposed(query = true)
    public @Nullable SaveSlot find(String slot) {
        String name = SlotFolder.nameOf(slot);
        return list().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The file of a slot, for {@link Game#save} and {@link GameSetup#load}. It need not exist. */
    public Path file(String slot) {
        return folder.file(slot).path();
    }

    /** The list for what only shows it, and so has no place in a recording. */
    @Internal
    public List<SaveSlot> peek() {
        if (shown == null) {
            shown = folder.list();
        }
        return shown;
    }

    /** Saves between two ticks. A failure is reported and shown to the player, and gives false. */
    @Internal
    public boolean saveNow(String slot, String label) {
        shown = null;
        try {
            slots.write(slot, SaveWriter.save(game, label), game.problems());
            return true;
        } catch (ProblemException e) {
            game.problems().report(e.problem());
        } catch (OutOfMemoryError e) {
            // What scripts hold many times over is written out each time, so a save can be far larger than the game.
            game.problems()
                    .error(
                            "unwritable-save",
                            Location.of(file(slot).toString()),
                            "the save is too large for the memory");
        }
        game.ui().toast("The game could not be saved.");
        return false;
    }

    /** Takes a menu's command to load, which comes with the input so that a recording has it. */
    void obey(String command) {
        try {
            wishFor(command.substring(command.indexOf(' ') + 1), command.startsWith(InputFrame.LOAD_PREVIOUS));
        } catch (IllegalArgumentException e) {
            game.problems().error("missing-save", Location.of("console"), String.valueOf(e.getMessage()));
        }
    }

    void endTick() {
        if (!game.isRepeating()) {
            profiles.endTick(game.world().dt());
            if (!due.isEmpty()) {
                due.forEach(this::carryOut);
            }
        }
        due.clear();
        listed = null;
        shown = null;
    }

    /** The game of the save that was asked for since the last call, if one was and it loads. */
    @Nullable
    Game takeLoaded() {
        return loadRequest == null ? null : takeLoaded(game.setup().problems(game.problems())::prepare);
    }

    private @Nullable Game takeLoaded(LongFunction<Game> prepared) {
        LoadRequest asked = loadRequest;
        loadRequest = null;
        if (asked == null) {
            return null;
        }
        flushProfile();
        try {
            byte[] text = slots.read(asked.slot, asked.previous);
            Path file = asked.previous ? folder.file(asked.slot).previous().path() : file(asked.slot);
            return SaveLoader.load(prepared, text, file.toString());
        } catch (ProblemException e) {
            game.problems().report(e.problem());
            game.ui().toast("The save could not be loaded.");
            return null;
        }
    }

    /**
     * Loads the save that was asked for into this very game, for its tests, whose own code lives in it. Returns whether
     * it has.
     *
     * @param beforePlay the game with its types loaded and no map in play
     */
    @Internal
    public boolean loadInPlace(Snapshot beforePlay) {
        return takeLoaded(seed -> {
                    Map<Table, Table> profiles = new HashMap<>();
                    game.scripts().baseline().forEachExternal(table -> profiles.put(table, table.copy()));
                    game.restore(beforePlay);
                    game.forgetFuture();
                    profiles.forEach(Table::copyFrom);
                    return game;
                })
                != null;
    }

    private List<SaveSlot> ask() {
        long tick = game.world().tick();
        Map.Entry<Long, List<SaveSlot>> earlier = answers.floorEntry(tick);
        if (game.isRepeating()) {
            return earlier != null ? earlier.getValue() : peek();
        }
        List<SaveSlot> now = slots.list();
        answers.tailMap(tick).clear();
        if (game.snapshots().isInUse()
                && (earlier == null
                        || earlier.getKey() == tick
                        || !earlier.getValue().equals(now))) {
            answers.put(tick, now);
        }
        return now;
    }

    private void carryOut(String slot, @Nullable String label) {
        try {
            if (label == null) {
                slots.delete(slot);
            } else {
                saveNow(slot, label);
            }
        } catch (ProblemException e) {
            game.problems().report(e.problem());
        }
    }

    private void checkRoomFor(String slot) {
        if (due.size() == MOST_IN_A_TICK && !due.containsKey(slot)) {
            throw new IllegalStateException(
                    "no more than " + MOST_IN_A_TICK + " slots can be saved or deleted in one tick");
        }
    }

    private void wishFor(String slot, boolean previous) {
        Simulation.of(game.world()).checkMayChange();
        loadRequest = new LoadRequest(SlotFolder.nameOf(slot), previous);
    }
}

package dev.tilewright.game.internal.replay;

import dev.tilewright.game.Game;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.mods.Mod;
import dev.tilewright.game.internal.save.GameVersion;
import dev.tilewright.game.internal.save.format.JsonTrees;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.snapshot.StateHasher;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The kinds of line in a replay, each of which is a tick, one of these words and perhaps a text. */
final class ReplayLine {
    /** What the first line begins with. The number of the format follows. */
    static final String FORMAT = "tilewright replay ";

    /** Raise it with any change that an older engine would misread, and keep a fixture of the new one. */
    static final int VERSION = 2;

    /** The input from this tick on. */
    static final String INPUT = "input";

    /** The hash after this tick. */
    static final String HASH = "hash";

    /** The save that play began from. */
    static final String START = "start";

    /** A save that was read from a slot, or nothing if it could not be. */
    static final String LOAD = "load";

    /** The list of slots, from one of the times that it was asked for on. */
    static final String SLOTS = "slots";

    /** The mods that are turned off in the games that begin from this tick on. */
    static final String OFF = "off";

    /** The profile that a game began with, unless it is the one that play itself has left. */
    static final String PROFILE = "profile";

    /** The last tick. */
    static final String END = "end";

    private ReplayLine() {}

    /** The first two lines. */
    static String heading(Game game, long seed) {
        Node heading = Node.of("engine", GameVersion.ofEngine())
                .add("game", GameVersion.of(game).write())
                .add("seed", seed)
                .add("hash", (long) StateHasher.versionOf(game))
                .addIfAny("map", game.setup().map());
        return FORMAT + VERSION + "\n" + JsonTrees.text(heading) + "\n";
    }

    static String line(long tick, String kind, String text) {
        return tick + " " + kind + (text.isEmpty() ? "" : " ") + text + "\n";
    }

    static String off(long tick, List<String> mods) {
        return line(tick, OFF, JsonTrees.text(Node.of("mods", mods)));
    }

    /** The profile from the time that it is read with this number, counted from 1. */
    static String profile(long tick, long asked, String text) {
        return line(tick, PROFILE, JsonTrees.text(Node.of("asked", asked).add("text", text)));
    }

    /** The slots from the time that they are listed with this number, counted from 1. */
    static String slots(long tick, long asked, List<SaveSlot> slots) {
        return line(tick, SLOTS, JsonTrees.text(Node.of("asked", asked).add("slots", write(slots))));
    }

    static String textOf(byte[] save) {
        return JsonTrees.text(Node.of("save", new String(save, StandardCharsets.UTF_8)));
    }

    /** The ids of the mods that the player has turned off. */
    static List<String> modsOff(Game game) {
        return game.mods().all().stream()
                .filter(mod -> mod.state() == Mod.State.OFF)
                .map(Mod::id)
                .filter(id -> !game.mods().versions().containsKey(id))
                .toList();
    }

    private static List<Node> write(List<SaveSlot> slots) {
        return slots.stream()
                .map(slot -> Node.of("name", slot.name())
                        .add("label", slot.label())
                        .add("map", slot.map())
                        .add("seconds", slot.seconds())
                        .add("savedAt", slot.savedAt())
                        .addIfAny("problem", slot.problem())
                        .addIfAny("hasPrevious", slot.hasPrevious()))
                .toList();
    }

    static List<SaveSlot> read(List<Node> slots) {
        return slots.stream()
                .map(slot -> new SaveSlot(
                        slot.text("name"),
                        slot.text("label"),
                        slot.text("map"),
                        slot.number("seconds"),
                        slot.whole("savedAt"),
                        slot.has("problem") ? slot.text("problem") : null,
                        slot.flag("hasPrevious")))
                .toList();
    }
}

package dev.tilewright.game.internal.replay;

import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.save.format.Node;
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

    static List<Node> write(List<SaveSlot> slots) {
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

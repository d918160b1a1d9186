package dev.tilewright.game.internal.save.disk;

import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Slots in memory, for a game's tests, which must neither see nor touch the player's saves. */
public final class ScratchSlots implements Slots {
    private final List<SaveSlot> listed = new ArrayList<>();
    private final Map<String, byte[]> latest = new HashMap<>();
    private final Map<String, byte[]> earlier = new HashMap<>();
    private final ProfileStore profile = ProfileStore.inMemory();

    @Override
    public ProfileStore profile() {
        return profile;
    }

    @Override
    public List<SaveSlot> list() {
        return List.copyOf(listed);
    }

    @Override
    public byte[] read(String slot, boolean previous) {
        byte[] text = (previous ? earlier : latest).get(slot);
        if (text == null) {
            throw new ProblemException("missing-save", Location.of(slot), "there is no such save");
        }
        return text;
    }

    @Override
    public void write(String slot, byte[] text, Problems problems) {
        byte[] old = latest.put(slot, text);
        if (old != null) {
            earlier.put(slot, old);
        }
        Node heading = SaveText.readHeading(text, slot);
        listed.removeIf(other -> other.name().equals(slot));
        listed.add(
                0,
                new SaveSlot(
                        slot,
                        heading.text("label"),
                        heading.text("map"),
                        heading.number("seconds"),
                        0,
                        null,
                        old != null));
    }

    @Override
    public void delete(String slot) {
        latest.remove(slot);
        earlier.remove(slot);
        listed.removeIf(other -> other.name().equals(slot));
    }
}

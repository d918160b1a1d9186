package dev.tilewright.game.internal.mods;

import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.Saves;
import dev.tilewright.game.internal.save.disk.SlotFolder;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mod's {@code saves}. It writes only to a slot of its own, so it can neither spoil the player's nor fill the disk. */
public final class ModSaves {
    private static final int LONGEST_ID = 36;

    private final Saves saves;
    private final World world;
    private final String id;
    private final String ownSlot;

    @InSnapshots
    private double savedAt = Double.NEGATIVE_INFINITY;

    public ModSaves(Saves saves, World world, String id) {
        this.saves = saves;
        this.world = world;
        this.id = id;
        String plain = Mod.key(id).replaceAll("[^a-z0-9_-]", "_");
        ownSlot = "mod-" + plain.substring(0, Math.min(plain.length(), LONGEST_ID));
    }

    @Exposed(field = true)
    public Map<String, @Nullable Object> profile() {
        return saves.profileOf(id);
    }

    @Exposed
    public void save(String slot) {
        save(slot, "");
    }

    @Exposed
    public void save(String slot, String label) {
        if (!SlotFolder.nameOf(slot).equals(ownSlot)) {
            throw new IllegalArgumentException("a mod may save only in its own slot, " + Wording.quote(ownSlot));
        }
        double now = world.tick() * world.dt();
        if (now - savedAt >= 1) {
            saves.save(slot, label);
            savedAt = now;
        }
    }

    @Exposed
    public void delete(String slot) {
        if (!SlotFolder.nameOf(slot).equals(ownSlot)) {
            throw new IllegalArgumentException("a mod may delete only its own slot, " + Wording.quote(ownSlot));
        }
        saves.delete(slot);
    }

    @Exposed
    public void load(String slot) {
        saves.load(slot);
    }

    @Exposed
    public void loadPrevious(String slot) {
        saves.loadPrevious(slot);
    }

    @Exposed(query = true)
    public List<SaveSlot> list() {
        return saves.list();
    }

    @Exposed(query = true)
    public @Nullable SaveSlot find(String slot) {
        return saves.find(slot);
    }
}

package dev.tilewright.game.internal.profile;

import dev.tilewright.game.internal.save.disk.ProfileStore;
import dev.tilewright.game.internal.save.format.ProfileText;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.Owner;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.LuaData;
import dev.tilewright.script.bind.TableMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The tables {@code saves.profile} of a game and its mods. They are plain tables, which are stored when they change. */
public final class Profiles {
    private static final int MOST_VALUES = 10_000;
    private static final int MOST_BYTES = 1_000_000;

    /** So many writes may follow each other closely, and then there is one a second. */
    private static final int BURST = 4;

    private final ProfileStore store;
    private final Problems problems;

    /** Also those of mods that are off. */
    private final Map<String, Map<Object, Object>> stored = new TreeMap<>();

    private final List<OwnProfile> all = new ArrayList<>();
    private final Set<String> used = new HashSet<>();

    /** What is wrong with the file matters only once the game asks for it. */
    private final List<Problem> trouble = new ArrayList<>();

    private String text;
    private double writesLeft = BURST;
    private boolean unwritten;

    private record OwnProfile(Owner owner, TableMap view, TableWatch watch) {
        String section() {
            return owner.id().toLowerCase(Locale.ROOT);
        }
    }

    /** The tables are made now and named, so that snapshots and saves know them from the start. */
    public Profiles(Scripts scripts, ProfileStore store, Problems problems) {
        this.store = store;
        this.problems = problems;
        text = store.readProfile(trouble::add);
        if (!text.isEmpty()) {
            stored.putAll(ProfileText.read(text, "the profile"));
        }
        for (Owner owner : scripts.owners()) {
            Table table = (Table)
                    scripts.bridge().toLua(stored.getOrDefault(owner.id().toLowerCase(Locale.ROOT), Map.of()));
            scripts.tableClasses().addUnlessNamed("@@profile " + owner.id(), table);
            scripts.baseline().addExternal(table);
            OwnProfile profile = new OwnProfile(
                    owner, new TableMap(scripts.bridge(), table), new TableWatch(table, MOST_VALUES, MOST_BYTES));
            all.add(profile);
            profile.watch.hasChanged();
        }
    }

    /** That of a mod, or for the empty text the game's. */
    public Map<String, @Nullable Object> of(String owner) {
        for (int i = 0; i < all.size(); i++) {
            OwnProfile profile = all.get(i);
            if (profile.owner.id().equals(owner)) {
                if (used.add(owner)) {
                    profile.owner.keep(profile.view.value());
                    trouble.forEach(problems::report);
                }
                return profile.view;
            }
        }
        throw new IllegalStateException("a mod has no profile until it is on");
    }

    /** All as it was last stored. */
    public String text() {
        return text;
    }

    /** Stores what has changed in a tick of so many seconds, unless that has been done too often of late. */
    public void endTick(double seconds) {
        writesLeft = Math.min(BURST, writesLeft + seconds);
        if (writesLeft >= 1 && flush()) {
            writesLeft--;
        }
    }

    /** Stores what has changed, and says whether there was anything. A failure is reported, and tried again. */
    public boolean flush() {
        // A loaded save may have handed a script the table, so each is watched whether or not it was asked for.
        for (int i = 0; i < all.size(); i++) {
            OwnProfile profile = all.get(i);
            if (profile.watch.hasChanged()) {
                Map<Object, Object> section = sectionOf(profile);
                unwritten |= !section.equals(stored.getOrDefault(profile.section(), Map.of()));
                stored.put(profile.section(), section);
            }
        }
        if (!unwritten) {
            return false;
        }
        try {
            text = ProfileText.write(stored);
            store.writeProfile(text);
            unwritten = false;
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (IllegalArgumentException tooLarge) {
            refuse("", String.valueOf(tooLarge.getMessage()));
        }
        return true;
    }

    /** An entry that is not data keeps its stored value, and does not hold up the others. */
    private Map<Object, Object> sectionOf(OwnProfile profile) {
        Map<Object, Object> earlier = stored.getOrDefault(profile.section(), Map.of());
        if (profile.watch.isOverLimit()) {
            refuse(
                    profile.owner.id(),
                    "saves.profile holds itself, or more than the limit of " + MOST_VALUES + " values or " + MOST_BYTES
                            + " bytes of text");
            return earlier;
        }
        Map<Object, Object> section = new LinkedHashMap<>();
        profile.view.value().forEach((key, value) -> {
            Object name = key instanceof LuaString word
                    ? Strings.text(word)
                    : key instanceof LuaNumber ? (Object) key.todouble() : null;
            Object kept = name == null ? null : dataOf(value, name, profile, earlier);
            if (name == null) {
                refuse(profile.owner.id(), "a key of saves.profile must be text or a number");
            } else if (kept != null) {
                section.put(name, kept);
            }
        });
        return section;
    }

    private @Nullable Object dataOf(LuaValue value, Object key, OwnProfile profile, Map<Object, Object> earlier) {
        try {
            return LuaData.of(null, value, "saves.profile." + key, MOST_VALUES);
        } catch (IllegalArgumentException notData) {
            refuse(profile.owner.id(), String.valueOf(notData.getMessage()));
            return earlier.get(key);
        }
    }

    private void refuse(String owner, String reason) {
        problems.error(
                "bad-profile", Location.of(owner.isEmpty() ? "scripts" : "mods/" + owner), "not stored: " + reason);
    }
}

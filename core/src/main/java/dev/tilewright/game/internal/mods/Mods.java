package dev.tilewright.game.internal.mods;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.ModOverlay;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Owner;
import dev.tilewright.script.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.luaj.vm2.LuaFunction;

/** The mods of one game. */
public final class Mods {
    private final Scripts scripts;
    private final Problems problems;
    private final List<Mod> all = new ArrayList<>();

    /** None, until {@link #load}. */
    public Mods(Scripts scripts, Problems problems) {
        this.scripts = scripts;
        this.problems = problems;
    }

    /** Reads each {@code mod.lua}, and adds the mods that can be loaded to the game's scripts and files. */
    public void load(ModSources sources, Path game, ModOverlay files) {
        SortedMap<String, Mod> byKey = new TreeMap<>();
        Map<Mod, Problem> mistakes = new LinkedHashMap<>();
        List<Mod> doubles = new ArrayList<>();
        for (ModScanner.FoundMod find : ModScanner.search(sources, game)) {
            Mod mod = find.mod();
            Mod first = byKey.putIfAbsent(Mod.key(mod.id()), mod);
            if (first != null) {
                setAside(mod, first);
                doubles.add(mod);
            } else if (!mod.isNamed() && !sources.wanted().test(mod.id())) {
                mod.turnOff(Mod.State.OFF, "it has been turned off");
            } else if (find.problem() != null) {
                mistakes.put(mod, find.problem());
            } else {
                read(mod, mistakes);
            }
        }
        if (byKey.isEmpty()) {
            return;
        }
        LoadOrder order = new LoadOrder(byKey, problems);
        mistakes.forEach(order::fail);
        List<Owner> ofGame = List.copyOf(scripts.owners());
        for (Mod mod : order.resolve()) {
            for (Dependency dependency : mod.dependencies()) {
                Mod other = order.find(dependency);
                if (other != null && other != mod && other.isOn()) {
                    mod.owner().dependOn(other.owner());
                }
            }
            ofGame.forEach(mod.owner()::dependOn);
            scripts.add(mod.owner());
            files.add(mod.id(), mod.place(), mod.files());
            warnOfJava(mod);
            all.add(mod);
        }
        for (Mod mod : byKey.values()) {
            if (!mod.isOn()) {
                mod.owner = null;
                mod.manifest = mod.manifest.withoutCode();
                all.add(mod);
            }
        }
        all.addAll(doubles);
    }

    /** Those that are on in the order they load, then the others by id. */
    public List<Mod> all() {
        return List.copyOf(all);
    }

    /** Those that are on, in the order they load. */
    public List<Mod> active() {
        return all.stream().filter(Mod::isOn).toList();
    }

    /** The version of each that is on by its id, in the order they load. */
    public Map<String, String> versions() {
        Map<String, String> versions = new LinkedHashMap<>();
        active().forEach(mod -> versions.put(mod.id(), mod.version()));
        return versions;
    }

    /** Calls each {@code onMap}, for a map that has been entered for the first time. */
    public void mapLoaded(String map) {
        all.forEach(mod -> tell(mod, map));
    }

    /** Calls one mod's, for a map that was entered before the mod was there. */
    public void mapLoaded(String id, String map) {
        active().stream().filter(mod -> mod.id().equals(id)).forEach(mod -> tell(mod, map));
    }

    private void tell(Mod mod, String map) {
        LuaFunction hook = mod.manifest.onMap();
        try {
            if (hook != null) {
                scripts.bridge().runner().call(hook, scripts.bridge().toLua(map));
            }
        } catch (ProblemException e) {
            problems.reportRecurring(e.problem());
        }
    }

    /** Registers the types of the game and then those of each mod. */
    public void loadTypes() {
        scripts.owners().forEach(Owner::loadTypes);
        for (Mod mod : all) {
            LuaFunction hook = mod.manifest.onMap();
            if (hook != null) {
                mod.owner().keep(hook);
            }
        }
        scripts.baseline().take();
    }

    private void read(Mod mod, Map<Mod, Problem> mistakes) {
        try {
            mod.owner = scripts.newOwner(mod.id(), mod.files());
            mod.manifest = Manifest.of(mod.owner().readOrThrow(Manifest.FILE), problems);
        } catch (ProblemException e) {
            mistakes.put(mod, e.problem());
        }
    }

    private void setAside(Mod mod, Mod first) {
        mod.turnOff(Mod.State.OFF, first.place() + " has the same id, and is used instead");
        if (!first.isNamed()) {
            problems.warning(
                    "duplicate-mod",
                    Location.of(mod.place()),
                    "the mod " + Wording.quote(mod.id()) + " is also " + first.place() + ", which is used instead");
        }
    }

    private void warnOfJava(Mod mod) {
        List<GameFile> java = mod.files().walk("scripts/java");
        if (!java.isEmpty()) {
            problems.warning(
                    "java-in-mod", java.get(0).at(0), "a mod holds Lua and data only, so its Java is left out");
        }
    }
}

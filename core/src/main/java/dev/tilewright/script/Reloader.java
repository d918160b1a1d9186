package dev.tilewright.script;

import static java.util.Objects.requireNonNull;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.bind.Faults;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.script.type.TypeLoader;
import dev.tilewright.world.Backstage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads changed scripts again while the game runs, along with the scripts that took something from them as they loaded. */
final class Reloader {
    private final Scripts scripts;

    /** The modules that are running, the innermost first. */
    private final Deque<Script> running = new ArrayDeque<>();

    /** Who has required each module. One that is required comes before those that require it. */
    private final Map<Script, Set<Script>> users = new LinkedHashMap<>();

    /** Paths are compared, since a file that is saved by rename or through a link may not be the same file. */
    record Script(Owner owner, String path) {
        // The generated ones would slow start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Script that && owner == that.owner && path.equals(that.path);
        }

        @Override
        public int hashCode() {
            return path.hashCode();
        }
    }

    Reloader(Scripts scripts) {
        this.scripts = scripts;
    }

    Deque<Script> running() {
        return running;
    }

    /** Notes that whatever is loading has required the module. */
    void required(Script module) {
        Set<Script> known = users.computeIfAbsent(module, key -> new LinkedHashSet<>());
        if (!running.isEmpty()) {
            known.add(running.getFirst());
        }
        for (Owner owner : scripts.owners()) {
            GameFile file = owner.loadingType();
            if (file != null) {
                known.add(new Script(owner, file.path()));
            }
        }
    }

    List<LuaType> reload(Owner owner, GameFile file) {
        Set<Script> stale = new LinkedHashSet<>(List.of(new Script(owner, file.path())));
        scripts.problems().forget(file.name());
        for (Script module : List.copyOf(users.keySet())) {
            if (stale.contains(module) && reloadModule(module)) {
                stale.addAll(requireNonNull(users.get(module)));
            }
        }
        List<LuaType> changed = new ArrayList<>();
        for (Owner each : scripts.owners()) {
            List<GameFile> files = each.scriptsIn(TypeLoader.FOLDER).stream()
                    .filter(type -> stale.contains(new Script(each, type.path()))
                            || each.loader().hasFailed(type))
                    .toList();
            files.forEach(type -> scripts.problems().forget(type.name()));
            changed.addAll(each.loader().loadAll(files));
        }
        // A type may have gained a callback that the world has to hear of.
        scripts.forEachEntity(Backstage::enlist);
        return changed;
    }

    private boolean reloadModule(Script module) {
        GameFile file = module.owner.files().find(module.path).orElse(null);
        if (file == null) {
            return false;
        }
        try {
            module.owner.modules().reload(file);
            return true;
        } catch (ProblemException e) {
            scripts.problems().report(e.problem());
        } catch (LuaException e) {
            scripts.problems().report(Faults.problemOf(e, file.at(1)));
        }
        return false;
    }
}

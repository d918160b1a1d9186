package dev.tilewright.script;

import static java.util.Objects.requireNonNull;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.time.Scheduler;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads changed scripts again while the game runs, along with the scripts that took something from them as they loaded. */
final class Reloader {
    private final Scripts scripts;

    /** The modules that are running, the innermost first. */
    private final Deque<Script> running = new ArrayDeque<>();

    /** Who has required each module. One that is required comes before those that require it. */
    private final Map<Script, Set<Script>> users = new LinkedHashMap<>();

    /** The modules whose last good version runs. What they lack may be in a file that comes later. */
    private final Set<Script> failed = new HashSet<>();

    /** The data files that scripts have looked for as they loaded, by what they asked. */
    private final Map<String, DataUse> data = new LinkedHashMap<>();

    private record DataUse(Supplier<List<GameFile>> search, List<GameFile> found, Set<Script> readers) {}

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
        users.computeIfAbsent(module, key -> new LinkedHashSet<>()).addAll(loading());
    }

    /** Notes that whatever is loading depends on the files that a search finds. */
    void reads(String asked, Supplier<List<GameFile>> search) {
        List<Script> readers = loading();
        if (!readers.isEmpty()) {
            data.computeIfAbsent(asked, key -> new DataUse(search, search.get(), new LinkedHashSet<>()))
                    .readers
                    .addAll(readers);
        }
    }

    private List<Script> loading() {
        List<Script> known = new ArrayList<>();
        if (!running.isEmpty()) {
            known.add(running.getFirst());
        }
        for (Owner owner : scripts.owners()) {
            GameFile file = owner.loadingType();
            if (file != null) {
                known.add(new Script(owner, file.path()));
            }
        }
        return known;
    }

    /** Follows files that are new, changed or gone. Returns whether any was the script of a type or a module. */
    boolean refresh(Set<Path> changed) {
        Set<Script> stale = new LinkedHashSet<>();
        data.values().removeIf(use -> {
            boolean outdated = use.found.stream().anyMatch(file -> changed.contains(file.source()))
                    || !use.found.equals(use.search.get());
            stale.addAll(outdated ? use.readers : Set.of());
            return outdated;
        });
        boolean anyGone = false;
        for (Owner owner : scripts.owners()) {
            Set<String> present = new HashSet<>();
            for (List<GameFile> files : List.of(
                    owner.typeFiles(),
                    owner.scriptsIn(Modules.FOLDER),
                    owner.modules().loadedFiles())) {
                for (GameFile file : files) {
                    present.add(file.path());
                    if (changed.contains(file.source())) {
                        stale.add(new Script(owner, file.path()));
                        scripts.problems().forget(file.name());
                    }
                }
            }
            anyGone |= owner.loader().unload(path -> !present.contains(path));
            for (Script module : List.copyOf(users.keySet())) {
                if (module.owner == owner && !present.contains(module.path)) {
                    anyGone = true;
                    failed.remove(module);
                    stale.addAll(users.remove(module));
                    scripts.owners().forEach(each -> each.modules().forget(module));
                }
            }
        }
        if (stale.isEmpty() && !anyGone) {
            return false;
        }
        stale.addAll(orphans());
        reload(stale);
        return true;
    }

    /** The types whose parents are gone. They say so as they load, or find the parent in its new place. */
    private List<Script> orphans() {
        List<Script> orphans = new ArrayList<>();
        for (Owner owner : scripts.owners()) {
            for (LuaType type : owner.types()) {
                if (type.parent() instanceof LuaType parent
                        && scripts.owners().stream()
                                .anyMatch(any -> any.loader().hasLost(parent))) {
                    orphans.add(new Script(owner, type.file().path()));
                }
            }
        }
        return orphans;
    }

    private void reload(Set<Script> stale) {
        stale.addAll(failed);
        for (Script module : List.copyOf(users.keySet())) {
            if (stale.contains(module) && reloadModule(module)) {
                stale.addAll(requireNonNull(users.get(module)));
            }
        }
        for (Owner each : scripts.owners()) {
            List<GameFile> files = each.typeFiles().stream()
                    .filter(type -> stale.contains(new Script(each, type.path()))
                            || each.loader().hasFailed(type))
                    .toList();
            files.forEach(type -> scripts.problems().forget(type.name()));
            each.nameTablesOf(each.loader().loadAll(files));
        }
        scripts.forEachEntity(Reloader::follow);
    }

    private static void follow(Entity entity) {
        // A type may have gained a callback that the world has to hear of.
        EntityState.of(entity).map.members.enlist(EntityState.of(entity));
        Scheduler scheduler = EntityState.of(entity).scheduler;
        if (scheduler != null) {
            // A task that loops would otherwise run its old code for ever.
            scheduler.restartTasks((method, task) -> task instanceof LuaTask script && script.isOutdated(method));
        }
    }

    private boolean reloadModule(Script module) {
        GameFile file = module.owner.files().find(module.path).orElse(null);
        if (file == null) {
            return false;
        }
        scripts.problems().forget(file.name());
        failed.add(module);
        try {
            module.owner.modules().reload(file);
            failed.remove(module);
            return true;
        } catch (ProblemException e) {
            scripts.problems().report(e.problem());
        } catch (LuaException e) {
            scripts.problems().report(LuaErrors.problemOf(e, file.at(1)));
        }
        return false;
    }
}

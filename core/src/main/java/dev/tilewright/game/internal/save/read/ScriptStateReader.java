package dev.tilewright.game.internal.save.read;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.game.internal.save.SavedType;
import dev.tilewright.game.internal.save.ScriptNames;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.WrappedCoroutine;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.script.state.TableChange;
import dev.tilewright.script.type.LuaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Does to globals, files' locals and modules what play had done, whatever a patch has since made of the rest. */
final class ScriptStateReader {
    /** The changes and the modules of scripts that are missing. */
    final List<Node> orphanedChanges = new ArrayList<>();

    final List<Node> orphanedModules = new ArrayList<>();

    private final LoadContext loading;
    private final LuaReader lua;
    private final Scripts scripts;
    private final Baseline baseline;
    private final Map<String, Table> standIns = new HashMap<>();
    private final List<Runnable> changes = new ArrayList<>();
    private final List<Runnable> afterRestore = new ArrayList<>();

    /** Those that began as a coroutine. If the saved one cannot go on, the one that has just been made is better. */
    private final Map<Origin, LuaValue> variables = new LinkedHashMap<>();

    ScriptStateReader(LoadContext loading, LuaReader lua) {
        this.loading = loading;
        this.lua = lua;
        scripts = loading.game.scripts();
        baseline = scripts.baseline();
    }

    /** Loads the modules that had loaded during play. Whatever else they did as they loaded is in the save already. */
    void loadModules(List<Node> batches) {
        for (Node batch : batches) {
            List<String> names = batch.texts("names");
            scripts.loaded().loadAgain(names, batch.flag("sawPlay"));
            if (names.stream().anyMatch(name -> isOfMissingMod(name))) {
                orphanedModules.add(batch);
            }
        }
        if (!batches.isEmpty()) {
            baseline.all().stream().filter(origin -> !origin.isUntouched()).forEach(Origin::reset);
        }
    }

    /** The table or function of a name, if there still is one. */
    @Nullable
    Origin find(String name) {
        String current = scripts.loaded().current(name);
        Origin found = baseline.names().find(current);
        return found == null ? null : baseline.names().valueOf(found);
    }

    LuaReader.Unfilled table(Node node) {
        String name = node.text(Tags.ORIGIN);
        Origin origin = find(name);
        if (origin != null && origin.value instanceof Table) {
            return new LuaReader.Unfilled(origin.value);
        }
        loading.warn(
                "missing-class",
                "the save holds " + ScriptNames.describe(name) + ", which the game no longer has; "
                        + (node.has("copy") ? "a copy" : "an empty table") + " stands in until it is back");
        Table standIn = standIn(name);
        return new LuaReader.Unfilled(standIn, () -> lua.fill(standIn, node.get("copy")));
    }

    void read(List<Node> written) {
        for (Node change : written) {
            String kind = change.size() == 0 ? "" : change.name(0);
            String name = change.text(kind);
            Origin origin = kind.equals("variable")
                    ? baseline.names().find(scripts.loaded().current(name))
                    : find(name);
            Class<?> wanted =
                    kind.equals("table") ? Table.class : kind.equals("variable") ? UpvalueCell.class : Function.class;
            if (origin != null && mayBeMended(origin, change)) {
                continue;
            }
            if (origin != null && wanted.isInstance(origin.value)) {
                loading.holding(Baseline.ownerOf(name), () -> read(origin, change));
            } else if (baseline.names().find(ScriptNames.rootOf(name)) == null) {
                orphanedChanges.add(change);
                warnOfMissing(ScriptNames.rootOf(name), "what play had changed there is kept until it is back");
            } else if (standIns.containsKey(name) && kind.equals("table")) {
                TableChange read = changeOf(change);
                changes.add(() -> read.applyTo(standIn(name)));
            } else if (!kind.equals("function")) {
                warnOfMissing(name, "what play had changed there is left out");
            }
        }
    }

    /** To follow once all values have been filled. */
    void apply() {
        changes.forEach(Runnable::run);
    }

    /** To follow once it is known which coroutines can go on. */
    void keepFreshCoroutines() {
        variables.forEach((origin, fresh) -> {
            if (lua.coroutines.obstacleOf(origin.now()) != null) {
                origin.set(fresh);
            }
        });
    }

    void applyAfterRestore() {
        afterRestore.forEach(Runnable::run);
    }

    void warnOfMissing(String name, String outcome) {
        loading.warn(
                "missing-state",
                "the save has " + ScriptNames.describe(name) + ", which the game does not have; " + outcome);
    }

    /** A mod's override that had been taken back gets another chance, as an entity that was stopped does. */
    private boolean mayBeMended(Origin origin, Node change) {
        LuaType type = change.has("failedScript") ? SavedType.withMethods(scripts, origin.value) : null;
        return type != null && (loading.updated || !change.text("failedScript").equals(SavedType.fingerprint(type)));
    }

    private boolean isOfMissingMod(String name) {
        return scripts.owners().stream().noneMatch(owner -> owner.id().equals(Baseline.ownerOf(name)));
    }

    private Table standIn(String name) {
        return standIns.computeIfAbsent(name, any -> {
            Table table = scripts.lua().newTable();
            loading.game.orphans().origins.put(table, name);
            return table;
        });
    }

    private void read(Origin origin, Node written) {
        if (!(origin.value instanceof Table table)) {
            LuaValue value = lua.value(written.get("value"));
            if (origin.now() instanceof Coroutine || origin.now() instanceof WrappedCoroutine) {
                variables.put(origin, origin.now());
            }
            changes.add(() -> origin.set(value));
            return;
        }
        TableChange change = changeOf(written);
        if (!written.flag("afterRestore")) {
            changes.add(() -> change.applyTo(table));
            return;
        }
        afterRestore.add(() -> {
            // Where the game has seen to it itself, it knows best.
            TableChange own = baseline.changeOf(origin);
            if (own.changesList()) {
                change.list.clear();
                change.replacesList = false;
                own.list.clear();
                own.replacesList = false;
            }
            change.applyTo(table);
            own.applyTo(table);
        });
    }

    private TableChange changeOf(Node written) {
        TableChange change = new TableChange();
        lua.values(written.list("removed")).stream().filter(LuaReader::isKey).forEach(change.removed::add);
        readPairs(written, "set", change.set);
        readPairs(written, "added", change.added);
        change.list.addAll(lua.values(written.list("list")));
        change.replacesList = written.flag("replacesList");
        change.address = (int) written.whole("address");
        if (written.has("metatable")) {
            change.metatable = lua.value(written.get("metatable")) instanceof Table metatable ? metatable : NIL;
        }
        return change;
    }

    private void readPairs(Node written, String member, List<LuaValue> into) {
        for (Object item : written.list(member)) {
            List<LuaValue> pair = lua.values(written.as(item, List.class, member));
            if (pair.size() == 2 && LuaReader.isKey(pair.get(0))) {
                into.addAll(pair);
            }
        }
    }
}

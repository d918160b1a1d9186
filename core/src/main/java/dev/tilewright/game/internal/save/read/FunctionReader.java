package dev.tilewright.game.internal.save.read;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.game.internal.save.ScriptNames;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.state.FunctionIndex;
import dev.tilewright.lua.state.FunctionName;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.HostMethods;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.script.state.OriginNames;
import dev.tilewright.world.Entity;
import dev.tilewright.world.view.Canvas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Finds the functions that a save names in the scripts as they are now, and gives them their variables back. */
final class FunctionReader {
    private final LoadContext loading;
    private final LuaReader lua;
    private final Scripts scripts;
    private final Machine machine;
    private final Map<Integer, SavedCode> codes = new HashMap<>();

    /** The closures whose code is not what it was, and the functions that stand in for those that are gone. */
    private final Map<LuaValue, SavedCode> changed = new IdentityHashMap<>();

    /** What a closure has for its variables until they are read. */
    private final UpvalueCell unread;

    private @Nullable HostMethods methods;

    /** A function as a save names it, and what there is of it now: perhaps not even its file. */
    record SavedCode(String file, FunctionName name, boolean hasFile, FunctionIndex.@Nullable Match match) {
        @Override
        public String toString() {
            return "the function " + Wording.quote(name.label()) + " of " + ScriptNames.describe(file);
        }
    }

    FunctionReader(LoadContext loading, LuaReader lua) {
        this.loading = loading;
        this.lua = lua;
        scripts = loading.game.scripts();
        machine = scripts.state().shape.machine;
        unread = UpvalueCell.create(machine, NIL, 0);
    }

    /** Null if the function's code is the same as when it was saved. */
    @Nullable
    SavedCode changeOf(LuaValue function) {
        return changed.get(function);
    }

    LuaReader.Unfilled closure(Node node) {
        SavedCode saved = code(node.get(Tags.FUNCTION), node);
        if (saved.match == null) {
            return new LuaReader.Unfilled(missing(saved, node));
        }
        Code code = saved.match.code();
        UpvalueCell[] upvalues = new UpvalueCell[code.prototype.upvalues.length];
        Arrays.fill(upvalues, unread);
        Closure closure = Closure.create(machine, code, upvalues);
        closure.identity = (int) node.whole(Tags.ADDRESS);
        if (!saved.match.same()) {
            changed.put(closure, saved);
        }
        return new LuaReader.Unfilled(
                closure,
                () -> loading.holding(Baseline.ownerOf(saved.file), () -> fill(closure, saved, node.node("upvalues"))));
    }

    /** One that was made as its script loaded: by what the source calls it, or else by where it was. */
    LuaValue loaded(Node node) {
        SavedCode saved = node.has("code") ? code(node.get("code"), node) : null;
        FunctionIndex.Match match = saved == null ? null : saved.match;
        LuaValue found = match == null ? null : names().onlyClosureOf(match.code());
        Origin origin = found != null ? null : lua.scriptState.find(node.text(Tags.ORIGIN));
        found = origin == null ? found : origin.value;
        if (!(found instanceof Function)) {
            return saved != null ? missing(saved, node) : missing(ScriptNames.describe(node.text(Tags.ORIGIN)), node);
        }
        if (saved != null
                && !(match != null
                        && match.same()
                        && found instanceof Closure closure
                        && closure.code == match.code())) {
            changed.put(found, saved);
        }
        return found;
    }

    LuaReader.Unfilled cell(Node node) {
        if (node.has("origin")) {
            Origin origin = names().find(scripts.loaded().current(node.text("origin")));
            if (origin != null && origin.value instanceof UpvalueCell) {
                return new LuaReader.Unfilled(origin.value);
            }
            lua.scriptState.warnOfMissing(node.text("origin"), "it is nil");
        }
        UpvalueCell cell = UpvalueCell.create(machine, NIL, 0);
        return new LuaReader.Unfilled(cell, () -> {
            LuaValue value = lua.value(node.value(0));
            cell.ref = NumberBoxing.refOf(value);
            cell.number = NumberBoxing.numberOf(value);
        });
    }

    LuaValue library(Node node) {
        LuaValue function = library(node.text(Tags.LIBRARY), node.text("mod"));
        return function != null ? function : missing("the function " + Wording.quote(node.text(Tags.LIBRARY)), node);
    }

    LuaValue iterator(Node node) {
        String maker = node.text(Tags.ITERATOR);
        LuaValue function = LibraryIterator.MAKERS.contains(maker) ? library(maker, "") : null;
        List<LuaValue> arguments = lua.values(node.list("arguments"));
        if (function == null
                || !arguments.stream().allMatch(LuaString.class::isInstance)
                || !(scripts.lua()
                                .invoke(function, LuaValue.varargsOf(arguments.toArray(LuaValue[]::new)))
                                .arg1()
                        instanceof Builtin made)
                || !(made.code() instanceof LibraryIterator iterator)) {
            throw node.damage("it has an iterator that no library makes");
        }
        iterator.moveTo((int) node.whole("position"));
        made.identity = (int) node.whole(Tags.ADDRESS);
        return made;
    }

    LuaValue method(Node node) {
        if (methods == null) {
            List<Class<?>> classes = new ArrayList<>(List.of(Entity.class, Canvas.class));
            loading.game.services().forEach((type, service) -> classes.add(service.getClass()));
            loading.game.registry().types().forEach(type -> classes.add(type.entityClass()));
            scripts.bridge().forEachClass(classes::add);
            methods = new HostMethods(scripts.bridge(), classes);
        }
        LuaValue method = methods.find(node.text(Tags.METHOD));
        return method.isnil() ? missing("the method " + Wording.quote(node.text(Tags.METHOD)), node) : method;
    }

    private @Nullable LuaValue library(String name, String mod) {
        for (Origin origin : scripts.baseline().all()) {
            if (origin.value instanceof LibraryFunction known
                    && scripts.loaded()
                            .ownerOf(requireNonNull(known.environment))
                            .equals(mod)) {
                LuaValue found = known.sibling(name);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    /** The locals of its file are the file's own. The others come from the save, by their names. */
    private void fill(Closure closure, SavedCode saved, Node written) {
        for (int i = 0; i < closure.upvalues.length; i++) {
            String name = Strings.text(closure.prototype().upvalues[i].name);
            UpvalueCell cell = written.has(name)
                    ? written.as(lua.register(written.get(name)), UpvalueCell.class, "upvalues")
                    : names().fileLocal(closure.code, i);
            if (cell == null) {
                loading.warn(
                        "changed-function",
                        saved + " now uses the variable " + Wording.quote(name)
                                + ", which the save does not have; it is nil");
            }
            closure.upvalues[i] = cell != null ? cell : UpvalueCell.create(machine, NIL, 0);
        }
    }

    private SavedCode code(@Nullable Object written, Node within) {
        Node node = within.as(written, Node.class, "code");
        if (!node.is(Tags.SHARED)) {
            return find(node);
        }
        int index = loading.references.indexOf(node);
        SavedCode known = codes.get(index);
        if (known == null) {
            known = find(node.as(loading.references.contents(index), Node.class, "code"));
            codes.put(index, known);
        }
        return known;
    }

    private SavedCode find(Node node) {
        FunctionName name = new FunctionName(
                node.text("name"), node.texts("fingerprints"), (int) node.whole("index"), node.texts("upvalues"));
        if (name.index() < 0 || name.index() >= name.namesakes().size()) {
            throw node.damage("a function lacks its fingerprint");
        }
        String file = scripts.loaded().current(node.text("file"));
        Chunk chunk = names().chunk(file);
        return new SavedCode(
                file,
                name,
                chunk != null,
                chunk == null ? null : names().indexOf(chunk).find(name));
    }

    private LuaValue missing(SavedCode saved, Node node) {
        LuaValue standIn = missing(saved.toString(), node);
        changed.put(standIn, saved);
        return standIn;
    }

    private LuaValue missing(String what, Node node) {
        loading.warn(
                "missing-function",
                "the save holds " + what + ", which the game does not have; it does nothing until it is back");
        LuaValue standIn = scripts.lua().function("missing", args -> LuaValue.NONE);
        loading.dormant.put(standIn, node);
        return standIn;
    }

    private OriginNames names() {
        return scripts.baseline().names();
    }
}

package dev.tilewright.desktop.debug;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Members;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The scopes and tables that the client has been shown at one stop, by their numbers. */
final class VariableTree {
    private static final int MOST_CHILDREN = 10_000;

    /** A variable or an entry of a table. It has no setter if it only tells something. */
    private record ShownVariable(
            String name,
            LuaValue value,
            @Nullable Consumer<LuaValue> setter,
            @Nullable FieldPath path) {}

    /** Something that can be opened, and the frame in whose scope its values are typed. */
    private record Container(
            Supplier<List<ShownVariable>> contents,
            @Nullable LuaFrame frame) {}

    private final Evaluator evaluator;
    private final List<Container> containers = new ArrayList<>();

    VariableTree(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Whether a field of the engine's can be read without making it, as an entity's body is made when first read. */
    static boolean isMade(Object host, String field) {
        if (!(host instanceof Entity entity)) {
            return true;
        }
        EntityState state = EntityState.of(entity);
        return switch (field) {
            case "body" -> state.body != null;
            case "sprite" -> state.sprite != null;
            case "light" -> state.light != null;
            default -> true;
        };
    }

    /** Those of a frame, or with none those of the game alone. */
    List<Scope> scopes(@Nullable LuaFrame frame, long tick) {
        List<Scope> scopes = new ArrayList<>();
        if (frame != null) {
            scopes.add(scope("Locals", frame, () -> locals(frame)));
            scopes.get(0).setPresentationHint(ScopePresentationHint.LOCALS);
            scopes.add(scope("Upvalues", frame, () -> frame.upvalues().stream()
                    .filter(variable -> !variable.name().equals("_ENV"))
                    .map(VariableTree::shownOf)
                    .toList()));
        }
        Table globals = frame != null
                ? frame.code().environment.globals()
                : evaluator.scripts.owners().get(0).environment().globals();
        scopes.add(scope("Globals", frame, () -> entries(globals, new FieldPath(globals, List.of()))));
        scopes.get(scopes.size() - 1).setExpensive(true);
        scopes.add(scope(
                "Game",
                frame,
                () -> List.of(
                        new ShownVariable("tick", NumberBoxing.box((double) tick), null, null),
                        new ShownVariable("state", evaluator.scripts.state(), null, null))));
        return scopes;
    }

    /** What is in a container: all of it, its list or its named part, from a start on. */
    Variable[] children(VariablesArguments wanted) {
        Container container = container(wanted.getVariablesReference());
        int count = Objects.requireNonNullElse(wanted.getCount(), 0);
        return evaluator.readOnly(container.contents).stream()
                .filter(shown -> wanted.getFilter() == null
                        || (wanted.getFilter() == VariablesArgumentsFilter.INDEXED) == isInList(shown))
                .skip(Math.max(0, Objects.requireNonNullElse(wanted.getStart(), 0)))
                .limit(count > 0 ? Math.min(count, MOST_CHILDREN) : MOST_CHILDREN)
                .map(shown -> show(shown.name, shown.value, shown.path, container.frame))
                .toArray(Variable[]::new);
    }

    Variable set(int reference, String name, String expression) {
        Container container = container(reference);
        ShownVariable shown = find(container, name);
        Consumer<LuaValue> setter = shown.setter;
        if (setter == null) {
            throw new RequestException(Wording.quote(name) + " cannot be changed");
        }
        LuaValue value = evaluator.change(() -> {
            LuaValue fresh = evaluator.execute(expression, container.frame).arg1();
            setter.accept(fresh);
            return fresh;
        });
        return show(name, value, shown.path, container.frame);
    }

    /** Null if it is no field of a table. */
    @Nullable
    FieldPath pathOf(int reference, String name) {
        return find(container(reference), name).path;
    }

    /** A value as the client shows it, which has a number if it can be opened. */
    Variable show(String name, LuaValue value, @Nullable FieldPath way, @Nullable LuaFrame frame) {
        Variable variable = new Variable();
        variable.setName(name);
        variable.setValue(Previews.of(value));
        variable.setType(value.typename());
        FieldPath path = FieldPath.to(value, way);
        if (value instanceof Table table && path != null) {
            variable.setVariablesReference(add(frame, () -> entries(table, path)));
            // With this, a client asks for a long list in pages.
            variable.setIndexedVariables(table.rawlen() > 100 ? table.rawlen() : null);
        }
        return variable;
    }

    private static boolean isInList(ShownVariable shown) {
        FieldPath path = shown.path;
        return path != null
                && path.keys().get(path.keys().size() - 1) instanceof LuaNumber key
                && key.isint()
                && key.toint() > 0;
    }

    private ShownVariable find(Container container, String name) {
        return evaluator.readOnly(container.contents).stream()
                .filter(shown -> shown.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new RequestException("there is no variable " + Wording.quote(name) + " here"));
    }

    private Container container(int reference) {
        if (reference < 1 || reference > containers.size()) {
            throw new RequestException("no variables have the reference " + reference + " at this stop");
        }
        return containers.get(reference - 1);
    }

    private int add(@Nullable LuaFrame frame, Supplier<List<ShownVariable>> contents) {
        containers.add(new Container(contents, frame));
        return containers.size();
    }

    private Scope scope(String name, @Nullable LuaFrame frame, Supplier<List<ShownVariable>> contents) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(add(frame, contents));
        return scope;
    }

    private List<ShownVariable> locals(LuaFrame frame) {
        List<ShownVariable> contents = new ArrayList<>(
                frame.locals().stream().map(VariableTree::shownOf).toList());
        Varargs rest = frame.varargs();
        for (int i = 1; rest != null && i <= rest.narg(); i++) {
            contents.add(new ShownVariable("...[" + i + "]", rest.arg(i), null, null));
        }
        if (frame.registers() == null) {
            contents.add(new ShownVariable(
                    "(compiled)", Strings.of("step out to this call to see its variables"), null, null));
        }
        return contents;
    }

    private static ShownVariable shownOf(LuaFrame.NamedValue variable) {
        return new ShownVariable(variable.name(), variable.get(), variable::set, null);
    }

    /** The table's own entries, then the engine's fields if it stands for an object. No metamethod runs. */
    private List<ShownVariable> entries(Table table, FieldPath path) {
        Map<String, ShownVariable> contents = new LinkedHashMap<>();
        table.forEach((key, value) -> {
            String name = Previews.key(key);
            name = contents.containsKey(name) ? name + " #" + contents.size() : name;
            contents.put(name, new ShownVariable(name, value, fresh -> table.rawset(key, fresh), path.then(key)));
        });
        Object host = table.host;
        if (host != null) {
            for (String name :
                    new TreeSet<>(Members.of(host.getClass()).fields().keySet())) {
                LuaString key = Strings.of(name);
                HostField field = Indexing.hostField(table, key);
                if (field != null && isMade(host, name)) {
                    Consumer<LuaValue> setter = fresh -> evaluator.scripts.lua().assign(table, key, fresh);
                    contents.putIfAbsent(name, new ShownVariable(name, read(field, table), setter, path.then(key)));
                }
            }
        } else if (table.metatable != null) {
            contents.put("(metatable)", new ShownVariable("(metatable)", table.metatable, null, null));
        }
        return List.copyOf(contents.values());
    }

    private LuaValue read(HostField field, Table table) {
        try {
            return evaluator.scripts.lua().machine().first(field.get(table));
        } catch (RuntimeException e) {
            // One getter's failure should not hide the other fields.
            return Strings.of("<" + LuaException.of(e).reason() + ">");
        }
    }
}

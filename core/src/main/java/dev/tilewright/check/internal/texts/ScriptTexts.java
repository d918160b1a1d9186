package dev.tilewright.check.internal.texts;

import dev.tilewright.check.internal.lua.Assignment;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.check.internal.lua.LuaScripts;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.widget.WidgetKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Finds the texts that scripts hand to {@code ui} or to a widget, and the fields from which they take others. */
final class ScriptTexts {
    /** The methods of {@code ui} whose first argument is shown. */
    static final List<String> METHODS = List.of("say", "ask", "toast", "text", "win", "lose", "prompt");

    private static final List<String> SCREENS = List.of("open", "hud", "options");

    private static final Set<String> OF_WIDGETS =
            Set.of("text", "title", "tooltip", "placeholder", "detail", "options");

    private final BiConsumer<String, Location> found;
    private final Set<Expr> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Expr> screens = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Expr> spawned = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Expr> arrivals = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> properties = new TreeSet<>();
    private final Set<String> fields = new TreeSet<>();
    private final Set<String> literals = new HashSet<>();

    ScriptTexts(LuaScripts scripts, BiConsumer<String, Location> found) {
        this.found = found;
        List<Assignment> writes = new ArrayList<>();
        for (LuaScript script : scripts.all()) {
            if (!script.isTest()) {
                script.all(LuaFunctionInfo::calls).forEach(this::inCall);
                script.all(LuaFunctionInfo::writes).forEach(this::inWidget);
                script.all(LuaFunctionInfo::texts)
                        .forEach(text -> literals.add(text.value().replaceFirst("/$", "")));
                writes.addAll(script.all(LuaFunctionInfo::writes));
            }
        }
        for (Assignment write : writes) {
            if (write.target() instanceof Expr.Field field
                    && (properties.contains(field.key()) || fields.contains(field.key()))
                    && !(write.value().resolved() instanceof Expr.Field)
                    && !isNameInWorld(field)) {
                shown(write.value());
            }
        }
    }

    /** As in {@code ui:say(self.greeting)}. */
    Set<String> propertiesShown() {
        return properties;
    }

    /** As in {@code ui:text(item.name)}. */
    Set<String> fieldsShown() {
        return fields;
    }

    /** Whether a script names this file or its folder. */
    boolean names(String file, String folder) {
        return literals.contains(file) || literals.contains(folder);
    }

    /** Whether a {@code name} is one by which scripts find an entity, where only the names of items are shown. */
    private boolean isNameInWorld(Expr.Field field) {
        return field.key().equals("name")
                && (arrivals.contains(field.owner().resolved())
                        || (spawned.contains(field.owner().resolved()) && !properties.contains("name")));
    }

    private void inCall(Expr.Call call) {
        if (call.method().equals("spawn")) {
            spawned.add(call.argument(1).resolved());
        }
        if ("arrival".equals(call.argument(0).text())) {
            // Also by way of a game's own function that spawns.
            call.arguments().forEach(argument -> arrivals.add(argument.resolved()));
        }
        if (call.receiver().path().equals("ui") && SCREENS.contains(call.method())) {
            inScreen(call.argument(0));
        }
        if (call.receiver().path().equals("ui") && METHODS.contains(call.method())) {
            shown(call.argument(0));
            if (call.method().equals("ask")) {
                shown(call.argument(1));
            }
        }
    }

    /** A text among widgets is a label. */
    private void inScreen(Expr widget) {
        if (widget.resolved() instanceof Expr.NewTable table && screens.add(table)) {
            for (int i = 0; i < table.items().size(); i++) {
                String text = table.items().get(i).text();
                if (text == null) {
                    inScreen(table.items().get(i));
                } else if (i > 0 || !text.matches("[a-z]+")) {
                    shown(table.items().get(i));
                }
            }
        }
    }

    /** A widget is a table that begins with its kind, wherever it is made. */
    private void inWidget(Assignment write) {
        if (write.target() instanceof Expr.Field field && field.owner() instanceof Expr.NewTable table) {
            boolean widget = !table.items().isEmpty()
                    && (table.items().get(0).text() != null
                            || table.items().get(0) instanceof Expr.NewTable
                            || table.items().get(0) instanceof Expr.Call);
            if (field.key().equals("speaker") || (widget && OF_WIDGETS.contains(field.key()))) {
                shown(write.value());
            }
            if (widget
                    && (hasKind(table)
                            || field.key().equals("title")
                            || field.key().equals("pause"))) {
                inScreen(table);
            }
            if (widget && field.key().equals("items")) {
                // What a list or a grid shows of its items.
                fields.addAll(List.of("name", "text", "detail", "tooltip"));
                shown(write.value());
            }
        }
    }

    private static boolean hasKind(Expr.NewTable table) {
        String first = table.items().get(0).text();
        return first != null && WidgetKind.named(first) != null;
    }

    private void shown(Expr value) {
        if (!followed.add(value)) {
            return;
        }
        if (value instanceof Variable variable) {
            shown(variable.initial());
        } else if (value instanceof Expr.Either either) {
            shown(either.first());
            shown(either.last());
        } else if (value instanceof Expr.StringLiteral text) {
            found.accept(text.value(), text.site().location());
        } else if (value instanceof Expr.NewTable list) {
            list.items().forEach(this::shown);
        } else if (value instanceof LuaFunctionInfo function) {
            function.results().forEach(this::shown);
        } else if (value instanceof Expr.Field field && field.key().isEmpty()) {
            // As in lines[i].
            shown(field.owner());
        } else if (value instanceof Expr.Field field) {
            boolean own = field.owner() instanceof Variable self && self.name().equals("self");
            (own ? properties : fields).add(field.key());
        }
    }
}

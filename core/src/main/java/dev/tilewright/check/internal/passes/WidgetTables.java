package dev.tilewright.check.internal.passes;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Assignment;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScripts;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.widget.WidgetKind;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Kinds, properties and methods of screens that do not exist, which play finds only when the screen is opened. */
@CheckPass
final class WidgetTables implements Check {
    private static final Set<String> OPENERS = Set.of("ui.open", "ui.hud", "ui.options");

    private final Problems problems;

    /** The tables that are sure to be widgets. */
    private final Set<Expr> widgets = Collections.newSetFromMap(new IdentityHashMap<>());

    WidgetTables(Problems problems) {
        this.problems = problems;
    }

    @Override
    public void run(Inspection inspection) {
        LuaScripts scripts = inspection.luaScripts();
        List<Expr.Call> opening = scripts.all(LuaFunctionInfo::calls).stream()
                .filter(call -> OPENERS.contains(call.callee().path())
                        && !call.site().function().script().isTest())
                .toList();
        if (opening.isEmpty()) {
            return;
        }
        List<Expr.Field> properties = scripts.all(LuaFunctionInfo::writes).stream()
                .map(Assignment::target)
                .flatMap(target -> target instanceof Expr.Field field && field.owner() instanceof Expr.NewTable
                        ? Stream.of(field)
                        : Stream.empty())
                .filter(field -> !field.key().isEmpty()
                        && !field.site().function().script().isTest())
                .toList();
        for (Expr.Call call : opening) {
            checkKinds(call.argument(0));
            String method = call.argument(1).text();
            if (method != null
                    && call.argument(0) instanceof Variable self
                    && self.name().equals("self")) {
                NamesInCalls.checkMethodOf(call, method, scripts, problems);
            }
        }
        properties.stream()
                .map(Expr.Field::owner)
                .filter(WidgetTables::looksLikeOne)
                .forEach(this::checkKinds);
        properties.forEach(this::checkProperty);
    }

    /** A method's table cannot be followed to its call, but one that has tables of known kinds in it is a widget. */
    private static boolean looksLikeOne(Expr owner) {
        return owner instanceof Expr.NewTable table
                && table.items().stream()
                        .anyMatch(item -> item instanceof Expr.NewTable inner
                                && kindOf(inner) != null
                                && !inner.keys().isEmpty());
    }

    private void checkKinds(Expr widget) {
        if (widget.resolved() instanceof Expr.NewTable table
                && widgets.add(table)
                && !table.items().isEmpty()) {
            if (table.items().get(0).resolved() instanceof Expr.StringLiteral kind && kindOf(table) == null) {
                problems.warning("bad-widget", kind.site().location(), WidgetKind.unknown(kind.value()));
            }
            table.items().forEach(this::checkKinds);
        }
    }

    /** In a table that only begins like a widget, just a slip is suspect. */
    private void checkProperty(Expr.Field field) {
        Expr.NewTable table = (Expr.NewTable) field.owner();
        boolean isColumn = widgets.contains(table)
                && !table.items().isEmpty()
                && table.items().get(0) instanceof Expr.NewTable;
        WidgetKind kind = isColumn ? WidgetKind.COLUMN : kindOf(table);
        Set<String> known = kind == null ? Set.of() : kind.properties(true).keySet();
        boolean slip = known.stream().anyMatch(field.key()::equalsIgnoreCase)
                || Typos.meantBy(field.key(), known).isPresent();
        if (kind != null && !known.contains(field.key()) && (slip || widgets.contains(table))) {
            problems.warning(
                    "bad-widget",
                    field.site().location(),
                    "a " + kind.key + " has no property " + Wording.quote(field.key())
                            + Wording.didYouMean(field.key(), known));
        }
    }

    private static @Nullable WidgetKind kindOf(Expr.NewTable table) {
        String name = table.items().isEmpty() ? null : table.items().get(0).text();
        return name == null ? null : WidgetKind.named(name);
    }
}

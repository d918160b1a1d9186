package dev.tilewright.check.internal.passes;

import dev.tilewright.Difference;
import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.text.Markup;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.text.SpanStyle;
import java.util.Set;

/** Pictures and actions that the tags in a script's texts name, and that do not exist. */
@CheckPass
final class MarkupInScripts implements Check {
    private final Problems problems;
    private final FileNames files;
    private final Set<String> actions;

    MarkupInScripts(GameFiles files, Problems problems, Input input) {
        this.problems = problems;
        this.files = new FileNames(files, problems);
        actions = input.bindings().actions();
    }

    @Override
    public void run(Inspection inspection) {
        if (!inspection.game().settings().release().has(Difference.MARKUP)) {
            return;
        }
        for (Expr.StringLiteral text : inspection.luaScripts().all(LuaFunctionInfo::texts)) {
            if (text.value().contains("/]") && !text.site().function().script().isTest()) {
                check(text.value(), text.site().location());
            }
        }
    }

    private void check(String markup, Location at) {
        RichText text = Markup.parse(markup, action -> {
            if (isWhole(action) && !actions.contains(action)) {
                problems.warning("unknown-action", at, Bindings.unknown(action, actions));
            }
            return "";
        });
        for (RichText.Span span : text.spans()) {
            SpanStyle.Icon icon = span.style().icon();
            if (icon != null && !icon.isTile() && isWhole(icon.name())) {
                files.check(icon.name(), at);
            }
        }
    }

    /** False for a name that a value or string.format is yet to complete. */
    private static boolean isWhole(String name) {
        return !name.contains("{") && !name.contains("%");
    }
}

package dev.tilewright.desktop.debug;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.problem.Wording;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What decides whether a breakpoint stops: its condition, its hit count and its log message. */
final class BreakpointRule {
    private static final Pattern HITS = Pattern.compile("(==?|>=|>|<=|<|%)?\\s*(\\d{1,18})");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{((?:[^{}]|\\{[^{}]*})+)}");

    final int id;

    private final String condition;
    private final String hitCondition;
    private final String message;
    private final LongPredicate counts;
    private long hits;

    /** Each text may be missing. One that is wrong is thrown as a {@link RequestException}. */
    BreakpointRule(int id, @Nullable String condition, @Nullable String hitCondition, @Nullable String message) {
        this.id = id;
        this.condition = Objects.requireNonNullElse(condition, "").strip();
        this.hitCondition = Objects.requireNonNullElse(hitCondition, "").strip();
        this.message = Objects.requireNonNullElse(message, "");
        counts = this.hitCondition.isEmpty() ? any -> true : parseHits(this.hitCondition);
        try {
            Evaluator.parse(this.condition, List.of());
        } catch (LuaException e) {
            throw new RequestException("the condition is not Lua: " + e.reason());
        }
    }

    /** Whether another does the same, so that this one may stay and keep its count. */
    boolean isLike(BreakpointRule other) {
        return condition.equals(other.condition)
                && hitCondition.equals(other.hitCondition)
                && message.equals(other.message);
    }

    /** Counts and logs an arrival, and returns whether to stop. A condition that fails says so and stops. */
    boolean arrive(Evaluator evaluator, @Nullable LuaFrame frame, Connection console) {
        try {
            if (!holds(evaluator, frame) || !counts.test(++hits)) {
                return false;
            }
        } catch (RequestException e) {
            console.print(
                    OutputEventArgumentsCategory.STDERR, "the condition " + condition + " fails: " + e.getMessage());
            return true;
        }
        if (!message.isEmpty()) {
            console.print(
                    OutputEventArgumentsCategory.CONSOLE,
                    PLACEHOLDER
                            .matcher(message)
                            .replaceAll(part -> Matcher.quoteReplacement(show(part.group(1), evaluator, frame))));
        }
        return message.isEmpty();
    }

    /** Whether to stop there when going back, where hits are not counted and nothing is logged. */
    boolean stopsInReverse(Evaluator evaluator, @Nullable LuaFrame frame) {
        try {
            return message.isEmpty() && holds(evaluator, frame);
        } catch (RequestException e) {
            return true;
        }
    }

    private boolean holds(Evaluator evaluator, @Nullable LuaFrame frame) {
        return condition.isEmpty() || evaluator.read(condition, frame).arg1().toboolean();
    }

    private static String show(String expression, Evaluator evaluator, @Nullable LuaFrame frame) {
        try {
            LuaValue value = evaluator.read(expression, frame).arg1();
            return value instanceof LuaString text ? Strings.text(text) : Previews.of(value);
        } catch (RequestException e) {
            return "<" + e.getMessage() + ">";
        }
    }

    private static LongPredicate parseHits(String text) {
        Matcher parts = HITS.matcher(text);
        if (!parts.matches() || text.matches("%\\s*0+")) {
            throw new RequestException("a hit count is such as 5, >= 5, < 5 or % 5, and not " + Wording.quote(text));
        }
        long count = Long.parseLong(parts.group(2));
        return switch (Objects.requireNonNullElse(parts.group(1), "=")) {
            case ">=" -> hits -> hits >= count;
            case ">" -> hits -> hits > count;
            case "<=" -> hits -> hits <= count;
            case "<" -> hits -> hits < count;
            case "%" -> hits -> hits % count == 0;
            default -> hits -> hits == count;
        };
    }
}

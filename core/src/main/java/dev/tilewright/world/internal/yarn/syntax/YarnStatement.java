package dev.tilewright.world.internal.yarn.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of a node. Blocks have become tests and gotos, so that a place in a node is a single index. */
public sealed interface YarnStatement {
    /** The index of a statement, which is filled in when the compiler gets there. */
    final class JumpTarget {
        int index;

        public int index() {
            return index;
        }
    }

    /**
     * What a line or an option says. The speaker and the text are keys for translation: markup in which each
     * expression stands as {@code {name}}.
     */
    record LineText(String speaker, String text, Map<String, YarnExpression> values, List<String> tags) {
        /** What follows the colon in a tag such as {@code #line:a1}, or the empty text. */
        public String tag(String name) {
            return tags.stream()
                    .filter(tag -> tag.startsWith(name + ":"))
                    .map(tag -> tag.substring(name.length() + 1))
                    .findFirst()
                    .orElse("");
        }
    }

    /** What must hold for content to run. */
    record YarnCondition(@Nullable YarnExpression expression, boolean once) {
        public static final YarnCondition ALWAYS = new YarnCondition(null, false);

        /** How specific it is. Among content that is seen as seldom, the most specific runs. */
        public int complexity() {
            int[] count = {(once ? 1 : 0) + (expression != null ? 1 : 0)};
            if (expression != null) {
                expression.walk(part -> count[0] += part instanceof YarnExpression.YarnOperation operation
                                && List.of("&&", "||", "^").contains(operation.operator())
                        ? 1
                        : 0);
            }
            return count[0];
        }
    }

    /** An option or a line of a group. Its id is unique in its node, and outlasts edits of other lines. */
    record YarnBranch(String id, int line, LineText text, YarnCondition condition, JumpTarget target) {}

    /** A word of a command. Its parts are joined as text, unless it is one expression. */
    record CommandWord(List<YarnExpression> parts, boolean bare) {}

    record SayLine(LineText text) implements YarnStatement {}

    /** Options for the player, or a line group from which the story picks. */
    record Branches(boolean asks, List<YarnBranch> all, JumpTarget end) implements YarnStatement {}

    /** Goes on if the condition holds, and otherwise to the target. The id is what {@code once} remembers. */
    record IfTest(YarnCondition condition, String id, JumpTarget otherwise) implements YarnStatement {}

    record GoTo(JumpTarget target) implements YarnStatement {}

    record SetVariable(String name, YarnExpression value) implements YarnStatement {}

    record Evaluate(YarnExpression call) implements YarnStatement {}

    record CallCommand(List<CommandWord> words) implements YarnStatement {}

    record JumpToNode(YarnExpression node, boolean returns) implements YarnStatement {}

    /** {@code <<return>>}, or {@code <<stop>>} for the whole story. */
    record LeaveNode(boolean stops) implements YarnStatement {}

    /** Its own expressions, without those of its branches. */
    default List<YarnExpression> expressions() {
        List<YarnExpression> all = new ArrayList<>();
        if (this instanceof SayLine say) {
            all.addAll(say.text.values.values());
        } else if (this instanceof IfTest test && test.condition.expression != null) {
            all.add(test.condition.expression);
        } else if (this instanceof SetVariable set) {
            all.add(new YarnExpression.YarnOperation(
                    "=", List.of(new YarnExpression.YarnVariable(set.name), set.value)));
        } else if (this instanceof Evaluate evaluate) {
            all.add(evaluate.call);
        } else if (this instanceof CallCommand command) {
            command.words.forEach(word -> all.addAll(word.parts));
        } else if (this instanceof JumpToNode jump) {
            all.add(jump.node);
        }
        return all;
    }
}

package dev.tilewright.world.internal.yarn;

import static dev.tilewright.world.internal.yarn.YarnValues.number;
import static dev.tilewright.world.internal.yarn.YarnValues.truth;

import dev.tilewright.world.internal.yarn.Saliency.Salient;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.EnumCase;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.FunctionCall;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnOperation;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import dev.tilewright.world.internal.yarn.syntax.YarnFile.DeclaredVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Works out expressions and conditions for one stretch of a story. A mistake is an {@link IllegalArgumentException}. */
public final class YarnEvaluator {
    private static final int MOST_STEPS = 100_000;
    private static final int DEEPEST = 32;
    private static final int LONGEST_TEXT = 10_000;

    final YarnHost host;

    private final YarnProject project;
    private YarnFile file;
    private int steps;
    private int depth;

    /** Names are looked up from the file, until the story goes to another. */
    public YarnEvaluator(YarnHost host, YarnFile file) {
        this.host = host;
        this.file = file;
        project = host.project();
    }

    /** The work that it has done. */
    public int steps() {
        return steps;
    }

    /** Counts work, and throws once there is so much that the story seems to be in a loop. */
    void step(int count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw new IllegalArgumentException(
                    "the story has taken " + MOST_STEPS + " steps with no line and no wait; is there an endless loop?");
        }
    }

    void moveTo(YarnFile other) {
        file = other;
    }

    /** Gives the variables that the file declares their first values, so that scripts see them too. */
    void declareAll() {
        file.variables.forEach((name, declared) -> {
            if (!declared.isSmart() && host.variables().get(name) == null) {
                host.variables().put(name, value(declared.value(), declared.type()));
            }
        });
    }

    Object value(YarnExpression expression) {
        return value(expression, "");
    }

    void assign(String name, YarnExpression expression) {
        DeclaredVariable declared = project.declaration(file, name);
        if (declared != null && declared.isSmart()) {
            throw new IllegalArgumentException("$" + name + " is worked out from other values, and cannot be set");
        }
        host.variables().put(name, value(expression, project.typeOf(file, new YarnVariable(name))));
    }

    boolean holds(YarnCondition condition, String key) {
        step(1);
        return !(condition.once() && host.counts().containsKey(key))
                && (condition.expression() == null || truth(value(condition.expression())));
    }

    /** Those that the name stands for whose conditions hold. */
    List<Salient<YarnNode>> runnable(String name) {
        return project.nodes(file, name).stream()
                .filter(node -> within(
                        node.file, () -> node.conditions.stream().allMatch(when -> holds(when, keyOf(node, "picked")))))
                .map(node -> new Salient<>(
                        node,
                        keyOf(node, "picked"),
                        node.conditions.stream()
                                .mapToInt(YarnCondition::complexity)
                                .sum()))
                .toList();
    }

    boolean hasContent(String name) {
        return !runnable(name).isEmpty();
    }

    int visits(String name) {
        List<YarnNode> nodes = project.nodes(file, name);
        step(nodes.size());
        return nodes.stream()
                .mapToInt(node -> host.counts().getOrDefault(keyOf(node, "visited"), 0))
                .sum();
    }

    double random() {
        return host.random();
    }

    /** What a save counts something of a node under. */
    static String keyOf(YarnNode node, String what) {
        return node.file.path + ":" + node.id() + ":" + what;
    }

    private Object value(YarnExpression expression, String expected) {
        step(1);
        if (expression instanceof YarnLiteral literal) {
            return literal.value();
        } else if (expression instanceof YarnVariable variable) {
            return variable(variable.name());
        } else if (expression instanceof EnumCase member) {
            return project.valueOf(file, member, expected);
        } else if (expression instanceof FunctionCall call) {
            List<Object> arguments = call.arguments().stream().map(this::value).toList();
            return YarnFunctions.names().contains(call.name())
                    ? limited(YarnFunctions.call(call.name(), arguments, this))
                    : Objects.requireNonNullElse(host.call(call.name(), arguments), false);
        }
        return operate((YarnOperation) expression);
    }

    private Object variable(String name) {
        Object stored = host.variables().get(name);
        DeclaredVariable declared = stored == null ? project.declaration(file, name) : file.variables.get(name);
        if (declared != null && (stored == null || declared.isSmart())) {
            return within(declared.file(), () -> value(declared.value(), declared.type()));
        } else if (stored != null) {
            return stored;
        }
        String type = project.types(file).ofVariable(name);
        Map<String, Object> cases = project.cases(file, type);
        return switch (type) {
            case YarnTypes.NUMBER -> 0.0;
            case YarnTypes.BOOL -> false;
            default -> cases == null ? "" : cases.values().iterator().next();
        };
    }

    private Object operate(YarnOperation operation) {
        List<YarnExpression> operands = operation.operands();
        String operator = operation.operator();
        YarnExpression last = operands.get(operands.size() - 1);
        Object left = value(operands.get(0), operands.get(0) instanceof EnumCase ? project.typeOf(file, last) : "");
        if (operands.size() == 1) {
            return operator.equals("!") ? (Object) !truth(left) : (Object) (0 - number(left));
        } else if (operator.equals(truth(left) ? "||" : "&&")) {
            return truth(left);
        }
        Object right = value(last, last instanceof EnumCase ? project.typeOf(file, operands.get(0)) : "");
        if (operator.equals("+") && (left instanceof String || right instanceof String)) {
            return limited(YarnValues.text(left) + YarnValues.text(right));
        } else if ((operator.equals("/") || operator.equals("%")) && number(right) == 0) {
            throw new IllegalArgumentException("a number is divided by 0");
        }
        return switch (operator) {
            case "&&", "||" -> truth(right);
            case "^" -> truth(left) != truth(right);
            case "==" -> same(left, right);
            case "!=" -> !same(left, right);
            case "<" -> number(left) < number(right);
            case "<=" -> number(left) <= number(right);
            case ">" -> number(left) > number(right);
            case ">=" -> number(left) >= number(right);
            case "+" -> number(left) + number(right);
            case "-" -> number(left) - number(right);
            case "*" -> number(left) * number(right);
            case "/" -> number(left) / number(right);
            default -> number(left) % number(right);
        };
    }

    /** Numbers are compared as Yarn's own floats are, in which 0.1 + 0.2 is 0.3. Whole ones are exact. */
    private static boolean same(Object left, Object right) {
        if (left instanceof Number one && right instanceof Number other) {
            return one.doubleValue() == other.doubleValue()
                    || (one.floatValue() == other.floatValue()
                            && Math.abs(one.doubleValue() - other.doubleValue()) < 1);
        }
        return left.equals(right);
    }

    private static Object limited(Object value) {
        if (value instanceof String text && text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("the text is longer than the limit of " + LONGEST_TEXT + " characters");
        }
        return value;
    }

    private <T> T within(YarnFile other, Supplier<T> work) {
        if (depth >= DEEPEST) {
            throw new IllegalArgumentException("a smart variable or a when header depends on itself");
        }
        YarnFile before = file;
        file = other;
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
            file = before;
        }
    }
}

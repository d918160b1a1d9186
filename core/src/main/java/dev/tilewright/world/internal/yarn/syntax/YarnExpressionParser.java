package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.world.internal.yarn.syntax.YarnExpression.EnumCase;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.FunctionCall;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnOperation;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an expression from a line, and stops at whatever cannot go on with it. */
final class YarnExpressionParser {
    private static final int MOST_OPERANDS = 200;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    /** The loosest first, each operator with its other spellings. In Yarn, {@code and} binds no tighter than {@code or}. */
    private static final String[][][] OPERATORS = {
        {{"&&", "and"}, {"||", "or"}, {"^", "xor"}},
        {{"==", "is", "eq"}, {"!=", "neq"}},
        {{"<=", "lte"}, {">=", "gte"}, {"<", "lt"}, {">", "gt"}},
        {{"+"}, {"-"}},
        {{"*"}, {"/"}, {"%"}}
    };

    private final LineScanner line;
    private int operands;

    private YarnExpressionParser(LineScanner line) {
        this.line = line;
    }

    static YarnExpression expression(LineScanner line) {
        return new YarnExpressionParser(line).operation(0);
    }

    /** Reads {@code if X}, {@code once} or {@code once if X}. */
    static YarnCondition condition(LineScanner line) {
        boolean once = line.take("once");
        if (line.take("if")) {
            return new YarnCondition(expression(line), once);
        } else if (!once) {
            throw line.mistake("only <<if>> or <<once>> may follow text; give a command a line of its own");
        }
        return new YarnCondition(null, true);
    }

    private YarnExpression operation(int level) {
        if (level == OPERATORS.length) {
            return operand();
        }
        YarnExpression left = operation(level + 1);
        for (String operator = operator(level); operator != null; operator = operator(level)) {
            left = new YarnOperation(operator, List.of(left, operation(level + 1)));
        }
        return left;
    }

    private @Nullable String operator(int level) {
        for (String[] spellings : OPERATORS[level]) {
            for (String spelling : spellings) {
                if (!line.skipSpaces().isAt(">>") && line.take(spelling)) {
                    return spellings[0];
                }
            }
        }
        return null;
    }

    private YarnExpression operand() {
        if (++operands > MOST_OPERANDS) {
            throw line.mistake("the expression has more than the limit of " + MOST_OPERANDS + " parts");
        }
        Matcher number = NUMBER.matcher(line.text).region(line.skipSpaces().at, line.text.length());
        if (number.lookingAt()) {
            line.at = number.end();
            return new YarnLiteral(Double.valueOf(number.group()));
        } else if (line.take("-")) {
            YarnExpression operand = operand();
            return operand instanceof YarnLiteral literal && literal.value() instanceof Double value
                    ? new YarnLiteral(0 - value)
                    : new YarnOperation("-", List.of(operand));
        } else if (line.take("!") || line.take("not")) {
            return new YarnOperation("!", List.of(operand()));
        } else if (line.take("(")) {
            YarnExpression inner = operation(0);
            line.expect(")");
            return inner;
        } else if (line.take("$")) {
            return new YarnVariable(line.name("a variable's name"));
        } else if (line.take("\"")) {
            return text();
        } else if (line.take(".")) {
            return new EnumCase("", line.name("a case of an enum"));
        } else if (line.peek() == '“' || line.peek() == '„' || line.peek() == '\'') {
            throw line.mistake("text must be in straight double quotes, as in \"this\"");
        }
        return named(line.name("a value"));
    }

    private YarnExpression named(String name) {
        if (name.equals("true") || name.equals("false")) {
            return new YarnLiteral(name.equals("true"));
        } else if (line.take(".")) {
            return new EnumCase(name, line.name("a case of an enum"));
        } else if (!line.take("(")) {
            throw line.mistake(name + " is no value; a variable is written $" + name + ", and text \"" + name + "\"");
        }
        List<YarnExpression> arguments = new ArrayList<>();
        if (!line.take(")")) {
            do {
                arguments.add(operation(0));
            } while (line.take(","));
            line.expect(")");
        }
        return new FunctionCall(name, arguments);
    }

    private YarnExpression text() {
        StringBuilder text = new StringBuilder();
        for (; line.hasMore() && line.peek() != '"'; line.at++) {
            line.at += line.isAt("\\\"") || line.isAt("\\\\") ? 1 : 0;
            text.append(line.peek());
        }
        line.expect("\"");
        return new YarnLiteral(text.toString());
    }
}

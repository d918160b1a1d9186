package dev.tilewright.world.internal.yarn;

import dev.tilewright.world.internal.yarn.syntax.YarnExpression;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.EnumCase;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.FunctionCall;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnOperation;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import dev.tilewright.world.internal.yarn.syntax.YarnFile.ExpressionUse;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The types of one file's variables, as they are declared or else as they are used. A type is {@code number},
 * {@code string}, {@code bool}, an enum's name, or the empty text where nothing tells.
 */
public final class YarnTypes {
    public static final String NUMBER = "number";
    public static final String STRING = "string";
    public static final String BOOL = "bool";

    /** Each carries a type one assignment further. */
    private static final int PASSES = 3;

    private final YarnFile file;
    private final Map<String, String> variables = new HashMap<>();

    YarnTypes(YarnFile file) {
        this.file = file;
        List<ExpressionUse> uses = file.expressions();
        for (int pass = 0; pass < PASSES; pass++) {
            file.variables.forEach((name, declared) ->
                    note(name, declared.type().isEmpty() ? of(declared.value()) : named(declared.type())));
            uses.forEach(use -> use.expression().walk(this::infer));
        }
        // Last, since a script may keep anything in a variable that is only tested.
        uses.stream().filter(ExpressionUse::tested).forEach(use -> expect(use.expression(), BOOL));
    }

    public static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }

    public String ofVariable(String name) {
        return variables.getOrDefault(name, "");
    }

    public String of(YarnExpression expression) {
        if (expression instanceof YarnLiteral literal) {
            return literal.value() instanceof Double ? NUMBER : literal.value() instanceof String ? STRING : BOOL;
        } else if (expression instanceof YarnVariable variable) {
            return ofVariable(variable.name());
        } else if (expression instanceof EnumCase member) {
            List<String> having = file.enums.keySet().stream()
                    .filter(type -> file.enums.getOrDefault(type, Map.of()).containsKey(member.name()))
                    .toList();
            return member.type().isEmpty() && having.size() == 1 ? having.get(0) : member.type();
        } else if (expression instanceof FunctionCall call) {
            return YarnFunctions.resultOf(call.name());
        }
        YarnOperation operation = (YarnOperation) expression;
        return switch (operation.operator()) {
            case "+", "=" -> ofOperands(operation);
            case "-", "*", "/", "%" -> NUMBER;
            default -> BOOL;
        };
    }

    /** The type that an operation needs of its operands, or else that of the first which has one. */
    public String ofOperands(YarnOperation operation) {
        return switch (operation.operator()) {
            case "!", "&&", "||", "^" -> BOOL;
            case "+", "=", "==", "!=" -> {
                String first = of(operation.operands().get(0));
                yield first.isEmpty() ? of(operation.operands().get(1)) : first;
            }
            default -> NUMBER;
        };
    }

    private void infer(YarnExpression expression) {
        if (expression instanceof YarnOperation operation) {
            String type = ofOperands(operation);
            operation.operands().forEach(operand -> expect(operand, type));
        } else if (expression instanceof FunctionCall call && YarnFunctions.takesNumbers(call.name())) {
            call.arguments().forEach(argument -> expect(argument, NUMBER));
        }
    }

    private void expect(YarnExpression expression, String type) {
        if (expression instanceof YarnVariable variable) {
            note(variable.name(), type);
        }
    }

    private void note(String variable, String type) {
        if (!type.isEmpty()) {
            variables.putIfAbsent(variable, type);
        }
    }

    private static String named(String type) {
        String folded = type.toLowerCase(Locale.ROOT);
        return List.of(NUMBER, STRING, BOOL).contains(folded) ? folded : type;
    }
}

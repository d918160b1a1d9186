package dev.tilewright.world.internal.yarn.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A value that a story works out. */
public sealed interface YarnExpression {
    /** A Double, a String or a Boolean. */
    record YarnLiteral(Object value) implements YarnExpression {}

    /** The name has no dollar sign. */
    record YarnVariable(String name) implements YarnExpression {}

    /** The type is the empty text in the short form, {@code .Apple}. */
    record EnumCase(String type, String name) implements YarnExpression {}

    record FunctionCall(String name, List<YarnExpression> arguments) implements YarnExpression {}

    /** An operator, spelt with signs, and its one or two operands. */
    record YarnOperation(String operator, List<YarnExpression> operands) implements YarnExpression {}

    /** Gives it and everything inside it. */
    default void walk(Consumer<YarnExpression> visitor) {
        visitor.accept(this);
        if (this instanceof FunctionCall call) {
            call.arguments.forEach(argument -> argument.walk(visitor));
        } else if (this instanceof YarnOperation operation) {
            operation.operands.forEach(operand -> operand.walk(visitor));
        }
    }
}

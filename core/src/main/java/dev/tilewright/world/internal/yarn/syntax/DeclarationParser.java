package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnFile.DeclaredVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code <<declare>>} and {@code <<enum>>}, which hold for their file wherever they stand. */
final class DeclarationParser {
    private DeclarationParser() {}

    static void variable(LineScanner line) {
        line.expect("$");
        String name = line.name("a variable's name");
        if (!line.take("to")) {
            line.expect("=");
        }
        YarnExpression value = YarnExpressionParser.expression(line);
        String type = line.take("as") ? line.name("a type") : "";
        DeclaredVariable earlier =
                line.file.variables.putIfAbsent(name, new DeclaredVariable(line.file, line.number, value, type));
        if (earlier != null) {
            throw line.mistake("$" + name + " is declared on line " + earlier.line() + " already");
        }
    }

    /** Cases with no values are numbered from 0. */
    static void enumeration(LineScanner head, String name, List<LineScanner> lines) {
        Map<String, Object> cases = new LinkedHashMap<>();
        Class<?> kind = null;
        for (LineScanner line : lines) {
            line.expect("<<");
            line.expect("case");
            String member = line.name("the case's name");
            Object value = null;
            if (line.take("=")) {
                value = YarnExpressionParser.expression(line) instanceof YarnLiteral literal ? literal.value() : true;
            }
            line.expect(">>");
            Class<?> own = value == null ? Void.class : value.getClass();
            if (own == Boolean.class || (kind != null && kind != own)) {
                throw line.mistake("the cases of an enum must all have a number, all have text, or all have no value");
            } else if (cases.containsKey(member) || (value != null && cases.containsValue(value))) {
                throw line.mistake("the enum has a case with this name or value already");
            }
            kind = own;
            cases.put(member, value != null ? value : (Object) (double) cases.size());
        }
        if (cases.isEmpty() || head.file.enums.putIfAbsent(name, cases) != null) {
            throw head.mistake("the enum " + name + (cases.isEmpty() ? " has no <<case>>" : " is declared twice"));
        }
    }
}

package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.world.internal.yarn.syntax.TextParser.ParsedLine;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.FunctionCall;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnOperation;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.Branches;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.CallCommand;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.Evaluate;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.GoTo;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.IfTest;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.JumpTarget;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.JumpToNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LeaveNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SayLine;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SetVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnBranch;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles the lines between {@code ---} and {@code ===}. Indentation counts only under {@code ->} and {@code =>}. */
final class BodyCompiler {
    private static final int DEEPEST = 100;
    private static final Set<String> ENDS_BLOCK = Set.of("else", "elseif", "endif", "endonce", "endenum");
    private static final Pattern LINE_ID = Pattern.compile("(?<!\\\\)#line:[^\\s#/]+");

    private final YarnNode node;
    private final List<LineScanner> lines;
    private final Map<String, Integer> timesSeen = new HashMap<>();
    private int next;
    private int depth;

    BodyCompiler(YarnNode node, List<LineScanner> lines) {
        this.node = node;
        this.lines = lines;
    }

    void compile() {
        block(-1);
        if (next < lines.size()) {
            LineScanner line = lines.get(next);
            throw line.mistake("this <<" + line.keyword() + ">> has nothing that it belongs to");
        }
    }

    /** Compiles the lines that are indented further than this, up to the end of an {@code if} or {@code once}. */
    private void block(int outer) {
        while (isWithin(outer) && !ENDS_BLOCK.contains(lines.get(next).keyword())) {
            LineScanner line = lines.get(next);
            if (++depth > DEEPEST) {
                throw line.mistake("blocks are nested over the limit of " + DEEPEST + " deep");
            } else if (line.text.equals("---")) {
                throw line.mistake("a new node begins here, but the one before has not ended with ===");
            } else if (line.isAt("->") || line.isAt("=>")) {
                branches(line);
            } else if (line.isAt("<<")) {
                command(lines.get(next++), outer);
            } else {
                say(lines.get(next++));
            }
            depth--;
        }
    }

    private void say(LineScanner line) {
        ParsedLine parsed = TextParser.line(line, false);
        JumpTarget end = new JumpTarget();
        if (!parsed.condition().equals(YarnCondition.ALWAYS)) {
            emit(new IfTest(parsed.condition(), idOf("once", line), end), line);
        }
        emit(new SayLine(parsed.text()), line);
        place(end);
    }

    private void branches(LineScanner first) {
        boolean asks = first.isAt("->");
        String arrow = asks ? "->" : "=>";
        Branches branches = new Branches(asks, new ArrayList<>(), new JumpTarget());
        emit(branches, first);
        do {
            LineScanner line = lines.get(next++);
            line.expect(arrow);
            ParsedLine parsed = TextParser.line(line, asks);
            JumpTarget start = place(new JumpTarget());
            branches.all()
                    .add(new YarnBranch(idOf("branch", line), line.number, parsed.text(), parsed.condition(), start));
            if (!asks) {
                emit(new SayLine(parsed.text()), line);
            }
            block(line.indent);
            emit(new GoTo(branches.end()), line);
        } while (isWithin(first.indent - 1) && lines.get(next).isAt(arrow) && !lines.get(next).followsGap);
        place(branches.end());
    }

    private void command(LineScanner line, int outer) {
        String keyword = line.keyword();
        line.expect("<<");
        int start = line.at;
        if (keyword.equals("if") || keyword.equals("once")) {
            conditional(line, keyword, outer);
            return;
        } else if (!keyword.isEmpty()) {
            line.expect(keyword);
        }
        switch (keyword) {
            case "set" -> emit(assignment(line), line);
            case "declare" -> DeclarationParser.variable(line);
            case "enum" -> enumeration(line);
            case "jump", "detour" -> emit(new JumpToNode(destination(line), keyword.equals("detour")), line);
            case "return", "stop" -> emit(new LeaveNode(keyword.equals("stop")), line);
            case "call" -> {
                if (!(YarnExpressionParser.expression(line) instanceof FunctionCall call)) {
                    throw line.mistake("<<call>> takes a function, as in <<call ring(3)>>");
                }
                emit(new Evaluate(call), line);
            }
            default -> {
                line.at = start;
                emit(new CallCommand(TextParser.words(line)), line);
            }
        }
        close(line);
    }

    private void conditional(LineScanner head, String keyword, int outer) {
        JumpTarget end = new JumpTarget();
        YarnCondition condition = YarnExpressionParser.condition(head);
        LineScanner line = head;
        boolean last = false;
        while (true) {
            close(line);
            JumpTarget otherwise = new JumpTarget();
            // One <<once>> is written like another, so it is known by its first line.
            String id = condition.once() && next < lines.size() ? idOf("once", lines.get(next)) : "";
            emit(new IfTest(condition, id, otherwise), line);
            block(outer);
            emit(new GoTo(end), line);
            place(otherwise);
            String word = isWithin(outer) ? lines.get(next).keyword() : "";
            boolean goesOn = !last && (word.equals("else") || (word.equals("elseif") && keyword.equals("if")));
            if (!goesOn && !word.equals("end" + keyword)) {
                throw head.mistake("this <<" + keyword + ">> has no <<end" + keyword + ">>"
                        + (next < lines.size() ? " before line " + lines.get(next).number : ""));
            }
            line = lines.get(next++);
            line.expect("<<");
            line.expect(word);
            if (!goesOn) {
                close(line);
                place(end);
                return;
            }
            last = word.equals("else");
            condition = last ? YarnCondition.ALWAYS : new YarnCondition(YarnExpressionParser.expression(line), false);
        }
    }

    private static SetVariable assignment(LineScanner line) {
        line.expect("$");
        String name = line.name("a variable's name");
        for (String operator : List.of("+", "-", "*", "/", "%")) {
            if (line.take(operator + "=")) {
                List<YarnExpression> operands = List.of(new YarnVariable(name), YarnExpressionParser.expression(line));
                return new SetVariable(name, new YarnOperation(operator, operands));
            }
        }
        if (!line.take("to")) {
            line.expect("=");
        }
        return new SetVariable(name, YarnExpressionParser.expression(line));
    }

    private static YarnExpression destination(LineScanner line) {
        if (!line.take("{")) {
            return new YarnLiteral(line.name("a node's name"));
        }
        YarnExpression name = YarnExpressionParser.expression(line);
        line.expect("}");
        return name;
    }

    private void enumeration(LineScanner head) {
        int first = next;
        while (next < lines.size() && lines.get(next).keyword().equals("case")) {
            next++;
        }
        if (next == lines.size() || !lines.get(next).keyword().equals("endenum")) {
            throw head.mistake("this <<enum>> has no <<endenum>> after its cases");
        }
        DeclarationParser.enumeration(head, head.name("the enum's name"), lines.subList(first, next++));
    }

    private static void close(LineScanner line) {
        if (line.skipSpaces().isAt("=")) {
            throw line.mistake("two values are compared with ==, not with =");
        }
        line.expect(">>");
        TextParser.tags(line);
    }

    private boolean isWithin(int outer) {
        return next < lines.size() && lines.get(next).indent > outer;
    }

    private JumpTarget place(JumpTarget target) {
        target.index = node.body.size();
        return target;
    }

    private void emit(YarnStatement statement, LineScanner line) {
        node.body.add(new YarnNode.CompiledBody(statement, line.number, idOf(kindOf(statement), line)));
    }

    /** Saves hold these, by way of the ids. */
    private static String kindOf(YarnStatement statement) {
        if (statement instanceof SayLine || statement instanceof Branches) {
            return statement instanceof SayLine ? "line" : "options";
        }
        return statement instanceof CallCommand ? "command" : statement instanceof JumpToNode ? "jump" : "step";
    }

    private String idOf(String kind, LineScanner line) {
        Matcher tagged = LINE_ID.matcher(line.text);
        String id = kind + " " + (tagged.find() ? tagged.group() : Integer.toHexString(line.text.hashCode()));
        int times = timesSeen.merge(id, 1, Integer::sum);
        return times == 1 ? id : id + " " + times;
    }
}

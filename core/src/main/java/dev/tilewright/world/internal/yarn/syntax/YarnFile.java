package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.EnumCase;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.Branches;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.IfTest;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LineText;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SayLine;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnBranch;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** A compiled file. A node with a mistake is empty, and the others are whole. */
public final class YarnFile {
    /** A {@code <<declare>>}. The type is the empty text unless it is named. */
    public record DeclaredVariable(YarnFile file, int line, YarnExpression value, String type) {
        /** Whether it is worked out whenever it is read, and never stored. */
        public boolean isSmart() {
            return !(value instanceof YarnLiteral || value instanceof EnumCase);
        }
    }

    /** An expression with its line, and whether it is a condition. */
    public record ExpressionUse(YarnExpression expression, int line, boolean tested) {}

    public final String path;
    public final String name;
    public final Map<String, YarnNode> nodes = new LinkedHashMap<>();
    public final Map<String, List<YarnNode>> byTitle = new LinkedHashMap<>();
    public final Map<String, DeclaredVariable> variables = new LinkedHashMap<>();

    /** The value of each case of each enum. */
    public final Map<String, Map<String, Object>> enums = new LinkedHashMap<>();

    public final List<Problem> mistakes = new ArrayList<>();

    /** Compiles text whose line ends are {@code \n}. Saves know the file by its path, and messages by its name. */
    public YarnFile(String path, String name, String text) {
        this.path = path;
        this.name = name;
        new NodeReader(this, text).readAll();
    }

    public Location at(int line) {
        return new Location(name, line);
    }

    public ProblemException mistake(int line, String message) {
        return new ProblemException("story-error", at(line), message);
    }

    /** Every outermost expression. */
    public List<ExpressionUse> expressions() {
        List<ExpressionUse> all = new ArrayList<>();
        variables.values().forEach(declared -> all.add(new ExpressionUse(declared.value, declared.line, false)));
        for (YarnNode node : nodes.values()) {
            node.conditions.forEach(condition -> add(all, condition, node.line));
            for (YarnNode.CompiledBody step : node.body) {
                boolean tested = step.statement() instanceof IfTest;
                step.statement().expressions().forEach(one -> all.add(new ExpressionUse(one, step.line(), tested)));
                if (step.statement() instanceof Branches branches) {
                    for (YarnBranch branch : branches.all()) {
                        add(all, branch.condition(), branch.line());
                        branch.text()
                                .values()
                                .values()
                                .forEach(one -> all.add(new ExpressionUse(one, branch.line(), false)));
                    }
                }
            }
        }
        return all;
    }

    /** Gives what each line and option says, with the number of its line. */
    public void forEachText(ObjIntConsumer<LineText> visitor) {
        for (YarnNode node : nodes.values()) {
            for (YarnNode.CompiledBody step : node.body) {
                if (step.statement() instanceof SayLine say) {
                    visitor.accept(say.text(), step.line());
                } else if (step.statement() instanceof Branches branches) {
                    branches.all().forEach(branch -> visitor.accept(branch.text(), branch.line()));
                }
            }
        }
    }

    private static void add(List<ExpressionUse> all, YarnCondition condition, int line) {
        if (condition.expression() != null) {
            all.add(new ExpressionUse(condition.expression(), line, true));
        }
    }
}

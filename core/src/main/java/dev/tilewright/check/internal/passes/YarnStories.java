package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.Difference;
import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Assignment;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.story.Stories;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.internal.yarn.YarnFunctions;
import dev.tilewright.world.internal.yarn.YarnProject;
import dev.tilewright.world.internal.yarn.YarnTypes;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.EnumCase;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.FunctionCall;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnOperation;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import dev.tilewright.world.internal.yarn.syntax.YarnFile.DeclaredVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnFile.ExpressionUse;
import dev.tilewright.world.internal.yarn.syntax.YarnNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.CallCommand;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.JumpToNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LineText;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SayLine;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SetVariable;
import dev.tilewright.world.ui.Ui;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Nodes, commands, functions and variables that stories name and that do not exist, and values of the wrong type. */
@CheckPass
final class YarnStories implements Check {
    private final Problems problems;
    private final YarnProject project;
    private final FileNames names;

    /** Which entity tells a story is known only in play, so any type's method will do. */
    private final Set<String> methods = new HashSet<>();

    private final Set<String> variables = new HashSet<>();

    YarnStories(Problems problems, GameFiles files, Ui ui) {
        this.problems = problems;
        project = ui.stories().project();
        names = new FileNames(files, problems);
    }

    @Override
    public void run(Inspection inspection) {
        Set<YarnFile> files = new LinkedHashSet<>(project.all());
        for (Expr.Call call : inspection.luaScripts().all(LuaFunctionInfo::calls)) {
            String path = call.argument(0).text();
            String node =
                    call.arguments().size() == 1 ? "Start" : call.argument(1).text();
            boolean tells = call.callee().path().equals("ui.story");
            if (tells && !inspection.game().settings().release().has(Difference.MARKUP)) {
                error(call.site().location(), Stories.NEEDS_RELEASE);
            } else if (tells && path != null) {
                project.file(path).ifPresent(file -> {
                    files.add(file);
                    if (node != null && file.mistakes.isEmpty()) {
                        checkNode(file, new YarnLiteral(node), call.site().location());
                    }
                });
            }
        }
        if (!files.isEmpty()) {
            learnNames(inspection, files);
            files.forEach(file -> check(file, inspection));
            checkShadowLines(files);
        }
    }

    private void learnNames(Inspection inspection, Set<YarnFile> files) {
        inspection
                .game()
                .registry()
                .types()
                .forEach(type ->
                        methods.addAll(Members.of(type.entityClass()).methods().keySet()));
        for (Assignment write : inspection.luaScripts().all(LuaFunctionInfo::writes)) {
            Expr value = write.value().resolved();
            if (write.target() instanceof Expr.Field field
                    && !(value instanceof Expr.StringLiteral
                            || value instanceof Expr.NewTable
                            || value == Expr.Opaque.CONSTANT
                            || value == Expr.Opaque.COMPUTED)) {
                methods.add(field.key());
            }
            if (write.target() instanceof Expr.Field field
                    && field.owner().path().equals("world.state")) {
                variables.add(field.key());
            }
        }
        for (YarnFile file : files) {
            variables.addAll(file.variables.keySet());
            file.nodes
                    .values()
                    .forEach(node -> node.body.forEach(step -> {
                        if (step.statement() instanceof SetVariable set) {
                            variables.add(set.name());
                        }
                    }));
        }
    }

    private void check(YarnFile file, Inspection inspection) {
        for (YarnNode node : file.nodes.values()) {
            node.body.forEach(step -> checkStatement(file, step.statement(), file.at(step.line())));
        }
        file.variables.forEach((name, declared) -> {
            if (dependenciesOf(declared).contains(declared)) {
                error(file.at(declared.line()), "the smart variable $" + name + " depends on itself");
            }
            if (!YarnTypes.agree(
                    project.types(file).ofVariable(name), project.types(file).of(declared.value()))) {
                error(file.at(declared.line()), "the value of $" + name + " is not of the type " + declared.type());
            }
        });
        for (ExpressionUse use : file.expressions()) {
            Location at = file.at(use.line());
            // The short form of a case is checked where its type is known.
            if (use.expression() instanceof EnumCase member && !member.type().isEmpty()) {
                attempt(at, () -> project.valueOf(file, member, ""));
            }
            use.expression().walk(part -> {
                if (part instanceof FunctionCall call) {
                    checkCall(file, call, at);
                } else if (part instanceof YarnOperation operation) {
                    checkOperation(file, operation, at);
                } else if (part instanceof YarnVariable variable
                        && !inspection.luaScripts().setField(variable.name())) {
                    Typos.meantBy(variable.name(), variables)
                            .ifPresent(meant -> problems.warning(
                                    "unknown-variable",
                                    at,
                                    "nothing sets $" + variable.name() + "; did you mean $" + meant + "?"));
                }
            });
        }
    }

    /** They play as any line does, but Yarn Spinner's own tools refuse one that is not a copy of its source. */
    private void checkShadowLines(Set<YarnFile> files) {
        Map<String, LineText> sources = new HashMap<>();
        files.forEach(file -> file.forEachText((text, line) -> sources.putIfAbsent(text.tag("line"), text)));
        for (YarnFile file : files) {
            file.forEachText((text, line) -> {
                String id = text.tag("shadow");
                String fault = id.isEmpty() ? null : faultOfShadow(text, sources.get(id));
                if (fault != null) {
                    problems.warning("shadow-line", file.at(line), "this shadows #line:" + id + ", " + fault);
                }
            });
        }
    }

    private static @Nullable String faultOfShadow(LineText shadow, @Nullable LineText source) {
        if (source == null) {
            return "but no line has that tag";
        } else if (!shadow.values().isEmpty()) {
            return "and so may have no value in braces";
        }
        boolean same =
                shadow.speaker().equals(source.speaker()) && shadow.text().equals(source.text());
        return same ? null : "whose text is different";
    }

    private List<DeclaredVariable> dependenciesOf(DeclaredVariable start) {
        List<DeclaredVariable> found = new ArrayList<>();
        for (int i = -1; i < found.size(); i++) {
            DeclaredVariable user = i < 0 ? start : found.get(i);
            user.value().walk(part -> {
                DeclaredVariable used = part instanceof YarnVariable variable
                        ? project.declaration(user.file(), variable.name())
                        : null;
                if (used != null && !found.contains(used)) {
                    found.add(used);
                }
            });
        }
        return found;
    }

    private void checkStatement(YarnFile file, YarnStatement statement, Location at) {
        if (statement instanceof JumpToNode jump) {
            checkNode(file, jump.node(), at);
        } else if (statement instanceof SayLine say) {
            names.check(say.text().tag("portrait"), at);
        } else if (statement instanceof SetVariable set) {
            DeclaredVariable declared = project.declaration(file, set.name());
            if (declared != null && declared.isSmart()) {
                error(at, "$" + set.name() + " is worked out from other values, and cannot be set");
            }
        } else if (statement instanceof CallCommand command
                && command.words().get(0).bare()
                && command.words().get(0).parts().get(0) instanceof YarnLiteral word
                && word.value() instanceof String name
                && !name.equals("wait")) {
            checkMethod(
                    "command",
                    name.substring(name.lastIndexOf('.') + 1),
                    List.of("wait", "jump", "detour", "set", "declare", "stop", "return", "endif", "elseif"),
                    at);
        }
    }

    private void checkCall(YarnFile file, FunctionCall call, Location at) {
        if (!YarnFunctions.names().contains(call.name())) {
            checkMethod("function", call.name(), List.copyOf(YarnFunctions.names()), at);
        } else if (YarnFunctions.takesNode(call.name()) && call.arguments().size() == 1) {
            checkNode(file, call.arguments().get(0), at);
        } else {
            attempt(
                    at,
                    () -> YarnFunctions.checkArity(call.name(), call.arguments().size()));
        }
    }

    private void checkOperation(YarnFile file, YarnOperation operation, Location at) {
        YarnTypes types = project.types(file);
        String wanted = types.ofOperands(operation);
        if (operation.operator().equals("+") && wanted.equals(YarnTypes.BOOL)) {
            problems.warning("story-type", at, "+ takes numbers or text, but here a value is of the type bool");
        }
        for (YarnExpression operand : operation.operands()) {
            if (operand instanceof EnumCase member) {
                YarnExpression other = operation
                        .operands()
                        .get(
                                operand == operation.operands().get(0)
                                        ? operation.operands().size() - 1
                                        : 0);
                attempt(at, () -> project.valueOf(file, member, project.typeOf(file, other)));
            }
            if (!YarnTypes.agree(wanted, types.of(operand))) {
                problems.warning(
                        "story-type",
                        at,
                        (operand instanceof YarnVariable variable ? "$" + variable.name() : "a value")
                                + " is of the type " + types.of(operand) + ", where " + operation.operator()
                                + " has or needs " + wanted);
            }
        }
    }

    private void checkNode(YarnFile file, YarnExpression name, Location at) {
        if (name instanceof YarnLiteral literal) {
            attempt(at, () -> project.nodes(file, literal.value().toString()));
        } else if (List.of(YarnTypes.NUMBER, YarnTypes.BOOL).contains(project.typeOf(file, name))) {
            error(at, "a node's name is text, but this is of the type " + project.typeOf(file, name));
        }
    }

    private void checkMethod(String what, String name, List<String> standard, Location at) {
        if (!methods.contains(name)) {
            Set<String> known = new HashSet<>(methods);
            known.addAll(standard);
            error(
                    at,
                    "there is no " + what + " " + quote(name) + ", since no type or system has such a method"
                            + didYouMean(name, known));
        }
    }

    private void attempt(Location at, Runnable lookUp) {
        try {
            lookUp.run();
        } catch (IllegalArgumentException e) {
            error(at, String.valueOf(e.getMessage()));
        }
    }

    private void error(Location at, String message) {
        problems.error("story-error", at, message);
    }
}

package dev.tilewright.desktop.debug;

import static dev.tilewright.desktop.debug.RequestException.required;

import dev.tilewright.desktop.debug.DebugEvent.EventKind;
import dev.tilewright.lua.vm.FunctionNames;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Varargs;

/** The requests that show and set what a stopped game holds: its stack, variables, error and source. */
final class InspectionRequests {
    /** Where the editor only shows a value, so that it must change nothing. */
    private static final Set<String> READ_ONLY = Set.of("hover", "watch", "clipboard", "variables");

    private final DebugSession session;

    InspectionRequests(DebugSession session) {
        this.session = session;
    }

    StackTraceResponse stackTrace(@Nullable StackTraceArguments arguments) {
        List<LuaFrame> stack = session.stop().stack;
        int total = Math.max(1, stack.size());
        int start = arguments == null ? 0 : Objects.requireNonNullElse(arguments.getStartFrame(), 0);
        int levels = arguments == null ? 0 : Objects.requireNonNullElse(arguments.getLevels(), 0);
        StackTraceResponse response = new StackTraceResponse();
        response.setTotalFrames(total);
        response.setStackFrames(IntStream.range(Math.max(0, start), total)
                .limit(levels > 0 ? levels : total)
                .mapToObj(index -> describe(index + 1))
                .toArray(StackFrame[]::new));
        return response;
    }

    ScopesResponse scopes(ScopesArguments arguments) {
        LuaFrame frame = session.frame(required(arguments, "arguments").getFrameId());
        ScopesResponse response = new ScopesResponse();
        response.setScopes(
                session.variables().scopes(frame, session.debugger.tick()).toArray(Scope[]::new));
        return response;
    }

    VariablesResponse variables(VariablesArguments arguments) {
        VariablesResponse response = new VariablesResponse();
        response.setVariables(session.variables().children(required(arguments, "arguments")));
        return response;
    }

    SetVariableResponse setVariable(SetVariableArguments arguments) {
        Variable set = session.variables()
                .set(
                        required(arguments, "arguments").getVariablesReference(),
                        required(arguments.getName(), "name"),
                        required(arguments.getValue(), "value"));
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(set.getValue());
        response.setType(set.getType());
        response.setVariablesReference(set.getVariablesReference());
        return response;
    }

    SetExpressionResponse setExpression(SetExpressionArguments arguments) {
        String target = required(required(arguments, "arguments").getExpression(), "expression");
        LuaFrame frame = session.frame(arguments.getFrameId());
        Evaluator evaluator = session.debugger.evaluator();
        evaluator.execute(target + " = " + required(arguments.getValue(), "value"), frame);
        Variable set =
                session.variables().show(target, evaluator.read(target, frame).arg1(), null, frame);
        SetExpressionResponse response = new SetExpressionResponse();
        response.setValue(set.getValue());
        response.setType(set.getType());
        response.setVariablesReference(set.getVariablesReference());
        return response;
    }

    EvaluateResponse evaluate(EvaluateArguments arguments) {
        String text = required(required(arguments, "arguments").getExpression(), "expression");
        LuaFrame frame = session.frame(arguments.getFrameId());
        Evaluator evaluator = session.debugger.evaluator();
        Varargs results = READ_ONLY.contains(String.valueOf(arguments.getContext()))
                ? evaluator.read(text, frame)
                : evaluator.execute(text, frame);
        Variable first = session.variables().show(text, results.arg1(), null, frame);
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(IntStream.rangeClosed(1, results.narg())
                .mapToObj(index -> Previews.of(results.arg(index)))
                .collect(Collectors.joining(", ")));
        response.setType(first.getType());
        response.setVariablesReference(first.getVariablesReference());
        response.setIndexedVariables(first.getIndexedVariables());
        return response;
    }

    ExceptionInfoResponse exceptionInfo(ExceptionInfoArguments arguments) {
        DebugEvent event = session.stop().event;
        if (event.kind() != EventKind.ERROR) {
            throw new RequestException("the game has not stopped at an error");
        }
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId("Script error");
        response.setDescription(event.text());
        response.setBreakMode(ExceptionBreakMode.UNHANDLED);
        return response;
    }

    SourceResponse source(SourceArguments arguments) {
        Source source =
                Objects.requireNonNullElseGet(required(arguments, "arguments").getSource(), Source::new);
        if (source.getSourceReference() == null) {
            source.setSourceReference(arguments.getSourceReference());
        }
        SourceResponse response = new SourceResponse();
        response.setContent(session.sources.text(session.sources.pathOf(source)));
        response.setMimeType("text/x-lua");
        return response;
    }

    private StackFrame describe(int id) {
        LuaFrame frame = session.frame(id);
        StackFrame shown = new StackFrame();
        shown.setId(id);
        shown.setName(frame == null ? "engine, tick " + session.debugger.tick() : FunctionNames.of(frame.code()));
        if (frame != null) {
            shown.setSource(session.sources.sourceOf(frame.code().prototype));
            shown.setLine(session.debugger.tableOf(frame.code()).lineOf(frame.pc()) - 1 + session.firstLine);
            shown.setColumn(session.firstColumn);
        }
        return shown;
    }
}

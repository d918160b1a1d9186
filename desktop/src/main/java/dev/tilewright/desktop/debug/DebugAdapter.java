package dev.tilewright.desktop.debug;

import static dev.tilewright.desktop.debug.RequestException.required;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.tilewright.desktop.debug.DebugEvent.EventKind;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.FunctionNames;
import dev.tilewright.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Varargs;

/** The requests of the Debug Adapter Protocol. Each is answered at once. */
final class DebugAdapter implements IDebugProtocolServer {
    /** Where the editor only shows a value, so that it must change nothing. */
    private static final Set<String> READ_ONLY = Set.of("hover", "watch", "clipboard", "variables");

    private static final Pattern FIELD = Pattern.compile("(?s)(.+)\\.([A-Za-z_]\\w*)");

    private final DebugSession session;
    /** The fields that the client has been offered for data breakpoints, by their ids. */
    private final Map<String, FieldPath> fields = new HashMap<>();

    private int firstLine = 1;
    private int firstColumn = 1;
    private int lastBreakpoint;

    DebugAdapter(DebugSession session) {
        this.session = session;
    }

    @Override
    public CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments client) {
        firstLine = client != null && Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1;
        firstColumn = client != null && Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1;
        ExceptionBreakpointsFilter errors = new ExceptionBreakpointsFilter();
        errors.setFilter("error");
        errors.setLabel("Script errors");
        errors.setDescription("Stops at an error that no pcall catches, with its frames as they were.");
        errors.setDefault_(true);
        Capabilities can = new Capabilities();
        can.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {errors});
        can.setSupportsConfigurationDoneRequest(true);
        can.setSupportsConditionalBreakpoints(true);
        can.setSupportsHitConditionalBreakpoints(true);
        can.setSupportsLogPoints(true);
        can.setSupportsDataBreakpoints(true);
        can.setSupportsEvaluateForHovers(true);
        can.setSupportsStepBack(true);
        can.setSupportsSetVariable(true);
        can.setSupportsSetExpression(true);
        can.setSupportsExceptionInfoRequest(true);
        can.setSupportsTerminateRequest(true);
        session.connection.afterResponse(session.connection.client::initialized);
        return completedFuture(can);
    }

    @Override
    public CompletableFuture<Void> launch(@Nullable Map<String, Object> arguments) {
        Launch launch = Launch.of(required(arguments, "arguments"));
        try {
            return done(() -> session.launch(launch));
        } catch (ProblemException e) {
            throw new RequestException(e.problem().describe());
        } catch (RuntimeException e) {
            throw new RequestException(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
        return done(session::configurationDone);
    }

    @Override
    public CompletableFuture<Void> terminate(TerminateArguments arguments) {
        return done(session::end);
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
        return done(session.connection::close);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        Source source = required(required(arguments, "arguments").getSource(), "source");
        SourceBreakpoint[] wanted = Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0]);
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(session.debugger.lines.set(source, wanted, firstLine, () -> ++lastBreakpoint));
        session.debugger.retrace();
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        session.debugger.stopsOnErrors =
                required(required(arguments, "arguments").getFilters(), "filters").length > 0;
        return completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments arguments) {
        String name = required(required(arguments, "arguments").getName(), "name");
        int container = Objects.requireNonNullElse(arguments.getVariablesReference(), 0);
        Matcher field = FIELD.matcher(name);
        FieldPath path = null;
        if (container > 0) {
            path = session.variables().pathOf(container, name);
        } else if (field.matches()) {
            LuaFrame frame = frame(arguments.getFrameId());
            path = FieldPath.to(
                    session.debugger.evaluator().read(field.group(1), frame).arg1(), null);
            path = path == null ? null : path.then(Strings.of(field.group(2)));
        }
        DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
        response.setDescription(path == null ? "only a field of an entity or a table can be watched" : path.toString());
        if (path != null) {
            response.setDataId(String.valueOf(fields.size() + 1));
            response.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
            fields.put(response.getDataId(), path);
        }
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments arguments) {
        List<DataBreakpoint> watched = new ArrayList<>();
        List<Breakpoint> answers = new ArrayList<>();
        for (var wanted : required(required(arguments, "arguments").getBreakpoints(), "breakpoints")) {
            Breakpoint answer = new Breakpoint();
            answers.add(answer);
            try {
                FieldPath path = fields.get(wanted.getDataId());
                if (path == null || wanted.getAccessType() == DataBreakpointAccessType.READ) {
                    throw new RequestException(path == null ? "that field is not known" : "only writes can be watched");
                }
                BreakpointRule trigger =
                        new BreakpointRule(++lastBreakpoint, wanted.getCondition(), wanted.getHitCondition(), null);
                watched.add(new DataBreakpoint(path, trigger));
                answer.setId(trigger.id);
                answer.setVerified(true);
            } catch (RequestException e) {
                answer.setMessage(e.getMessage());
            }
        }
        session.debugger.watch(watched);
        SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
        response.setBreakpoints(answers.toArray(Breakpoint[]::new));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
        session.resume(stop -> StopCondition.CONTINUE);
        ContinueResponse response = new ContinueResponse();
        response.setAllThreadsContinued(true);
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> next(NextArguments arguments) {
        return done(() -> session.resume(Stepping::over));
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments arguments) {
        return done(() -> session.resume(Stepping::in));
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        return done(() -> session.resume(Stepping::out));
    }

    @Override
    public CompletableFuture<Void> stepBack(StepBackArguments arguments) {
        return done(() -> session.travel().stepBack(session.stop()));
    }

    @Override
    public CompletableFuture<Void> reverseContinue(ReverseContinueArguments arguments) {
        return done(() -> session.travel().reverseContinue(session.stop()));
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments arguments) {
        return done(() -> {
            if (session.debugger.stop() == null && !session.isEnded()) {
                session.debugger.head(Stepping.pause());
            }
        });
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        org.eclipse.lsp4j.debug.Thread thread = new org.eclipse.lsp4j.debug.Thread();
        thread.setId(DebugSession.THREAD);
        thread.setName("Game");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(@Nullable StackTraceArguments arguments) {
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
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        LuaFrame frame = frame(required(arguments, "arguments").getFrameId());
        ScopesResponse response = new ScopesResponse();
        response.setScopes(
                session.variables().scopes(frame, session.debugger.tick()).toArray(Scope[]::new));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        VariablesResponse response = new VariablesResponse();
        response.setVariables(session.variables().children(required(arguments, "arguments")));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        Variable set = session.variables()
                .set(
                        required(arguments, "arguments").getVariablesReference(),
                        required(arguments.getName(), "name"),
                        required(arguments.getValue(), "value"));
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(set.getValue());
        response.setType(set.getType());
        response.setVariablesReference(set.getVariablesReference());
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments arguments) {
        String target = required(required(arguments, "arguments").getExpression(), "expression");
        LuaFrame frame = frame(arguments.getFrameId());
        Evaluator evaluator = session.debugger.evaluator();
        evaluator.execute(target + " = " + required(arguments.getValue(), "value"), frame);
        Variable set =
                session.variables().show(target, evaluator.read(target, frame).arg1(), null, frame);
        SetExpressionResponse response = new SetExpressionResponse();
        response.setValue(set.getValue());
        response.setType(set.getType());
        response.setVariablesReference(set.getVariablesReference());
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        String text = required(required(arguments, "arguments").getExpression(), "expression");
        LuaFrame frame = frame(arguments.getFrameId());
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
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments arguments) {
        DebugEvent event = session.stop().event;
        if (event.kind() != EventKind.ERROR) {
            throw new RequestException("the game has not stopped at an error");
        }
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId("Script error");
        response.setDescription(event.text());
        response.setBreakMode(ExceptionBreakMode.UNHANDLED);
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        Source source =
                Objects.requireNonNullElseGet(required(arguments, "arguments").getSource(), Source::new);
        if (source.getSourceReference() == null) {
            source.setSourceReference(arguments.getSourceReference());
        }
        SourceResponse response = new SourceResponse();
        response.setContent(session.sources.text(session.sources.pathOf(source)));
        response.setMimeType("text/x-lua");
        return completedFuture(response);
    }

    private StackFrame describe(int id) {
        LuaFrame frame = frame(id);
        StackFrame shown = new StackFrame();
        shown.setId(id);
        shown.setName(frame == null ? "engine, tick " + session.debugger.tick() : FunctionNames.of(frame.code()));
        if (frame != null) {
            shown.setSource(session.sources.sourceOf(frame.code().prototype));
            shown.setLine(session.debugger.tableOf(frame.code()).lineOf(frame.pc()) - 1 + firstLine);
            shown.setColumn(firstColumn);
        }
        return shown;
    }

    /** The frame of an id, or with none the innermost. Null while no Lua is running. */
    private @Nullable LuaFrame frame(@Nullable Integer id) {
        StopState stop = id == null ? session.debugger.stop() : session.stop();
        int index = id == null ? 0 : id - 1;
        if (stop == null || (index == 0 && stop.stack.isEmpty())) {
            return null;
        }
        if (index < 0 || index >= stop.stack.size()) {
            throw new RequestException("there is no frame " + id);
        }
        return stop.stack.get(index);
    }

    private static CompletableFuture<Void> done(Runnable action) {
        action.run();
        return CompletableFuture.allOf();
    }
}

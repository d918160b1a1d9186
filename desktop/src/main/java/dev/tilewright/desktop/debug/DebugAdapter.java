package dev.tilewright.desktop.debug;

import static dev.tilewright.desktop.debug.RequestException.required;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.tilewright.problem.ProblemException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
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
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;

/** The requests of the Debug Adapter Protocol. Each is answered at once. */
final class DebugAdapter implements IDebugProtocolServer {
    private final DebugSession session;
    private final BreakpointRequests breakpoints;
    private final InspectionRequests inspection;

    DebugAdapter(DebugSession session) {
        this.session = session;
        breakpoints = new BreakpointRequests(session);
        inspection = new InspectionRequests(session);
    }

    @Override
    public CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments client) {
        session.firstLine = client != null && Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1;
        session.firstColumn = client != null && Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1;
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
        return completedFuture(breakpoints.setBreakpoints(arguments));
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        return completedFuture(breakpoints.setExceptionBreakpoints(arguments));
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments arguments) {
        return completedFuture(breakpoints.dataBreakpointInfo(arguments));
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments arguments) {
        return completedFuture(breakpoints.setDataBreakpoints(arguments));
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
        return completedFuture(inspection.stackTrace(arguments));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        return completedFuture(inspection.scopes(arguments));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        return completedFuture(inspection.variables(arguments));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        return completedFuture(inspection.setVariable(arguments));
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments arguments) {
        return completedFuture(inspection.setExpression(arguments));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        return completedFuture(inspection.evaluate(arguments));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments arguments) {
        return completedFuture(inspection.exceptionInfo(arguments));
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        return completedFuture(inspection.source(arguments));
    }

    private static CompletableFuture<Void> done(Runnable action) {
        action.run();
        return CompletableFuture.allOf();
    }
}

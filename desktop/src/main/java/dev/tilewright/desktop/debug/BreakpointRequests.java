package dev.tilewright.desktop.debug;

import static dev.tilewright.desktop.debug.RequestException.required;

import dev.tilewright.lua.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;

/** The requests that set breakpoints: on lines, on errors and on writes to fields. */
final class BreakpointRequests {
    private static final Pattern FIELD = Pattern.compile("(?s)(.+)\\.([A-Za-z_]\\w*)");

    private final DebugSession session;

    /** The fields that the client has been offered for data breakpoints, by their ids. */
    private final Map<String, FieldPath> fields = new HashMap<>();

    private int lastBreakpoint;

    BreakpointRequests(DebugSession session) {
        this.session = session;
    }

    SetBreakpointsResponse setBreakpoints(SetBreakpointsArguments arguments) {
        Source source = required(required(arguments, "arguments").getSource(), "source");
        SourceBreakpoint[] wanted = Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0]);
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(session.debugger.lines.set(source, wanted, session.firstLine, () -> ++lastBreakpoint));
        session.debugger.retrace();
        return response;
    }

    SetExceptionBreakpointsResponse setExceptionBreakpoints(SetExceptionBreakpointsArguments arguments) {
        session.debugger.stopsOnErrors =
                required(required(arguments, "arguments").getFilters(), "filters").length > 0;
        return new SetExceptionBreakpointsResponse();
    }

    DataBreakpointInfoResponse dataBreakpointInfo(DataBreakpointInfoArguments arguments) {
        String name = required(required(arguments, "arguments").getName(), "name");
        int container = Objects.requireNonNullElse(arguments.getVariablesReference(), 0);
        Matcher field = FIELD.matcher(name);
        FieldPath path = null;
        if (container > 0) {
            path = session.variables().pathOf(container, name);
        } else if (field.matches()) {
            LuaFrame frame = session.frame(arguments.getFrameId());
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
        return response;
    }

    SetDataBreakpointsResponse setDataBreakpoints(SetDataBreakpointsArguments arguments) {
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
        return response;
    }
}

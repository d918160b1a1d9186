package dev.tilewright.desktop.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.luaj.vm2.Prototype;

/**
 * The breakpoints in files. They are kept by path and line, and bound to each function as it first runs, so they hold
 * through hot reloads and new games.
 */
final class LineBreakpoints {
    private record Request(int line, BreakpointRule trigger) {}

    private final SourceFiles sources;
    private final Map<Path, List<Request>> files = new HashMap<>();
    /** For each function that has run, what stops it at each line. */
    private final Map<Code, Map<Integer, List<BreakpointRule>>> bound = new WeakHashMap<>();

    LineBreakpoints(SourceFiles sources) {
        this.sources = sources;
    }

    /** Replaces those of a file. Lines count from the client's first. */
    Breakpoint[] set(Source source, SourceBreakpoint[] wanted, int firstLine, IntSupplier ids) {
        Path path = sources.pathOf(source);
        List<Request> before = new ArrayList<>(files.getOrDefault(path, List.of()));
        List<Request> requests = new ArrayList<>();
        Breakpoint[] answers = new Breakpoint[wanted.length];
        Prototype file = null;
        for (int i = 0; i < wanted.length; i++) {
            SourceBreakpoint one = wanted[i];
            answers[i] = new Breakpoint();
            answers[i].setSource(source);
            answers[i].setLine(one.getLine());
            try {
                Request request = keepOr(
                        before,
                        new Request(
                                one.getLine() + 1 - firstLine,
                                new BreakpointRule(
                                        ids.getAsInt(),
                                        one.getCondition(),
                                        one.getHitCondition(),
                                        one.getLogMessage())));
                // It is kept even if it binds to nothing now, since the next edit may mend that.
                requests.add(request);
                answers[i].setId(request.trigger.id);
                file = file != null ? file : parse(path);
                LineTable.Binding binding = request.line < 1 ? null : LineTable.bind(file, request.line);
                if (binding == null) {
                    throw new RequestException("there is no code on this line or after it");
                }
                answers[i].setLine(binding.line() - 1 + firstLine);
                answers[i].setVerified(true);
            } catch (RequestException e) {
                answers[i].setMessage(e.getMessage());
            }
        }
        files.put(path, requests);
        List.copyOf(bound.keySet()).stream()
                .filter(code -> sources.pathOf(code.prototype).equals(path))
                .forEach(this::bind);
        return answers;
    }

    /** Has the function traced if it has any. */
    void bind(Code code) {
        Code whole = code.chunk.main;
        // Chunks that are made of strings could be without number, and have no breakpoints.
        if (whole == null
                || !Strings.text(code.prototype.source).toLowerCase(Locale.ROOT).endsWith(".lua")) {
            return;
        }
        Map<Integer, List<BreakpointRule>> lines = new HashMap<>();
        for (Request request : files.getOrDefault(sources.pathOf(code.prototype), List.of())) {
            LineTable.Binding binding = request.line < 1 ? null : LineTable.bind(whole.prototype, request.line);
            if (binding != null && binding.functions().contains(code.prototype)) {
                lines.computeIfAbsent(binding.line(), line -> new ArrayList<>()).add(request.trigger);
            }
        }
        bound.put(code, lines);
        code.traced = !lines.isEmpty();
    }

    List<BreakpointRule> at(Code code, int line) {
        return code.traced ? bound.getOrDefault(code, Map.of()).getOrDefault(line, List.of()) : List.of();
    }

    private Prototype parse(Path path) {
        try {
            return Lua.parse(sources.text(path).getBytes(UTF_8), String.valueOf(path.getFileName()));
        } catch (LuaException e) {
            throw new RequestException(e.getMessage());
        }
    }

    /** A client sends all of a file's breakpoints whenever one changes, which must not start the others' counts anew. */
    private static Request keepOr(List<Request> before, Request fresh) {
        for (int i = 0; i < before.size(); i++) {
            if (before.get(i).line == fresh.line && before.get(i).trigger.isLike(fresh.trigger)) {
                return before.remove(i);
            }
        }
        return fresh;
    }
}

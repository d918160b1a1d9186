package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.HeapStack;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the calls that are under way, for a debugger. Compiled code notes nothing for it, which would keep the JVM from
 * inlining small functions, so its calls are read from the JVM's stack and put between those that the trace has.
 */
public final class RunningCalls {
    private static final StackWalker WALKER = StackWalker.getInstance(
            Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE));

    private RunningCalls() {}

    /** Takes each call, the innermost first. */
    @FunctionalInterface
    public interface Visitor {
        /** The frame is null for compiled code. */
        void visit(Code code, int pc, @Nullable CallFrame frame);
    }

    public static void forEach(CallTrace trace, Visitor visitor) {
        CallTrace.TracedCall level = trace.top;
        boolean handedBack = false;
        boolean takenOver = false;
        for (StackWalker.StackFrame java : WALKER.walk(Stream::toList)) {
            Class<?> type = java.getDeclaringClass();
            Code compiled = trace.codeOf(type);
            if (compiled != null && !handedBack) {
                visitor.visit(compiled, Math.max(0, java.getLineNumber() - 1), null);
            } else if (type == TracingInterpreter.class && takenOver) {
                takenOver = false;
            } else if (type == TracingInterpreter.class
                    || (type == HeapStack.class && java.getMethodName().equals("run"))) {
                level = visit(level, visitor);
            }
            // A call that has gone from one tier to the other is on the JVM's stack twice, and the upper counts.
            handedBack = type == EntryPoint.class;
            takenOver |= type == ControlSteps.class && java.getMethodName().equals("charge");
        }
    }

    /** How many calls the interpreter has, in all or in the running coroutine. It is far quicker than a list. */
    public static int countInterpreted(CallTrace trace, boolean inCoroutine) {
        int[] count = {0};
        for (CallTrace.TracedCall level = trace.top; level.below != null; level = level.below) {
            visitLevel(level, (code, pc, frame) -> count[0]++);
            if (inCoroutine && level.running instanceof HeapStack heap && heap.isOfCoroutine()) {
                break;
            }
        }
        return count[0];
    }

    /** Visits the next level that is not of compiled code, which has them for a profiler. Returns the one below. */
    private static CallTrace.TracedCall visit(CallTrace.TracedCall from, Visitor visitor) {
        CallTrace.TracedCall level = from;
        while (level.running instanceof Code && level.below != null) {
            level = level.below;
        }
        visitLevel(level, visitor);
        return level.below == null ? level : level.below;
    }

    private static void visitLevel(CallTrace.TracedCall level, Visitor visitor) {
        if (level.running instanceof CallFrame frame) {
            visitor.visit(frame.closure.code, frame.pc, frame);
        } else if (level.running instanceof HeapStack heap) {
            heap.forEachFrame(waiting -> {
                if (waiting instanceof CallFrame frame) {
                    visitor.visit(frame.closure.code, frame.pc, frame);
                }
            });
        }
    }
}

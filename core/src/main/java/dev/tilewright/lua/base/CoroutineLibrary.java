package dev.tilewright.lua.base;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.ProtectedCall;
import dev.tilewright.lua.vm.WrappedCoroutine;
import java.util.List;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The {@code coroutine} table. */
public final class CoroutineLibrary implements Library {
    @Override
    public String name() {
        return "coroutine";
    }

    @Override
    public List<String> functionNames() {
        return List.of("create", "resume", "running", "status", "wrap", "yield");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "create" -> args -> args.lua().newCoroutine(args.checkFunction(1));
            case "resume" -> CoroutineLibrary::resume;
            case "running" -> CoroutineLibrary::running;
            case "status" -> args -> check(args).status().text;
            case "wrap" ->
                args -> new WrappedCoroutine(args.machine(), args.lua().newCoroutine(args.checkFunction(1)));
            case "yield" -> CoroutineLibrary::suspend;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Coroutine check(Args args) {
        if (args.ref(1) instanceof Coroutine coroutine) {
            return coroutine;
        }
        throw args.error(1, "coroutine expected");
    }

    private static Varargs resume(Args args) {
        Coroutine coroutine = check(args);
        CallStack calls = args.machine().calls;
        boolean catching = calls.catching;
        calls.catching = true;
        try {
            LuaValue outcome =
                    args.count() == 2 ? coroutine.enter(args.ref(2), args.number(2)) : coroutine.enter(args.from(2), 0);
            return ProtectedCall.settle(args.machine(), outcome, null);
        } finally {
            calls.catching = catching;
        }
    }

    private static Varargs running(Args args) {
        CallStack calls = args.machine().calls;
        return LuaValue.varargsOf(calls.running(), LuaValue.valueOf(calls.coroutine == null));
    }

    private static Varargs suspend(Args args) {
        CallStack calls = args.machine().calls;
        return args.count() == 1 ? calls.suspend(args.ref(1), args.number(1)) : calls.suspend(args.from(1), 0);
    }
}

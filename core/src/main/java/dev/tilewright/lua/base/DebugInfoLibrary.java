package dev.tilewright.lua.base;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.CodePosition;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.HeapStack;
import dev.tilewright.lua.vm.ProtectedCall;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Varargs;

/** What {@code debug} tells of functions and the stack. It opens nothing that is protected, and hands out no other sandbox's function. */
public final class DebugInfoLibrary implements Library {
    private static final String OPTIONS = "SlnutfL";
    private static final int STEPS = 256;

    @Override
    public String name() {
        return "debug";
    }

    @Override
    public List<String> functionNames() {
        return List.of("gethook", "getinfo", "getmetatable", "sethook", "setmetatable");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "gethook" -> args -> LuaValue.varargsOf(NIL, LuaValue.EMPTYSTRING, LuaValue.ZERO);
            case "getinfo" -> DebugInfoLibrary::getInfo;
            case "getmetatable" -> TableAccess::getMetatable;
            case "setmetatable" -> DebugInfoLibrary::setMetatable;
            case "sethook" -> DebugInfoLibrary::setHook;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Libraries take the metatable of strings away around what they load, and put it back. Here it stays. */
    private static Varargs setMetatable(Args args) {
        boolean keepsStrings = args.ref(1) instanceof LuaString
                && (args.isNil(2) || args.ref(2) == args.environment().stringMetatable());
        return keepsStrings ? args.value(1) : TableAccess.setMetatable(args);
    }

    /** Libraries turn hooks off around what they load. */
    private static Varargs setHook(Args args) {
        if (!args.isNil(args.ref(1) instanceof Coroutine ? 2 : 1)) {
            throw new LuaException("scripts cannot set a hook");
        }
        return LuaValue.NONE;
    }

    private static Varargs getInfo(Args args) {
        CallStack calls = args.machine().calls;
        Coroutine subject = args.ref(1) instanceof Coroutine given ? given : calls.coroutine;
        int first = args.ref(1) instanceof Coroutine ? 2 : 1;
        String options = args.isNil(first + 1) ? OPTIONS : args.checkText(first + 1);
        args.lua().charge(STEPS + options.length());
        if (!options.chars().allMatch(option -> OPTIONS.indexOf(option) >= 0)) {
            throw args.error(first + 1, "invalid option");
        }
        if (args.ref(first) instanceof Function function) {
            return describe(args.lua(), options, function, function);
        }
        if (!args.isNumber(first)) {
            throw args.error(first, "function or level expected");
        }
        int level = args.checkInt(first);
        if (level <= 0) {
            return level == 0 ? describe(args.lua(), options, NIL, NIL) : NIL;
        }
        return subject == null || subject == calls.running()
                ? calls.pause(stack -> describeLevel(args, options, stack, level))
                : describeLevel(args, options, subject.stack, level);
    }

    private static LuaValue describeLevel(Args args, String options, HeapStack stack, int level) {
        List<Continuation> frames = new ArrayList<>();
        stack.forEachFrame(frame -> {
            if (frame instanceof CallFrame || frame instanceof ProtectedCall) {
                frames.add(frame);
            }
        });
        args.lua().charge(8L * frames.size());
        if (level > frames.size()) {
            return NIL;
        }
        if (!(frames.get(level - 1) instanceof CallFrame frame)) {
            return describe(args.lua(), options, NIL, NIL);
        }
        Closure closure = frame.closure;
        Table info =
                describe(args.lua(), options, closure, closure.code.environment == args.environment() ? closure : NIL);
        if (options.contains("l")) {
            info.rawset("currentline", frame.position().line());
        }
        if (options.contains("t")) {
            info.rawset("istailcall", LuaValue.valueOf(frame.tailCalled));
        }
        if (options.contains("n")
                && !frame.tailCalled
                && level < frames.size()
                && frames.get(level) instanceof CallFrame caller) {
            args.lua().charge(caller.position().pc() / 4);
            CodePosition.VariableName callee = caller.position().callee();
            if (callee != null) {
                info.rawset("name", callee.name());
                info.rawset("namewhat", callee.kind());
            }
        }
        return info;
    }

    /** What is known of a function wherever it is. */
    private static Table describe(Lua lua, String options, LuaValue function, LuaValue shown) {
        Prototype code = function instanceof Closure closure ? closure.prototype() : null;
        Table info = lua.newTable();
        if (options.contains("S")) {
            info.rawset("source", code == null ? "=[C]" : "@" + Strings.text(code.source));
            info.rawset("short_src", code == null ? Strings.of("[C]") : code.source);
            info.rawset("linedefined", code == null ? -1 : code.linedefined);
            info.rawset("lastlinedefined", code == null ? -1 : code.lastlinedefined);
            info.rawset("what", code == null ? "C" : code.linedefined == 0 ? "main" : "Lua");
        }
        if (options.contains("l")) {
            info.rawset("currentline", -1);
        }
        if (options.contains("u")) {
            info.rawset("nups", code == null ? 0 : code.upvalues.length);
            info.rawset("nparams", code == null ? 0 : code.numparams);
            info.rawset("isvararg", LuaValue.valueOf(code == null || code.is_vararg != 0));
        }
        if (options.contains("n")) {
            info.rawset("namewhat", "");
        }
        if (options.contains("f")) {
            info.rawset("func", shown);
        }
        return info;
    }
}

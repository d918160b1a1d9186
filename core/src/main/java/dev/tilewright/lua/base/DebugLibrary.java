package dev.tilewright.lua.base;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Joiner;
import dev.tilewright.lua.vm.Traceback;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The {@code debug} table, which has only {@code traceback}. */
public final class DebugLibrary implements Library {
    @Override
    public String name() {
        return "debug";
    }

    @Override
    public List<String> functionNames() {
        return List.of("traceback");
    }

    @Override
    public JavaFunction function(String name) {
        return DebugLibrary::traceback;
    }

    private static Varargs traceback(Args args) {
        CallStack calls = args.machine().calls;
        Coroutine subject = args.ref(1) instanceof Coroutine given ? given : null;
        int first = subject == null ? 1 : 2;
        if (!args.isNil(first) && !Joiner.accepts(args.ref(first))) {
            return args.value(first);
        }
        LuaValue heading = args.isNil(first)
                ? LuaValue.EMPTYSTRING
                : args.checkString(first).concat(Strings.of("\n"));
        Traceback traceback = new Traceback();
        traceback.skip(args.optInt(first + 1, 1) - 1);
        if (subject != null && subject != calls.running()) {
            subject.addTo(traceback);
            return text(args.lua(), heading, traceback);
        }
        return calls.pause(stack -> {
            stack.forEachFrame(frame -> frame.addTo(traceback));
            return text(args.lua(), heading, traceback);
        });
    }

    private static LuaValue text(Lua lua, LuaValue heading, Traceback traceback) {
        LuaString frames = Strings.of(traceback.toString());
        lua.allocate((long) heading.length() + frames.m_length);
        lua.charge(256 + 8L * traceback.length() + frames.m_length);
        return heading.concat(frames);
    }
}

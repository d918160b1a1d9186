package dev.tilewright.lua.base;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Machine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** An {@code io} without files: what is written goes where {@code print} does, and there is nothing to read. */
public final class IoLibrary implements Library {
    private static final String NO_FILES = "scripts cannot open files";
    private static final int ACCESS_DENIED = 13;
    private static final List<String> METHODS = List.of("close", "flush", "lines", "read", "setvbuf", "write");

    private final Table stdin;
    private final Table stdout;
    private final Table stderr;

    public IoLibrary(Machine machine, Environment environment) {
        Table methods = machine.newTable();
        for (String method : METHODS) {
            methods.rawset(method, new LibraryFunction(machine, environment, this, "file:" + method));
        }
        methods.rawset(LuaValue.INDEX, methods);
        stdin = machine.newTable();
        stdout = machine.newTable();
        stderr = machine.newTable();
        List.of(stdin, stdout, stderr).forEach(stream -> stream.setmetatable(methods));
    }

    @Override
    public String name() {
        return "io";
    }

    @Override
    public List<String> functionNames() {
        return List.of("close", "flush", "input", "lines", "open", "output", "read", "type", "write");
    }

    @Override
    public void addConstants(Table table) {
        table.rawset("stdin", stdin);
        table.rawset("stdout", stdout);
        table.rawset("stderr", stderr);
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "close", "file:close" -> args -> LuaValue.varargsOf(NIL, Strings.of("cannot close standard file"));
            case "flush", "file:flush", "file:setvbuf" -> args -> LuaValue.TRUE;
            case "input" -> args -> keep(args, stdin);
            case "lines" -> args -> keep(args, stdin).get("read");
            case "file:lines" -> args -> checkStream(args).get("read");
            case "open" -> IoLibrary::open;
            case "output" -> args -> keep(args, stdout);
            case "read", "file:read" -> args -> NIL;
            case "type" -> args -> isStream(args.checkAny(1)) ? Strings.of("file") : NIL;
            case "write" -> args -> write(args, stdout, 1);
            case "file:write" -> args -> write(args, checkStream(args), 2);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Varargs open(Args args) {
        LuaString path = args.checkString(1);
        LuaString reason = args.machine()
                .joiner
                .begin()
                .add(path, 0)
                .add(Strings.of(": " + NO_FILES), 0)
                .finish();
        return LuaValue.varargsOf(NIL, reason, LuaValue.valueOf(ACCESS_DENIED));
    }

    /** The default input and output cannot be changed. */
    private static Table keep(Args args, Table stream) {
        if (!args.isNil(1) && args.ref(1) != stream) {
            throw args.error(1, NO_FILES);
        }
        return stream;
    }

    private Varargs write(Args args, Table stream, int first) {
        if (stream == stdin) {
            return LuaValue.varargsOf(NIL, Strings.of("cannot write to standard input"));
        }
        for (int i = first; i <= args.count(); i++) {
            LuaString text = args.checkString(i);
            args.lua().charge(16 + text.m_length / 4);
            args.environment().output().write(text, stream == stderr);
        }
        return stream;
    }

    private Table checkStream(Args args) {
        if (!isStream(args.ref(1))) {
            throw args.typeError(1, "FILE*");
        }
        return args.checkTable(1);
    }

    private boolean isStream(@Nullable LuaValue value) {
        return value == stdin || value == stdout || value == stderr;
    }
}

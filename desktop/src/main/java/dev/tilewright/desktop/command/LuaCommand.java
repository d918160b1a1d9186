package dev.tilewright.desktop.command;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tilewright lua}. */
@Command(description = "Runs a plain Lua file on the game's runtime and library, with no budget.")
final class LuaCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The file. require finds the modules beside it.")
    private Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "What the file gets as '...'.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        if (!Files.isRegularFile(terminal.resolve(file))) {
            throw new UsageException("there is no file " + file);
        }
        Lua lua = new Lua();
        Environment environment = lua.newEnvironment(line -> print(line, terminal.out()));
        Table modules = lua.newTable();
        environment
                .globals()
                .rawset("require", lua.function("require", args -> require(args, environment, modules, terminal)));
        lua.setRoots(roots -> List.of(environment.globals(), modules).forEach(roots));
        // Still a limit, so that a script that fills the heap fails with its line.
        lua.setMemoryLimit(Runtime.getRuntime().maxMemory() / 2);
        try {
            LuaValue[] values = arguments.stream().map(Strings::of).toArray(LuaValue[]::new);
            lua.invoke(load(file, environment, terminal), LuaValue.varargsOf(values));
            return 0;
        } catch (LuaException e) {
            Location location = new Location(e.file().isEmpty() ? file.toString() : e.file(), e.line());
            String code = e.kind() == LuaException.ErrorKind.SYNTAX ? "syntax-error" : "script-error";
            throw new ProblemException(Problem.error(code, location, e.reason()).withTraceback(e.traceback()));
        }
    }

    private static void print(LuaString line, PrintStream out) {
        byte[] bytes = new byte[line.m_length + 1];
        line.copyInto(0, bytes, 0, line.m_length);
        bytes[line.m_length] = '\n';
        out.write(bytes, 0, bytes.length);
    }

    private static LuaValue load(Path path, Environment environment, Terminal terminal) {
        try {
            return environment.load(Files.readAllBytes(terminal.resolve(path)), path.toString());
        } catch (IOException e) {
            throw new LuaException("cannot read " + path);
        }
    }

    private LuaValue require(Args args, Environment environment, Table modules, Terminal terminal) {
        String name = args.checkText(1);
        if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw args.error(1, "a dotted name expected, such as \"util.vector\"");
        }
        if (modules.rawget(name).isnil()) {
            Path plain = file.resolveSibling(name.replace('.', '/') + ".lua");
            Path path = Stream.of(plain, file.resolveSibling(name.replace('.', '/') + "/init.lua"))
                    .filter(candidate -> Files.isRegularFile(terminal.resolve(candidate)))
                    .findFirst()
                    .orElseThrow(() -> new LuaException("module '" + name + "' not found: there is no file " + plain));
            LuaValue module = args.lua().call(load(path, environment, terminal), args.value(1));
            modules.rawset(name, module.isnil() ? LuaValue.TRUE : module);
        }
        return modules.rawget(name);
    }
}

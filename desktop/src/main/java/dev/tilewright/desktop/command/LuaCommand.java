package dev.tilewright.desktop.command;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Output;
import dev.tilewright.lua.Strings;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        Environment environment = lua.newEnvironmentWith(new TerminalOutput(terminal));
        LuaFolder folder = new LuaFolder(file, terminal, lua, environment);
        environment.addCompatibilityLibraries();
        environment.useIncrementalSteps();
        lua.setRoots(roots ->
                List.of(environment.globals(), folder.packages().table()).forEach(roots));
        // Still a limit, so that a script that fills the heap fails with its line.
        lua.setMemoryLimit(Runtime.getRuntime().maxMemory() / 2);
        try {
            LuaValue[] values = arguments.stream().map(Strings::of).toArray(LuaValue[]::new);
            lua.invoke(folder.compile(file), LuaValue.varargsOf(values));
            return 0;
        } catch (LuaException e) {
            Location location = new Location(e.file().isEmpty() ? file.toString() : e.file(), e.line());
            String code = e.kind() == LuaException.ErrorKind.SYNTAX ? "syntax-error" : "script-error";
            throw new ProblemException(Problem.error(code, location, e.reason()).withTraceback(e.traceback()));
        }
    }

    private record TerminalOutput(Terminal terminal) implements Output {
        @Override
        public void print(LuaString line) {
            write(line, false);
            terminal.out().write('\n');
        }

        @Override
        public void write(LuaString text, boolean isError) {
            (isError ? terminal.err() : terminal.out()).write(text.m_bytes, text.m_offset, text.m_length);
        }
    }
}

package dev.tilewright.lua.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.vm.CallTrace;
import java.io.ByteArrayOutputStream;

/** A run of a script on one tier of the engine's runtime, with the steps and the bytes that it was charged. */
record OurLua(Outcome outcome, long work, long allocated) {
    static OurLua run(Lua.Tier tier, String source, long budget) {
        return run(tier, source, budget, null);
    }

    static OurLua run(Lua.Tier tier, String source, long budget, CallTrace trace) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Lua lua = new Lua(tier);
        lua.machine().trace = trace;
        Environment environment = lua.newEnvironment(line -> {
            printed.write(line.m_bytes, line.m_offset, line.m_length);
            printed.write('\n');
        });
        lua.setRoots(roots -> roots.accept(environment.globals()));
        lua.setBudget(budget);
        Outcome outcome;
        try {
            lua.call(environment.load(source.getBytes(ISO_8859_1), Outcome.CHUNK_NAME));
            outcome = new Outcome(printed.toString(ISO_8859_1), true);
        } catch (LuaException error) {
            outcome = new Outcome(printed.toString(ISO_8859_1) + error.getMessage() + "\n" + error.traceback(), false);
        }
        return new OurLua(outcome, budget - lua.remainingWork(), lua.allocated());
    }
}

package dev.tilewright.lua.vm;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.code.CodePosition;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.interpreter.Interpreter;
import dev.tilewright.lua.interpreter.Profile;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Upvaldesc;

/** What the closures of one function share. All but the prototype is made when the function first runs. */
public final class Code {
    public final Machine machine;
    public final Prototype prototype;
    public final Environment environment;
    public FunctionBody body = Interpreter.BODY;
    /** Used while the machine is frozen, so that the usual body needs no test before it writes. */
    public FunctionBody frozenBody = Interpreter.BODY;

    /** Whether the {@link Tracer} sees each of its instructions, for which it is interpreted. See {@link CallTrace#retrace}. */
    public boolean traced;

    public final Chunk chunk;

    private final CallStack calls;
    private final @Nullable Code[] inner;
    private final @Nullable Code outer;
    private @Nullable Profile profile;

    /** A chunk's main function. */
    public Code(Machine machine, Chunk chunk, Prototype prototype) {
        this(machine, chunk, prototype, null);
    }

    private Code(Machine machine, Chunk chunk, Prototype prototype, @Nullable Code outer) {
        this.outer = outer;
        this.machine = machine;
        this.chunk = chunk;
        this.prototype = prototype;
        calls = machine.calls;
        environment = chunk.environment;
        inner = new Code[prototype.p.length];
    }

    /** What a call runs while the machine is not frozen. */
    public FunctionBody entry() {
        return isForeign() ? ForeignCall.BODY : body;
    }

    public FunctionBody frozenEntry() {
        return isForeign() ? ForeignCall.BODY : frozenBody;
    }

    private boolean isForeign() {
        Environment running = calls.environment;
        return running != null && running != environment;
    }

    public Code inner(int index) {
        Code code = inner[index];
        if (code == null) {
            code = new Code(machine, chunk, prototype.p[index], this);
            inner[index] = code;
        }
        return code;
    }

    /** Whether an upvalue is a local of the whole file that no function assigns to, and so is likely to stay as it is. */
    public boolean isSteady(int upvalue) {
        Upvaldesc variable = prototype.upvalues[upvalue];
        if (outer == null || !variable.instack) {
            return outer == null ? !chunk.assigns(prototype, variable.name) : outer.isSteady(variable.idx);
        }
        return outer.outer == null && !chunk.assigns(outer.prototype, variable.name);
    }

    public Profile profile() {
        if (profile == null) {
            internNames();
            profile = new Profile(this, Program.of(prototype));
            if (machine.trace != null && machine.trace.tracer != null) {
                machine.trace.tracer.meet(this);
            }
        }
        return profile;
    }

    private void internNames() {
        for (int i = 0; i < prototype.k.length; i++) {
            if (prototype.k[i] instanceof LuaString name) {
                prototype.k[i] = machine.shapes.intern(name);
                if (Strings.equal(name, LuaValue.MODE)) {
                    machine.meter.expectWeakTables();
                }
            }
        }
    }

    public CodePosition place(int pc) {
        return new CodePosition(prototype, profile().program.instructions[pc].origin);
    }

    /** The outcome of this function when the instruction at pc has thrown. */
    public LuaValue fail(RuntimeException thrown, int pc) {
        LuaException error = LuaException.of(thrown);
        error.leave(place(pc));
        return machine.calls.raise(error);
    }
}

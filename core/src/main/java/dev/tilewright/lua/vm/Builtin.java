package dev.tilewright.lua.vm;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.JavaFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A function written in Java. */
public abstract class Builtin extends Function {
    public final Machine machine;
    public final @Nullable Environment environment;

    protected Builtin(Machine machine, @Nullable Environment environment) {
        this.machine = machine;
        this.environment = environment;
    }

    public abstract JavaFunction code();

    /** Whether compiled code may hold on to it without keeping other values alive unseen. */
    public boolean isPermanent() {
        return retained().isEmpty();
    }

    /** The values that its code holds on to. */
    public List<LuaValue> retained() {
        return List.of();
    }

    @Override
    public final @Nullable LuaValue call(
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        return outcome(code().call(new Args(this, count, a, an, b, bn, c, cn, d, dn)), machine);
    }

    /** What a Java function returned, in the machine's form. */
    public static @Nullable LuaValue outcome(@Nullable Varargs results, Machine machine) {
        if (results == Signal.NUMBER) {
            return null;
        }
        if (results instanceof LuaNumber number) {
            return machine.give(null, number.todouble());
        }
        if (results instanceof LuaValue value) {
            return value == NONE ? Values.EMPTY : value;
        }
        return results == null ? NIL : Values.of(results);
    }

    @Override
    final Machine machine() {
        return machine;
    }
}

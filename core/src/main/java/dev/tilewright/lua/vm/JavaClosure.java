package dev.tilewright.lua.vm;

import dev.tilewright.lua.JavaFunction;
import java.util.Arrays;
import java.util.List;
import org.luaj.vm2.LuaValue;

/** A function that the host or a library made, perhaps around some values. */
public final class JavaClosure extends Builtin {
    static final int BYTES = 96;

    private final String name;
    private final JavaFunction code;
    private final LuaValue[] retained;

    public JavaClosure(Machine machine, String name, JavaFunction code, LuaValue... retained) {
        super(machine, null);
        machine.meter.allocate(BYTES);
        this.name = name;
        this.code = code;
        this.retained = retained;
    }

    @Override
    public JavaFunction code() {
        return code;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<LuaValue> retained() {
        return Arrays.asList(retained);
    }
}

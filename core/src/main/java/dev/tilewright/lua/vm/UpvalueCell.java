package dev.tilewright.lua.vm;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A local variable that closures share. */
public final class UpvalueCell extends LuaValue {
    static final int BYTES = 32;

    public @Nullable LuaValue ref;
    public double number;
    public int stamp;

    /** Its place in the last {@code Numbering} that has met it. */
    public int ordinal;

    private UpvalueCell(@Nullable LuaValue ref, double number, int stamp) {
        this.ref = ref;
        this.number = number;
        this.stamp = stamp;
    }

    public static UpvalueCell create(Machine machine, @Nullable LuaValue ref, double number) {
        machine.meter.allocate(BYTES);
        return new UpvalueCell(ref, number, machine.stamp);
    }

    @Override
    public int type() {
        return TNONE;
    }

    @Override
    public String typename() {
        return "cell";
    }
}

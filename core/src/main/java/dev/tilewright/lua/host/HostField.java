package dev.tilewright.lua.host;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.HostType;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Errors;
import dev.tilewright.lua.vm.Machine;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A field of a {@link HostType}. Its handles are adapted when they are first used. */
public final class HostField {
    public final String name;
    /** Whether it comes before anything that a script stores or inherits. */
    public final boolean fixed;

    private final Machine machine;
    private final MethodHandle givenGetter;
    private final @Nullable MethodHandle givenSetter;
    private final HostConversion type;
    private final HostConversion setterType;
    private @Nullable MethodHandle getter;
    private @Nullable MethodHandle setter;

    public HostField(Machine machine, String name, MethodHandle getter, @Nullable MethodHandle setter, boolean fixed) {
        this.machine = machine;
        this.name = name;
        this.fixed = fixed;
        givenGetter = getter;
        givenSetter = setter;
        type = new HostConversion(getter.type().returnType());
        setterType = setter == null ? type : new HostConversion(setter.type().parameterType(1));
    }

    public boolean givesNumber() {
        return type.isNumber();
    }

    public boolean takesNumber() {
        return givenSetter != null && setterType.isNumber();
    }

    /** From Object to double or Object. */
    public MethodHandle getter() {
        if (getter == null) {
            getter = givenGetter.asType(HostConversion.erase(givenGetter.type()));
        }
        return getter;
    }

    /** From Object and a double or Object to void. */
    public MethodHandle setter() {
        if (givenSetter == null) {
            throw new LuaException("the field '" + name + "' cannot be changed");
        }
        if (setter == null) {
            MethodType erased = HostConversion.erase(givenSetter.type()).changeReturnType(void.class);
            setter = MethodHandles.explicitCastArguments(givenSetter, erased);
        }
        return setter;
    }

    public @Nullable LuaValue get(Table table) {
        try {
            return givesNumber()
                    ? machine.give(null, (double) getter().invokeExact(table.host))
                    : HostConversion.outcome((Object) getter().invokeExact(table.host), machine);
        } catch (Throwable e) {
            throw HostConversion.unchecked(e);
        }
    }

    public void set(Table table, @Nullable LuaValue ref, double number) {
        MethodHandle handle = setter();
        table.checkWritable();
        Object object = takesNumber() ? null : setterType.convert(machine, ref, number);
        if (takesNumber() ? ref != null : object == null) {
            throw new LuaException("the field '" + name + "' must be a " + setterType.luaName(machine) + ", not "
                    + (ref == NIL ? "nil" : "a " + Errors.typeName(ref)));
        }
        try {
            if (takesNumber()) {
                handle.invokeExact(table.host, number);
            } else {
                handle.invokeExact(table.host, object);
            }
        } catch (Throwable e) {
            throw HostConversion.unchecked(e);
        }
    }
}

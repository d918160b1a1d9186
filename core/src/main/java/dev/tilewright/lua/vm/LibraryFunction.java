package dev.tilewright.lua.vm;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.base.BaseLibrary;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A function of the standard library. The compiler knows some by name. */
public final class LibraryFunction extends Builtin {
    private final Library library;
    private final String shortName;
    private @Nullable JavaFunction code;

    public LibraryFunction(Machine machine, Environment environment, Library library, String shortName) {
        super(machine, environment);
        this.library = library;
        this.shortName = shortName;
    }

    /** Whether the value is the base function of this name. */
    public static boolean isBase(@Nullable LuaValue value, String name) {
        return value instanceof LibraryFunction function
                && function.library instanceof BaseLibrary
                && function.shortName.equals(name);
    }

    @Override
    public JavaFunction code() {
        if (code == null) {
            code = library.function(shortName);
        }
        return code;
    }

    @Override
    public String name() {
        return library instanceof BaseLibrary ? shortName : library.name() + "." + shortName;
    }

    /** The function of this {@link #name} in its own library and environment, if there is one. */
    public @Nullable LibraryFunction sibling(String name) {
        String prefix = name().substring(0, name().length() - shortName.length());
        String wanted = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
        return library.functionNames().contains(wanted) || (prefix.isEmpty() && wanted.equals(BaseLibrary.NEXT_INDEX))
                ? new LibraryFunction(machine, requireNonNull(environment), library, wanted)
                : null;
    }
}

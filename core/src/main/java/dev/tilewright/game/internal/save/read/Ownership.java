package dev.tilewright.game.internal.save.read;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.script.state.OriginNames;
import org.luaj.vm2.LuaValue;

/**
 * Keeps an edited save from handing a mod what is another owner's alone: its globals and library, the locals of its
 * files, and the functions within its types. A mod can reach the types and modules themselves in any case.
 */
final class Ownership {
    private Ownership() {}

    static boolean mayHold(String mod, LuaValue value, Scripts scripts) {
        Origin origin = scripts.baseline().originOf(value);
        String name;
        boolean open;
        if (origin != null) {
            name = scripts.baseline().names().nameOf(origin);
            open = !name.contains(OriginNames.OF_ENGINE) && !name.contains("/" + OriginNames.VARIABLE);
        } else if (value instanceof Closure closure) {
            name = String.valueOf(scripts.baseline().names().nameOf(closure.code.chunk));
            open = !name.contains("@");
        } else {
            return !(value instanceof LibraryFunction function)
                    || scripts.loaded()
                            .ownerOf(requireNonNull(function.environment))
                            .equals(mod);
        }
        String owner = Baseline.ownerOf(name);
        boolean isType = name.startsWith("@", owner.isEmpty() ? 0 : owner.length() + 1);
        return owner.equals(mod)
                || (open
                        && (isType
                                || scripts.owners().stream()
                                        .anyMatch(one -> one.id().equals(mod) && one.dependsOn(owner))));
    }
}

package dev.tilewright.script.type;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Lua;
import dev.tilewright.world.internal.types.Hook;
import java.util.EnumMap;
import java.util.Map;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The names of the callbacks, in the form that one runtime looks up fastest. */
final class Hooks {
    final LuaString update;

    /** The key that marks the table of an override which {@link Fallback} has taken back. */
    final LuaString withdrawn;

    /** What {@code super} has for a callback that no ancestor has, so that calling the parent's is always right. */
    final LuaValue nothing;

    private final Map<Hook, LuaString> names = new EnumMap<>(Hook.class);

    Hooks(Lua lua) {
        for (Hook hook : Hook.values()) {
            names.put(hook, lua.name(hook.method()));
        }
        update = name(Hook.UPDATE);
        withdrawn = lua.name("__withdrawn");
        nothing = lua.function("callback", args -> LuaValue.NONE);
    }

    LuaString name(Hook hook) {
        return requireNonNull(names.get(hook));
    }
}

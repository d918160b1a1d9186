package dev.tilewright.lua.vm;

import dev.tilewright.lua.Environment;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Prototype;

/** What the functions of one piece of source text have in common. */
public final class Chunk {
    public final Environment environment;
    final long bytes;
    int stamp;
    private @Nullable Set<LuaString> assignedUpvalues;

    /** The function that is the whole text. */
    public @Nullable Code main;

    public Chunk(Environment environment, long bytes) {
        this.environment = environment;
        this.bytes = bytes;
    }

    /** Whether any of its functions assigns to an upvalue of this name. */
    boolean assigns(Prototype whole, LuaString name) {
        if (assignedUpvalues == null) {
            assignedUpvalues = new HashSet<>();
            addAssigned(whole, assignedUpvalues);
        }
        return assignedUpvalues.contains(name);
    }

    private static void addAssigned(Prototype function, Set<LuaString> names) {
        for (int word : function.code) {
            if (Lua.GET_OPCODE(word) == Lua.OP_SETUPVAL) {
                names.add(function.upvalues[Lua.GETARG_B(word)].name);
            }
        }
        for (Prototype inner : function.p) {
            addAssigned(inner, names);
        }
    }
}

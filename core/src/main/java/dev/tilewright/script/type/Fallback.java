package dev.tilewright.script.type;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.budget.Account;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.Members;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Takes back a mod's override that has failed, so that the entities of its type go on as they would without the mod. The
 * methods and properties that it has added stay, since timers and the mod's other scripts may use them. All that this
 * changes is in the type's table, which an edit of the file fills anew.
 */
final class Fallback {
    private Fallback() {}

    /** Takes back the override of the type, or of one that it overrides, in whose files the fault has struck. */
    static boolean after(Throwable fault, LuaType type) {
        String traceback = fault.getSuppressed().length > 0 && fault.getSuppressed()[0] instanceof LuaException error
                ? error.traceback()
                : "";
        LuaType guilty = null;
        int innermost = Integer.MAX_VALUE;
        for (TypeDefinition each = type;
                each instanceof LuaType script && script.isOverride();
                each = script.parent()) {
            // With no trace of any, as after a tail call or what a function has set going, it is the latest's.
            int at = traceback.indexOf(script.ownAccount().home());
            if (!script.isWithdrawn() && (guilty == null || (at >= 0 && at < innermost))) {
                guilty = script;
                innermost = at < 0 ? innermost : at;
            }
        }
        return guilty != null && withdraw(guilty);
    }

    /** Takes back the override that has this account, if the type has one. */
    static boolean from(Account account, @Nullable TypeDefinition type) {
        return type instanceof LuaType script
                && script.isOverride()
                && (script.ownAccount() == account
                        ? script.isWithdrawn() || withdraw(script)
                        : from(account, script.parent()));
    }

    private static boolean withdraw(LuaType type) {
        Table methods = type.methods();
        // Frames are no part of the simulation, so a fault in one takes back only what draws.
        boolean drawing = type.bridge.lua().isFrozen();
        boolean any = false;
        for (Hook hook : Hook.values()) {
            if (!drawing || hook == Hook.DRAW || hook == Hook.HUD) {
                any |= remove(methods, type.hooks.name(hook));
            }
        }
        if (!drawing) {
            for (String name : Tables.names(methods)) {
                if (inherits(type.parent(), name)) {
                    remove(methods, type.bridge.name(name));
                }
            }
            methods.rawset(LuaValue.INDEX, LuaValue.NIL);
            methods.rawset(LuaValue.NEWINDEX, LuaValue.NIL);
            methods.rawset(type.hooks.withdrawn, LuaValue.TRUE);
        }
        type.inherit();
        return any || !drawing;
    }

    private static boolean inherits(@Nullable TypeDefinition type, String name) {
        return type instanceof LuaType script
                ? !script.methods().rawget(name).isnil() || inherits(script.parent(), name)
                : Members.of(type == null ? Entity.class : type.entityClass())
                        .methods()
                        .containsKey(name);
    }

    private static boolean remove(Table methods, LuaValue name) {
        boolean had = !methods.rawget(name).isnil();
        methods.rawset(name, LuaValue.NIL);
        return had;
    }
}

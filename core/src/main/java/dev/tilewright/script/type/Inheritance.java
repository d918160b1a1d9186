package dev.tilewright.script.type;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.HostClass;
import dev.tilewright.script.bind.ScriptRunner;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.Members;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Chains a type's table to its parent's, and the last to the engine's methods; and gives it its {@code super}. */
final class Inheritance {
    private final LuaType type;
    private final Bridge bridge;
    private final Lua lua;

    Inheritance(LuaType type) {
        this.type = type;
        bridge = type.bridge;
        lua = bridge.lua();
    }

    void link() {
        TypeDefinition parent = type.parent();
        Table methods = type.methods();
        Table inherited;
        LuaValue describer;
        if (parent instanceof LuaType script) {
            inherited = script.methods();
            describer = inherited.rawget(LuaValue.TOSTRING);
        } else {
            HostClass base = bridge.classOf(parent == null ? Entity.class : parent.entityClass());
            inherited = base.methods();
            describer = base.metatable().rawget(LuaValue.TOSTRING);
        }
        if (methods.rawget(LuaValue.INDEX).isnil()) {
            methods.rawset(LuaValue.INDEX, methods);
            methods.rawset(LuaValue.TOSTRING, describer);
        }
        methods.rawset("super", superOf(inherited));
        methods.setmetatable(Tables.inheritingFrom(lua, withoutHidden(inherited)));
    }

    private Table superOf(Table inherited) {
        Table parent = lua.newTable();
        boolean java = type.javaBase() != null;
        for (Hook hook : Hook.values()) {
            LuaString name = type.hooks.name(hook);
            if (!inherited.get(name).isfunction()) {
                parent.rawset(
                        name, java ? lua.function(hook.method(), args -> inJava(hook, args)) : type.hooks.nothing);
            }
        }
        parent.setmetatable(Tables.inheritingFrom(lua, inherited));
        return parent;
    }

    private LuaValue inJava(Hook hook, Args args) {
        if (!(EntityState.of(args.checkHost(1, Entity.class)).behavior instanceof LuaBehavior behavior)) {
            throw args.error(1, "self expected");
        }
        if (lua.isFrozen() && hook != Hook.DRAW && hook != Hook.HUD) {
            throw new LuaException(ScriptRunner.FROZEN);
        }
        behavior.runInJava(hook, bridge.toJava(args.value(2)));
        return LuaValue.NONE;
    }

    /** An unset property reads as nil even where the engine has a method of its name. That is rare, so it may be slow. */
    private LuaValue withoutHidden(Table inherited) {
        List<LuaValue> hidden = new ArrayList<>();
        for (String name : LuaType.nilable(type.header().properties())) {
            if (Members.of(Entity.class).methods().containsKey(name)) {
                hidden.add(lua.name(name));
            }
        }
        return hidden.isEmpty()
                ? inherited
                : lua.function(
                        "index",
                        args -> hidden.contains(args.value(2)) ? NIL : inherited.get(args.value(2)),
                        inherited);
    }
}

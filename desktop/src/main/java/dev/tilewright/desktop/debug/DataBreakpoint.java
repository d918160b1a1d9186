package dev.tilewright.desktop.debug;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.types.Members;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Watches one field. It notices each assignment to it, and any other change, such as the engine's moving an entity. */
final class DataBreakpoint {
    final BreakpointRule trigger;

    private final FieldPath path;
    /** The map on which an entity's id counts, or null if that is the whole game. */
    private final @Nullable MapInstance map;

    private @Nullable Table root;
    private @Nullable Object value;
    private @Nullable Object before;

    DataBreakpoint(FieldPath path, BreakpointRule trigger) {
        this.path = path;
        this.trigger = trigger;
        root = path.root();
        map = root.host instanceof Entity entity && entity.id() >= 0 ? EntityState.of(entity).map : null;
        value = follow(path.keys().size());
    }

    /** Finds the field again after the game has gone back, perhaps to before its entity was made. */
    void relocate(Scripts scripts) {
        if (path.root().host instanceof Entity) {
            root = null;
            scripts.forEachEntity(entity -> adopt(Scripts.stateOf(entity)));
        }
        value = follow(path.keys().size());
    }

    /** Whether the value has changed since this was last asked, or the instruction has assigned to it. */
    boolean isWritten(@Nullable CallFrame frame, @Nullable Instruction done) {
        boolean assigns = done != null && (done.op == Op.SET_FIELD || done.op == Op.SET_INDEX);
        if (root == null && frame != null) {
            adopt(frame.ref(assigns && done != null ? done.a : 0));
        }
        int last = path.keys().size() - 1;
        before = value;
        value = follow(last + 1);
        if (!isSame(before, value)) {
            return true;
        }
        return assigns
                && frame != null
                && done != null
                && NumberBoxing.box(frame.ref(done.b), frame.number(done.b))
                        .raweq(path.keys().get(last))
                && frame.ref(done.a) instanceof Table target
                && isSame(target, follow(last));
    }

    /** The last write, in words. */
    String describe() {
        return path + " is " + show(value) + ", and was " + show(before);
    }

    private void adopt(@Nullable LuaValue candidate) {
        if (candidate instanceof Table table
                && table.host instanceof Entity entity
                && path.root().host instanceof Entity watched
                && entity.id() == watched.id()
                && (map == null || map.path().equals(pathOfMap(entity)))) {
            root = table;
        }
    }

    private static String pathOfMap(Entity entity) {
        MapInstance instance = EntityState.of(entity).map;
        return instance == null ? "" : instance.path();
    }

    /** The engine's fields are read in Java, since making Lua values of them would be charged. */
    private @Nullable Object follow(int keys) {
        Object found = root;
        for (int i = 0; i < keys && found != null; i++) {
            LuaValue key = path.keys().get(i);
            LuaValue own = found instanceof Table table ? table.rawget(key) : LuaValue.NIL;
            Object host = found instanceof Table table ? table.host : found instanceof LuaValue ? null : found;
            String name = key instanceof LuaString text ? Strings.text(text) : "";
            found = !own.isnil()
                    ? own
                    : host != null && VariableTree.isMade(host, name) ? engineField(host, name) : null;
            found = found instanceof LuaBacked held ? held.value() : found;
        }
        return found;
    }

    private static @Nullable Object engineField(Object host, String name) {
        Members members = Members.of(host.getClass());
        try {
            return members.fields().containsKey(name) ? members.get(host, name) : null;
        } catch (RuntimeException e) {
            return null;
        }
    }

    private static boolean isSame(@Nullable Object a, @Nullable Object b) {
        return Objects.equals(plain(a), plain(b));
    }

    /** A form in which equal values are equal, NaN too, and an object is the same as its table. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Table table && table.host != null) {
            return table.host;
        }
        return value instanceof LuaNumber number ? (Object) number.todouble() : value;
    }

    private static String show(@Nullable Object value) {
        return value instanceof Number number
                ? NumberText.format(number.doubleValue())
                : value instanceof LuaValue lua ? Previews.of(lua) : Objects.toString(value, "nil");
    }
}

package dev.tilewright.script.type;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Signal;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** An inline cache for one method of a type: it knows the slot for as long as the table of methods keeps its keys. */
final class MethodCache {
    final LuaString name;

    private @Nullable TableShape shape;
    private int slot;

    MethodCache(LuaString name) {
        this.name = name;
    }

    /** Whether an entity's table of a shape can only inherit the method. */
    boolean isAbsentFrom(TableShape own) {
        return !own.hashed
                && own.slotOf(name) == TableShape.ABSENT
                && (own.hostType == null || own.hostType.find(name) == null);
    }

    /** What a table with this metatable inherits under the name, or null if that takes a full search. */
    @Nullable
    LuaValue find(@Nullable Table metatable) {
        if (!(Indexing.handler(metatable) instanceof Table methods) || methods.host != null) {
            return null;
        }
        if (methods.shape != shape) {
            shape = methods.shape;
            slot = shape.slotOf(name);
        }
        LuaValue own = slot == TableShape.ABSENT ? LuaValue.NIL : methods.slotRef(slot);
        LuaValue found = own != LuaValue.NIL ? own : Indexing.plainField(methods, name);
        return found == Signal.UNDECIDED ? null : found;
    }
}

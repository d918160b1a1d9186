package dev.tilewright.script.type;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** An inline cache for one method of a type: it knows the slot for as long as the table of methods keeps its keys. */
final class MethodCache {
    private final LuaString name;
    private @Nullable TableShape shape;
    private int slot;

    MethodCache(LuaString name) {
        this.name = name;
    }

    /** What plain tables give for the name to a table with this metatable. Unless that is a function, ask in full. */
    @Nullable
    LuaValue find(@Nullable Table metatable) {
        if (!(Indexing.handler(metatable) instanceof Table methods)) {
            return null;
        }
        if (methods.shape != shape) {
            shape = methods.shape;
            slot = shape.slotOf(name);
        }
        LuaValue own = slot == TableShape.ABSENT ? LuaValue.NIL : methods.slotRef(slot);
        return own != LuaValue.NIL ? own : Indexing.plainField(methods, name);
    }
}

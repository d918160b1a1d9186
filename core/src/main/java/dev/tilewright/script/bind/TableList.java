package dev.tilewright.script.bind;

import dev.tilewright.lua.Table;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A Lua sequence as a live List. */
final class TableList extends AbstractList<@Nullable Object> implements LuaBacked, RandomAccess {
    private static final int STEPS_OF_ITEM = 16;

    private final Bridge bridge;
    private final Table table;

    TableList(Bridge bridge, Table table) {
        this.bridge = bridge;
        this.table = table;
    }

    @Override
    public Table value() {
        return table;
    }

    @Override
    public int size() {
        return table.rawlen();
    }

    @Override
    public @Nullable Object get(int index) {
        bridge.lua().charge(STEPS_OF_ITEM);
        return bridge.toJava(table.rawget(Objects.checkIndex(index, size()) + 1));
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object item) {
        Object earlier = get(index);
        table.rawset(index + 1, bridge.toLua(item));
        return earlier;
    }

    @Override
    public void add(int index, @Nullable Object item) {
        table.insert(Objects.checkIndex(index, size() + 1) + 1, bridge.toLua(item));
    }

    @Override
    public @Nullable Object remove(int index) {
        return bridge.toJava(table.remove(Objects.checkIndex(index, size()) + 1));
    }
}

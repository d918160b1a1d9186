package dev.tilewright.lua;

import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.table.RawTable;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A Lua table as Java sees it. It keeps none of LuaJ's storage, only its methods. */
public final class Table extends RawTable {
    /** The Java object behind a table of a {@link HostType}. */
    public final @Nullable Object host;

    private Table(TableShape shape, int stamp, @Nullable Object host) {
        super(shape, stamp);
        this.host = host;
    }

    /** A new table, charged to the machine. Hosts use {@link Lua#newTable}. */
    public static Table create(Machine machine, TableShape empty, @Nullable Object host) {
        machine.meter.allocate(BYTES);
        return new Table(empty, machine.stamp, host);
    }

    /** Makes room in a new table for what its constructor lists. */
    public Table withRoomFor(int values, int fields) {
        reserveCapacity(values);
        reserveSlots(fields);
        return this;
    }

    /** What it holds now, to compare it with or to {@link #copyFrom} later. It is not charged, and not for scripts. */
    public Table copy() {
        Table copy = new Table(shape, stamp, null);
        copy.copyFrom(this);
        return copy;
    }

    public @Nullable Object host() {
        return host;
    }

    @Override
    public LuaValue rawget(int key) {
        return shape.machine.box(readAt(key));
    }

    @Override
    public LuaValue rawget(String key) {
        return rawget(Strings.of(key));
    }

    @Override
    public LuaValue rawget(LuaValue key) {
        return shape.machine.box(read(NumberBoxing.refOf(key), NumberBoxing.numberOf(key)));
    }

    @Override
    public void rawset(int key, LuaValue value) {
        writeAt(key, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
    }

    @Override
    public void rawset(String key, LuaValue value) {
        rawset(name(key), value);
    }

    @Override
    public void rawset(String key, String value) {
        rawset(name(key), Strings.of(value));
    }

    @Override
    public void rawset(LuaValue key, LuaValue value) {
        write(
                NumberBoxing.refOf(key),
                NumberBoxing.numberOf(key),
                NumberBoxing.refOf(value),
                NumberBoxing.numberOf(value));
    }

    @Override
    public LuaValue get(int key) {
        return get(valueOf(key));
    }

    @Override
    public LuaValue get(String key) {
        return get(Strings.of(key));
    }

    @Override
    public LuaValue get(LuaValue key) {
        if (key instanceof LuaString name) {
            LuaValue found = Indexing.plainField(this, name);
            if (found != Signal.UNDECIDED) {
                return shape.machine.box(found);
            }
        }
        return shape.machine.lua.index(this, key);
    }

    @Override
    public void set(int key, LuaValue value) {
        set(valueOf(key), value);
    }

    @Override
    public void set(String key, LuaValue value) {
        set(name(key), value);
    }

    @Override
    public void set(String key, String value) {
        set(name(key), Strings.of(value));
    }

    @Override
    public void set(LuaValue key, LuaValue value) {
        shape.machine.lua.assign(this, key, value);
    }

    @Override
    public @Nullable LuaValue getmetatable() {
        return metatable;
    }

    @Override
    public LuaValue setmetatable(@Nullable LuaValue value) {
        checkWritable();
        changeMetatable(value == null || value.isnil() ? null : (Table) value);
        return this;
    }

    @Override
    public int length() {
        return metatable == null ? rawlen() : len().toint();
    }

    @Override
    public LuaValue len() {
        return shape.machine.lua.length(this);
    }

    @Override
    public void presize(int length) {
        ensureCapacity(length);
    }

    /** Inserts at a position from 1 to the length plus one, or at the end for 0. */
    @Override
    public void insert(int position, LuaValue value) {
        insertAt(position == 0 ? rawlen() + 1 : position, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
    }

    /** Removes at a position from 1 to the length, or at the end for 0. Elsewhere it removes nothing. */
    @Override
    public LuaValue remove(int position) {
        int at = position == 0 ? rawlen() : position;
        return at < 1 || at > rawlen() ? NIL : shape.machine.box(removeAt(at));
    }

    @Override
    public Varargs unpack(int first, int last) {
        int count = (int) Math.max(0, Math.min((long) last - first + 1, Integer.MAX_VALUE));
        shape.machine.meter.charge(count);
        Values values = Values.ofLength(count);
        for (int i = 0; i < count; i++) {
            values.put(i, readAt(first + i), shape.machine.number);
        }
        return values;
    }

    @Override
    public Varargs next(LuaValue key) {
        int cursor = Cursor.after(this, Cursor.of(this, NumberBoxing.refOf(key), NumberBoxing.numberOf(key)));
        return cursor == Cursor.OUTSIDE ? NIL : varargsOf(keyAt(cursor), valueAt(cursor));
    }

    /** Visits the keys and values in the order of {@code pairs}. */
    public void forEach(BiConsumer<LuaValue, LuaValue> visitor) {
        for (int at = Cursor.after(this, Cursor.OUTSIDE); at != Cursor.OUTSIDE; at = Cursor.after(this, at)) {
            visitor.accept(keyAt(at), valueAt(at));
        }
    }

    @Override
    public boolean eq_b(LuaValue other) {
        return this == other;
    }

    private LuaValue keyAt(int cursor) {
        return NumberBoxing.box(Cursor.keyRef(this, cursor), Cursor.keyNumber(this, cursor));
    }

    private LuaValue valueAt(int cursor) {
        return NumberBoxing.box(Cursor.ref(this, cursor), Cursor.number(this, cursor));
    }

    private LuaString name(String key) {
        return shape.machine.lua.name(key);
    }
}

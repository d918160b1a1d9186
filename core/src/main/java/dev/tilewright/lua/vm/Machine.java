package dev.tilewright.lua.vm;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.compiler.Compiler;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.table.TableShapes;
import java.util.function.Consumer;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The state of one runtime that running code shares. */
public final class Machine {
    public final Lua lua;
    public final Lua.Tier tier;
    public final Meter meter = new Meter();
    public final TableShapes shapes = new TableShapes();
    public final Joiner joiner = new Joiner(meter);
    public final CallStack calls;
    public final Boundary boundary;
    public final TableShape emptyShape;
    public final Cursor.Entry entry = new Cursor.Entry();
    public final Assumptions assumptions = new Assumptions();

    /** The double of the pair that a method has just returned, which counts if the reference was null. */
    public double number;
    /** What new objects are stamped with. A walk and a freeze each begin a new stamp. */
    public int stamp;
    /** While not null, the message for an attempt to change anything with an older stamp. */
    public @Nullable String frozen;

    public int lastIdentity;
    /** How many tables have been given a hash code. */
    public int hashedTables;

    public @Nullable Consumer<Consumer<LuaValue>> roots;
    public ToLongBiFunction<Object, Consumer<LuaValue>> scales = (host, held) -> 0;

    /** Null unless a debugger or a profiler is attached. Code that was compiled before does not know of it. */
    public @Nullable CallTrace trace;

    private @Nullable Compiler compiler;

    public Machine(Lua lua, Lua.Tier tier) {
        this.lua = lua;
        this.tier = tier;
        Metamethods.intern(shapes);
        emptyShape = TableShape.empty(this, null);
        calls = new CallStack(this);
        boundary = new Boundary(this, calls, meter);
    }

    /** Made when some code first becomes hot, so that start-up loads none of it. */
    public Compiler compiler() {
        if (compiler == null) {
            compiler = new Compiler(tier);
        }
        return compiler;
    }

    public Table newTable() {
        return Table.create(this, emptyShape, null);
    }

    /** The value of a pair that has just been returned. */
    public LuaValue box(@Nullable LuaValue ref) {
        return NumberBoxing.box(ref, number);
    }

    /** Returns a pair. */
    public @Nullable LuaValue give(@Nullable LuaValue ref, double value) {
        number = value;
        return ref;
    }

    /** Cuts the outcome of a call down to one value, but lets {@link Signal#UNWIND} through. */
    public @Nullable LuaValue single(@Nullable LuaValue outcome) {
        return outcome instanceof Values values && values != Signal.UNWIND
                ? give(values.ref0, values.number0)
                : outcome;
    }

    /** The first result of a call, for Java. */
    public LuaValue first(@Nullable LuaValue outcome) {
        return box(single(outcome));
    }

    /** All the results of a call, for Java. */
    public Varargs all(@Nullable LuaValue outcome) {
        if (outcome instanceof Values values) {
            return values.count == 0 ? LuaValue.NONE : values.count == 1 ? first(values) : values;
        }
        return box(outcome);
    }

    /** The number that a string spells, or NaN if the value is no such string. */
    public double parse(@Nullable LuaValue value) {
        if (!(value instanceof LuaString text)) {
            return Double.NaN;
        }
        meter.spendLater(4 + text.m_length / 2);
        return NumberText.parse(text.m_bytes, text.m_offset, text.m_length);
    }

    public void checkWritable(int objectStamp) {
        if (frozen != null && objectStamp != stamp) {
            throw new LuaException(frozen);
        }
    }

    public void freeze(String message) {
        if (frozen == null) {
            stamp++;
        }
        frozen = message;
    }
}

package dev.tilewright.lua.vm;

import dev.tilewright.lua.Numbers;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Any number of values where one would stand: results, {@code ...}, or the last arguments of a long call. Something
 * "spread" is either one of these or a single pair. It does not change once it is filled.
 */
public final class Values extends LuaValue {
    public static final Values EMPTY = ofLength(0);
    /** Shorter lists are covered by the fixed cost of a call. */
    public static final int LONG = 16;

    private static final int BYTES_PER_VALUE = 12;

    public final int count;

    private final @Nullable LuaValue[] refs;
    private final double[] numbers;
    private final int offset;

    private Values(@Nullable LuaValue[] refs, double[] numbers, int offset, int count) {
        this.refs = refs;
        this.numbers = numbers;
        this.offset = offset;
        this.count = count;
    }

    /** Room for values, to be filled with {@link #put}. */
    public static Values ofLength(int count) {
        return new Values(new LuaValue[count], new double[count], 0, count);
    }

    public static Values of(Varargs boxed) {
        if (boxed instanceof Values values) {
            return values;
        }
        Values values = ofLength(boxed.narg());
        for (int i = 0; i < values.count; i++) {
            LuaValue value = boxed.arg(i + 1);
            values.put(i, Numbers.refOf(value), Numbers.numberOf(value));
        }
        return values;
    }

    /** The arguments of a {@link Function#call}, less the first few. */
    public static Values ofArguments(
            Machine machine,
            int skipped,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        if (count <= skipped) {
            return EMPTY;
        }
        if (skipped >= 3 && d instanceof Values rest) {
            return rest.from(skipped - 3);
        }
        Values values = charged(machine, count - skipped);
        if (skipped < 1) {
            values.put(0, a, an);
        }
        if (skipped < 2 && count > 1) {
            values.put(1 - skipped, b, bn);
        }
        if (skipped < 3 && count > 2) {
            values.put(2 - skipped, c, cn);
        }
        if (count > 3) {
            values.putSpread(3 - skipped, d, dn);
        }
        return values;
    }

    /** Room for some values, to be filled with {@link #put}, followed by those that are spread. */
    public static Values endingWith(Machine machine, int leading, @Nullable LuaValue spread, double number) {
        Values values = charged(machine, leading + countOf(spread));
        values.putSpread(leading, spread, number);
        return values;
    }

    private static Values charged(Machine machine, int count) {
        if (count > LONG) {
            machine.meter.allocate((long) BYTES_PER_VALUE * count);
        }
        return ofLength(count);
    }

    public static int countOf(@Nullable LuaValue spread) {
        return spread instanceof Values values ? values.count : 1;
    }

    public static @Nullable LuaValue refAt(@Nullable LuaValue spread, int index) {
        return spread instanceof Values values ? values.ref(index) : index == 0 ? spread : NIL;
    }

    public static double numberAt(@Nullable LuaValue spread, double number, int index) {
        return spread instanceof Values values ? values.number(index) : number;
    }

    /** The reference at an index from 0, or nil past the end. */
    public @Nullable LuaValue ref(int index) {
        return index < count ? refs[offset + index] : NIL;
    }

    public double number(int index) {
        return index < count ? numbers[offset + index] : 0;
    }

    public Values put(int index, @Nullable LuaValue ref, double number) {
        refs[index] = ref;
        numbers[index] = number;
        return this;
    }

    private void putSpread(int index, @Nullable LuaValue spread, double number) {
        if (spread instanceof Values values) {
            for (int i = 0; i < values.count; i++) {
                put(index + i, values.refs[values.offset + i], values.numbers[values.offset + i]);
            }
        } else {
            put(index, spread, number);
        }
    }

    /** The values from an index on, without copying. */
    public Values from(int index) {
        return index >= count ? EMPTY : new Values(refs, numbers, offset + index, count - index);
    }

    long bytes() {
        return 64 + (long) BYTES_PER_VALUE * refs.length;
    }

    @Override
    public int narg() {
        return count;
    }

    @Override
    public LuaValue arg(int position) {
        return position < 1 ? NIL : Numbers.box(ref(position - 1), number(position - 1));
    }

    @Override
    public LuaValue arg1() {
        return arg(1);
    }

    @Override
    public Varargs subargs(int start) {
        return from(start - 1);
    }

    @Override
    public int type() {
        return TNONE;
    }

    @Override
    public String typename() {
        return "values";
    }
}

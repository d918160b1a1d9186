package dev.tilewright.lua.vm;

import dev.tilewright.lua.NumberBoxing;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Any number of values where one would stand: results, {@code ...}, or the last arguments of a long call. Something
 * "spread" is either one of these or a single pair. It does not change once it is filled.
 */
public final class Values extends LuaValue {
    private static final LuaValue[] NO_REFS = {};
    private static final double[] NO_NUMBERS = {};

    public static final Values EMPTY = ofLength(0);
    /** Shorter lists are covered by the fixed cost of a call. */
    public static final int LONG = 16;

    private static final int BYTES_PER_VALUE = 12;
    /** Up to this many are kept in fields, so that they take one allocation, which the JVM can often do without. */
    private static final int FEW = 4;

    public final int count;

    private final @Nullable LuaValue[] refs;
    private final double[] numbers;
    private final int offset;
    private @Nullable LuaValue ref0;
    private @Nullable LuaValue ref1;
    private @Nullable LuaValue ref2;
    private @Nullable LuaValue ref3;
    private double number0;
    private double number1;
    private double number2;
    private double number3;

    private Values(@Nullable LuaValue[] refs, double[] numbers, int offset, int count) {
        this.refs = refs;
        this.numbers = numbers;
        this.offset = offset;
        this.count = count;
    }

    /** Room for values, to be filled with {@link #put}. */
    public static Values ofLength(int count) {
        boolean few = count <= FEW;
        return new Values(few ? NO_REFS : new LuaValue[count], few ? NO_NUMBERS : new double[count], 0, count);
    }

    public static Values of(Varargs boxed) {
        if (boxed instanceof Values values) {
            return values;
        }
        Values values = ofLength(boxed.narg());
        for (int i = 0; i < values.count; i++) {
            LuaValue value = boxed.arg(i + 1);
            values.put(i, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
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
        if (index >= count) {
            return NIL;
        }
        return count > FEW ? refs[offset + index] : index < 2 ? (index == 0 ? ref0 : ref1) : (index == 2 ? ref2 : ref3);
    }

    public double number(int index) {
        if (count > FEW) {
            return index < count ? numbers[offset + index] : 0;
        }
        return index < 2 ? (index == 0 ? number0 : number1) : (index == 2 ? number2 : number3);
    }

    public Values put(int index, @Nullable LuaValue ref, double number) {
        if (count > FEW) {
            refs[index] = ref;
            numbers[index] = number;
        } else if (index == 0) {
            ref0 = ref;
            number0 = number;
        } else if (index == 1) {
            ref1 = ref;
            number1 = number;
        } else if (index == 2) {
            ref2 = ref;
            number2 = number;
        } else {
            ref3 = ref;
            number3 = number;
        }
        return this;
    }

    private void putSpread(int index, @Nullable LuaValue spread, double number) {
        if (spread instanceof Values values) {
            for (int i = 0; i < values.count; i++) {
                put(index + i, values.ref(i), values.number(i));
            }
        } else {
            put(index, spread, number);
        }
    }

    /** The values from an index on. Only a few are ever copied. */
    public Values from(int index) {
        int left = count - index;
        if (index == 0 || left <= 0) {
            return index == 0 ? this : EMPTY;
        }
        if (left > FEW) {
            return new Values(refs, numbers, offset + index, left);
        }
        Values rest = ofLength(left);
        for (int i = 0; i < left; i++) {
            rest.put(i, ref(index + i), number(index + i));
        }
        return rest;
    }

    /** The reference for the last pair of a {@link Function#call}, which stands for what is spread from an index on. */
    public static @Nullable LuaValue restAt(@Nullable LuaValue spread, int index) {
        return spread instanceof Values values && values.count > index + 1 ? values.from(index) : refAt(spread, index);
    }

    long bytes() {
        return 80 + (long) BYTES_PER_VALUE * refs.length;
    }

    @Override
    public int narg() {
        return count;
    }

    @Override
    public LuaValue arg(int position) {
        return position < 1 ? NIL : NumberBoxing.box(ref(position - 1), number(position - 1));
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

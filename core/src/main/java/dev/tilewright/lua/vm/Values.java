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
    /** The first few are fields, with nil past the end, so that a short list is one allocation and is read without tests. */
    public static final int FEW = 4;

    public final int count;

    public @Nullable LuaValue ref0;
    public @Nullable LuaValue ref1;
    public @Nullable LuaValue ref2;
    public @Nullable LuaValue ref3;
    public double number0;
    public double number1;
    public double number2;
    public double number3;
    /** The later ones, each at its index plus the offset. */
    private @Nullable LuaValue[] refs = NO_REFS;

    private double[] numbers = NO_NUMBERS;
    private int offset = -FEW;

    private Values(int count) {
        this.count = count;
    }

    /** Room for values, to be filled with {@link #put}. */
    public static Values ofLength(int count) {
        Values values = beginningWith(count, NIL, 0, NIL, 0, NIL, 0, NIL, 0);
        return count <= FEW ? values : values.withRoom();
    }

    /** Those past the count must be nil. If there are more than a few, {@link #withRoom} has to follow. */
    public static Values beginningWith(
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        Values values = new Values(count);
        values.ref0 = a;
        values.ref1 = b;
        values.ref2 = c;
        values.ref3 = d;
        values.number0 = an;
        values.number1 = bn;
        values.number2 = cn;
        values.number3 = dn;
        return values;
    }

    /** Makes room for those after the first few. */
    public Values withRoom() {
        refs = new LuaValue[count - FEW];
        numbers = new double[count - FEW];
        return this;
    }

    /** What is spread, as a list even if it is one value. */
    public static Values ofSpread(@Nullable LuaValue spread, double number) {
        return spread instanceof Values values ? values : beginningWith(1, spread, number, NIL, 0, NIL, 0, NIL, 0);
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
        if (count > FEW || skipped > 2) {
            return ofManyArguments(machine, skipped, count, a, an, b, bn, c, cn, d, dn);
        }
        int left = Math.max(0, count - skipped);
        return skipped == 0
                ? beginningWith(left, a, an, b, bn, c, cn, d, dn)
                : skipped == 1
                        ? beginningWith(left, b, bn, c, cn, d, dn, NIL, 0)
                        : beginningWith(left, c, cn, d, dn, NIL, 0, NIL, 0);
    }

    private static Values ofManyArguments(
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
        if (skipped < 2) {
            values.put(1 - skipped, b, bn);
        }
        if (skipped < 3) {
            values.put(2 - skipped, c, cn);
        }
        values.putSpread(3 - skipped, d, dn);
        return values;
    }

    /** Room for some values, to be filled with {@link #put}, followed by those that are spread. */
    public static Values endingWith(Machine machine, int leading, @Nullable LuaValue spread, double number) {
        if (leading == 1 && !(spread instanceof Values)) {
            return beginningWith(2, NIL, 0, spread, number, NIL, 0, NIL, 0);
        }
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
        return index >= FEW ? laterRef(index) : index < 2 ? (index == 0 ? ref0 : ref1) : (index == 2 ? ref2 : ref3);
    }

    /** As {@link #ref}, for one after the first few. */
    public @Nullable LuaValue laterRef(int index) {
        return index < count ? refs[offset + index] : NIL;
    }

    public double laterNumber(int index) {
        return index < count ? numbers[offset + index] : 0;
    }

    public Values putLater(int index, @Nullable LuaValue ref, double number) {
        refs[index - FEW] = ref;
        numbers[index - FEW] = number;
        return this;
    }

    public double number(int index) {
        if (index >= FEW) {
            return laterNumber(index);
        }
        return index < 2 ? (index == 0 ? number0 : number1) : (index == 2 ? number2 : number3);
    }

    public Values put(int index, @Nullable LuaValue ref, double number) {
        if (index >= FEW) {
            putLater(index, ref, number);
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
        Values rest = beginningWith(
                left,
                ref(index),
                number(index),
                ref(index + 1),
                number(index + 1),
                ref(index + 2),
                number(index + 2),
                ref(index + 3),
                number(index + 3));
        if (left > FEW) {
            rest.refs = refs;
            rest.numbers = numbers;
            rest.offset = offset + index;
        }
        return rest;
    }

    /** The reference for the last pair of a {@link Function#call}, which stands for what is spread from an index on. */
    public static @Nullable LuaValue restAt(@Nullable LuaValue spread, int index) {
        return spread instanceof Values values && values.count > index + 1 ? values.from(index) : refAt(spread, index);
    }

    long bytes() {
        return 80 + (long) BYTES_PER_VALUE * (count > FEW ? FEW + refs.length : 0);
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

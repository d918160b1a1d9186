package dev.tilewright.lua;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.host.HostFunction;
import dev.tilewright.lua.syntax.Parser;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Calls;
import dev.tilewright.lua.vm.HeapWalker;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.JavaClosure;
import dev.tilewright.lua.vm.LineOutput;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Meter;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.ToString;
import dev.tilewright.lua.vm.Values;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Varargs;

/**
 * A Lua runtime, for one thread at a time. It shares nothing with any other. The methods that run Lua code may be called
 * from Java functions that Lua called, and throw {@link LuaException}.
 */
public final class Lua {
    /** When functions are compiled. They behave the same, and count the same work, under each. */
    public enum Tier {
        /** Never. */
        INTERPRETER,
        /** Once they are hot. */
        ADAPTIVE,
        /** Almost at once and again at each surprise, which is slow, but tests the compiler hard. */
        EAGER
    }

    private final Machine machine;
    private final List<HostType> hostTypes = new ArrayList<>();
    private RandomSource random = new SeededRandom();

    public Lua() {
        this(Tier.ADAPTIVE);
    }

    public Lua(Tier tier) {
        machine = new Machine(this, tier);
    }

    /** Parses source text without running it, for static checks. */
    public static Prototype parse(byte[] source, String name) {
        return Parser.parse(source, name);
    }

    /** A new sandbox, whose {@code print} hands each line, without its end, to the printer. */
    public Environment newEnvironment(Consumer<LuaString> printer) {
        return newEnvironmentWith(new LineOutput(machine, printer));
    }

    public Environment newEnvironmentWith(Output output) {
        return new Environment(machine, output);
    }

    public Table newTable() {
        return machine.newTable();
    }

    /** A kind of table that stands for Java objects. Argument errors call it by the name. */
    public HostType newHostType(String name) {
        HostType type = new HostType(machine, name);
        hostTypes.add(type);
        return type;
    }

    public Coroutine newCoroutine(LuaValue function) {
        return new Coroutine(machine, function);
    }

    /** The innermost coroutine that is running, if any. */
    public @Nullable Coroutine runningCoroutine() {
        return machine.calls.coroutine;
    }

    /** A key in the form that tables look up fastest. */
    public LuaString name(String name) {
        return machine.shapes.intern(Strings.of(name));
    }

    /** A function, with the values that its code holds on to, so that they count as reachable. */
    public LuaValue function(String name, JavaFunction code, LuaValue... retained) {
        return new JavaClosure(machine, name, code, retained);
    }

    /** A function that compiled code calls without boxing. {@link HostFunction} lists the types it may use. */
    public LuaValue function(String name, MethodHandle handle) {
        return new HostFunction(machine, name, handle);
    }

    /** Calls a function for its first result. */
    public LuaValue call(LuaValue function) {
        return call(function, 0, NIL, NIL, NIL);
    }

    public LuaValue call(LuaValue function, LuaValue a) {
        return call(function, 1, a, NIL, NIL);
    }

    public LuaValue call(LuaValue function, LuaValue a, LuaValue b) {
        return call(function, 2, a, b, NIL);
    }

    public LuaValue call(LuaValue function, LuaValue a, LuaValue b, LuaValue c) {
        return call(function, 3, a, b, c);
    }

    private LuaValue call(LuaValue function, int count, LuaValue a, LuaValue b, LuaValue c) {
        return machine.first(machine.boundary.call(
                function,
                count,
                NumberBoxing.refOf(a),
                NumberBoxing.numberOf(a),
                NumberBoxing.refOf(b),
                NumberBoxing.numberOf(b),
                NumberBoxing.refOf(c),
                NumberBoxing.numberOf(c)));
    }

    /** Calls a method with one number, for its effects. It allocates nothing. */
    public void run(LuaValue function, Table self, double argument) {
        machine.boundary.call(function, 2, self, 0, null, argument, NIL, 0);
    }

    /** Calls a function for all its results. */
    public Varargs invoke(LuaValue function, Varargs arguments) {
        Values values = Values.of(arguments);
        return machine.all(
                machine.boundary.run(() -> Calls.callWith(machine, NumberBoxing.refOf(function), values, 0)));
    }

    /** {@code target[key]}, with metamethods. */
    public LuaValue index(LuaValue target, LuaValue key) {
        return machine.first(machine.boundary.run(() -> Indexing.get(
                machine, null, NumberBoxing.refOf(target), NumberBoxing.refOf(key), NumberBoxing.numberOf(key))));
    }

    /** {@code target[key] = value}, with metamethods. */
    public void assign(Table target, LuaValue key, LuaValue value) {
        machine.boundary.run(() -> Indexing.set(
                machine,
                null,
                target,
                NumberBoxing.refOf(key),
                NumberBoxing.numberOf(key),
                NumberBoxing.refOf(value),
                NumberBoxing.numberOf(value)));
    }

    /** {@code #value}, with metamethods. */
    public LuaValue length(LuaValue value) {
        if (value instanceof Table table && table.metatable == null) {
            return LuaValue.valueOf(table.rawlen());
        }
        return machine.first(machine.boundary.run(() -> Operators.length(machine, NumberBoxing.refOf(value))));
    }

    /** {@code a < b}, with metamethods. */
    public boolean lessThan(LuaValue a, LuaValue b) {
        if (a instanceof LuaNumber && b instanceof LuaNumber) {
            return a.todouble() < b.todouble();
        }
        if (a instanceof LuaString x && b instanceof LuaString y) {
            return Operators.compare(machine, x, y) < 0;
        }
        return Operators.isTrue(machine.boundary.run(() -> Operators.less(
                machine,
                null,
                NumberBoxing.refOf(a),
                NumberBoxing.numberOf(a),
                NumberBoxing.refOf(b),
                NumberBoxing.numberOf(b))));
    }

    /** As Lua's {@code tostring}, but an error if a {@code __tostring} gives no string. */
    public LuaString tostring(LuaValue value) {
        if (ToString.of(machine, NumberBoxing.refOf(value), NumberBoxing.numberOf(value)) instanceof LuaString text) {
            return text;
        }
        throw new LuaException("'__tostring' must return a string");
    }

    public RandomSource random() {
        return random;
    }

    public void setRandom(RandomSource random) {
        this.random = random;
    }

    /** The steps that each outermost call may take, with all that it calls. A step is a few nanoseconds. */
    public void setBudget(long steps) {
        machine.meter.setBudget(steps);
    }

    public long remainingWork() {
        return machine.meter.remaining();
    }

    /** Changes what is left of the running call's budget. */
    public void setRemainingWork(long steps) {
        machine.meter.setRemaining(steps);
    }

    /** Counts work that Java code does for a script, and throws if the budget is spent. */
    public void charge(long steps) {
        machine.meter.charge(steps);
    }

    /** Counts work without throwing; the script notices at its next call or round of a loop. */
    public void chargeLater(long steps) {
        machine.meter.spendLater(steps);
    }

    /** What {@link #charge} counts on, for code so hot that the way there matters. */
    public Meter meter() {
        return machine.meter;
    }

    /** The state of the running calls, for a host that sets error boundaries between environments. */
    public CallStack calls() {
        return machine.calls;
    }

    /** The machine itself, for a debugger or a profiler. */
    public Machine machine() {
        return machine;
    }

    /** Whether any call into Lua is under way. */
    public boolean isRunning() {
        return machine.calls.level > 0;
    }

    /** Counts memory that Java code is about to take for a script, and throws if that is far too much. */
    public void allocate(long bytes) {
        machine.meter.allocate(bytes);
    }

    /** Throws if one object of this size would be far too much, without counting it. */
    public void checkRoomFor(long bytes) {
        machine.meter.checkRoomFor(bytes);
    }

    /** The bytes allocated so far. The difference across a call is what that call allocated. */
    public long allocated() {
        return machine.meter.allocated();
    }

    /** A call that allocates much fails once all that is reachable is more than this. */
    public void setMemoryLimit(long bytes) {
        machine.meter.setLimit(bytes);
    }

    /** Tells the runtime how to list all the values that Java holds, globals included. */
    public void setRoots(Consumer<Consumer<LuaValue>> roots) {
        machine.roots = roots;
    }

    /** Tells the runtime the bytes of the object behind a table, and hands it the values which that object holds. */
    public void setScales(ToLongBiFunction<Object, Consumer<LuaValue>> scales) {
        machine.scales = scales;
    }

    /**
     * The bytes that each group of values retains. What several reach counts for the first, but a table or cell that a
     * group names counts for that group. Between calls, this also clears weak entries.
     */
    public long[] measure(List<? extends Iterable<? extends LuaValue>> groups) {
        if (isFrozen()) {
            throw new IllegalStateException("memory cannot be measured while the runtime is frozen");
        }
        return new HeapWalker(machine).measure(groups);
    }

    /** The last number that {@code tostring} gave to a table, function or coroutine. */
    public int lastIdentity() {
        return machine.lastIdentity;
    }

    public void setLastIdentity(int identity) {
        machine.lastIdentity = identity;
    }

    /** Until {@link #thaw}, changing anything that exists now is an error with this message. */
    public void freeze(String message) {
        machine.freeze(message);
    }

    public void thaw() {
        machine.frozen = null;
    }

    public boolean isFrozen() {
        return machine.frozen != null;
    }

    /** What errors call the tables whose hosts are of this class. */
    public String hostTypeName(Class<?> hostClass) {
        for (HostType type : hostTypes) {
            if (type.standsFor(hostClass)) {
                return type.name();
            }
        }
        return hostClass.getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** For hosts that bring none. The JDK specifies this generator's every bit. */
    private static final class SeededRandom implements RandomSource {
        private final Random generator = new Random(0);

        @Override
        public long nextLong() {
            return generator.nextLong();
        }

        @Override
        public void seed(long seed) {
            generator.setSeed(seed);
        }
    }
}

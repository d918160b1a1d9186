package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * What one instruction has met. The compiler assumes that it will meet nothing else; where it does, the interpreter
 * runs it and adds to this. It only ever widens, so the compiling ends.
 */
public final class SiteProfile {
    /** The kinds of result. For a write, they tell what was overwritten. */
    public static final int GAVE_NUMBER = 1;

    public static final int GAVE_REFERENCE = 1 << 1;
    public static final int GAVE_VALUES = 1 << 2;

    /** The kinds of operand. What each means depends on the instruction. */
    public static final int NUMBERS = 1 << 3;

    public static final int STRINGS = 1 << 4;
    public static final int TABLES = 1 << 5;
    public static final int CLOSURES = 1 << 6;
    public static final int FRACTIONS = 1 << 7;
    public static final int PAIRS = 1 << 8;
    public static final int IPAIRS = 1 << 9;
    /** A call to the one Java function that is the target. */
    public static final int TARGET = 1 << 10;
    /** Anything for which the compiler has no shortcut. */
    public static final int OTHER = 1 << 11;

    /** The last argument of a call was a list, and not one value. */
    public static final int SPREAD = 1 << 12;
    /** The shortcut for the target did not apply to the arguments. */
    public static final int UNUSUAL_ARGUMENTS = 1 << 13;

    /** A field was reached in more ways than are worth trying in turn. */
    private static final int SCATTERED = 1 << 14;

    /** A write went to a table of which compiled code takes some fields for constants. */
    public static final int WATCHED = 1 << 15;
    /** An upvalue that was taken for a constant had another value. */
    public static final int VARIES = 1 << 16;
    /** A write lengthened a list. */
    public static final int APPENDS = 1 << 17;
    /** What may be spread was one value. */
    public static final int SINGLE = 1 << 18;

    private static final int MOST_ACCESSES = 6;
    private static final int RESULTS = GAVE_NUMBER | GAVE_REFERENCE | GAVE_VALUES;
    private static final int OPERANDS =
            NUMBERS | STRINGS | TABLES | CLOSURES | FRACTIONS | PAIRS | IPAIRS | TARGET | OTHER;
    private static final InlineCache[] NO_ACCESSES = {};

    final Step step;

    private int seen;
    private @Nullable Builtin target;
    private InlineCache[] accesses = NO_ACCESSES;

    SiteProfile(Step step) {
        this.step = step;
    }

    public int results() {
        return seen & RESULTS;
    }

    public int operands() {
        return seen & OPERANDS;
    }

    public boolean has(int kind) {
        return (seen & kind) != 0;
    }

    public Builtin target() {
        return requireNonNull(target);
    }

    /** The ways in which a field was reached. With {@link #OTHER} there were more. */
    public List<InlineCache> accesses() {
        return List.of(accesses);
    }

    public void note(int kind) {
        seen |= kind;
    }

    void noteResult(@Nullable LuaValue outcome) {
        seen |= outcome == null ? GAVE_NUMBER : outcome instanceof Values ? GAVE_VALUES : GAVE_REFERENCE;
    }

    void noteCallee(@Nullable LuaValue callee) {
        if (callee instanceof Closure) {
            seen |= CLOSURES;
        } else if (callee instanceof Builtin builtin
                && (target == builtin || (target == null && builtin.isPermanent()))) {
            target = builtin;
            seen |= TARGET;
        } else {
            seen |= CallSteps.luaHandler(callee) == null ? OTHER : TABLES;
        }
    }

    /** The first way, if that is a slot in which this holder has the field. */
    InlineCache.@Nullable Own ownSlot(@Nullable LuaValue holder) {
        return accesses.length > 0
                        && accesses[0] instanceof InlineCache.Own own
                        && holder instanceof Table table
                        && table.shape == own.shape()
                        && table.slotRef(own.slot()) != NIL
                ? own
                : null;
    }

    void noteRead(@Nullable LuaValue holder, LuaString key) {
        if (!(holder instanceof Table table)) {
            seen |= holder instanceof LuaString ? STRINGS : OTHER;
        } else if (!has(SCATTERED) && known(table, key) == null) {
            add(InlineCache.ofRead(table, key));
        }
    }

    void noteWrite(@Nullable LuaValue holder, LuaString key, @Nullable LuaValue value) {
        if (!(holder instanceof Table table)) {
            seen |= OTHER;
        } else if (!has(SCATTERED)) {
            seen |= table.watches == null ? 0 : WATCHED;
            if (known(table, key) == null) {
                add(InlineCache.ofWrite(table, key, value));
            }
            int slot = table.shape.slotOf(key);
            if (slot != TableShape.ABSENT && table.slotRef(slot) != NIL) {
                noteResult(table.slotRef(slot));
            }
        }
    }

    private @Nullable InlineCache known(Table table, LuaString key) {
        for (InlineCache access : accesses) {
            if (access.covers(table, key)) {
                return access;
            }
        }
        return null;
    }

    private void add(@Nullable InlineCache access) {
        if (access == null) {
            seen |= OTHER;
            return;
        }
        for (int i = 0; i < accesses.length; i++) {
            InlineCache both = InlineCache.either(accesses[i], access);
            if (both != null) {
                accesses[i] = both;
                return;
            }
        }
        if (accesses.length == MOST_ACCESSES) {
            seen |= OTHER | SCATTERED;
            accesses = NO_ACCESSES;
        } else {
            accesses = Arrays.copyOf(accesses, accesses.length + 1);
            accesses[accesses.length - 1] = access;
        }
    }
}

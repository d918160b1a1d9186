package dev.tilewright.script.state;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.UpvalueCell;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A table, function or variable that a script made as it loaded, with how it was then. A save names it. */
public final class Origin {
    /** A {@link Table}, a {@link Function} or an {@link UpvalueCell}. */
    public final LuaValue value;

    /** Whether what it began with may be another thing at the next load, so that a save holds it even unchanged. */
    boolean unsteady;

    Baseline.Batch batch;

    /** A table's contents as they were. */
    @Nullable
    Table asLoaded;

    /** A variable's value as it was, or a function's number in {@code tostring}. */
    LuaValue first = NIL;

    @Nullable
    Origin parent;

    /** The last step of its name, or the whole if it has no parent. */
    @Nullable
    String step;

    long digest;

    Origin(LuaValue value, Baseline.Batch batch) {
        this.value = value;
        this.batch = batch;
        if (value instanceof Table table) {
            asLoaded = table.copy();
        } else {
            first = now();
        }
    }

    /** A table's contents as they were. Nothing may change them. */
    public Table asLoaded() {
        return requireNonNull(asLoaded);
    }

    /** Whether it is a local at the top level of a file. It is known once the {@link OriginNames} are. */
    public boolean isFileLocal() {
        return value instanceof UpvalueCell && parent == null;
    }

    /** Whether it is sure to be just as it was, which is quick to tell. */
    public boolean isUntouched() {
        return asLoaded != null ? ((Table) value).isSameAs(asLoaded) : TableChange.areSame(first, now());
    }

    /** Makes it as it was. */
    public void reset() {
        if (asLoaded != null) {
            ((Table) value).copyFrom(asLoaded);
        } else {
            set(first);
        }
    }

    /** A variable's value, or a function's number in {@code tostring}. */
    public LuaValue now() {
        return value instanceof UpvalueCell cell
                ? NumberBoxing.box(cell.ref, cell.number)
                : LuaValue.valueOf(((Function) value).identity);
    }

    public void set(LuaValue next) {
        if (value instanceof UpvalueCell cell) {
            cell.ref = NumberBoxing.refOf(next);
            cell.number = NumberBoxing.numberOf(next);
        } else {
            ((Function) value).identity = next.toint();
        }
    }

    /** Gives all that it held as it was. */
    void forEachHeld(Consumer<LuaValue> visitor) {
        if (asLoaded != null) {
            asLoaded.forEach((key, held) -> {
                visitor.accept(key);
                visitor.accept(held);
            });
            if (asLoaded.metatable != null && ((Table) value).host == null) {
                visitor.accept(asLoaded.metatable);
            }
        } else if (value instanceof Closure closure) {
            Arrays.stream(closure.upvalues).forEach(visitor);
        } else {
            visitor.accept(first);
        }
    }
}

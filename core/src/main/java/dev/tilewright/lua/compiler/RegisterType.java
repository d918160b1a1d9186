package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What is known of a register's value at one place, which also says in which JVM variables it is kept. */
final class RegisterType {
    /** An int that {@link Loops#isSmall} is true of. */
    static final RegisterType SMALL = new RegisterType(Storage.SMALL);

    static final RegisterType INT = new RegisterType(Storage.INT);
    static final RegisterType NUMBER = new RegisterType(Storage.NUMBER);
    static final RegisterType TABLE = new RegisterType(Storage.TABLE);
    /** Anything but a number. */
    static final RegisterType REFERENCE = new RegisterType(Storage.REFERENCE);
    /** A string that {@link TypeNames} has given. */
    static final RegisterType TYPE_NAME = new RegisterType(Storage.REFERENCE);
    /** A pair. */
    static final RegisterType ANY = new RegisterType(Storage.ANY);
    /** Nil, which also stands for the value of a register that does not matter. */
    static final RegisterType NOTHING = constant(NIL, 0);

    /** Each kind of number includes those before it. */
    private enum Storage {
        SMALL,
        INT,
        NUMBER,
        TABLE,
        REFERENCE,
        ANY
    }

    /** A constant is kept in no variable at all. */
    final boolean isConstant;

    final @Nullable LuaValue ref;
    final double number;
    final @Nullable TableShape shape;
    /** Whether it is a table that is known to have no metatable. */
    final boolean isBare;

    private final Storage kind;

    private RegisterType(Storage kind) {
        this(kind, false, null, 0, null, false);
    }

    private RegisterType(
            Storage kind,
            boolean isConstant,
            @Nullable LuaValue ref,
            double number,
            @Nullable TableShape shape,
            boolean bare) {
        this.kind = kind;
        this.isConstant = isConstant;
        this.ref = ref;
        this.number = number;
        this.shape = shape;
        isBare = bare;
    }

    static RegisterType constant(@Nullable LuaValue ref, double number) {
        Storage kind = ref instanceof Table
                ? Storage.TABLE
                : ref != null ? Storage.REFERENCE : Loops.isSmall(number) ? Storage.SMALL : Storage.NUMBER;
        return new RegisterType(kind, true, ref, number, null, false);
    }

    static RegisterType table(TableShape shape, boolean bare) {
        return new RegisterType(Storage.TABLE, false, null, 0, shape, bare);
    }

    /** The type of what an instruction has given so far. */
    static RegisterType ofResults(SiteProfile site) {
        return site.results() == SiteProfile.GAVE_NUMBER
                ? NUMBER
                : site.results() == SiteProfile.GAVE_REFERENCE ? REFERENCE : ANY;
    }

    boolean isSmall() {
        return kind == Storage.SMALL;
    }

    boolean isInt() {
        return kind == Storage.SMALL || kind == Storage.INT;
    }

    boolean isNumber() {
        return isInt() || kind == Storage.NUMBER;
    }

    boolean isTable() {
        return kind == Storage.TABLE;
    }

    boolean isReference() {
        return kind == Storage.TABLE || kind == Storage.REFERENCE;
    }

    /** Whether it is a number, a table or a constant, and so neither several values nor an unexpected nil. */
    boolean isDefinite() {
        return (isConstant && !(ref instanceof Values)) || isNumber() || isTable();
    }

    /** Whether values of the two are loaded by the same bytecode. */
    boolean isKeptLike(RegisterType other) {
        if (isConstant || other.isConstant) {
            return isSameConstant(other);
        }
        return isInt() == other.isInt() && isNumber() == other.isNumber() && isReference() == other.isReference();
    }

    /** The type that covers both, which is this very object if it does. */
    RegisterType join(RegisterType other) {
        if (this == other
                || isSameConstant(other)
                || (shape != null && shape == other.shape && (!isBare || other.isBare))) {
            return this;
        }
        if (isNumber() && other.isNumber()) {
            return isSmall() && other.isSmall() ? SMALL : isInt() && other.isInt() ? INT : NUMBER;
        }
        if (isReference() && other.isReference()) {
            return isTable() && other.isTable() ? TABLE : REFERENCE;
        }
        return ANY;
    }

    private boolean isSameConstant(RegisterType other) {
        return isConstant && other.isConstant && ref == other.ref && Double.compare(number, other.number) == 0;
    }
}

package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.interpreter.Site;
import dev.tilewright.lua.table.Shape;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What is known of a register's value at one place, which also says in which JVM variables it is kept. */
final class Type {
    /** An int that {@link Loops#isSmall} is true of. */
    static final Type SMALL = new Type(Kind.SMALL);

    static final Type INT = new Type(Kind.INT);
    static final Type NUMBER = new Type(Kind.NUMBER);
    static final Type TABLE = new Type(Kind.TABLE);
    /** Anything but a number. */
    static final Type REFERENCE = new Type(Kind.REFERENCE);
    /** A pair. */
    static final Type ANY = new Type(Kind.ANY);
    /** Nil, which also stands for the value of a register that does not matter. */
    static final Type NOTHING = constant(NIL, 0);

    /** Each kind of number includes those before it. */
    private enum Kind {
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
    final @Nullable Shape shape;
    /** Whether it is a table that is known to have no metatable. */
    final boolean isBare;

    private final Kind kind;

    private Type(Kind kind) {
        this(kind, false, null, 0, null, false);
    }

    private Type(
            Kind kind, boolean isConstant, @Nullable LuaValue ref, double number, @Nullable Shape shape, boolean bare) {
        this.kind = kind;
        this.isConstant = isConstant;
        this.ref = ref;
        this.number = number;
        this.shape = shape;
        isBare = bare;
    }

    static Type constant(@Nullable LuaValue ref, double number) {
        Kind kind = ref != null ? Kind.REFERENCE : Loops.isSmall(number) ? Kind.SMALL : Kind.NUMBER;
        return new Type(kind, true, ref, number, null, false);
    }

    static Type table(Shape shape, boolean bare) {
        return new Type(Kind.TABLE, false, null, 0, shape, bare);
    }

    /** The type of what an instruction has given so far. */
    static Type ofResults(Site site) {
        return site.results() == Site.GAVE_NUMBER ? NUMBER : site.results() == Site.GAVE_REFERENCE ? REFERENCE : ANY;
    }

    boolean isSmall() {
        return kind == Kind.SMALL;
    }

    boolean isInt() {
        return kind == Kind.SMALL || kind == Kind.INT;
    }

    boolean isNumber() {
        return isInt() || kind == Kind.NUMBER;
    }

    boolean isTable() {
        return kind == Kind.TABLE;
    }

    boolean isReference() {
        return kind == Kind.TABLE || kind == Kind.REFERENCE;
    }

    /** Whether it is a number, a table or a constant, and so neither several values nor an unexpected nil. */
    boolean isDefinite() {
        return (isConstant && !(ref instanceof Values)) || isNumber() || isTable();
    }

    /** Whether values of the two are loaded by the same bytecode. */
    boolean isKeptLike(Type other) {
        if (isConstant || other.isConstant) {
            return isSameConstant(other);
        }
        return isInt() == other.isInt() && isNumber() == other.isNumber() && isReference() == other.isReference();
    }

    /** The type that covers both, which is this very object if it does. */
    Type join(Type other) {
        if (isSameConstant(other) || (shape != null && shape == other.shape && (!isBare || other.isBare))) {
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

    private boolean isSameConstant(Type other) {
        return isConstant && other.isConstant && ref == other.ref && Double.compare(number, other.number) == 0;
    }
}

package dev.tilewright.check.internal.lua;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a value from the code that makes it. Of an {@code a or b}, that is the last alternative. */
public sealed interface Expr
        permits Expr.Opaque,
                Expr.StringLiteral,
                Expr.Global,
                Expr.Field,
                Expr.Call,
                Expr.NewTable,
                Expr.Either,
                LuaFunctionInfo,
                Variable {

    /** The value, seen through the locals that are set only once. */
    default Expr resolved() {
        return this;
    }

    /** The text of a string literal, or else null. */
    default @Nullable String text() {
        return resolved() instanceof StringLiteral literal ? literal.value() : null;
    }

    /** As in {@code print} or {@code os.clock}; the empty text unless it is a global or a field of one. */
    default String path() {
        if (resolved() instanceof Field field && field.owner().resolved() instanceof Global global) {
            return global.name() + "." + field.key();
        }
        return resolved() instanceof Global global ? global.name() : "";
    }

    /** A value of which only the sort is known. */
    enum Opaque implements Expr {
        /** Nil, a boolean or a number. */
        CONSTANT,
        /** The result of an operator. */
        COMPUTED,
        /** The table of globals. */
        GLOBALS,
        UNKNOWN
    }

    record StringLiteral(String value, SourceSite site) implements Expr {}

    /** An {@code a or b} with a text on one side. It counts as the last, but for those who ask for both. */
    record Either(Expr first, Expr last) implements Expr {
        @Override
        public Expr resolved() {
            return last.resolved();
        }
    }

    record Global(String name, SourceSite site) implements Expr {}

    /** The key is the empty text unless it is a string literal. */
    record Field(Expr owner, String key, SourceSite site) implements Expr {}

    /** The arguments leave out the receiver of a call with a colon. */
    record Call(Expr callee, boolean colon, List<Expr> arguments, SourceSite site) implements Expr {
        /** The name of the method, or the empty text for a call with no colon. */
        public String method() {
            return colon && callee instanceof Field field ? field.key() : "";
        }

        /** What is before the colon. */
        public Expr receiver() {
            return colon && callee instanceof Field field ? field.owner() : Opaque.UNKNOWN;
        }

        /** An argument, counted from 0. */
        public Expr argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Opaque.UNKNOWN;
        }
    }

    /** A table constructor, with the keys that are written in it and the values that have none. */
    record NewTable(List<String> keys, List<Expr> items) implements Expr {}
}

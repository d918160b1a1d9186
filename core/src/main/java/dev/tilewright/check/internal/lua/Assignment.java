package dev.tilewright.check.internal.lua;

/** An assignment to a global, a field, or a local that has been declared before. */
public record Assignment(Expr target, Expr value, SourceSite site) {
    /** The name of the global that it sets, also as in {@code _G.name}; or else the empty text. */
    public String global() {
        if (target instanceof Expr.Field field && field.owner().path().equals("_G")) {
            return field.key();
        }
        return target instanceof Expr.Global global ? global.name() : "";
    }
}

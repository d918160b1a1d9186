package dev.tilewright.check.internal.lua;

/** A local or a parameter. */
public final class Variable implements Expr {
    private final String name;
    private final LuaFunctionInfo home;
    private final Expr initial;
    boolean reassigned;

    Variable(String name, LuaFunctionInfo home, Expr initial) {
        this.name = name;
        this.home = home;
        this.initial = initial;
    }

    public String name() {
        return name;
    }

    /** The function that declares it. */
    public LuaFunctionInfo home() {
        return home;
    }

    /** What it is declared with. */
    public Expr initial() {
        return initial;
    }

    @Override
    public Expr resolved() {
        return reassigned ? this : initial.resolved();
    }
}

package dev.tilewright.check.internal.lua;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** One function of a script, or the script's own top level, and what it does. Inner functions are not part of it. */
public final class LuaFunctionInfo implements Expr {
    final List<Expr.Global> globals = new ArrayList<>();
    final List<Expr.Field> fields = new ArrayList<>();
    final List<Expr.Call> calls = new ArrayList<>();
    final List<Expr.StringLiteral> texts = new ArrayList<>();
    final List<Assignment> writes = new ArrayList<>();
    final List<Expr> results = new ArrayList<>();
    final List<LuaFunctionInfo> inner = new ArrayList<>();
    final Set<Variable> used = new HashSet<>();
    final Set<Expr> probed = Collections.newSetFromMap(new IdentityHashMap<>());
    String name = "";

    private final LuaScript script;

    LuaFunctionInfo(LuaScript script) {
        this.script = script;
    }

    public LuaScript script() {
        return script;
    }

    public boolean isTopLevel() {
        return this == script.functions().get(0);
    }

    /** The field or global that it is stored in, or the empty text. */
    public String name() {
        return name;
    }

    /** Its reads of globals. */
    public List<Expr.Global> globals() {
        return globals;
    }

    /** Its reads of fields, those for calls too. */
    public List<Expr.Field> fields() {
        return fields;
    }

    public List<Expr.Call> calls() {
        return calls;
    }

    /** Its string literals, less the names of fields and the pieces that it joins to others. */
    public List<Expr.StringLiteral> texts() {
        return texts;
    }

    public List<Assignment> writes() {
        return writes;
    }

    /** The first value of each of its returns. */
    public List<Expr> results() {
        return results;
    }

    /** The values that it asks about as if they might be nil, as in {@code if jit then} or {@code x == nil}. */
    public Set<Expr> probed() {
        return probed;
    }
}

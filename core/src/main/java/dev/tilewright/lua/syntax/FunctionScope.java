package dev.tilewright.lua.syntax;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Upvaldesc;

/** The names of a function that is being read: its local variables, upvalues and labels, block by block. */
final class FunctionScope {
    /** A {@code break} is a jump to this label, which ends every loop. */
    static final LuaString BREAK = Strings.of("break");

    private static final int MOST_LOCALS = 200;
    private static final int MOST_UPVALUES = 255;
    private static final int MOST_LABELS = Short.MAX_VALUE;

    /** A label, or a list of jumps to one. */
    private static final class Mark {
        final LuaString name;
        final int pc;
        final int line;
        /** How many locals are in scope there. */
        int locals;

        Mark(LuaString name, int pc, int line, int locals) {
            this.name = name;
            this.pc = pc;
            this.line = line;
            this.locals = locals;
        }
    }

    private static final class Block {
        final @Nullable Block outer;
        final int firstLocal;
        final int firstLabel;
        final int firstGoto;
        /** Whether a closure shares one of its locals. */
        boolean isShared;

        Block(@Nullable Block outer, int firstLocal, int firstLabel, int firstGoto) {
            this.outer = outer;
            this.firstLocal = firstLocal;
            this.firstLabel = firstLabel;
            this.firstGoto = firstGoto;
        }
    }

    final Bytecode code;
    final Lexer lexer;

    private final @Nullable FunctionScope outer;
    private final List<LocVars> allLocals = new ArrayList<>();
    /** By register. Those past {@link Bytecode#locals} are declared, but not yet in scope. */
    private final List<LocVars> locals = new ArrayList<>();

    private final List<Upvaldesc> upvalues = new ArrayList<>();
    private final List<Prototype> functions = new ArrayList<>();
    private final List<Mark> labels = new ArrayList<>();
    /** Those that have not found their label yet. */
    private final List<Mark> gotos = new ArrayList<>();

    private Block block = new Block(null, 0, 0, 0);

    /** A chunk's main function. */
    FunctionScope(Lexer lexer, LuaString chunkName) {
        this(lexer, null, chunkName, 0);
        upvalues.add(new Upvaldesc(LuaValue.ENV, true, 0));
        code.prototype.is_vararg = 1;
    }

    private FunctionScope(Lexer lexer, @Nullable FunctionScope outer, LuaString chunkName, int line) {
        this.lexer = lexer;
        this.outer = outer;
        code = new Bytecode(lexer, line);
        code.prototype.source = chunkName;
    }

    FunctionScope beginFunction(int line) {
        return new FunctionScope(lexer, this, code.prototype.source, line);
    }

    /** Returns the number of an inner function. */
    int add(Prototype function) {
        code.checkLimit(functions.size() + 1, Lua.MAXARG_Bx, "functions");
        functions.add(function);
        return functions.size() - 1;
    }

    Prototype finish() {
        code.emit(Lua.OP_RETURN, 0, 1, 0);
        endLocalsFrom(0);
        if (!gotos.isEmpty()) {
            Mark lost = gotos.get(0);
            throw lexer.errorWithoutToken(
                    Strings.equal(lost.name, BREAK)
                            ? "<break> at line " + lost.line + " not inside a loop"
                            : "no visible label '" + lost.name + "' for <goto> at line " + lost.line);
        }
        Prototype prototype = code.finish();
        prototype.locvars = allLocals.toArray(new LocVars[0]);
        prototype.upvalues = upvalues.toArray(new Upvaldesc[0]);
        prototype.p = functions.toArray(new Prototype[0]);
        return prototype;
    }

    /** Names a local, which comes into scope with {@link #activate}. */
    LocVars declare(LuaString name) {
        code.checkLimit(locals.size() + 1, MOST_LOCALS, "local variables");
        LocVars local = new LocVars(name, 0, 0);
        locals.add(local);
        allLocals.add(local);
        return local;
    }

    void activate(int count) {
        for (int i = 0; i < count; i++) {
            locals.get(code.locals++).startpc = code.size();
        }
    }

    /** The variable of a name, which is a field of {@code _ENV} if nothing has declared it. */
    Expression resolve(LuaString name) {
        Expression variable = find(name, false);
        if (variable == null) {
            variable = requireNonNull(find(LuaValue.ENV, false));
            variable.index(new Expression(code, Expression.Form.CONSTANT, code.constant(name)));
        }
        return variable;
    }

    private @Nullable Expression find(LuaString name, boolean forClosure) {
        for (int register = code.locals - 1; register >= 0; register--) {
            if (Strings.equal(locals.get(register).varname, name)) {
                if (forClosure) {
                    blockOf(register).isShared = true;
                }
                return new Expression(code, Expression.Form.LOCAL, register);
            }
        }
        int index = 0;
        while (index < upvalues.size() && !Strings.equal(upvalues.get(index).name, name)) {
            index++;
        }
        if (index == upvalues.size()) {
            Expression outside = outer == null ? null : outer.find(name, true);
            if (outside == null) {
                return null;
            }
            code.checkLimit(index + 1, MOST_UPVALUES, "upvalues");
            upvalues.add(new Upvaldesc(name, outside.form == Expression.Form.LOCAL, outside.at));
        }
        return new Expression(code, Expression.Form.UPVALUE, index);
    }

    private Block blockOf(int register) {
        Block owner = block;
        while (owner.firstLocal > register) {
            owner = requireNonNull(owner.outer);
        }
        return owner;
    }

    void beginBlock() {
        block = new Block(block, code.locals, labels.size(), gotos.size());
    }

    /** Makes jumps that leave the block end the scope of its shared locals. */
    void closeSharedOn(int jumps) {
        if (block.isShared) {
            code.jumps.closeFrom(jumps, block.firstLocal);
        }
    }

    void endBlock(boolean isLoop) {
        Block ended = block;
        if (ended.isShared) {
            int jump = code.jumps.jump();
            closeSharedOn(jump);
            code.jumps.landHere(jump);
        }
        if (isLoop) {
            landGotos(new Mark(BREAK, code.size(), 0, code.locals));
        }
        endLocalsFrom(ended.firstLocal);
        labels.subList(ended.firstLabel, labels.size()).clear();
        for (int i = ended.firstGoto; i < gotos.size(); i++) {
            Mark jump = gotos.get(i);
            if (jump.locals > ended.firstLocal) {
                closeSharedOn(jump.pc);
                jump.locals = ended.firstLocal;
            }
        }
        block = requireNonNull(ended.outer);
        for (int i = gotos.size() - 1; i >= ended.firstGoto; i--) {
            jumpBack(i);
        }
    }

    private void endLocalsFrom(int register) {
        while (code.locals > register) {
            locals.remove(--code.locals).endpc = code.size();
        }
        code.freeRegister = register;
    }

    /** Sends a list of jumps to a label. */
    void addGoto(LuaString label, int jumps, int line) {
        code.checkLimit(gotos.size() + 1, MOST_LABELS, "gotos");
        gotos.add(new Mark(label, jumps, line, code.locals));
        jumpBack(gotos.size() - 1);
    }

    /** Returns the label's number, for {@link #placeLabel}. */
    int addLabel(LuaString name, int line) {
        Mark same = labelInBlock(name);
        if (same != null) {
            throw lexer.errorWithoutToken("label '" + name + "' already defined on line " + same.line);
        }
        code.checkLimit(labels.size() + 1, MOST_LABELS, "labels");
        labels.add(new Mark(name, code.jumps.here(), line, code.locals));
        return labels.size() - 1;
    }

    /** A label that ends its block is outside the scope of that block's locals. */
    void placeLabel(int number, boolean endsBlock) {
        Mark label = labels.get(number);
        label.locals = endsBlock ? block.firstLocal : label.locals;
        landGotos(label);
    }

    private @Nullable Mark labelInBlock(LuaString name) {
        for (int i = block.firstLabel; i < labels.size(); i++) {
            if (Strings.equal(labels.get(i).name, name)) {
                return labels.get(i);
            }
        }
        return null;
    }

    private void jumpBack(int index) {
        Mark jump = gotos.get(index);
        Mark label = labelInBlock(jump.name);
        if (label != null) {
            if (jump.locals > label.locals) {
                code.jumps.closeFrom(jump.pc, label.locals);
            }
            land(gotos.remove(index), label);
        }
    }

    private void landGotos(Mark label) {
        int kept = block.firstGoto;
        for (int i = kept; i < gotos.size(); i++) {
            Mark jump = gotos.get(i);
            if (Strings.equal(jump.name, label.name)) {
                land(jump, label);
            } else {
                gotos.set(kept++, jump);
            }
        }
        gotos.subList(kept, gotos.size()).clear();
    }

    private void land(Mark jump, Mark label) {
        if (jump.locals < label.locals) {
            throw lexer.errorWithoutToken("<goto " + jump.name + "> at line " + jump.line
                    + " jumps into the scope of local '" + locals.get(jump.locals).varname + "'");
        }
        code.jumps.landAt(jump.pc, label.pc);
    }
}

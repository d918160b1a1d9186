package dev.tilewright.check.internal.lua;

import static java.util.Objects.requireNonNull;

import dev.tilewright.check.internal.lua.Expr.Opaque;
import dev.tilewright.lua.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Upvaldesc;

/** Goes once through a function's instructions, with an {@link Expr} in each register, and notes what it does. */
final class BytecodeReader {
    private static final int REGISTERS = 260;

    private final Prototype code;
    private final LuaFunctionInfo function;
    private final Expr[] upvalues;
    private final Expr[] registers = new Expr[REGISTERS];

    /** The locals in scope, which lie in the lowest registers, and the instruction at which each ends. */
    private final List<Variable> locals = new ArrayList<>();

    private final Deque<Integer> ends = new ArrayDeque<>();
    private int nextLocal;

    /** The method that was looked up for a call with a colon, by the register of that call. */
    private final @Nullable Expr[] methods = new Expr[REGISTERS];

    /** The register behind the last value of a call or {@code ...} that gives all of its values. */
    private int top;

    /** The left sides of each {@code or}, by the instruction at which its right side ends. */
    private final Map<Integer, List<Alternative>> alternatives = new HashMap<>();

    private int pc;

    private record Alternative(int register, Expr value) {}

    private BytecodeReader(Prototype code, LuaScript script, Expr[] upvalues) {
        this.code = code;
        this.upvalues = upvalues;
        function = new LuaFunctionInfo(script);
        script.functions().add(function);
        Arrays.fill(registers, Opaque.UNKNOWN);
    }

    static void read(Prototype main, LuaScript script) {
        new BytecodeReader(main, script, new Expr[] {new Variable("_ENV", new LuaFunctionInfo(script), Opaque.GLOBALS)})
                .read();
    }

    private void read() {
        for (pc = 0; pc < code.code.length; pc++) {
            joinAlternatives();
            enterScopes(pc);
            step(code.code[pc]);
        }
    }

    private void enterScopes(int at) {
        while (!ends.isEmpty() && ends.peek() <= at) {
            ends.pop();
            locals.remove(locals.size() - 1);
        }
        for (; nextLocal < code.locvars.length && code.locvars[nextLocal].startpc <= at; nextLocal++) {
            LocVars local = code.locvars[nextLocal];
            if (local.endpc > at) {
                declare(Strings.text(local.varname), local.endpc);
            }
        }
    }

    private void declare(String name, int end) {
        Expr initial = registers[locals.size()];
        // As in "local setfenv = setfenv", with which libraries take along what only some versions of Lua have.
        if (initial instanceof Expr.Global global && global.name().equals(name)) {
            function.probed.add(initial);
        }
        Variable variable = new Variable(name, function, initial);
        // "local a = b or c" is not c, though that is what its register was given last.
        variable.reassigned = isJumpedTo(code.locvars[nextLocal].startpc) && !(initial instanceof Expr.Field);
        locals.add(variable);
        function.script().locals().add(name);
        ends.push(end);
    }

    private boolean isJumpedTo(int target) {
        for (int at = Math.max(0, target - REGISTERS); at < target - 1; at++) {
            if (Lua.GET_OPCODE(code.code[at]) == Lua.OP_JMP && at + 1 + Lua.GETARG_sBx(code.code[at]) == target) {
                return true;
            }
        }
        return false;
    }

    private void step(int instruction) {
        int a = Lua.GETARG_A(instruction);
        int b = Lua.GETARG_B(instruction);
        int c = Lua.GETARG_C(instruction);
        switch (Lua.GET_OPCODE(instruction)) {
            case Lua.OP_MOVE -> set(a, get(b));
            case Lua.OP_LOADK -> set(a, noted(constant(Lua.GETARG_Bx(instruction))));
            case Lua.OP_LOADKX -> set(a, noted(constant(Lua.GETARG_Ax(code.code[pc + 1]))));
            case Lua.OP_LOADBOOL -> set(a, Opaque.CONSTANT);
            case Lua.OP_LOADNIL -> fill(a, b + 1, Opaque.CONSTANT);
            case Lua.OP_GETUPVAL -> set(a, upvalue(b));
            case Lua.OP_GETTABUP -> set(a, index(upvalue(b), c));
            case Lua.OP_GETTABLE -> set(a, index(get(b), c));
            case Lua.OP_SETTABUP -> write(member(upvalue(a), b), noted(operand(c)));
            case Lua.OP_SETTABLE -> write(member(get(a), b), noted(operand(c)));
            case Lua.OP_SETUPVAL -> write(upvalues[b], get(a));
            case Lua.OP_NEWTABLE -> set(a, new Expr.NewTable(new ArrayList<>(), new ArrayList<>()));
            case Lua.OP_SELF -> {
                methods[a] = index(get(b), c);
                registers[a] = requireNonNull(methods[a]);
            }
            case Lua.OP_CONCAT -> {
                for (int piece = b; piece <= c; piece++) {
                    forget(registers[piece]);
                }
                set(a, Opaque.COMPUTED);
            }
            case Lua.OP_ADD, Lua.OP_SUB, Lua.OP_MUL, Lua.OP_DIV, Lua.OP_MOD, Lua.OP_POW, Lua.OP_UNM, Lua.OP_LEN ->
                set(a, Opaque.COMPUTED);
            case Lua.OP_NOT -> {
                probe(get(b));
                set(a, Opaque.COMPUTED);
            }
            case Lua.OP_EQ -> {
                if (Lua.ISK(c) && code.k[Lua.INDEXK(c)].isnil()) {
                    probe(operand(b));
                }
            }
            case Lua.OP_TEST -> {
                probe(get(a));
                noteAlternative(a, c);
            }
            case Lua.OP_TESTSET -> {
                probe(get(b));
                set(a, get(b));
                noteAlternative(a, c);
            }
            case Lua.OP_CALL, Lua.OP_TAILCALL -> call(a, b, c);
            case Lua.OP_RETURN -> {
                Expr result = get(a);
                if (b != 1) {
                    function.results.add(result);
                }
            }
            case Lua.OP_FORPREP -> registers[a + 3] = Opaque.UNKNOWN;
            case Lua.OP_JMP -> prepareLoop(pc + 1 + Lua.GETARG_sBx(instruction));
            case Lua.OP_VARARG -> {
                fill(a, Math.max(1, b - 1), Opaque.UNKNOWN);
                top = a + 1;
            }
            case Lua.OP_SETLIST -> {
                int end = b == 0 ? top : a + b + 1;
                for (int item = a + 1; item < end && registers[a] instanceof Expr.NewTable table; item++) {
                    table.items().add(registers[item]);
                }
                pc += c == 0 ? 1 : 0;
            }
            case Lua.OP_CLOSURE -> closure(a, code.p[Lua.GETARG_Bx(instruction)]);
            default -> {}
        }
    }

    /** An {@code or} is a test that jumps over its right side if the register is true. */
    private void noteAlternative(int register, int jumpsIfTrue) {
        if (jumpsIfTrue != 0 && register >= locals.size()) {
            alternatives
                    .computeIfAbsent(pc + 2 + Lua.GETARG_sBx(code.code[pc + 1]), end -> new ArrayList<>())
                    .add(0, new Alternative(register, registers[register]));
        }
    }

    private void joinAlternatives() {
        for (Alternative left : alternatives.getOrDefault(pc, List.of())) {
            Expr right = registers[left.register];
            if (left.value.text() != null || right.text() != null || right instanceof Expr.Either) {
                registers[left.register] = new Expr.Either(left.value, right);
            }
        }
    }

    /** The variables of a generic for come into scope before the instruction that fills them. */
    private void prepareLoop(int target) {
        if (target > pc && Lua.GET_OPCODE(code.code[target]) == Lua.OP_TFORCALL) {
            int first = Lua.GETARG_A(code.code[target]) + 3;
            if (first >= locals.size()) {
                Arrays.fill(registers, first, first + Lua.GETARG_C(code.code[target]), Opaque.UNKNOWN);
            }
        }
    }

    private void call(int a, int b, int c) {
        boolean colon = methods[a] == registers[a];
        List<Expr> arguments = new ArrayList<>();
        for (int i = a + (colon ? 2 : 1); i < (b == 0 ? top : a + b); i++) {
            arguments.add(get(i));
        }
        Expr.Call call = new Expr.Call(registers[a], colon, arguments, site());
        function.calls.add(call);
        if (call.callee().path().equals("type")) {
            probe(call.argument(0));
        }
        fill(a + 1, c - 2, Opaque.UNKNOWN);
        registers[a] = call;
        top = a + 1;
    }

    private void closure(int a, Prototype inner) {
        Expr[] captured = new Expr[inner.upvalues.length];
        BytecodeReader reader = new BytecodeReader(inner, function.script(), captured);
        function.inner.add(reader.function);
        set(a, reader.function);
        List<Variable> visible = new ArrayList<>(locals);
        // A local function is in scope in its own body.
        enterScopes(pc + 1);
        for (int i = 0; i < captured.length; i++) {
            Upvaldesc upvalue = inner.upvalues[i];
            List<Variable> scope = upvalue.idx < visible.size() ? visible : locals;
            captured[i] = !upvalue.instack
                    ? upvalues[upvalue.idx]
                    : upvalue.idx < scope.size() ? scope.get(upvalue.idx) : Opaque.UNKNOWN;
        }
        reader.read();
    }

    private Expr index(Expr owner, int key) {
        Expr member = member(owner, key);
        if (member instanceof Expr.Global global) {
            function.globals.add(global);
        } else if (member instanceof Expr.Field field) {
            function.fields.add(field);
        }
        return member;
    }

    private Expr member(Expr owner, int key) {
        Expr written = operand(key) instanceof Expr.Either either ? either.last() : operand(key);
        forget(written);
        String name = written instanceof Expr.StringLiteral text ? text.value() : "";
        return owner.resolved() == Opaque.GLOBALS && !name.isEmpty()
                ? new Expr.Global(name, site())
                : new Expr.Field(owner, name, site());
    }

    private void write(Expr target, Expr value) {
        function.writes.add(new Assignment(target, value, site()));
        String name = target instanceof Expr.Global global ? global.name() : "";
        if (target instanceof Expr.Field field) {
            name = field.key();
            if (field.owner() instanceof Expr.NewTable table) {
                table.keys().add(name);
            }
        } else if (target instanceof Variable variable) {
            variable.reassigned = true;
        }
        if (value.resolved() instanceof LuaFunctionInfo unnamed && unnamed.name.isEmpty()) {
            unnamed.name = name;
        }
    }

    private Expr get(int register) {
        if (register >= locals.size()) {
            return registers[register];
        }
        function.used.add(locals.get(register));
        return locals.get(register);
    }

    private Expr upvalue(int index) {
        if (upvalues[index] instanceof Variable variable) {
            function.used.add(variable);
        }
        return upvalues[index];
    }

    private void set(int register, Expr value) {
        registers[register] = value;
        if (register < locals.size()) {
            locals.get(register).reassigned = true;
            function.writes.add(new Assignment(locals.get(register), value, site()));
        }
    }

    private void fill(int first, int count, Expr value) {
        for (int i = 0; i < count; i++) {
            set(first + i, value);
        }
    }

    private Expr operand(int operand) {
        return Lua.ISK(operand) ? constant(Lua.INDEXK(operand)) : get(operand);
    }

    private Expr constant(int index) {
        return code.k[index] instanceof LuaString text
                ? new Expr.StringLiteral(Strings.text(text), site())
                : Opaque.CONSTANT;
    }

    private Expr noted(Expr value) {
        if (value instanceof Expr.StringLiteral text) {
            function.texts.add(text);
        }
        return value;
    }

    /** A literal that was loaded a moment ago has turned out to be a name or a piece. */
    @SuppressWarnings("ReferenceEquality") // It is this very literal, and no other of the same words.
    private void forget(Expr value) {
        List<Expr.StringLiteral> texts = function.texts;
        if (value instanceof Expr.Either either) {
            forget(either.first());
            forget(either.last());
        } else if (value instanceof Expr.StringLiteral) {
            texts.subList(Math.max(0, texts.size() - REGISTERS), texts.size()).removeIf(text -> text == value);
        }
    }

    private void probe(Expr value) {
        function.probed.add(value instanceof Expr.Either either ? either.last() : value);
    }

    private SourceSite site() {
        return new SourceSite(function, pc < code.lineinfo.length ? code.lineinfo[pc] : 0);
    }
}

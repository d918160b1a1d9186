package dev.tilewright.lua.compiler;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.interpreter.EntryPoint;
import dev.tilewright.lua.interpreter.OsrEntry;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.FunctionBody;
import org.jspecify.annotations.Nullable;

/** Compiles the hot functions of one runtime. */
public final class Compiler {
    /** The JVM never optimises a method of 8,000 bytes or more, which would then be slower than our interpreter. */
    private static final int LONGEST_METHOD = 7_900;

    /** A script that keeps making new code may take this long of the compiler, and then a fifth of the time. */
    private static final long CREDIT_NANOS = 1_000_000_000;

    private static final int NANOS_PER_NANO_OF_CREDIT = 5;

    private final RuntimeMembers members = new RuntimeMembers();
    private final boolean rationed;
    private long credit = CREDIT_NANOS;
    private long creditedAt = System.nanoTime();

    public Compiler(Lua.Tier tier) {
        rationed = tier == Lua.Tier.ADAPTIVE;
    }

    /** Null means that the interpreter has to do for now. */
    public @Nullable FunctionBody compileBody(EntryPoint start, Closure closure) {
        return (FunctionBody) compileIfTime(start, closure);
    }

    public @Nullable OsrEntry compileEntry(EntryPoint start, Closure closure) {
        return (OsrEntry) compileIfTime(start, closure);
    }

    /** The clock decides only how fast a script runs, since the tiers behave alike. */
    private @Nullable Object compileIfTime(EntryPoint start, Closure closure) {
        long now = System.nanoTime();
        credit = Math.min(CREDIT_NANOS, credit + (now - creditedAt) / NANOS_PER_NANO_OF_CREDIT);
        creditedAt = now;
        // What can wait is done only at full credit, so that many functions never hold up one frame together.
        if (rationed && credit < (start.isUrgent() ? 0 : CREDIT_NANOS)) {
            return null;
        }
        Object compiled = compile(start, new ConstantFolding(start, closure));
        credit -= System.nanoTime() - now;
        return compiled;
    }

    /** Compiles as many instructions as fit one method. The rest of a long function gets starts of its own. */
    private @Nullable Object compile(EntryPoint start, ConstantFolding constants) {
        for (MethodLayout layout = MethodLayout.of(start); layout != null; layout = layout.shortened()) {
            do {
                layout.settled = true;
                new Translation(layout, constants, Assembler.discarding(members)).run();
            } while (!layout.settled);
            ClassBuilder builder = new ClassBuilder(
                    members, start.pc == EntryPoint.CALL ? FunctionBody.class : OsrEntry.class, layout.isBaseline);
            Translation translation = new Translation(layout, constants, builder.assembler());
            translation.run();
            if (builder.endMethod() <= LONGEST_METHOD) {
                Object compiled = builder.instantiate(translation.registers.variableCount());
                translation.control.trace.register(compiled.getClass());
                return compiled;
            }
        }
        return null;
    }
}

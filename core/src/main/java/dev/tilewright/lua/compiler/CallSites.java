package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.host.HostFunction;
import dev.tilewright.lua.interpreter.CallSteps;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Calls;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.FunctionBody;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Values;
import java.util.List;

/** Calls and returns. */
final class CallSites extends BytecodeEmitter {
    private final Intrinsics intrinsics = new Intrinsics(this);
    private final HostCalls hostCalls = new HostCalls(this);

    private final Spreads spreads = new Spreads(this);

    CallSites(BytecodeEmitter other) {
        super(other);
    }

    void call(Instruction in, SiteProfile site) {
        if (in.flag && !site.has(SiteProfile.SPREAD)) {
            guards.single(in.a + in.b);
        }
        if (site.operands() == SiteProfile.TARGET) {
            toTarget(in, site);
        } else if (site.operands() == SiteProfile.CLOSURES) {
            toClosure(in, site);
        } else if (site.operands() == SiteProfile.TABLES) {
            toHandler(in, site);
        } else if (in.op == Op.TAIL_CALL) {
            control.firstOf(List.of(() -> replaceCaller(in, site), () -> toAnything(in, site)));
        } else {
            toAnything(in, site);
        }
    }

    void leave(Instruction in) {
        if (!control.isLeaf()) {
            asm.constant(machine.calls).call(CallStack.class, "leave");
        }
        if (in.b == 0) {
            asm.constant(Values.EMPTY);
        } else if (in.b > 1) {
            pushValues(in.a, in.b, in.flag);
        } else if (registers.type(in.a).isReference()) {
            registers.pushRef(in.a);
        } else {
            asm.constant(machine);
            registers.pushPair(in.a).call(Machine.class, "give");
        }
        control.leave();
    }

    private void toTarget(Instruction in, SiteProfile site) {
        Builtin target = site.target();
        guards.same(in.a, target);
        if (!site.has(SiteProfile.UNUSUAL_ARGUMENTS)) {
            HostFunction host = HostCalls.handleOf(target, in.b);
            Runnable shortcut =
                    host != null ? hostCalls.shortcut(in, site, host) : intrinsics.shortcut(in, site, target);
            if (shortcut != null) {
                control.missNoting(site, SiteProfile.UNUSUAL_ARGUMENTS, shortcut);
                return;
            }
        }
        // With its code as a constant, the JVM can inline the function and do without the Args.
        control.mayCall();
        asm.constant(target.code(), JavaFunction.class)
                .typed(NEW, Args.class)
                .op(DUP)
                .constant(target);
        pushArguments(in, site);
        asm.construct(Args.class).call(JavaFunction.class, "call");
        asm.constant(machine).call(Builtin.class, "outcome");
        takeResults(in, site);
    }

    private void toClosure(Instruction in, SiteProfile site) {
        guards.instance(in.a, Closure.class);
        control.mayCall();
        if (registers.type(in.a).ref instanceof Closure callee) {
            asm.constant(callee.code)
                    .call(Code.class, frozen ? "frozenEntry" : "entry")
                    .constant(callee);
        } else {
            registers.pushRef(in.a).cast(Closure.class);
            pushBody();
        }
        pushArguments(in, site);
        callBody(in, site);
    }

    /** The table that is called comes before the arguments, in the registers too. */
    private void toHandler(Instruction in, SiteProfile site) {
        registers.pushRef(in.a).call(CallSteps.class, "luaHandler").op(DUP).variable(ASTORE, registers.spareRef);
        guards.missIf(IFNULL);
        control.mayCall();
        if (site.has(SiteProfile.SPREAD) || in.b >= Function.DIRECT_ARGUMENTS) {
            // The charge for a long list has to be that of the general way.
            invoke(in, site);
            endCall(in, site);
            return;
        }
        asm.variable(ALOAD, registers.spareRef);
        pushBody();
        asm.push(in.b + 1);
        registers.pushPair(in.a);
        pushPairs(in, in.b);
        pushNils(Function.DIRECT_ARGUMENTS - 1 - in.b);
        callBody(in, site);
    }

    private void callBody(Instruction in, SiteProfile site) {
        asm.call(FunctionBody.class, "call");
        endCall(in, site);
    }

    private void endCall(Instruction in, SiteProfile site) {
        if (in.op == Op.TAIL_CALL) {
            leaveAfterTailCall();
        } else {
            takeResults(in, site);
        }
    }

    private void replaceCaller(Instruction in, SiteProfile site) {
        registers.pushRef(in.a).call(CallSteps.class, "entersLua");
        guards.missIf(IFEQ);
        control.mayCall();
        invoke(in, site);
        leaveAfterTailCall();
    }

    private void leaveAfterTailCall() {
        asm.constant(machine.calls).op(SWAP).call(CallStack.class, "leaveAfterTailCall");
        control.leave();
    }

    private void toAnything(Instruction in, SiteProfile site) {
        control.mayCall();
        invoke(in, site);
        takeResults(in, site);
    }

    private void invoke(Instruction in, SiteProfile site) {
        asm.constant(machine);
        registers.pushRef(in.a).constant(code.environment).call(Calls.class, "callee");
        pushArguments(in, site);
        asm.call(Calls.class, "call");
    }

    /** As {@link Function#call} takes them. */
    private void pushArguments(Instruction in, SiteProfile site) {
        if (site.has(SiteProfile.SPREAD)) {
            pushSpreading(in);
            return;
        }
        int fixed = Math.min(in.b, in.b > Function.DIRECT_ARGUMENTS ? 3 : Function.DIRECT_ARGUMENTS);
        asm.push(in.b);
        pushPairs(in, fixed);
        if (fixed < in.b) {
            pushValues(in.a + 1 + fixed, in.b - fixed, in.flag);
            asm.pushDouble(0);
        } else {
            pushNils(Function.DIRECT_ARGUMENTS - fixed);
        }
    }

    /** Does what {@link Calls#callSpreading} does, in the register of the last argument. */
    private void pushSpreading(Instruction in) {
        int fixed = Math.min(3, in.b - 1);
        int spread = in.a + in.b;
        if (in.b - fixed > 1) {
            pushValues(in.a + 1 + fixed, in.b - fixed, true);
            registers.store(spread, RegisterType.REFERENCE);
        }
        spreads.open(spread).push(fixed).op(IADD);
        pushPairs(in, fixed);
        spreads.pushAsArguments(Function.DIRECT_ARGUMENTS - fixed);
    }

    private void pushPairs(Instruction in, int count) {
        for (int i = 1; i <= count; i++) {
            registers.pushPair(in.a + i);
        }
    }
}

package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.interpreter.EntryPoint;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.UpvalueCell;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Upvaldesc;

/** Cells, upvalues, closures, and values that are dealt out to registers. */
final class Variables extends BytecodeEmitter {
    Variables(BytecodeEmitter other) {
        super(other);
    }

    void newCell(Instruction in) {
        control.mayFail();
        asm.constant(machine);
        registers.pushPair(in.a).call(UpvalueCell.class, "create");
        registers.store(in.a, RegisterType.REFERENCE);
    }

    void read(Instruction in, SiteProfile site) {
        boolean upvalue = in.op == Op.GET_UPVALUE;
        LuaValue constant = upvalue && !site.has(SiteProfile.VARIES) ? constants.upvalue(in.b) : null;
        if (constant != null) {
            if (control.learn(in.b)) {
                control.missNoting(site, SiteProfile.VARIES, () -> {
                    pushCell(true, in.b).get(UpvalueCell.class, "ref").constant(constant);
                    guards.missIf(IF_ACMPNE);
                });
            }
            registers.store(in.a, RegisterType.constant(constant, 0));
            return;
        }
        pushCell(upvalue, in.b).get(UpvalueCell.class, "ref");
        takePair(in.a, site, false, () -> pushCell(upvalue, in.b).get(UpvalueCell.class, "number"));
    }

    void write(Instruction in) {
        boolean upvalue = in.op == Op.SET_UPVALUE;
        int cell = upvalue ? in.b : in.a;
        if (frozen) {
            control.mayFail();
            asm.constant(machine);
            pushCell(upvalue, cell).get(UpvalueCell.class, "stamp").call(Machine.class, "checkWritable");
        }
        control.effect();
        control.forgetFacts();
        pushCell(upvalue, cell).op(DUP);
        registers.pushRef(in.c).put(UpvalueCell.class, "ref");
        registers.pushNumber(in.c).put(UpvalueCell.class, "number");
    }

    void closure(Instruction in) {
        Code inner = code.inner(in.b);
        Upvaldesc[] wanted = inner.prototype.upvalues;
        control.mayFail();
        asm.constant(machine).constant(inner).push(wanted.length).typed(ANEWARRAY, UpvalueCell.class);
        for (int i = 0; i < wanted.length; i++) {
            asm.op(DUP).push(i);
            pushCell(!wanted[i].instack, wanted[i].idx).op(AASTORE);
        }
        asm.call(Closure.class, "create");
        registers.store(in.a, RegisterType.REFERENCE);
    }

    private Assembler pushCell(boolean upvalue, int index) {
        if (!upvalue) {
            return registers.pushRef(index).cast(UpvalueCell.class);
        }
        asm.variable(ALOAD, Registers.SOURCE);
        if (start.pc != EntryPoint.CALL) {
            asm.get(CallFrame.class, "closure");
        }
        return asm.get(Closure.class, "upvalues").push(index).op(AALOAD);
    }
}

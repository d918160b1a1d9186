package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the bytecode of one method, in calls that chain. */
final class Assembler {
    private final MethodVisitor out;
    private final RuntimeMembers members;
    private final @Nullable ClassBuilder constants;

    Assembler(MethodVisitor out, RuntimeMembers members, @Nullable ClassBuilder constants) {
        this.out = out;
        this.members = members;
        this.constants = constants;
    }

    /** One whose output goes nowhere. */
    static Assembler discarding(RuntimeMembers members) {
        return new Assembler(new MethodVisitor(ASM9) {}, members, null);
    }

    /** The conditional jump that is taken when this one is not. */
    static int opposite(int jump) {
        return jump == IFNULL || jump == IFNONNULL ? jump ^ 1 : ((jump + 1) ^ 1) - 1;
    }

    Assembler op(int opcode) {
        out.visitInsn(opcode);
        return this;
    }

    Assembler variable(int opcode, int index) {
        out.visitVarInsn(opcode, index);
        return this;
    }

    Assembler push(int value) {
        if (value >= -1 && value <= 5) {
            out.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
        return this;
    }

    Assembler pushDouble(double value) {
        if (Double.doubleToRawLongBits(value) == 0 || value == 1) {
            out.visitInsn(value == 1 ? DCONST_1 : DCONST_0);
        } else {
            out.visitLdcInsn(value);
        }
        return this;
    }

    /** Pushes an object, as its own class or else the nearest one that is public. */
    Assembler constant(Object value) {
        Class<?> type = value.getClass();
        while (!Modifier.isPublic(type.getModifiers())) {
            type = type.getSuperclass();
        }
        return constant(value, type);
    }

    Assembler constant(Object value, Class<?> type) {
        if (constants != null) {
            constants.loadConstant(value, type);
        }
        return this;
    }

    Assembler jump(int opcode, Label target) {
        out.visitJumpInsn(opcode, target);
        return this;
    }

    Assembler mark(Label label) {
        out.visitLabel(label);
        return this;
    }

    /** Gives the code from here on a line number. */
    void line(int number) {
        Label label = new Label();
        out.visitLabel(label);
        out.visitLineNumber(number, label);
    }

    Assembler cast(Class<?> type) {
        return typed(CHECKCAST, type);
    }

    Assembler typed(int opcode, Class<?> type) {
        out.visitTypeInsn(opcode, RuntimeMembers.nameOf(type));
        return this;
    }

    Assembler get(Class<?> owner, String name) {
        return field(GETFIELD, owner, name);
    }

    Assembler put(Class<?> owner, String name) {
        return field(PUTFIELD, owner, name);
    }

    Assembler call(Class<?> owner, String name) {
        RuntimeMembers.Member method = members.method(owner, name);
        int opcode = method.isStatic() ? INVOKESTATIC : owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        out.visitMethodInsn(opcode, method.owner(), name, method.descriptor(), owner.isInterface());
        return this;
    }

    Method method(Class<?> owner, String name) {
        return members.reflect(owner, name);
    }

    /** For the JDK's classes, which are overloaded, and too large to be searched quickly. */
    Assembler callStatic(Class<?> owner, String name, String descriptor) {
        out.visitMethodInsn(INVOKESTATIC, RuntimeMembers.nameOf(owner), name, descriptor, false);
        return this;
    }

    /** Calls the one constructor of a class, on an object that is on the stack below the arguments. */
    Assembler construct(Class<?> type) {
        MethodType signature = MethodType.methodType(void.class, type.getConstructors()[0].getParameterTypes());
        out.visitMethodInsn(INVOKESPECIAL, RuntimeMembers.nameOf(type), "<init>", signature.descriptorString(), false);
        return this;
    }

    /** Calls the handle, which is on the stack below its arguments. */
    Assembler invokeExact(MethodHandle handle) {
        String owner = RuntimeMembers.nameOf(MethodHandle.class);
        out.visitMethodInsn(INVOKEVIRTUAL, owner, "invokeExact", handle.type().descriptorString(), false);
        return this;
    }

    /** Of two that cover an instruction, the earlier counts. */
    void catchExceptions(Label from, Label to, Label handler) {
        out.visitTryCatchBlock(from, to, handler, RuntimeMembers.nameOf(RuntimeException.class));
    }

    private Assembler field(int opcode, Class<?> owner, String name) {
        RuntimeMembers.Member field = members.field(owner, name);
        out.visitFieldInsn(opcode, field.owner(), name, field.descriptor());
        return this;
    }
}

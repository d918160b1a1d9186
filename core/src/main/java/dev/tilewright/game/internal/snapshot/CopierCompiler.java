package dev.tilewright.game.internal.snapshot;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;

/** Makes a copier that is as quick as one written by hand. It reaches each field through a handle that is a constant. */
final class CopierCompiler {
    private static final String PARENT = FieldCopier.class.getName().replace('.', '/');
    private static final String COPY = "(Ljava/lang/Object;[JI[Ljava/lang/Object;I)V";
    private static final Handle CLASS_DATA = new Handle(
            H_INVOKESTATIC,
            "java/lang/invoke/MethodHandles",
            "classDataAt",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;I)Ljava/lang/Object;",
            false);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final List<MethodHandle> handles = new ArrayList<>();
    private final MethodVisitor read;
    private final MethodVisitor write;

    private CopierCompiler() {
        writer.visit(V17, ACC_FINAL, PARENT + "Compiled", null, PARENT, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, PARENT, "<init>", "()V", false);
        end(constructor);
        read = writer.visitMethod(0, "read", COPY, null, null);
        write = writer.visitMethod(0, "write", COPY, null, null);
    }

    static FieldCopier compile(List<Field> primitives, List<Field> objects) {
        try {
            CopierCompiler compiler = new CopierCompiler();
            for (List<Field> fields : List.of(primitives, objects)) {
                for (int i = 0; i < fields.size(); i++) {
                    compiler.copy(fields.get(i), i);
                }
            }
            end(compiler.read);
            end(compiler.write);
            return (FieldCopier) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(compiler.writer.toByteArray(), List.copyOf(compiler.handles), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a copier cannot be loaded", e);
        }
    }

    private void copy(Field field, int index) throws IllegalAccessException {
        boolean word = field.getType().isPrimitive();
        boolean floating = field.getType() == double.class || field.getType() == float.class;
        Class<?> carrier = floating ? double.class : word ? long.class : Object.class;

        pushElement(read, word, index);
        MethodHandle getter = pushHandle(
                read, MethodHandles.lookup().unreflectGetter(field), MethodType.methodType(carrier, Object.class));
        invoke(read, getter);
        if (floating) {
            read.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToLongBits", "(D)J", false);
        }
        read.visitInsn(word ? LASTORE : AASTORE);

        if (!Modifier.isFinal(field.getModifiers())) {
            MethodHandle setter = pushHandle(
                    write,
                    MethodHandles.lookup().unreflectSetter(field),
                    MethodType.methodType(void.class, Object.class, carrier));
            pushElement(write, word, index);
            write.visitInsn(word ? LALOAD : AALOAD);
            if (floating) {
                write.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D", false);
            }
            invoke(write, setter);
        }
    }

    /** Pushes the handle, and the object whose field it reaches. */
    private MethodHandle pushHandle(MethodVisitor code, MethodHandle handle, MethodType type) {
        MethodHandle erased = MethodHandles.explicitCastArguments(handle, type);
        code.visitLdcInsn(new ConstantDynamic("_", MethodHandle.class.descriptorString(), CLASS_DATA, handles.size()));
        code.visitVarInsn(ALOAD, 1);
        handles.add(erased);
        return erased;
    }

    private static void pushElement(MethodVisitor code, boolean word, int index) {
        code.visitVarInsn(ALOAD, word ? 2 : 4);
        code.visitVarInsn(ILOAD, word ? 3 : 5);
        code.visitIntInsn(SIPUSH, index);
        code.visitInsn(IADD);
    }

    private static void invoke(MethodVisitor code, MethodHandle handle) {
        code.visitMethodInsn(
                INVOKEVIRTUAL,
                "java/lang/invoke/MethodHandle",
                "invokeExact",
                handle.type().descriptorString(),
                false);
    }

    private static void end(MethodVisitor code) {
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }
}

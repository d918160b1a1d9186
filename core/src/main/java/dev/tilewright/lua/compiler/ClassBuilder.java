package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import dev.tilewright.lua.interpreter.OsrEntry;
import dev.tilewright.lua.vm.FunctionBody;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Builds a hidden class with one method, which the JVM unloads once nothing refers to it. The objects that its code
 * needs are in static final fields, which the JVM treats as constants.
 */
final class ClassBuilder {
    private static final String NAME = "dev/tilewright/lua/compiler/Compiled";
    /** {@code jvm.options} keeps classes of this name from the JVM's optimiser. */
    private static final String BASELINE_NAME = NAME + "Baseline";
    /** More than any call needs. */
    private static final int DEEPEST_STACK = 32;

    private final RuntimeMembers members;
    private final Class<?> parent;
    private final String className;
    private final MethodVisitor method;
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final Map<Object, Integer> constantNumbers = new IdentityHashMap<>();
    private final ClassWriter writer = new ClassWriter(0);

    /** The parent is {@link FunctionBody} or {@link OsrEntry}. */
    ClassBuilder(RuntimeMembers members, Class<?> parent, boolean isBaseline) {
        this.members = members;
        this.parent = parent;
        className = isBaseline ? BASELINE_NAME : NAME;
        // Classes of this version need no stack maps, which would take most of the time of compiling.
        writer.visit(V1_5, ACC_FINAL, className, null, RuntimeMembers.nameOf(parent), null);
        String name = parent == FunctionBody.class ? "call" : "run";
        method = writer.visitMethod(
                ACC_PUBLIC, name, members.method(parent, name).descriptor(), null, null);
    }

    Assembler assembler() {
        return new Assembler(method, members, this);
    }

    void loadConstant(Object value, Class<?> type) {
        Integer number = constantNumbers.get(value);
        if (number == null || !type.isAssignableFrom(constantTypes.get(number))) {
            number = constants.size();
            constantNumbers.put(value, number);
            constants.add(value);
            constantTypes.add(type);
        }
        access(method, GETSTATIC, number);
    }

    /** Returns the length of the method in bytes. */
    int endMethod() {
        Label end = new Label();
        method.visitLabel(end);
        return end.getOffset();
    }

    Object instantiate(int variables) {
        method.visitMaxs(DEEPEST_STACK, variables);
        addConstructor();
        addConstants();
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("compiled code cannot be loaded", e);
        }
    }

    /** What the initialiser of a compiled class calls. */
    static Object[] constantsOf(MethodHandles.Lookup compiled) throws IllegalAccessException {
        return MethodHandles.classData(compiled, "_", Object[].class);
    }

    private void addConstructor() {
        MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, RuntimeMembers.nameOf(parent), "<init>", "()V", false);
        code.visitInsn(RETURN);
        code.visitMaxs(DEEPEST_STACK, 1);
    }

    private void addConstants() {
        MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        Assembler asm = new Assembler(code, members, null);
        asm.callStatic(MethodHandles.class, "lookup", "()Ljava/lang/invoke/MethodHandles$Lookup;");
        asm.call(ClassBuilder.class, "constantsOf");
        for (int number = 0; number < constants.size(); number++) {
            Class<?> type = constantTypes.get(number);
            writer.visitField(ACC_STATIC | ACC_FINAL, Integer.toString(number), type.descriptorString(), null, null);
            asm.op(DUP).push(number).op(AALOAD).cast(type);
            access(code, PUTSTATIC, number);
        }
        asm.op(RETURN);
        code.visitMaxs(DEEPEST_STACK, 1);
    }

    private void access(MethodVisitor code, int opcode, int number) {
        code.visitFieldInsn(
                opcode,
                className,
                Integer.toString(number),
                constantTypes.get(number).descriptorString());
    }
}

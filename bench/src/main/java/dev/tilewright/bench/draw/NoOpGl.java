package dev.tilewright.bench.draw;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** An OpenGL that does nothing. It is a generated class, since a proxy would box every argument. */
final class NoOpGl {
    private final GL20 nothing = generate();

    /** Does the work with every OpenGL call dropped. What it uses must have been made with the real one. */
    void run(Runnable work) {
        GL20 real = Gdx.gl20;
        Gdx.gl = Gdx.gl20 = nothing;
        try {
            work.run();
        } finally {
            Gdx.gl = Gdx.gl20 = real;
        }
    }

    private static GL20 generate() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {Type.getInternalName(GL20.class)};
        String name = Type.getInternalName(NoOpGl.class) + "Calls";
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", interfaces);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        for (Method method : GL20.class.getMethods()) {
            Type result = Type.getReturnType(method);
            MethodVisitor body = writer.visitMethod(
                    Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
            body.visitInsn(result.getSort() == Type.OBJECT ? Opcodes.ACONST_NULL : Opcodes.ICONST_0);
            body.visitInsn(result.getOpcode(Opcodes.IRETURN));
            body.visitMaxs(0, 0);
        }
        try {
            return (GL20) MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}

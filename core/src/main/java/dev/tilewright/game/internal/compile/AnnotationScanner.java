package dev.tilewright.game.internal.compile;

import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Which classes bear the engine's annotations, learnt from their bytes so that no other class is loaded. */
final class AnnotationScanner {
    private static final String ENGINE = "Ldev/tilewright/";
    private static final int VERSION_OFFSET = 6;

    private final Map<String, Set<String>> byDescriptor = new HashMap<>();

    /** The names of the classes with an annotation, sorted. */
    Set<String> with(Class<? extends Annotation> annotation) {
        return byDescriptor.getOrDefault(Type.getDescriptor(annotation), Set.of());
    }

    void read(byte[] classFile) {
        if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(ENGINE)) {
            return;
        }
        // ASM refuses classes from a Java newer than itself, whose annotations it reads well enough.
        byte[] readable = classFile.clone();
        readable[VERSION_OFFSET] = 0;
        readable[VERSION_OFFSET + 1] = Opcodes.V17;
        ClassReader reader = new ClassReader(readable);
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                byDescriptor
                        .computeIfAbsent(descriptor, key -> new TreeSet<>())
                        .add(reader.getClassName().replace('/', '.'));
                return null;
            }
        };
        reader.accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    }
}

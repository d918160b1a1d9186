package dev.tilewright.game.internal.snapshot;

import dev.tilewright.lua.table.TableShape;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.Component;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.state.Restorable;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SavedClass.SavedField;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state in the objects of one class, as a run of words and one of references. The fields that a save holds come
 * first in each, and then those that only snapshots do.
 */
final class ClassLayout {
    /** Making code takes longer than this many objects do by reflection. */
    private static final int USES_BEFORE_COMPILING = 5000;

    private static final ClassValue<ClassLayout> OF_CLASS = new ClassValue<>() {
        @Override
        protected ClassLayout computeValue(Class<?> type) {
            return new ClassLayout(type, false);
        }
    };

    final int words;
    final int references;

    /** A number for the name of each saved field. */
    final long[] wordNames;

    final long[] referenceNames;

    /** The references that may lead to more state. */
    final int[] followed;

    final boolean ofEngine;
    final boolean restorable;
    final StateKind stateKind;

    /** Whether it is a collection or a map that cannot be changed. */
    final boolean isFixed;

    final boolean isRecord;
    final long kind;

    /** The component that it is, or is the API of. */
    final @Nullable Component component;

    private final Class<?> type;

    /** The layout of what each reference held last, which it nearly always holds again. */
    private final @Nullable ClassLayout[] lastHeld;

    private final List<Field> primitives = new ArrayList<>();
    private final List<Field> objects = new ArrayList<>();

    // Games on other threads share these. Whichever copier they see does the same.
    private FieldCopier copier;
    private int uses;

    private ClassLayout(Class<?> type, boolean everyPrimitive) {
        SavedClass saved = SavedClass.of(type);
        boolean closed = isImmutable(type);
        List<SavedField> savedFields = closed && !type.isRecord() ? List.of() : saved.fields();
        savedFields.forEach(savedField -> add(savedField.field()));
        wordNames = namesOf(savedFields, true);
        referenceNames = namesOf(savedFields, false);
        for (Class<?> owner = type; owner != null && SavedClass.isOfEngine(owner); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                boolean wanted = field.isAnnotationPresent(InSnapshots.class)
                        || owner.isAnnotationPresent(InSnapshots.class)
                        || (everyPrimitive && field.getType().isPrimitive());
                if (wanted
                        && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                        && !field.isSynthetic()) {
                    field.setAccessible(true);
                    add(field);
                }
            }
        }
        words = primitives.size();
        references = objects.size();
        followed = IntStream.range(0, references)
                .filter(i -> !closed && isFollowed(objects.get(i)))
                .toArray();
        ofEngine = saved.isOfEngine();
        restorable = Restorable.class.isAssignableFrom(type);
        stateKind = StateKind.of(
                type, !closed && (words + references > 0 || restorable || Component.ofClass(type) != null));
        isFixed = type.getName().startsWith("java.util.ImmutableCollections");
        this.type = type;
        lastHeld = new ClassLayout[references];
        isRecord = type.isRecord();
        kind = saved.kind().hashCode();
        component = Component.ofClass(type);
        copier = new ReflectiveCopier(primitives, objects);
    }

    static ClassLayout of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** For a class of the Lua runtime, which cannot have the world's annotations. */
    static ClassLayout ofPrimitives(Class<?> type) {
        return new ClassLayout(type, true);
    }

    /** The layout of what one of its references holds. */
    ClassLayout ofHeld(int reference, Object held) {
        ClassLayout layout = lastHeld[reference];
        if (layout == null || layout.type != held.getClass()) {
            layout = of(held.getClass());
            // A game's class would stay loaded for as long as this one does.
            lastHeld[reference] = layout.ofEngine || layout.type.getClassLoader() == null ? layout : null;
        }
        return layout;
    }

    /** The field of one of its references. */
    Field reference(int index) {
        return objects.get(index);
    }

    FieldCopier copier() {
        if (uses < USES_BEFORE_COMPILING && ++uses == USES_BEFORE_COMPILING) {
            copier = CopierCompiler.compile(primitives, objects);
        }
        return copier;
    }

    private static boolean isFollowed(Field field) {
        InSnapshots mark = field.getAnnotation(InSnapshots.class);
        return !isImmutable(field.getType())
                && field.getType() != MapInstance.class
                && field.getType() != Simulation.class
                && (mark == null || mark.followed());
    }

    /** Maps and all that is read from them never change. */
    private static boolean isImmutable(Class<?> type) {
        return type == String.class
                || type.isEnum()
                || type == Boolean.class
                || type == Double.class
                || type == Long.class
                || type == Integer.class
                || TypeDefinition.class.isAssignableFrom(type)
                || type == TableShape.class
                || type.getName().startsWith("dev.tilewright.problem.")
                || type.getName().startsWith("dev.tilewright.tiled.");
    }

    private void add(Field field) {
        List<Field> fields = field.getType().isPrimitive() ? primitives : objects;
        if (!fields.contains(field)) {
            fields.add(field);
        }
    }

    private static long[] namesOf(List<SavedField> savedFields, boolean primitive) {
        return savedFields.stream()
                .filter(savedField -> savedField.field().getType().isPrimitive() == primitive)
                .mapToLong(savedField -> Digests.of(savedField.name()))
                .toArray();
    }
}

package dev.tilewright.game.internal.save.read;

import static dev.tilewright.world.internal.state.SavedClass.argumentOf;
import static java.util.Objects.requireNonNull;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.BlankInstances;
import dev.tilewright.world.internal.state.Component;
import dev.tilewright.world.internal.state.KindNames;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SavedClass.SavedField;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.time.Activity;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Reads Java's values as the types that their fields have now. One that does not fit is thrown as an
 * IllegalArgumentException, whose message goes on from the field's name.
 */
final class JavaReader {
    final LuaReader lua;

    private final LoadContext loading;
    private final References references;
    private final BlankInstances instances;

    JavaReader(LoadContext loading) {
        this.loading = loading;
        references = loading.references;
        instances = new BlankInstances(loading.game.services());
        lua = new LuaReader(loading, this);
    }

    /** Sets the marked fields of an object that was there before the save. The subject is what a warning calls it. */
    void fill(Object owner, Node written, String subject) {
        fill(owner, SavedClass.of(owner.getClass()).marked(), written, subject);
    }

    /** Sets a Java field to what a script had under its name, before the type was moved to Java. */
    void assign(Entity entity, SavedField savedField, @Nullable Object value) {
        try {
            savedField.set(entity, JavaValues.toJava(value, savedField.type(), "as a Java field"));
        } catch (IllegalArgumentException e) {
            warnOfMisfit(savedField.name(), entity.type(), e);
        }
    }

    /** The value, which goes into the present one where that is a collection, so that it stays of its class. */
    @Nullable
    Object value(@Nullable Object written, Type type, @Nullable Object present) {
        Class<?> declared = JavaValues.classOf(type);
        if (declared == Optional.class) {
            return Optional.ofNullable(value(written, argumentOf(type, 0), null));
        }
        Object value;
        if (written instanceof Node node) {
            value = node(node, type, declared, present);
        } else if (written instanceof List<?> items) {
            value = list(items, type, declared, present);
        } else {
            value = Scalars.read(written, declared);
        }
        boolean fits = declared.isPrimitive()
                ? !(written instanceof List<?>) && value != null
                : value == null || declared.isInstance(value);
        if (!fits) {
            throw Scalars.misfit(declared);
        }
        return value;
    }

    private void fill(Object owner, List<SavedField> savedFields, Node written, String subject) {
        for (int i = 0; i < written.size(); i++) {
            SavedField savedField = SavedField.named(savedFields, Tags.unescape(written.name(i)));
            try {
                if (savedField != null) {
                    set(owner, savedField, written.value(i));
                } else if (!written.name(i).equals(Tags.KIND)
                        && !(owner instanceof Entity)
                        && SavedClass.of(owner.getClass()).isOfEngine()) {
                    loading.warnOfUnknown(written.name(i), subject);
                }
            } catch (IllegalArgumentException e) {
                warnOfMisfit(written.name(i), subject, e);
            }
        }
    }

    private void warnOfMisfit(String field, String subject, IllegalArgumentException e) {
        loading.warn(
                "changed-field",
                "the saved field " + Wording.quote(field) + " of " + subject + " " + e.getMessage()
                        + "; it has its default instead");
    }

    private void set(Object owner, SavedField savedField, @Nullable Object written) {
        if (written instanceof Node || written instanceof List<?>) {
            Object present = savedField.get(owner);
            boolean keeps = savedField.isFinal() || Containers.isMutable(present);
            Object value = value(written, savedField.type(), keeps ? present : null);
            if (value != present) {
                savedField.set(owner, value);
            }
        } else if (written == null
                && savedField.get(owner) != null
                && SavedClass.of(savedField.field().getDeclaringClass()).isOfEngine()) {
            // Those of the engine's fields that may be null begin so.
            throw Scalars.misfit(JavaValues.classOf(savedField.type()));
        } else {
            savedField.set(owner, value(written, savedField.type(), null));
        }
    }

    private @Nullable Object node(Node node, Type type, Class<?> declared, @Nullable Object present) {
        return switch (node.size() == 1 ? node.name(0) : "") {
            case Tags.ENTITY ->
                declared == EntityState.class ? EntityState.of(references.entity(node)) : references.entity(node);
            case Tags.SHARED -> shared(node, declared, present);
            case Tags.NUMBER -> Scalars.read(Tags.numberOf(node), declared);
            case Tags.INT -> value(node.value(0), isLoose(declared) ? int.class : declared, null);
            case Tags.LONG -> value(node.value(0), isLoose(declared) ? long.class : declared, null);
            case Tags.FLOAT -> value(node.value(0), isLoose(declared) ? float.class : declared, null);
            case Tags.COLOR -> value(node.value(0), Color.class, null);
            case Tags.SET -> list(node.list(Tags.SET), type, isLoose(declared) ? Set.class : declared, present);
            case Tags.SERVICE -> loading.singletons().find(node.text(Tags.SERVICE));

            case Tags.TASK -> lua.coroutines.task(node.node(Tags.TASK));
            case Tags.CALLBACK -> {
                List<LuaValue> parts = lua.values(node.list(Tags.CALLBACK));
                yield parts.get(0).isnil()
                        ? null
                        : loading.game.scripts().bridge().callback(type, parts.get(0), parts.get(1));
            }
            case Tags.LUA, Tags.RAW -> {
                LuaValue held = lua.value(node.value(0));
                if (node.is(Tags.RAW) && declared.isInstance(held)) {
                    yield held;
                }
                Object value = loading.game.scripts().bridge().toJava(held);
                yield declared.isInstance(value) ? value : JavaValues.toJava(value, type, "now");
            }
            default -> {
                Component component = node.size() == 1 && node.name(0).startsWith("$")
                        ? Component.named(node.name(0).substring(1))
                        : null;
                if (component != null) {
                    EntityState owner = EntityState.of(references.entity(node.node(node.name(0))));
                    yield declared == component.savedField.field().getType()
                            ? component.of(owner)
                            : component.apiOf(owner);
                }
                if (!node.is(Tags.KIND) && (declared == Object.class || Map.class.isAssignableFrom(declared))) {
                    yield map(node, type, declared, present);
                }
                Class<?> made = classOf(node, declared);
                yield made.isRecord() ? record(node, made) : filled(blank(made, present), node);
            }
        };
    }

    private Object shared(Node marker, Class<?> declared, @Nullable Object present) {
        int index = references.indexOf(marker);
        Object alive = references.alive(index);
        if (alive != null) {
            return alive;
        }
        if (references.contents(index) instanceof String text) {
            return requireNonNull(Scalars.read(text, declared));
        }
        if (!(references.contents(index) instanceof Node contents)) {
            throw Scalars.misfit(declared);
        }
        Object object = blank(classOf(contents, declared), present);
        references.made(index, object, () -> filled(object, contents));
        return object;
    }

    private static Class<?> classOf(Node node, Class<?> declared) {
        Class<?> made = node.is(Tags.KIND) ? KindNames.find(node.text(Tags.KIND), declared) : declared;
        boolean isData = made != null
                && (made.isRecord()
                        || node.is(Tags.KIND)
                        || !SavedClass.of(made).fields().isEmpty())
                && !Entity.class.isAssignableFrom(made);
        if (made == null || !isData) {
            throw Scalars.misfit(declared);
        }
        return made;
    }

    private Object blank(Class<?> type, @Nullable Object present) {
        if (type.isRecord()) {
            throw Scalars.misfit(type);
        }
        return present != null && present.getClass() == type ? present : instances.blank(type);
    }

    private Object filled(Object object, Node written) {
        if (object instanceof Activity activity) {
            activity.belongTo(Simulation.of(loading.game.world()));
        }
        Class<?> type = object.getClass();
        fill(object, SavedClass.of(type).fields(), written, type.getSimpleName());
        return object;
    }

    private Object record(Node written, Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] arguments = new Object[components.length];
        for (SavedField savedField : SavedClass.of(type).fields()) {
            int at = 0;
            while (!components[at].getName().equals(savedField.field().getName())) {
                at++;
            }
            arguments[at] = written.has(savedField.name())
                    ? value(written.get(savedField.name()), savedField.type(), null)
                    : BlankInstances.zeroOf(savedField.field().getType());
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("is refused by the constructor of " + type.getSimpleName(), e);
        }
    }

    private Object list(List<?> items, Type type, Class<?> declared, @Nullable Object present) {
        Type itemType = argumentOf(type, 0);
        if (declared.isArray()) {
            Object array = Array.newInstance(declared.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, value(items.get(i), itemType, null));
            }
            return array;
        }
        @Nullable Object[] values = new Object[items.size()];
        Arrays.setAll(values, i -> value(items.get(i), itemType, null));
        Collection<@Nullable Object> collection = Containers.emptyCollection(declared, itemType, present);
        collection.addAll(Arrays.asList(values));
        return collection;
    }

    private Object map(Node node, Type type, Class<?> declared, @Nullable Object present) {
        Type keyType = argumentOf(type, 0);
        Type valueType = argumentOf(type, 1);
        Map<@Nullable Object, @Nullable Object> map = Containers.emptyMap(declared, keyType, present);
        if (node.is(Tags.PAIRS)) {
            for (Object written : node.list(Tags.PAIRS)) {
                List<?> pair = node.as(written, List.class, Tags.PAIRS);
                map.put(value(pair.get(0), keyType, null), value(pair.get(1), valueType, null));
            }
            return map;
        }
        for (int i = 0; i < node.size(); i++) {
            map.put(value(Tags.unescape(node.name(i)), keyType, null), value(node.value(i), valueType, null));
        }
        return map;
    }

    private static boolean isLoose(Class<?> declared) {
        return declared == Object.class || declared == Number.class;
    }
}

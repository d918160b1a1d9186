package dev.tilewright.game.internal.save.read;

import dev.tilewright.world.internal.types.JavaValues;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the empty collection that a field is to be filled with: the one that it has, or one that its type can hold. */
@SuppressWarnings({"unchecked", "rawtypes", "JdkObsolete"}) // The items are read as the field's type says.
final class Containers {
    private record Sort(Class<?> type, Supplier<Object> maker) {}

    /** Those that keep their order come first. */
    private static final List<Sort> COLLECTIONS = List.of(
            new Sort(ArrayList.class, ArrayList::new),
            new Sort(LinkedHashSet.class, LinkedHashSet::new),
            new Sort(ArrayDeque.class, ArrayDeque::new),
            new Sort(LinkedList.class, LinkedList::new),
            new Sort(TreeSet.class, TreeSet::new),
            new Sort(PriorityQueue.class, PriorityQueue::new));

    private static final List<Sort> MAPS = List.of(
            new Sort(LinkedHashMap.class, LinkedHashMap::new),
            new Sort(TreeMap.class, TreeMap::new),
            new Sort(IdentityHashMap.class, IdentityHashMap::new));

    private static final List<Class<?>> OTHERS = List.of(HashSet.class, HashMap.class, EnumSet.class, EnumMap.class);

    private Containers() {}

    static boolean isMutable(@Nullable Object value) {
        if (value instanceof ArrayList<?>) {
            return true;
        }
        return (value instanceof Collection<?> || value instanceof Map<?, ?>)
                && (OTHERS.stream().anyMatch(type -> type.isInstance(value))
                        || COLLECTIONS.stream().anyMatch(sort -> sort.type.isInstance(value))
                        || MAPS.stream().anyMatch(sort -> sort.type.isInstance(value)));
    }

    static Collection<@Nullable Object> emptyCollection(Class<?> declared, Type item, @Nullable Object present) {
        if (present instanceof Collection own && isMutable(own)) {
            own.clear();
            return own;
        }
        return declared == EnumSet.class
                ? EnumSet.noneOf((Class) JavaValues.classOf(item))
                : (Collection) make(COLLECTIONS, declared);
    }

    static Map<@Nullable Object, @Nullable Object> emptyMap(Class<?> declared, Type key, @Nullable Object present) {
        if (present instanceof Map own && isMutable(own)) {
            own.clear();
            return own;
        }
        return declared == EnumMap.class ? new EnumMap(JavaValues.classOf(key)) : (Map) make(MAPS, declared);
    }

    private static Object make(List<Sort> sorts, Class<?> declared) {
        for (Sort sort : sorts) {
            if (declared.isAssignableFrom(sort.type)) {
                return sort.maker.get();
            }
        }
        throw Scalars.misfit(declared);
    }
}

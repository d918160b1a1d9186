package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.types.Members;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The objects that one game hands to constructors: the engine's own, such as the world, and the game's. */
public final class Services {
    private final Map<Class<?>, Object> byType = new LinkedHashMap<>();
    private final List<BiConsumer<Class<?>, Object>> watchers = new ArrayList<>();

    /** Starts with none. */
    public Services() {}

    /** Hands out this object to whoever asks for the type. */
    public <T> Services provide(Class<T> type, T service) {
        byType.put(type, type.cast(service));
        watchers.forEach(watcher -> watcher.accept(type, service));
        return this;
    }

    /** Gives each service that there is, with its type. */
    @Internal
    public void forEach(BiConsumer<Class<?>, Object> visitor) {
        byType.forEach(visitor);
    }

    /** Tells the watcher of each service that there is, and of each that comes later. */
    @Internal
    public void watch(BiConsumer<Class<?>, Object> watcher) {
        byType.forEach(watcher);
        watchers.add(watcher);
    }

    /** The service of a type, if there is one. */
    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(type.cast(byType.get(type)));
    }

    /**
     * The service of a type.
     *
     * @throws IllegalStateException if none was provided
     */
    public <T> T get(Class<T> type) {
        return find(type)
                .orElseThrow(() -> new IllegalStateException("the game has no " + type.getSimpleName()
                        + "; mark that class @Service, or give one to GameSetup.service"));
    }

    /** Makes an object with its one constructor, whose parameters are services. */
    public <T> T construct(Class<T> type) {
        Constructor<?> constructor = constructorOf(type);
        Object[] arguments =
                Arrays.stream(constructor.getParameterTypes()).map(this::get).toArray();
        try {
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw Members.thrownBy(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getSimpleName() + " cannot be made; is it abstract?", e);
        }
    }

    private static Constructor<?> constructorOf(Class<?> type) {
        Constructor<?>[] all = type.getDeclaredConstructors();
        List<Constructor<?>> candidates = List.of(all.length == 1 ? all : type.getConstructors());
        if (candidates.size() != 1) {
            throw new IllegalStateException(
                    type.getSimpleName() + " has several constructors; make exactly one of them public");
        }
        return candidates.get(0);
    }
}

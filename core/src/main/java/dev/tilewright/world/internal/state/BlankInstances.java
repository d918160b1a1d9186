package dev.tilewright.world.internal.state;

import dev.tilewright.world.Services;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes blank objects for a save to fill. */
public final class BlankInstances {
    private final Services services;
    private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

    public BlankInstances(Services services) {
        this.services = services;
    }

    /**
     * Calls the constructor that takes least, with the services that it asks for and with 0 or null for the rest.
     *
     * @throws IllegalArgumentException if that fails
     */
    public Object blank(Class<?> type) {
        try {
            Constructor<?> constructor = constructors.computeIfAbsent(type, BlankInstances::simplest);
            Class<?>[] parameters = constructor.getParameterTypes();
            @Nullable Object[] arguments = new Object[parameters.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = parameters[i].isPrimitive()
                        ? zeroOf(parameters[i])
                        : services.find(parameters[i]).orElse(null);
            }
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IllegalArgumentException(
                    "is a " + type.getSimpleName() + ", which needs a constructor without parameters", e);
        }
    }

    /** What a field of the type holds before it is set. */
    public static @Nullable Object zeroOf(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }

    private static Constructor<?> simplest(Class<?> type) {
        Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                .min(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .orElseThrow();
        constructor.setAccessible(true);
        return constructor;
    }
}

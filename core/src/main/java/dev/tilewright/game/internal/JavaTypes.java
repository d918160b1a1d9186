package dev.tilewright.game.internal;

import dev.tilewright.Release;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.internal.compile.GameClasses;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Service;
import dev.tilewright.world.Services;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.types.JavaSources;
import dev.tilewright.world.internal.types.OnlyWith;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Puts a game's annotated Java classes to work, as services and as entity types. */
public final class JavaTypes {
    private static final String BUILT_IN = "dev.tilewright.world.internal.builtin.";

    private JavaTypes() {}

    /** Makes each {@link Service} that the program has not given itself, after those that it needs. */
    public static void provideServices(GameClasses classes, Services services, Problems problems) {
        List<Class<?>> waiting = new ArrayList<>(classes.with(Service.class));
        waiting.removeIf(type -> services.find(type).isPresent());
        while (!waiting.isEmpty()) {
            // Of services that need each other none is ready, and making the first says what it lacks.
            Class<?> next = waiting.stream()
                    .filter(type -> !needsAny(type, waiting))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            try {
                provide(next, services);
            } catch (RuntimeException | LinkageError e) {
                problems.report(CallGuard.problemOf(e, JavaSources.of(next)));
            }
        }
    }

    /** Registers each {@link EntityType}, those that override after the others. */
    public static void register(GameClasses classes, EntityRegistry registry, Release release, Problems problems) {
        classes.failed().forEach(file -> registry.markBroken(GamePaths.baseName(file)));
        List<Class<?>> types = new ArrayList<>(classes.with(EntityType.class));
        types.removeIf(type -> type.isAnnotationPresent(OnlyWith.class)
                && !release.has(type.getAnnotation(OnlyWith.class).value()));
        types.sort(Comparator.comparing(JavaTypes::overrides));
        for (Class<?> type : types) {
            try {
                if (!Entity.class.isAssignableFrom(type)) {
                    problems.error("bad-type", JavaSources.of(type), "an @EntityType class must extend Entity");
                } else if (type.getName().startsWith(BUILT_IN)) {
                    registry.registerBuiltIn(type.asSubclass(Entity.class));
                } else {
                    registry.register(type.asSubclass(Entity.class));
                }
            } catch (ProblemException e) {
                problems.report(e.problem());
            }
        }
    }

    private static boolean overrides(Class<?> type) {
        return Objects.requireNonNull(type.getAnnotation(EntityType.class)).overrides();
    }

    private static boolean needsAny(Class<?> type, List<Class<?>> others) {
        return Arrays.stream(type.getDeclaredConstructors())
                .flatMap(constructor -> Arrays.stream(constructor.getParameterTypes()))
                .anyMatch(others::contains);
    }

    private static <T> void provide(Class<T> type, Services services) {
        services.provide(type, services.construct(type));
    }
}

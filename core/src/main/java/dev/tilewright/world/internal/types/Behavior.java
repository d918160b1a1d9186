package dev.tilewright.world.internal.types;

import dev.tilewright.world.time.Task;
import org.jspecify.annotations.Nullable;

/**
 * The methods and fields of one entity, whichever language they are written in. Values cross as null, Boolean, Number,
 * String, Color, Entity, List and Map. Whatever a method throws stops the entity; a ProblemException says where.
 */
public interface Behavior {
    /** Whether the callback may do anything, now or later. The engine spends nothing on those that cannot. */
    boolean handles(Hook hook);

    void update(double dt);

    /** Reads what a call would read first, to bring it into the processor's cache. The result means nothing. */
    default long prefetch() {
        return 0;
    }

    /** Makes any other callback, with its one argument or with none. */
    void run(Hook hook, @Nullable Object argument);

    /** Whether the entity can go on after this fault, having given up the code that it lay in. */
    default boolean recovers(Throwable fault) {
        return false;
    }

    /** The names of the methods that {@link #call} knows. */
    Iterable<String> methods();

    boolean hasMethod(String method);

    @Nullable
    Object call(String method, @Nullable Object... arguments);

    /** The method as a task that has not started yet. */
    Task task(String method, @Nullable Object... arguments);

    /** The value of a field, or null if there is none. */
    @Nullable
    Object get(String field);

    void set(String field, @Nullable Object value);
}

package dev.tilewright.game.internal.save.read;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.world.Entity;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** What a save's references lead to: entities by their serials, and shared values by their numbers. */
final class References {
    /** A chain of shared values is followed only so far at once, since a file can make it as long as it likes. */
    private static final int DEEPEST = 4;

    private final LongMap<Entity> entities;
    private final List<?> contents;
    private final @Nullable Object[] alive;
    private final Queue<Runnable> postponed = new ArrayDeque<>();
    private int depth;

    References(List<?> shared, int expectedEntities) {
        entities = new LongMap<>(expectedEntities);
        contents = shared;
        alive = new Object[shared.size()];
    }

    void add(long serial, Entity entity, Node where) {
        if (entities.put(serial, entity) != null) {
            throw where.damage("two entities have the serial " + serial);
        }
    }

    Entity entity(Node reference) {
        Entity entity = entities.get(reference.whole(Tags.ENTITY));
        if (entity == null) {
            throw reference.damage("it refers to an entity that it does not hold");
        }
        return entity;
    }

    /** The index of the shared value that a marker refers to. */
    int indexOf(Node reference) {
        long number = reference.whole(Tags.SHARED);
        if (number < 1 || number > alive.length) {
            throw reference.damage("it refers to a shared value that it does not hold");
        }
        return (int) number - 1;
    }

    @Nullable
    Object contents(int index) {
        return contents.get(index);
    }

    /** The value, if it has been made. */
    @Nullable
    Object alive(int index) {
        return alive[index];
    }

    /** Notes the value that was made for an index, and has it filled now or in {@link #catchUp}. */
    void made(int index, Object value, Runnable filling) {
        alive[index] = value;
        if (depth == DEEPEST) {
            postponed.add(filling);
            return;
        }
        depth++;
        try {
            filling.run();
        } finally {
            depth--;
        }
    }

    void catchUp() {
        for (Runnable next = postponed.poll(); next != null; next = postponed.poll()) {
            next.run();
        }
    }
}

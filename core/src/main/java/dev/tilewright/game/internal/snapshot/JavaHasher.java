package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.types.JavaValues;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Hashes Java's values so that what a load makes of one has the same digest. What a save cannot keep counts as null. */
final class JavaHasher {
    /** Below this, the engine's own objects count by what they hold. Any other counts once, and then by a number. */
    private static final int SHALLOW = 6;

    /** A save ends a collection that holds itself before this. */
    private static final int DEEPEST = 40;

    final Singletons singletons;

    private final StateHasher game;
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private final Queue<Object> pending = new ArrayDeque<>();

    // A stack for the fields of the objects that are being hashed.
    private long[] words = new long[256];
    private @Nullable Object[] references = new Object[256];
    private int top;
    private int depth;

    JavaHasher(StateHasher game, Singletons singletons) {
        this.game = game;
        this.singletons = singletons;
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    long enterNext() {
        return fields(pending.remove());
    }

    long fields(Object owner) {
        return fields(owner, ClassLayout.of(owner.getClass()));
    }

    long value(@Nullable Object value) {
        return value == null ? 0 : value(value, ClassLayout.of(value.getClass()));
    }

    private long value(Object value, ClassLayout layout) {
        return switch (layout.stateKind) {
            case ENTITY -> game.reference(EntityState.of((Entity) value));
            case ENTITY_STATE -> game.reference((EntityState) value);
            case LUA_VALUE -> game.lua().boxed((LuaValue) value);
            case LUA_BACKED ->
                value instanceof LuaTask task
                        ? game.lua().task(task)
                        : Digests.join(value(((LuaBacked) value).value()), value(((LuaBacked) value).receiver()));
            case OPTIONAL -> value(((Optional<?>) value).orElse(null));
            case COLLECTION -> ((Collection<?>) value).isEmpty() ? 0 : container(value, layout);
            case MAP -> ((Map<?, ?>) value).isEmpty() ? 0 : container(value, layout);
            case ARRAY -> container(value, layout);
            default -> other(value, layout);
        };
    }

    private long fields(Object owner, ClassLayout layout) {
        int first = top;
        top += Math.max(layout.words, layout.references);
        if (top > words.length) {
            words = Arrays.copyOf(words, 2 * top);
            references = Arrays.copyOf(references, 2 * top);
        }
        layout.copier().read(owner, words, first, references, first);
        long digest = layout.kind;
        for (int i = 0; i < layout.wordNames.length; i++) {
            digest += Digests.field(layout.wordNames[i], words[first + i]);
        }
        depth++;
        for (int i = 0; i < layout.referenceNames.length; i++) {
            Object held = references[first + i];
            digest += held == null ? 0 : Digests.field(layout.referenceNames[i], value(held, layout.ofHeld(i, held)));
        }
        depth--;
        top = first;
        return digest;
    }

    private long object(Object value, ClassLayout layout) {
        String singleton = layout.kind == 0 ? singletons.nameOf(value) : null;
        if (singleton != null) {
            return Digests.of(singleton);
        }
        if (layout.wordNames.length + layout.referenceNames.length == 0) {
            return layout.kind;
        }
        if (layout.ofEngine && depth < SHALLOW) {
            return fields(value, layout);
        }
        return Digests.join(2, numbers.computeIfAbsent(value, any -> {
            pending.add(value);
            return numbers.size();
        }));
    }

    private long other(Object value, ClassLayout layout) {
        if (value instanceof String text) {
            return Digests.of(text);
        }
        if (value instanceof Color color) {
            return Digests.join(color.argb(), color.isSet() ? 1 : 0);
        }
        if (value instanceof Number number) {
            return value instanceof Long whole && whole != (long) number.doubleValue()
                    ? whole
                    : Digests.of(number.doubleValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        if (value instanceof Enum<?> || value instanceof Character) {
            return Digests.of(String.valueOf(JavaValues.toShared(value)));
        }
        if (layout.component != null) {
            return Digests.join(Digests.of(layout.component.name()), game.reference(layout.component.ownerOf(value)));
        }
        return layout.isRecord ? container(value, layout) : object(value, layout);
    }

    private long container(Object value, ClassLayout layout) {
        if (depth >= DEEPEST) {
            return 0;
        }
        depth++;
        long digest = value instanceof Map<?, ?> map ? map(map) : layout.isRecord ? record(value) : items(value);
        depth--;
        return digest;
    }

    /** As the map that it becomes where its field's type does not say what it is. */
    private long record(Object record) {
        long digest = 0;
        for (SavedClass.SavedField savedField : SavedClass.of(record.getClass()).fields()) {
            digest += Digests.join(Digests.of(savedField.name()), value(savedField.get(record)));
        }
        return digest;
    }

    /** In the order of the keys' digests, since that of a hash map differs from run to run. */
    private long map(Map<?, ?> map) {

        List<Map.Entry<Long, Optional<Object>>> pairs = new ArrayList<>(map.size());
        map.forEach((key, held) -> pairs.add(Map.entry(value(key), Optional.ofNullable(held))));
        pairs.sort(Map.Entry.comparingByKey());
        long digest = 0;
        for (Map.Entry<Long, Optional<Object>> pair : pairs) {
            digest += Digests.join(pair.getKey(), value(pair.getValue().orElse(null)));
        }
        return digest;
    }

    private long items(Object container) {
        long digest = 0;
        if (container instanceof Collection<?> items) {
            for (Object item : items) {
                digest = container instanceof Set<?>
                        ? digest + Digests.join(0, value(item))
                        : Digests.join(digest, value(item));
            }
            return digest;
        }
        for (int i = 0, length = Array.getLength(container); i < length; i++) {
            digest = Digests.join(digest, value(Array.get(container, i)));
        }
        return digest;
    }
}

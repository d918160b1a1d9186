package dev.tilewright.game.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Table;
import dev.tilewright.world.internal.state.Restorable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Objects with what they held at one time, which can be put back in them any number of times. It is kept in pages, which
 * are small enough to die young.
 */
final class ObjectSnapshot {
    private static final int PAGE = 4096;
    private static final int BYTES_OF_AN_UNDO = 96;

    private final List<SnapshotPage> pages = new ArrayList<>();
    private SnapshotPage page = new SnapshotPage(0);
    private long bytes;

    /** Each entry is the object, then its layout and its fields, or else a copy of what it held. */
    private static final class SnapshotPage {
        final long[] words;
        final @Nullable Object[] references;
        int word;
        int reference;

        SnapshotPage(int size) {
            words = new long[size];
            references = new Object[size];
        }
    }

    /** Something that knows how to put itself back. */
    interface Undo {
        void restore();
    }

    /** Copies an object's fields, and gives those of them that may lead to more state. */
    void addFields(Object object, ClassLayout layout, SnapshotTaker taker) {
        SnapshotPage into = room(layout.words, layout.references + 2);
        int first = into.reference + 2;
        into.references[first - 2] = object;
        into.references[first - 1] = layout;
        layout.copier().read(object, into.words, into.word, into.references, first);
        into.word += layout.words;
        into.reference = first + layout.references;
        for (int followed : layout.followed) {
            Object held = into.references[first + followed];
            if (held != null) {
                taker.follow(held, layout.ofHeld(followed, held));
            }
        }
    }

    /** The copy is a table's copy, an array's clone, a collection's items, or an {@link Undo}. */
    void add(Object object, Object copy) {
        SnapshotPage into = room(0, 2);
        into.references[into.reference++] = object;
        into.references[into.reference++] = copy;
        if (copy instanceof Table table) {
            bytes += table.bytes();
        } else if (copy.getClass().isArray()) {
            bytes += (long) Long.BYTES * Array.getLength(copy);
        } else {
            bytes += BYTES_OF_AN_UNDO;
        }
    }

    /** About how much memory it takes. */
    long bytes() {
        return bytes;
    }

    /** Puts all back, and returns those that want to hear of it. */
    List<Restorable> restore() {
        List<Restorable> told = new ArrayList<>();
        for (SnapshotPage from : pages) {
            int word = 0;
            for (int reference = 0; reference < from.reference; ) {
                Object object = requireNonNull(from.references[reference++]);
                Object copy = requireNonNull(from.references[reference++]);
                if (copy instanceof ClassLayout layout) {
                    layout.copier().write(object, from.words, word, from.references, reference);
                    word += layout.words;
                    reference += layout.references;
                    if (layout.restorable) {
                        told.add((Restorable) object);
                    }
                } else {
                    restore(object, copy);
                }
            }
        }
        return told;
    }

    @SuppressWarnings("unchecked") // They get back what they held.
    private static void restore(Object object, Object copy) {
        if (copy instanceof Table table) {
            ((Table) object).copyFrom(table);
        } else if (copy instanceof Undo undo) {
            undo.restore();
        } else if (object.getClass().isArray()) {
            System.arraycopy(copy, 0, object, 0, Array.getLength(copy));
        } else if (object instanceof ArrayList<?> list) {
            refill((List<Object>) list, (Object[]) copy);
        } else if (object instanceof Map<?, ?> map) {
            refill((Map<Object, Object>) map, (Object[]) copy);
        } else if (!areSame(((Collection<?>) object).toArray(), (Object[]) copy)) {
            refill((Collection<Object>) object, (Object[]) copy);
        }
    }

    private static void refill(Collection<Object> collection, Object[] items) {
        if (collection instanceof List<Object> list && list.size() == items.length) {
            for (int i = 0; i < items.length; i++) {
                list.set(i, items[i]);
            }
        } else {
            collection.clear();
            Collections.addAll(collection, items);
        }
    }

    /** One that is the same is left alone, so it may be one that cannot be changed. */
    private static void refill(Map<Object, Object> map, Object[] pairs) {
        if (!areSame(pairsOf(map), pairs)) {
            map.clear();
            for (int i = 0; i < pairs.length; i += 2) {
                map.put(pairs[i], pairs[i + 1]);
            }
        }
    }

    /** Each key, followed by its value. */
    static Object[] pairsOf(Map<?, ?> map) {
        Object[] pairs = new Object[2 * map.size()];
        int next = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            pairs[next++] = entry.getKey();
            pairs[next++] = entry.getValue();
        }
        return pairs;
    }

    private static boolean areSame(Object[] one, Object[] other) {
        boolean same = one.length == other.length;
        for (int i = 0; same && i < one.length; i++) {
            same = one[i] == other[i];
        }
        return same;
    }

    private SnapshotPage room(int words, int references) {
        if (page.word + words > page.words.length || page.reference + references > page.references.length) {
            // A small game gets a small page.
            page = new SnapshotPage(Math.max(pages.isEmpty() ? PAGE / 8 : PAGE, Math.max(words, references)));
            pages.add(page);
            bytes += (long) (Long.BYTES + Integer.BYTES) * page.words.length;
        }
        return page;
    }
}

package dev.tilewright.game.internal.save.write;

import dev.tilewright.game.internal.save.format.Digest;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.game.internal.save.format.Shared;
import dev.tilewright.game.internal.save.format.Spool;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a tree of values that are shared, circular or deep, with no more recursion than a few levels take. */
final class Graph {
    /** What a writer gives for a value that a save cannot keep. */
    static final Object LEFT_OUT = new Object();

    private static final int DEEPEST = 24;

    final Trail trail = new Trail();

    /** Whether the tree is for the hash and not for a file. */
    final boolean hashes;

    private final IdentityHashMap<Object, Shared> met;
    private final List<Shared> numbered = new ArrayList<>();
    private final Queue<Runnable> postponed = new ArrayDeque<>();
    private final Set<Entity> removed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<Entity> removedToWrite = new ArrayDeque<>();
    private final Spool spool = new Spool();
    private long digestOfRest;

    Graph(boolean hashes, int expectedValues) {
        this.hashes = hashes;
        met = new IdentityHashMap<>(expectedValues);
    }

    /** What stands for a value that has an identity. Its contents are asked for once, now or in {@link #catchUp}. */
    Shared share(Object identity, Supplier<@Nullable Object> contents) {
        Shared shared = met.get(identity);
        if (shared != null) {
            number(shared);
            return shared;
        }
        Shared fresh = new Shared();
        met.put(identity, fresh);
        if (trail.depth() < DEEPEST) {
            fill(fresh, contents);
        } else {
            number(fresh);
            Trail.Start start = trail.here();
            postponed.add(() -> {
                trail.begin(start);
                addToDigest(fill(fresh, contents));
            });
        }
        return fresh;
    }

    /** Writes what lay too deep. */
    void catchUp() {
        for (Runnable next = postponed.poll(); next != null; next = postponed.poll()) {
            next.run();
        }
    }

    Node reference(Entity entity) {
        include(entity);
        return Node.of(Tags.ENTITY, Backstage.sequence(entity));
    }

    /** Has an entity written even if it has been removed. */
    void include(Entity entity) {
        if (entity.removed() && removed.add(entity)) {
            removedToWrite.add(entity);
        }
    }

    /** A removed entity that is referred to and has not been written, if there is one. */
    @Nullable
    Entity nextRemoved() {
        return removedToWrite.poll();
    }

    /** What stands for a tree that is complete, and takes little room: its text, or its digest. */
    Object condense(Node tree) {
        return hashes ? (Object) Digest.of(tree) : spool.add(tree);
    }

    /** The text of a save, which gets the values that have numbers. */
    byte[] text(Node save) {
        save.add("shared", spool.finish(numbered));
        return SaveText.write(save);
    }

    /** Counts something for the hash that is not in the tree. */
    void addToDigest(long digest) {
        digestOfRest = Digest.join(digestOfRest, digest);
    }

    long digest(@Nullable Object tree) {
        return Digest.join(Digest.of(tree), digestOfRest);
    }

    private long fill(Shared shared, Supplier<@Nullable Object> contents) {
        shared.contents = contents.get();
        return hashes ? Digest.seal(shared) : 0;
    }

    private void number(Shared shared) {
        if (shared.number == 0) {
            numbered.add(shared);
            shared.number = numbered.size();
        }
    }
}

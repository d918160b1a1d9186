package dev.tilewright.game.internal.save.write;

import dev.tilewright.Difference;
import dev.tilewright.Release;
import dev.tilewright.game.internal.save.format.JsonTrees;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.game.internal.save.format.SharedValue;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.game.internal.save.format.TextSpool;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Makes a tree of values that are shared, circular or deep, with no more recursion than a few levels take. */
final class ObjectGraph {
    /** What a writer gives for a value that a save cannot keep. */
    static final Object LEFT_OUT = new Object();

    private static final int DEEPEST = 24;

    final ValuePath path = new ValuePath();

    /** Whether the tree is for version 1 of the hash, which knows only the state that 0.1 had, and not for a file. */
    final boolean hashes;

    /** Whether it has all that scripts change and where their tasks are, which the save of a game of 0.1 does not. */
    final boolean keepsScripts;

    private final IdentityHashMap<Object, SharedValue> met;
    private final List<SharedValue> numbered = new ArrayList<>();
    private final Queue<Runnable> postponed = new ArrayDeque<>();
    private final Set<Entity> removed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<Entity> removedToWrite = new ArrayDeque<>();
    private final TextSpool spool = new TextSpool();
    private final Map<Object, Object> texts = new HashMap<>();
    private long digestOfRest;

    /** For an archive, whether a value stays in the game, and so is referred to and not written. */
    Predicate<Object> isLive = value -> false;

    /** Those that have been met. */
    final List<LuaValue> live = new ArrayList<>();

    Consumer<Entity> onReference = entity -> {};

    ObjectGraph(boolean hashes, Release release, int expectedValues) {
        this.hashes = hashes;
        keepsScripts = release.has(Difference.SCRIPTS_IN_SAVES);
        met = new IdentityHashMap<>(expectedValues);
    }

    /** What stands for a value that has an identity. Its contents are asked for once, now or in {@link #catchUp}. */
    SharedValue share(Object identity, Supplier<@Nullable Object> contents) {
        SharedValue shared = met.get(identity);
        if (shared != null) {
            number(shared);
            return shared;
        }
        SharedValue fresh = new SharedValue();
        met.put(identity, fresh);
        if (path.depth() < DEEPEST) {
            fill(fresh, contents);
        } else {
            number(fresh);
            ValuePath.PathRoot start = path.here();
            postponed.add(() -> {
                path.begin(start);
                addToDigest(fill(fresh, contents));
            });
        }
        return fresh;
    }

    /** What stands for a long text, which is written once however many hold it. */
    Object shareText(Object text) {
        return share(
                texts.computeIfAbsent(
                        text instanceof Node bytes ? List.of(bytes.text(Tags.BYTES)) : text, any -> new Object()),
                () -> text);
    }

    /** What stands for a value that stays in the game. */
    SharedValue live(LuaValue value) {
        Object identity = value instanceof LuaString ? texts.computeIfAbsent(value, any -> new Object()) : value;
        SharedValue shared = share(identity, () -> {
            live.add(value);
            return Node.of(Tags.LIVE, live.size() - 1L);
        });
        number(shared);
        return shared;
    }

    /** Writes what lay too deep. */
    void catchUp() {
        for (Runnable next = postponed.poll(); next != null; next = postponed.poll()) {
            next.run();
        }
    }

    Node reference(Entity entity) {
        include(entity);
        onReference.accept(entity);
        return Node.of(Tags.ENTITY, EntityState.of(entity).sequence);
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
        return hashes ? (Object) StateHash.of(tree) : spool.add(tree);
    }

    /** The text of a save, which gets the values that have numbers. */
    byte[] text(Node save) {
        save.add("shared", spool.finish(numbered));
        return SaveText.write(save);
    }

    /** The same for an archive, which has no heading and no line breaks. */
    byte[] plainText(Node tree) {
        return JsonTrees.bytes(tree.add(
                "shared", numbered.stream().map(shared -> shared.contents).toList()));
    }

    /** Counts something for the hash that is not in the tree. */
    void addToDigest(long digest) {
        digestOfRest = StateHash.join(digestOfRest, digest);
    }

    long digest(@Nullable Object tree) {
        return StateHash.join(StateHash.of(tree), digestOfRest);
    }

    private long fill(SharedValue shared, Supplier<@Nullable Object> contents) {
        shared.contents = contents.get();
        return hashes ? StateHash.seal(shared) : 0;
    }

    private void number(SharedValue shared) {
        if (shared.number == 0) {
            numbered.add(shared);
            shared.number = numbered.size();
        }
    }
}

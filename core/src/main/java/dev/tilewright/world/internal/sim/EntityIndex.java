package dev.tilewright.world.internal.sim;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a map's entities by name, type or class, without a walk over all the scenery each time. */
public final class EntityIndex {
    /** A script that asks for ever new names must not make every spawn slow. */
    private static final int MOST_INDEXES = 128;

    private final MapEntities members;
    private final Map<String, List<EntityState>> byName = new HashMap<>();
    private final Map<Object, IndexEntry> byQuestion = new HashMap<>();
    private final List<IndexEntry> indexes = new ArrayList<>();

    /** Those with negative ids, once one has been asked for. */
    private @Nullable LongMap<EntityState> byId;

    private record IndexEntry(Predicate<EntityState> belongs, EntityList members) {}

    EntityIndex(MapEntities members) {
        this.members = members;
    }

    /** Forgets every entity, and keeps the questions that have been asked. */
    void clear() {
        byName.clear();
        if (byId != null) {
            byId.clear();
        }
        indexes.forEach(index -> index.members.clear());
    }

    void add(EntityState entity) {
        addName(entity);
        if (byId != null && entity.id < 0) {
            byId.put(entity.id, entity);
        }
        for (int i = 0; i < indexes.size(); i++) {
            if (indexes.get(i).belongs.test(entity)) {
                indexes.get(i).members.add(entity);
            }
        }
    }

    void addName(EntityState entity) {
        if (!entity.name().isEmpty()) {
            List<EntityState> namesakes = byName.computeIfAbsent(entity.name(), name -> new ArrayList<>(1));
            int at = namesakes.size();
            while (at > 0 && namesakes.get(at - 1).sequence > entity.sequence) {
                at--;
            }
            members.costs().work(namesakes.size() - at);
            namesakes.add(at, entity);
        }
    }

    void removeName(EntityState entity) {
        List<EntityState> namesakes = byName.get(entity.name());
        int at = namesakes == null ? -1 : Collections.binarySearch(namesakes, entity, EntityList.SPAWN_ORDER);
        if (namesakes != null && at >= 0) {
            members.costs().work((namesakes.size() - at) / 16);
            namesakes.remove(at);
            if (namesakes.isEmpty()) {
                byName.remove(entity.name());
            }
        }
    }

    public @Nullable Entity named(String name) {
        List<EntityState> namesakes = byName.get(name);
        return namesakes == null ? null : namesakes.get(0).api;
    }

    void remove(EntityState entity) {
        removeName(entity);
        if (byId != null) {
            byId.remove(entity.id);
        }
    }

    @Nullable
    EntityState withId(long id) {
        if (byId == null) {
            byId = new LongMap<>();
            EntityList all = members.entities;
            for (int i = 0; i < all.size(); i++) {
                if (all.get(i).id < 0 && members.holds(all.get(i))) {
                    byId.put(all.get(i).id, all.get(i));
                }
            }
        }
        return byId.get(id);
    }

    EntityList ofType(String type) {
        IndexEntry index = byQuestion.get(type);
        return index != null ? index.members : index(type, entity -> entity.is(type));
    }

    public EntityList ofClass(Class<?> type) {
        IndexEntry index = byQuestion.get(type);
        return index != null ? index.members : index(type, entity -> type.isInstance(entity.api));
    }

    void tidy(boolean thoroughly) {
        for (int i = 0; i < indexes.size(); i++) {
            indexes.get(i).members.tidy(thoroughly);
        }
    }

    /** Forgets who is of which type, for when types have changed. */
    public void forgetTypes() {
        byId = null;
        byQuestion.clear();
        indexes.clear();
    }

    private EntityList index(Object question, Predicate<EntityState> belongs) {
        if (indexes.size() == MOST_INDEXES) {
            forgetTypes();
        }
        members.costs().work(20L * members.entities.size());
        IndexEntry index = new IndexEntry(belongs, new EntityList(members));
        members.entities.states().stream().filter(belongs).forEach(index.members::add);
        byQuestion.put(question, index);
        indexes.add(index);
        return index.members;
    }
}

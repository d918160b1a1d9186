package dev.tilewright.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a stage's entities by name, type or class, without a walk over all the scenery each time. */
final class EntityIndex {
    /** A script that asks for ever new names must not make every spawn slow. */
    private static final int MOST_INDEXES = 128;

    private final MapInstance stage;
    private final Map<String, List<Entity>> byName = new HashMap<>();
    private final Map<Object, IndexEntry> byQuestion = new HashMap<>();
    private final List<IndexEntry> indexes = new ArrayList<>();

    private record IndexEntry(Predicate<Entity> belongs, EntityList members) {}

    EntityIndex(MapInstance stage) {
        this.stage = stage;
    }

    void add(Entity entity) {
        addName(entity);
        for (int i = 0; i < indexes.size(); i++) {
            if (indexes.get(i).belongs.test(entity)) {
                indexes.get(i).members.add(entity);
            }
        }
    }

    void addName(Entity entity) {
        if (!entity.name().isEmpty()) {
            List<Entity> namesakes = byName.computeIfAbsent(entity.name(), name -> new ArrayList<>(1));
            int at = namesakes.size();
            while (at > 0 && namesakes.get(at - 1).sequence > entity.sequence) {
                at--;
            }
            stage.toll().work(namesakes.size() - at);
            namesakes.add(at, entity);
        }
    }

    void removeName(Entity entity) {
        List<Entity> namesakes = byName.get(entity.name());
        int at = namesakes == null ? -1 : Collections.binarySearch(namesakes, entity, EntityList.SPAWN_ORDER);
        if (namesakes != null && at >= 0) {
            stage.toll().work((namesakes.size() - at) / 16);
            namesakes.remove(at);
            if (namesakes.isEmpty()) {
                byName.remove(entity.name());
            }
        }
    }

    @Nullable
    Entity named(String name) {
        List<Entity> namesakes = byName.get(name);
        return namesakes == null ? null : namesakes.get(0);
    }

    EntityList ofType(String type) {
        IndexEntry index = byQuestion.get(type);
        return index != null ? index.members : index(type, entity -> entity.is(type));
    }

    EntityList ofClass(Class<?> type) {
        IndexEntry index = byQuestion.get(type);
        return index != null ? index.members : index(type, type::isInstance);
    }

    void tidy(boolean thoroughly) {
        for (int i = 0; i < indexes.size(); i++) {
            indexes.get(i).members.tidy(thoroughly);
        }
    }

    /** Forgets who is of which type, for when types have changed. */
    void forgetTypes() {
        byQuestion.clear();
        indexes.clear();
    }

    private EntityList index(Object question, Predicate<Entity> belongs) {
        if (indexes.size() == MOST_INDEXES) {
            forgetTypes();
        }
        stage.toll().work(20L * stage.entities().size());
        IndexEntry index = new IndexEntry(belongs, new EntityList(stage));
        stage.entities().present().stream().filter(belongs).forEach(index.members::add);
        byQuestion.put(question, index);
        indexes.add(index);
        return index.members;
    }
}

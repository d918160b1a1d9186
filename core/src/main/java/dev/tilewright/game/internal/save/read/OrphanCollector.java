package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.internal.save.OrphanedData;
import dev.tilewright.game.internal.save.OrphanedData.Link;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts what the game cannot make among its {@link OrphanedData}, once all else has been read, and warns of it. */
final class OrphanCollector {
    private final LoadContext loading;
    private final OrphanedData kept;
    private final Node savedTypes;
    private final Map<Integer, Link> links = new HashMap<>();
    private final Queue<Runnable> postponed = new ArrayDeque<>();

    OrphanCollector(LoadContext loading, Node savedTypes) {
        this.loading = loading;
        this.savedTypes = savedTypes;
        kept = loading.game.orphans();
    }

    void entity(MapStateReader.SavedEntity line) {
        kept.entities.put(line.entity(), keep(line.node()));
        keepType(line.node());
    }

    void ofMissingTypes(List<MapStateReader.SavedEntity> lines) {
        Map<String, Integer> counts = new TreeMap<>();
        for (MapStateReader.SavedEntity line : lines) {
            entity(line);
            if (!line.node().flag("removed")) {
                counts.merge(line.node().text("type"), 1, Integer::sum);
            }
        }
        counts.forEach((type, count) -> {
            String mod = savedTypes.node(type).text("mod");
            loading.warn(
                    "missing-type",
                    "the save has " + (count == 1 ? "an entity" : count + " entities") + " of the type "
                            + Wording.quote(type) + (mod.isEmpty() ? "" : " from the mod " + Wording.quote(mod))
                            + ", which the game does not have; " + (count == 1 ? "it is" : "they are")
                            + " kept until it is back, or until a type lists it in aliases");
        });
    }

    void map(Node map, List<Entity> standIns) {
        kept.maps.add(keep(map));
        map.nodes("entities").forEach(this::keepType);
        // Their lines are in the map's.
        standIns.forEach(standIn -> kept.entities.put(standIn, new Node()));
        loading.warn(
                "missing-map",
                "the save has been to " + Wording.quote(map.text("path"))
                        + ", which the game does not have; what was there is kept until it is back");
    }

    void service(String name, Node fields) {
        kept.services.put(name, keep(fields));
        loading.warn(
                "missing-service",
                "the save has the state of the service " + Wording.quote(name)
                        + ", which the game does not have; it is kept until the service is back");
    }

    void ofMissingScripts(ScriptStateReader scripts) {
        loading.dormant.forEach((standIn, node) -> kept.values.put(standIn, keep(node)));
        scripts.orphanedChanges.forEach(change -> kept.changes.add(keep(change)));
        scripts.orphanedModules.forEach(batch -> kept.modules.add(keep(batch)));
    }

    /** The version and the properties that its type had, from which it is migrated when the type is back. */
    private void keepType(Node line) {
        if (line.has("type")) {
            kept.types.put(line.text("type"), savedTypes.node(line.text("type")));
        }
    }

    private Node keep(Node written) {
        Node copy = copy(written);
        for (Runnable next = postponed.poll(); next != null; next = postponed.poll()) {
            next.run();
        }
        return copy;
    }

    private Node copy(Node written) {
        Node copy = new Node();
        for (int i = 0; i < written.size(); i++) {
            copy.add(written.name(i), value(written.value(i)));
        }
        return copy;
    }

    private @Nullable Object value(@Nullable Object written) {
        if (written instanceof List<?> items) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(value(item)));
            return copy;
        }
        if (!(written instanceof Node node)) {
            return written;
        }
        if (node.is(Tags.ENTITY)) {
            return loading.references.entity(node);
        }
        return node.is(Tags.SHARED) ? links.computeIfAbsent(loading.references.indexOf(node), this::link) : copy(node);
    }

    private Link link(int index) {
        Link link = new Link();
        link.alive = loading.references.alive(index);
        if (link.alive == null) {
            postponed.add(() -> link.contents = value(loading.references.contents(index)));
        }
        return link;
    }
}

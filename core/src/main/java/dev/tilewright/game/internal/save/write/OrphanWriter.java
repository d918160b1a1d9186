package dev.tilewright.game.internal.save.write;

import dev.tilewright.game.internal.save.OrphanedData;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Writes {@link OrphanedData} back as they came, with their references brought up to date. */
final class OrphanWriter {
    private final ObjectGraph graph;
    private final JavaWriter java;

    OrphanWriter(ObjectGraph graph, JavaWriter java) {
        this.graph = graph;
        this.java = java;
    }

    Node write(Node kept) {
        Node copy = new Node();
        for (int i = 0; i < kept.size(); i++) {
            copy.add(kept.name(i), value(kept.value(i)));
        }
        return copy;
    }

    private @Nullable Object value(@Nullable Object kept) {
        if (kept instanceof Entity entity) {
            return graph.reference(entity);
        }
        if (kept instanceof OrphanedData.Link link) {
            if (link.alive == null) {
                return graph.share(link, () -> value(link.contents));
            }
            return link.alive instanceof LuaValue alive
                    ? FunctionWriter.orNull(java.lua.value(alive))
                    : java.object(link.alive, link.alive.getClass());
        }
        graph.path.enter("?");
        Object written = kept instanceof Node node ? write(node) : kept instanceof List<?> items ? list(items) : kept;
        graph.path.leave();
        return written;
    }

    private List<@Nullable Object> list(List<?> items) {
        List<@Nullable Object> copy = new ArrayList<>(items.size());
        items.forEach(item -> copy.add(value(item)));
        return copy;
    }
}

package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.format.ArchiveText;
import dev.tilewright.game.internal.save.format.FormatException;
import dev.tilewright.game.internal.save.format.JsonTrees;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.ArchiveFormat;
import dev.tilewright.world.internal.sim.EntityArchive;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.WorldRestorer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.luaj.vm2.LuaValue;

/** Reads archived entities back into a running game, as loading would. The game may have been patched or edited since. */
public final class ArchiveReader {
    private final Game game;
    private final MapInstance map;
    private final Node tree;
    private final LoadContext loading;
    private final WorldRestorer restorer;
    private final MapStateReader lines;
    private final JavaReader java;
    private final EntityReader entities;

    private ArchiveReader(Game game, MapInstance map, EntityArchive archive) {
        this.game = game;
        this.map = map;
        tree = JsonTrees.parse(ArchiveText.expand(archive.data, archive.checksum));
        loading = new LoadContext(game, map.tileMap().file().name(), references(archive));
        restorer = new WorldRestorer(map.simulation);
        lines = new MapStateReader(loading, restorer);
        java = new JavaReader(loading);
        entities = new EntityReader(loading, restorer, java, tree.node("types"));
    }

    /** An archive that an edit of its save has damaged is reported, and gives no entities. */
    public static ArchiveFormat.Unpacked read(Game game, MapInstance map, EntityArchive archive) {
        try {
            return new ArchiveReader(game, map, archive).read();
        } catch (FormatException damage) {
            game.problems()
                    .report(SaveText.damaged(map.tileMap().file().name(), damage)
                            .problem());
            return new ArchiveFormat.Unpacked(List.of(), () -> {});
        }
    }

    /** The archives of a map in a save. */
    static List<EntityArchive> ofSave(Node map, LoadContext loading, LuaReader lua) {
        List<EntityArchive> archives = new ArrayList<>();
        for (Node node : map.nodes("archives")) {
            List<Object> shared = new ArrayList<>();
            for (Object written : node.list("shared")) {
                shared.add(
                        written instanceof Node marker && marker.is(Tags.ENTITY)
                                ? loading.references.entity(marker)
                                : lua.register(written));
            }
            archives.add(new EntityArchive(
                    Base64.getDecoder().decode(node.text("data")),
                    (int) node.whole("size"),
                    node.whole("checksum"),
                    shared,
                    node.texts("events"),
                    node.list("ids").stream()
                            .mapToLong(id -> node.as(id, Long.class, "ids"))
                            .toArray()));
        }
        return List.copyOf(archives);
    }

    /** The shared entities come after the shared values, in the order of the text's {@code serials}. */
    private References references(EntityArchive archive) {
        List<?> values = tree.list("shared");
        List<?> serials = tree.list("serials");
        References references = new References(values, tree.list("entities").size() + serials.size());
        int firstEntity = archive.shared.size() - serials.size();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) instanceof Node marker && marker.is(Tags.LIVE)) {
                references.made(i, shared(archive, marker.whole(Tags.LIVE), LuaValue.class), () -> {});
            }
        }
        for (int i = 0; i < serials.size(); i++) {
            references.add(
                    tree.as(serials.get(i), Long.class, "serials"),
                    shared(archive, firstEntity + i, Entity.class),
                    tree);
        }
        return references;
    }

    private <T> T shared(EntityArchive archive, long index, Class<T> kind) {
        return tree.as(
                index >= 0 && index < archive.shared.size() ? archive.shared.get((int) index) : null, kind, "shared");
    }

    private ArchiveFormat.Unpacked read() {
        for (Node line : tree.nodes("entities")) {
            MapInstance origin = line.has("from") ? map.simulation.maps.get(line.text("from")) : null;
            if (origin != null) {
                lines.know(origin);
            }
        }
        List<EntityState> read = lines.admit(map, lines.know(map), tree);
        lines.revived.forEach(line -> entities.readProperties(line.entity(), line.node()));
        lines.revived.forEach(line -> entities.readState(line.entity(), line.node()));
        loading.references.catchUp();
        java.lua.coroutines.finish();
        lines.revived.forEach(line -> entities.adapt(line.entity(), line.node()));
        restorer.assignGivenTypes(map);
        read.stream().filter(map::holds).forEach(restorer::noteIfMoved);
        return new ArchiveFormat.Unpacked(read, this::wake);
    }

    private void wake() {
        OrphanCollector collector = new OrphanCollector(loading, tree.node("types"));
        collector.ofMissingTypes(lines.dormant);
        lines.displaced.forEach(collector::entity);
        collector.ofMissingScripts(java.lua.scriptState);
        entities.wake(lines.revived);
        loading.warnings.forEach(game.problems()::report);
    }
}
